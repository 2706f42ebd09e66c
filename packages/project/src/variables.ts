import fs from 'node:fs'
import util from 'node:util'
import { type Diagnostic, nameAlone, type Plan, Reporter } from '@ctn/core'
import { UserError } from './validate.ts'

export type Environment = Record<string, string | undefined>

/** The environment under `node --env-file`: a later file wins over an earlier one, and what is set already over all. */
export function environmentWith(files: string[]): Environment {
  const parsed = files.map((file) => {
    try {
      return util.parseEnv(fs.readFileSync(file, 'utf8'))
    } catch (error) {
      throw new UserError(`cannot read ${file}: ${(error as Error).message}`)
    }
  })
  return Object.assign({}, ...parsed, process.env)
}

/** For a parameter that a browser cannot do without: its variable, and the warning for a build that leaves it unset. */
export function requiredVariable(
  { model, variables }: Plan,
  parameter: string,
): { name: string; warning: Diagnostic } | undefined {
  const body = model.parameters.get(parameter)?.body
  if (body?.kind !== 'input' || !body.variable || body.fallback) return undefined
  const { name, span, optional } = body.variable
  if (optional || variables!.isChosen(`:${parameter}`)) return undefined
  const reporter = new Reporter()
  reporter.report(
    'unset-variable',
    nameAlone(span),
    `${name} is not set in this build, so reading :${parameter} will throw in the browser`,
    {
      hint: "a browser gets its variables when it is built: set it for the build, or give the input a default or '| undefined'",
    },
  )
  return { name, warning: reporter.diagnostics[0]! }
}
