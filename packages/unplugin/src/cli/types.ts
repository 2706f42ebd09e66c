import { shown } from '../project/config.ts'
import { declarationOf } from '../project/declarations.ts'
import { writeFiles } from '../project/write.ts'
import { type Command, compileAll } from './command.ts'
import { print } from './output.ts'

export const types: Command = {
  usage: 'types [files…]',
  summary: 'write declaration files, for CI and fresh clones',
  options: {},
  help: [],
  run(invocation) {
    const plans = compileAll(invocation)
    if (!plans) return 1
    const declarations = plans
      .map((plan) => declarationOf(plan, invocation.project.configs.of(plan.model.entry)))
      .filter((found) => found !== undefined)
    const written = writeFiles(declarations)
    for (const [file] of declarations)
      print(`${written.includes(file) ? 'wrote' : 'unchanged'} ${shown(file)}`)
    return 0
  },
}
