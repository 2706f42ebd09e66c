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
import { countClasses, usesOfSetAside } from './set-aside.ts'

export const check: Command = {
  usage: 'check [files…] [--strict] [--json] [--project <tsconfig>] [--no-types]',
  summary: 'report every mistake in every branch of the containers, type errors included',
  options: {
    strict: { type: 'boolean' },
    json: { type: 'boolean' },
    project: { type: 'string', short: 'p' },
    'no-types': { type: 'boolean' },
  },
  help: [
    '--strict                  fail on warnings too',
    '--json                    print the diagnostics as JSON',
    '-p, --project <tsconfig>  use this tsconfig, not the nearest',
    '--no-types                do not run TypeScript',
  ],
  async run(invocation) {
    const { project, entries, flags, choice } = invocation
    const { diagnostics: own, builds, drafts } = compileVariants(invocation, choice)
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
      ...usesOfSetAside(project, drafts),
      ...(await typeErrors(plans, ({ model }) => buildsOf(model.entry), flags.project as string | undefined)),
    ])

    const errors = diagnostics.filter(isError).length
    const warnings = diagnostics.length - errors
    const classes = countClasses(drafts)
    const fails = errors > 0 || (warnings > 0 && flags.strict === true)
    if (flags.json) print(toJson({ errors, warnings, classes, diagnostics: diagnostics.map(describe) }))
    else {
      printDiagnostics(diagnostics)
      const report = fails ? printError : print
      report(
        `${plural(errors, 'error')} and ${plural(warnings, 'warning')} in ${plural(entries.length, 'container')}`,
      )
      if (classes)
        report(
          `${classes.wired === 1 ? '1 class' : `${classes.wired} classes`} wired and ${classes.setAside} set aside`,
        )
    }
    return fails ? 1 : 0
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
