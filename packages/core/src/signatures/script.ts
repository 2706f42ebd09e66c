import type * as oxc from 'oxc-parser'
import { lazy } from '../lazy.ts'

const parser = lazy<typeof oxc>('oxc-parser')

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file)

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file)

/** Parses a module without running it. JSX is allowed in any JavaScript file, as bundlers can be told to. */
export const parseScript = (file: string, text: string): oxc.ParseResult =>
  parser().parseSync(file, text, {
    preserveParens: false,
    sourceType: 'unambiguous',
    lang: isTypeScript(file) ? undefined : 'jsx',
  })
