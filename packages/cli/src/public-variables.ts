import path from 'node:path'
import { type Diagnostic, type Plan, quote, type ReadVariable } from '@ctn/core'
import { environmentWith, requiredVariable, statOf } from '@ctn/project'

/** Expo fills these in itself, from the `.env` files of the mode that it builds for. */
const EXPO = 'EXPO_PUBLIC_'
const EXPO_FILES = ['.env', '.env.development', '.env.production'].flatMap((name) => [name, `${name}.local`])

/**
 * A browser has no environment, so its module gets the values that the public variables have now. One that is
 * unset is spelt as `process.env.NAME`, for the `define` of whatever bundles the module.
 */
export function publicVariables(
  plan: Plan,
  root: string,
  given: string[],
): { read: ReadVariable; warnings: Diagnostic[] } {
  const present = (names: string[]): string[] =>
    names.map((name) => path.join(root, name)).filter((file) => statOf(file)?.isFile())
  const own = environmentWith(given.length ? given : present(['.env']))
  const isExpos = (name: string): boolean => name.startsWith(EXPO) && !given.length
  const valueOf = (name: string): string | undefined =>
    (isExpos(name) ? environmentWith(present(EXPO_FILES)) : own)[name]?.trim()
  return {
    read: (name) => (!isExpos(name) && valueOf(name) ? quote(valueOf(name)!) : `process.env.${name}`),
    warnings: [...plan.model.parameters.keys()].flatMap((parameter) => {
      const required = requiredVariable(plan, parameter)
      return required && !valueOf(required.name) ? required.warning : []
    }),
  }
}
