// The language server's second thread, so that no keystroke waits for TypeScript.
import { parentPort } from 'node:worker_threads'
import { type Diagnostic, emitView, isError, Reporter, startOf } from '@ctn/core'
import { Project, reportTypeErrors } from '@ctn/project'
import { found, type TypeRequest } from './diagnostics.ts'
import { analyse } from './workspace.ts'

const project = new Project()
const lineOf = ({ span }: Diagnostic): string => `${startOf(span).line} ${span.source.file}`

parentPort!.on('message', ({ entries, unsaved }: TypeRequest) => {
  const { host } = project
  host.overlay.clear()
  for (const [file, text] of unsaved) host.overlay.set(file, text)
  project.reset()

  const reporter = new Reporter()
  for (const entry of entries) {
    const typescript = host.typescript(entry)
    if (typeof typescript === 'string') continue
    const { drafts, variants } = analyse(project, entry)
    const builds = drafts.map(({ plan }) => plan)
    const typed = new Reporter()
    for (const plan of builds) {
      const view = emitView(plan, { wiring: true, isPrivate: true, builds })
      reportTypeErrors(view, typescript.open('check', view.text).errors(), typed)
    }
    // On a line that the compiler already objects to, a type error is only its echo.
    const taken = new Set(variants.flatMap(({ result }) => result.diagnostics.filter(isError).map(lineOf)))
    for (const diagnostic of typed.diagnostics) if (!taken.has(lineOf(diagnostic))) reporter.add(diagnostic)
  }
  parentPort!.postMessage(reporter.diagnostics.map(found))
})
