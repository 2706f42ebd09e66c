import fs from 'node:fs'
import { TSCONFIG } from '../support/project.js'

const compilerOptions = {
  ...TSCONFIG.compilerOptions,
  module: 'esnext',
  lib: ['esnext', 'dom'],
  skipLibCheck: true,
  allowJs: true,
}

function toCase(section) {
  const found = { name: section.split('\n')[0], setup: {} }
  const files = { 'tsconfig.json': { compilerOptions, exclude: ['bundle.mjs'] } }
  for (const [, kind, body] of section.matchAll(/^```(\w+)\n([^]*?)^```$/gm)) {
    const title = /^(?:\/\/|#) (\S+\.\w+)\n/.exec(body)
    if (title) files[title[1]] = body.slice(title[0].length)
    else found[kind] = kind === 'setup' ? JSON.parse(body) : body.trimEnd()
  }
  const exported = (files['lib.ts'] ?? '').match(
    /(?<=^export (async |abstract )?(class|function|const) )\w+/gm,
  )
  if (exported) files['app.ctn'] = `use { ${exported.join(', ')} } from './lib.ts'\n${files['app.ctn']}`
  if (!files['main.ts']?.includes('app.ctn'))
    files['main.ts'] =
      "import c, { createContainer } from './app.ctn'\n" +
      (exported ? "import * as lib from './lib.ts'\n" : '') +
      (files['main.ts'] ?? 'console.log(c.available())')
  return { ...found, files }
}

/** The cases of a page, in the format that README.md describes. */
export const readCases = (page) => fs.readFileSync(page, 'utf8').split(/^## /m).slice(1).map(toCase)
