import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { GENERATED_HEADER } from '@ctn/core'

/** Asks each linter and formatter that can be asked to pass the whole file over. */
const PRAGMAS = `/* eslint-disable */
// biome-ignore-all lint: generated
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
// deno-lint-ignore-file
// deno-fmt-ignore-file
`

/** A view has a header of its own. */
const VIEW_HEADER = [GENERATED_HEADER.trimEnd(), '/* eslint-disable */']

const STATEMENT = /^(?:import|export|exports|const|let|type|interface|declare|Object|'use strict')[ .;]/
const BLOCK = /^(?:export )?(?:declare )?(?:interface|class|namespace|global) /
const COMMENT = /^(?:\/[/*]| \*|$)/
const SECOND_STATEMENT =
  /; (?=export \{ [\w$]+ as [\w$]+ \}$|exports\.[\w$]+ = [\w$]+$|Object\.defineProperty\(exports)/

const FORMATTER_CONFIG = /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+|\.oxfmtrc\.jsonc?|package\.json)$/

/** The text of the nearest configuration of Prettier. It is not run, so an option counts as it is written there. */
function prettierConfigFor(file: string): string {
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    const names = fs.existsSync(folder) ? fs.readdirSync(folder) : []
    for (const name of names.filter((each) => FORMATTER_CONFIG.test(each))) {
      try {
        const text = fs.readFileSync(path.join(folder, name), 'utf8')
        const given: unknown = name === 'package.json' || /^\s*"/.test(text) ? JSON.parse(text) : text
        const config = name === 'package.json' ? (given as { prettier?: unknown }).prettier : given
        if (config === text) return text
        if (typeof config === 'string')
          return fs.readFileSync(createRequire(path.join(folder, name)).resolve(config), 'utf8')
        if (config) return JSON.stringify(config)
      } catch {
        // Prettier will report that itself.
      }
    }
    if (folder === path.dirname(folder)) return ''
  }
}

/**
 * The text of a file that we write into a project, such that the project's own checks pass. Prettier can be told to
 * leave only one statement at a time, and still decides on its semicolon. `origins` has, for each line, the line of
 * `code` that it is.
 */
export function generatedFile(
  file: string,
  code: string,
  { head = '', tail = '' } = {},
): { text: string; origins: (number | undefined)[] } {
  const config = prettierConfigFor(file)
  const semicolon = /\bsemi['"]?\s*[:=]\s*false/.test(config) ? '' : ';'
  // A project with `checkJs` would check it, though its types are in the declarations beside it.
  const unchecked = /\.[cm]?js$/.test(file) ? '// @ts-nocheck\n' : ''
  const lines = `${GENERATED_HEADER}${head}${PRAGMAS}${unchecked}`.split('\n').slice(0, -1)
  const origins: (number | undefined)[] = lines.map(() => undefined)
  const add = (line: string, origin?: number): unknown => lines.push(line) && origins.push(origin)

  let isOpen = false
  function endStatement(): void {
    if (isOpen) lines[lines.findLastIndex((line) => !COMMENT.test(line))] += semicolon
  }
  function startStatement(line: string, origin?: number): void {
    endStatement()
    isOpen = !BLOCK.test(line)
    // TypeScript's own pragma has to stand right above its line.
    const at = lines.length - Number(lines.at(-1) === '// @ts-ignore')
    lines.splice(at, 0, '// prettier-ignore')
    origins.splice(at, 0, undefined)
    add(line, origin)
  }

  code
    .trimEnd()
    .split('\n')
    .forEach((line, index) => {
      if ((index < 2 && VIEW_HEADER.includes(line)) || (!line && !lines.at(-1))) return
      if (!STATEMENT.test(line)) return void add(line, index)
      line.split(SECOND_STATEMENT).forEach((each, place) => startStatement(each, place ? undefined : index))
    })
  endStatement()
  const lineEnd = /\bendOfLine['"]?\s*[:=]\s*['"]?crlf/.test(config) ? '\r\n' : '\n'
  return { text: [...lines, ...(tail ? [tail] : []), ''].join(lineEnd), origins }
}
