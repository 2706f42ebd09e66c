import { environmentProblems, notation, type Plan } from '@ctn/core'
import { type Command, compileAll, UsageError } from './command.ts'
import { environmentWith, oneLine, paint, plural, print, printError, toJson } from '@ctn/project'

interface VariableInfo {
  name: string
  type: string
  /** In the container's notation. */
  default?: string | undefined
  required: boolean
  /** Only an arm of a match needs it. */
  conditional: boolean
  parameters: string[]
  services: string[]
}

export const env: Command = {
  usage: 'env [files…] [--example | --check [--env-file <file>] | --json]',
  summary: 'list the environment variables, or check the ones that are set',
  options: {
    example: { type: 'boolean' },
    check: { type: 'boolean' },
    json: { type: 'boolean' },
    'env-file': { type: 'string', multiple: true },
  },
  help: [
    '--example          print a .env.example',
    '--check            check the present environment, and exit with 1 if a variable is missing or bad',
    '--env-file <file>  with --check: add the variables of a file, as node --env-file does',
    '--json             print the list as JSON',
  ],
  run(invocation) {
    const { example, check, json } = invocation.flags
    if ([example, check, json].filter(Boolean).length > 1)
      throw new UsageError('give one of --example, --check and --json')
    const files = (invocation.flags['env-file'] ?? []) as string[]
    if (files.length && !check) throw new UsageError('--env-file goes with --check')
    const plans = compileAll(invocation)
    if (!plans) return 1
    const variables = variablesOf(plans)
    if (check) {
      const environment = environmentWith(files)
      const problems = new Set(plans.flatMap((plan) => environmentProblems(plan, environment)))
      for (const problem of problems) printError(oneLine(problem))
      const report = problems.size ? printError : print
      report(`${plural(problems.size, 'problem')} in ${plural(variables.length, 'variable')}`)
      return problems.size ? 1 : 0
    }
    if (json) print(toJson({ variables }))
    else if (example) print(variables.map(exampleOf).join('\n\n'))
    else
      for (const variable of variables)
        print(
          `${paint('cyan', variable.name)}: ${oneLine(summaryOf(variable))}\n${paint('dim', `    ${oneLine(usersOf(variable))}`)}`,
        )
    return 0
  },
}

function variablesOf(plans: Plan[]): VariableInfo[] {
  const all = new Map<string, VariableInfo>()
  for (const { model, variables } of plans) {
    for (const { name: parameter, body } of model.parameters.values()) {
      if (body.kind !== 'input' || !body.variable) continue
      const { name, expected, optional } = body.variable
      const fallback = body.fallback && notation(body.fallback)
      const info = all.get(name) ?? {
        name,
        type: expected,
        default: fallback,
        required: false,
        conditional: true,
        parameters: [],
        services: [],
      }
      info.required ||= !optional && !fallback
      info.conditional &&= variables!.isChosen(`:${parameter}`)
      info.parameters = [...new Set([...info.parameters, parameter])]
      info.services = [...new Set([...info.services, ...variables!.servicesReading(parameter)])]
      all.set(name, info)
    }
  }
  return [...all.values()]
}

const summaryOf = ({ type, default: fallback, required, conditional }: VariableInfo): string =>
  `${type}${fallback ? ` = ${fallback}` : ''}${required ? `  [required${conditional ? ' if its arm of a match is chosen' : ''}]` : fallback ? '' : '  [optional]'}`

const usersOf = ({ parameters, services }: VariableInfo): string =>
  parameters.map((name) => `:${name}`).join(', ') +
  (services.length ? `, for ${services.map((name) => `@${name}`).join(', ')}` : '')

/** A blank value counts as unset, so a copy of the file changes nothing until it is filled in. */
const exampleOf = (variable: VariableInfo): string =>
  `# ${oneLine(summaryOf(variable))}\n# ${oneLine(usersOf(variable))}\n${variable.name}=`
