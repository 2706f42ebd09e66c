import { isError } from '@ctn/core'
import { declarationsOf, print, printDiagnostics, shown, writeFiles } from '@ctn/project'
import { type Command, compileVariants } from './command.ts'

export const types: Command = {
  usage: 'types [files…]',
  summary: 'write declaration files, for CI and fresh clones',
  options: {},
  help: [],
  run(invocation) {
    const { diagnostics, builds } = compileVariants(invocation, {})
    printDiagnostics(diagnostics)
    if (diagnostics.some(isError)) return 1
    const declarations = [...builds].flatMap(([entry, plans]) =>
      declarationsOf(plans, invocation.project.configs.of(entry)),
    )
    const written = writeFiles(declarations)
    for (const [file] of declarations)
      print(`${written.includes(file) ? 'wrote' : 'unchanged'} ${shown(file)}`)
    return 0
  },
}
