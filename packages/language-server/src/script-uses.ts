import { isInstalled, Source } from '@ctn/core'
import { filesBelow, isComponent, isSource, parseModule, scriptsIn } from '@ctn/project'
import { draftsOf } from './mentions.ts'
import { type Meaning, ScriptReader, type ScriptUses, type Search, type Spellings } from './script-reader.ts'
import type { Analysis, Workspace } from './workspace.ts'

export function spellingsOf(analyses: Analysis[], label: string): Spellings {
  const name = label.slice(1)
  const node =
    label[0] === '@'
      ? draftsOf(analyses)
          .map(({ plan }) => plan.nodes.get(name))
          .find(Boolean)
      : undefined
  return { name, getter: node?.getter, export: node?.exportName }
}

/** Follows the containers through the project's scripts, to where they are asked for one service or parameter. */
export function usesInScripts(workspace: Workspace, analyses: Analysis[], label: string): ScriptUses {
  const { project } = workspace
  const spellings = spellingsOf(analyses, label)
  const own = new Map<string, Meaning>([
    ['default', 'container'],
    ['createContainer', 'create'],
    ['Container', 'type'],
    ['Scope', 'type'],
  ])
  if (spellings.export) own.set(spellings.export, 'export')
  const modules = new Map(analyses.map(({ entry }) => [entry, own]))
  const search: Search = {
    isService: label[0] === '@',
    spellings,
    uses: [],
    doubts: [],
    lookalikes: [],
    escapes: draftsOf(analyses).some(({ plan }) => plan.order.some(({ container }) => container)),
    exportsOf(specifier, from) {
      const file = project.host.resolveAlone(specifier, from, 'code')?.file
      return file === undefined ? new Map() : read(file)
    },
  }

  function read(file: string): Map<string, Meaning> {
    if (modules.has(file)) return modules.get(file)!
    const exports = new Map<string, Meaning>()
    modules.set(file, exports)
    if (!isSource(file) || isInstalled(file)) return exports
    const source = new Source(file, workspace.textOf(file))
    for (const code of scriptsIn(file, source.text)) {
      const program = parseModule(file, code, isComponent(file) ? 'ts' : undefined)
      const at = code.indexOf(spellings.getter ?? spellings.name!)
      if (program) new ScriptReader(search, source, program, exports).read()
      else if (at >= 0)
        search.doubts.push({ span: source.span(at, at), cause: 'the file has a syntax error' })
    }
    return exports
  }

  const roots = new Set(analyses.map(({ entry }) => workspace.rootOf(entry)))
  for (const root of roots) for (const file of filesBelow(project, root)) read(file)
  const { uses, doubts, lookalikes, escapes } = search
  const taken = new Set(uses.map(({ span }) => `${span.start} ${span.source.file}`))
  const others = escapes ? lookalikes.filter((span) => !taken.has(`${span.start} ${span.source.file}`)) : []
  return {
    uses,
    doubts: [
      ...doubts,
      ...others.map((span) => ({ span, cause: 'it may be a container that was passed on' })),
    ],
  }
}
