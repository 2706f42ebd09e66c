// Cheap looks at text, so that only a file which mentions a container is parsed. They may see too much, never too little.

/** An import that is not just of types, or a re-export. */
export const MAY_IMPORT = /\bimport\b(?! type \{)|\bexport\s*[*{]|\.ctn/

const GAP = String.raw`\s*(?:/\*[^*]*\*+(?:[^/*][^*]*\*+)*/\s*)*`
const IMPORT = new RegExp(String.raw`\b(?:from|(?:import|require)\s*\()${GAP}(["'\x60])(.{1,500}?)\1`, 'g')
const TYPE_IMPORT = /^import type \{[\w\s,$]*\} from /gm
const REEXPORT = new RegExp(
  String.raw`\bexport\s*(?:\*(?:\s*as\s+[^\s"']+)?|\{[^{}]*\})\s*from${GAP}(["'])(.{1,500}?)\1`,
  'g',
)

const specifiers = (code: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(code.matchAll(pattern), (match) => match[2]!)),
]

export const importedSpecifiers = (code: string): string[] =>
  specifiers(code.replace(TYPE_IMPORT, ''), IMPORT)

export const reexportedSpecifiers = (code: string): string[] => specifiers(code, REEXPORT)
