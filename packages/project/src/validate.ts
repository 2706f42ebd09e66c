import { LIMITS, nearest } from '@ctn/core'
import type { Options } from './options.ts'

/** A mistake that is the user's to mend, so it is shown without a stack trace. */
export class UserError extends Error {}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  [null, Object.prototype].includes(Object.getPrototypeOf(value))

const isString = (value: unknown): boolean => typeof value === 'string'

const isPatterns = (value: unknown): boolean =>
  [value].flat().every((item) => isString(item) || item instanceof RegExp)

function isData(value: unknown, depth = 0): boolean {
  if (depth > LIMITS.nesting) return false
  if (Array.isArray(value) || isRecord(value))
    return Object.values(value).every((item) => isData(item, depth + 1))
  return value === null || isString(value) || typeof value === 'boolean' || Number.isFinite(value)
}

const recordOf =
  (check: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    isRecord(value) && Object.values(value).every((item) => check(item))

const RULES: Record<keyof Options, [check: (value: unknown) => boolean, expected: string]> = {
  autoload: [
    recordOf((item) => [item].flat().every(isString)),
    'an object that maps prefixes to folders or packages',
  ],
  imports: [recordOf(isString), 'an object that maps names to files'],
  parameters: [recordOf((item) => item === undefined || isData(item)), 'an object of JSON values'],
  undeclared: [(value) => value === 'error' || value === 'input', "'error' or 'input'"],
  dts: [(value) => typeof value === 'boolean' || isString(value), 'false, true or a folder'],
  include: [isPatterns, 'a glob, a regular expression or a list of them'],
  exclude: [isPatterns, 'a glob, a regular expression or a list of them'],
  conditions: [
    recordOf((item) => item === undefined || typeof item === 'boolean'),
    'an object that maps names to true or false',
  ],
  publicPrefix: [
    (value) => [value].flat().every((item) => isString(item) && item !== ''),
    'a prefix that is not empty, or a list of them',
  ],
  allowWhole: [(value) => typeof value === 'boolean', 'true or false'],
  explain: [(value) => typeof value === 'boolean', 'true or false'],
}

/** Returns the options that are set. `where` names their origin in an error. */
export function validateOptions(options: unknown, where: string): Options {
  if (!isRecord(options)) throw new UserError(`${where}: the ctn options must be an object`)
  const entries = Object.entries(options).filter(([, value]) => value !== undefined)
  for (const [name, value] of entries) {
    if (!Object.hasOwn(RULES, name)) {
      const near = nearest(name, Object.keys(RULES))
      throw new UserError(
        `${where}: there is no option '${name}'; ${near ? `did you mean '${near}'?` : `the options are ${Object.keys(RULES).join(', ')}`}`,
      )
    }
    const [check, expected] = RULES[name as keyof Options]
    if (!check(value)) throw new UserError(`${where}: the option '${name}' must be ${expected}`)
  }
  return Object.fromEntries(entries)
}
