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
const SECOND_STATEMENT =
  /(?<=;) (?=export \{ [\w$]+ as [\w$]+ \}$|exports\.[\w$]+ = [\w$]+$|Object\.defineProperty\(exports)/

/**
 * A file that we write into a project, so that the project's own checks pass whatever its style is. Prettier can
 * only be told to leave one statement at a time. `origins` has, for each line, the line of `code` that it is.
 */
export function generatedFile(code: string, head = ''): { text: string; origins: (number | undefined)[] } {
  const lines = `${GENERATED_HEADER}${head}${PRAGMAS}`.split('\n').slice(0, -1)
  const origins: (number | undefined)[] = lines.map(() => undefined)
  const add = (line: string, origin?: number): unknown => lines.push(line) && origins.push(origin)
  const given = code.split('\n')
  for (let index = 0; index < given.length; index++) {
    const line = given[index]!
    if ((index < 2 && VIEW_HEADER.includes(line)) || (!line && (!lines.at(-1) || index === given.length - 1)))
      continue
    // TypeScript's own pragma has to stand right above its line.
    const isGuarded = given[index - 1] === '// @ts-ignore'
    if (line === '// @ts-ignore' || (STATEMENT.test(line) && !isGuarded)) add('// prettier-ignore')
    const [first, second] = STATEMENT.test(line) ? line.split(SECOND_STATEMENT) : [line]
    add(first!, index)
    if (second) for (const each of ['// prettier-ignore', second]) add(each)
  }
  return { text: `${lines.join('\n')}\n`, origins }
}
