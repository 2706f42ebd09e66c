import path from 'node:path'
import type { Plugin } from 'vite'
import { ASSET_QUERY, shown, splitId, statOf } from '@ctn/project'
import type { Boundary } from './boundary.ts'

const MAY_BE_CONTAINER = /\.ctn\b|\.json$/
const BY_URL = /\bnew\s+URL\s*\(\s*(['"`])([^'"`]+)\1\s*,\s*import\.meta\.url/g

/**
 * Warns when a browser's build takes as text, or as an asset, a file that the dev server would not serve.
 * `boundaryOf` gives nothing for a server's build.
 */
export function assetPlugin(
  boundaryOf: (context: unknown, options?: object) => Boundary | undefined,
): Plugin {
  function check(context: { warn(message: string): void }, file: string, options?: object): void {
    if (!MAY_BE_CONTAINER.test(path.basename(file)) || !statOf(file)?.isFile()) return
    if (boundaryOf(context, options)?.secretIn(file))
      context.warn(
        `this ships all of ${shown(file)} as it is, with text that the browser's build does not take; if that is meant, ship a copy under another extension`,
      )
  }
  return {
    name: 'ctn:assets',
    apply: 'build',
    enforce: 'pre',
    transform(code, id, options) {
      const [file, query] = splitId(id)
      if (ASSET_QUERY.test(query)) check(this, file, options)
      else if (code.includes('import.meta.url'))
        for (const [, , target] of code.matchAll(BY_URL))
          check(this, path.resolve(file, '..', splitId(target!)[0]), options)
    },
  }
}
