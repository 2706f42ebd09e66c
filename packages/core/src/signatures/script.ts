import { createRequire } from 'node:module'
import type * as oxc from 'oxc-parser'

/** Loaded on first use: a plain container is compiled without it, and it takes longer to load than to run. */
let parser: typeof oxc | undefined

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file)

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file)

/** Parses a module without running it. JSX is allowed in any JavaScript file, as bundlers can be told to. */
export const parseScript = (file: string, text: string): oxc.ParseResult =>
  (parser ??= createRequire(import.meta.url)('oxc-parser') as typeof oxc).parseSync(file, text, {
    preserveParens: false,
    sourceType: 'unambiguous',
    lang: isTypeScript(file) ? undefined : 'jsx',
  })
