import type * as oxc from 'oxc-parser'
import { lazy } from '../lazy.ts'

const parser = lazy<typeof oxc>('oxc-parser')

/** The same without its wrapper, which copies a module's record and comments into JavaScript whether or not they are read. */
const binding = lazy<{
  parseSync(file: string, text: string, options: oxc.ParserOptions): { program: string; errors: unknown[] }
}>('oxc-parser/src-js/bindings')

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file)

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file)

/** JSX is allowed in any JavaScript file, as bundlers can be told to. */
const optionsFor = (file: string): oxc.ParserOptions => ({
  preserveParens: false,
  sourceType: 'unambiguous',
  lang: isTypeScript(file) ? undefined : 'jsx',
})

/** Parses a module without running it. */
export const parseScript = (file: string, text: string): oxc.ParseResult =>
  parser().parseSync(file, text, optionsFor(file))

/** A module's statements, `undefined` if an error left none. A bigint or a regular expression in them has no `value`. */
export function statementsOf(file: string, text: string): oxc.Program['body'] | undefined {
  const result = binding().parseSync(file, text, optionsFor(file))
  const { body } = (JSON.parse(result.program) as { node: oxc.Program }).node
  return body.length || !result.errors.length ? body : undefined
}
