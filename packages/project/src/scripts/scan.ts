import { importsOf, type ModuleImports } from './syntax.ts'

/** A first look, which spares the lexer a file with no import but of types. It may see too much, never too little. */
export const MAY_IMPORT = /\bimport\b(?! type \{)|\bexport\s*[*{/]|\.ctn/

const NONE: ModuleImports = { imported: [], reexported: [], named: [] }

/** What a script imports. `undefined` when it is not JavaScript or TypeScript yet. */
export const scanImports = (id: string, code: string, lang?: string): ModuleImports | undefined =>
  MAY_IMPORT.test(code) ? importsOf(id, code, lang) : NONE

export const isComponent = (file: string): boolean => /\.(?:vue|svelte|astro)$/.test(file)

/** The scripts of a component, each where it stands, with blanks for the markup. Any other file is a script. */
export function scriptsIn(file: string, text: string): string[] {
  if (!isComponent(file)) return [text]
  const blocks = text.matchAll(
    /(?<=<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>)[^]*?(?=<\/script\s*>)|(?<=^\s*---)[^]*?(?=\n---)/gi,
  )
  return [...blocks].map(({ 0: code, index }) => text.slice(0, index).replace(/[^\r\n]/g, ' ') + code)
}
