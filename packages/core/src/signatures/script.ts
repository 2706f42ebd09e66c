import type * as oxc from 'oxc-parser'
import { lazy } from '../lazy.ts'

/** The parser without its wrapper, which copies a module's record and comments into JavaScript whether or not they are read. */
const binding = lazy<{
  parseSync(
    file: string,
    text: string,
    options: oxc.ParserOptions,
  ): { program: string; errors: oxc.OxcError[] }
}>('oxc-parser/src-js/bindings')

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file)

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file)

/** JSX is allowed in any JavaScript file, as bundlers can be told to. */
const optionsFor = (file: string): oxc.ParserOptions => ({
  preserveParens: false,
  sourceType: 'unambiguous',
  lang: isTypeScript(file) ? undefined : 'jsx',
})

/** A module's statements, or the error that left none. A bigint or a regular expression in them has no `value`. */
export function statementsOf(file: string, text: string): oxc.Program['body'] | oxc.OxcError {
  const result = binding().parseSync(file, text, optionsFor(file))
  const { body } = (JSON.parse(result.program) as { node: oxc.Program }).node
  return body.length ? body : (result.errors[0] ?? body)
}
