import fs from 'node:fs'
import { type Diagnostic, isError, type Plan } from '@ctn/core'
import {
  declarationFileOf,
  declarationsOf,
  distinct,
  locationOf,
  plural,
  print,
  printDiagnostics,
  printError,
  toJson,
  typeErrors,
  writeFiles,
} from '@ctn/project'
import { type Command, compileVariants } from './command.ts'

export const check: Command = {
  usage: 'check [files…] [--json] [--project <tsconfig>] [--no-types]',
  summary: 'report every mistake in every branch of the containers, type errors included',
  options: {
    json: { type: 'boolean' },
    project: { type: 'string', short: 'p' },
    'no-types': { type: 'boolean' },
  },
  help: [
    '--json                    print the diagnostics as JSON',
    '-p, --project <tsconfig>  use this tsconfig, not the nearest',
    '--no-types                do not run TypeScript',
  ],
  async run(invocation) {
    const { project, entries, flags, choice } = invocation
    const { diagnostics: own, builds } = compileVariants(invocation, choice)
    const checked = flags['no-types'] ? [] : [...builds].filter(([, plans]) => plans.length)
    // The declarations stand for every build, whatever is being checked.
    const declared = Object.keys(choice).length ? compileVariants(invocation, {}).builds : builds
    const buildsOf = (entry: string): Plan[] => (declared.get(entry)!.length ? declared : builds).get(entry)!
    for (const [entry] of checked) {
      // A class may take the container's own type, and a stale declaration of that would be a false error.
      const config = project.configs.of(entry)
      if (fs.existsSync(declarationFileOf(entry, config))) writeFiles(declarationsOf(buildsOf(entry), config))
    }
    const plans = checked.flatMap(([, each]) => each)
    const diagnostics = distinct([
      ...own,
      ...(await typeErrors(plans, ({ model }) => buildsOf(model.entry), flags.project as string | undefined)),
    ])

    const errors = diagnostics.filter(isError).length
    const warnings = diagnostics.length - errors
    if (flags.json) print(toJson({ errors, warnings, diagnostics: diagnostics.map(describe) }))
    else {
      printDiagnostics(diagnostics)
      const report = errors ? printError : print
      report(
        `${plural(errors, 'error')} and ${plural(warnings, 'warning')} in ${plural(entries.length, 'container')}`,
      )
    }
    return errors ? 1 : 0
  },
}

function describe({ code, severity, message, hint, span, related }: Diagnostic): object {
  const end = span.source.position(span.end)
  return {
    code,
    severity,
    message,
    ...locationOf(span),
    endLine: end.line,
    endColumn: end.column + 1,
    hint,
    related: related.map((place) => ({ message: place.label, ...locationOf(place.span) })),
  }
}
