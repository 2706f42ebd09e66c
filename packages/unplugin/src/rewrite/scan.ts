// Cheap looks at text, so that only a file which mentions a container is parsed. They may see too much, never too little.

/** An import that is not just of types, or a re-export. */
export const MAY_IMPORT = /\bimport\b(?! type \{)|\bexport\s*[*{]|\.ctn/

const MAY_LOAD = /\b(?:import\b(?! type \{)|export\b\s*[*{/]|require\b)/

const GAP = String.raw`\s*(?:/\*[^*]*\*+(?:[^/*][^*]*\*+)*/\s*)*`
const IMPORT = new RegExp(String.raw`\b(?:from|(?:import|require)\s*\()${GAP}(["'\x60])(.{1,500}?)\1`, 'g')
const TYPE_IMPORT = /^import type \{[\w\s,$]*\} from /gm
const REEXPORT = new RegExp(
  String.raw`\bexport\s*(?:\*(?:\s*as\s+[^\s"']+)?|\{[^{}]*\})\s*from${GAP}(["'])(.{1,500}?)\1`,
  'g',
)

const BARE_IMPORT = new RegExp(String.raw`\bimport${GAP}(["'])(.{1,500}?)\1`, 'g')
const PATTERN_IMPORT = new RegExp(
  String.raw`\bimport\.meta\.glob|\b(?:import|require)\s*\(${GAP}(?:\x60[^\x60]{0,500}?\$\{|(["'\x60]).{0,500}?\1${GAP}\+)`,
)
const SCRIPT_TAG = /<script\b[^<>]*?\ssrc\s*=\s*(["']?)([^"'\s>]+)/gi

const specifiers = (code: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(code.matchAll(pattern), (match) => match[2]!)),
]

/** Those that give a module something: a bare import does not. */
export const importedSpecifiers = (code: string): string[] =>
  MAY_LOAD.test(code) ? specifiers(code.replace(TYPE_IMPORT, ''), IMPORT) : []

export const reexportedSpecifiers = (code: string): string[] => specifiers(code, REEXPORT)

export const taggedSpecifiers = (markup: string): string[] => specifiers(markup, SCRIPT_TAG)

/** All that a module loads; `undefined` if it loads a pattern of files, as a computed path is to a bundler. */
export function loadedSpecifiers(code: string): string[] | undefined {
  if (!MAY_LOAD.test(code)) return []
  return PATTERN_IMPORT.test(code)
    ? undefined
    : [...importedSpecifiers(code), ...specifiers(code, BARE_IMPORT)]
}
