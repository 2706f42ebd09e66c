import { importsOf, type ModuleImports } from './syntax.ts'

/** A first look, which spares the lexer a file with no import but of types. It may see too much, never too little. */
export const MAY_IMPORT = /\bimport\b(?! type \{)|\bexport\s*[*{/]|\.ctn/

/** The same for a script that passes on what it imports. */
export const MAY_REEXPORT = /\bexport\s*(?:[*/]|\{(?:[^}]*\/|[^}]*\}\s*(?:from\b|\/)))|\.ctn/

const SPECIFIER =
  /^import type \{[\w\s,]*\} from ['"]|\b(?:from|import)\s*(?:\(\s*)?(?:(['"`])([^'"`\\\s]*)\1|(\/[*/]|['"`]))/gm

/**
 * All that a script imports and perhaps more, with no parser: most scripts are long, and import no container.
 * `undefined` where a comment or an odd string follows a keyword, so that only the parser can tell.
 */
export function likelyImports(code: string): string[] | undefined {
  if (code.includes('.ctn')) return undefined
  const matches = [...code.matchAll(SPECIFIER)]
  return matches.some((match) => match[3]) ? undefined : matches.flatMap((match) => match[2] || [])
}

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
