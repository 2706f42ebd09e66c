import type { IncomingMessage, ServerResponse } from 'node:http'
import path from 'node:path'
import { lazy } from '@ctn/core'
import type Picomatch from 'picomatch'
import type { ViteDevServer } from 'vite'
import { isInside, slash, statOf } from '@ctn/project'
import type { Boundary } from './boundary.ts'

const picomatch = lazy<typeof Picomatch>('picomatch')

const denials = new WeakMap<string[], (file: string) => boolean>()

/** Vite applies `server.fs` to the files that it reads itself, and not to those that a plugin loads. */
export function isServable({ config, moduleGraph }: ViteDevServer, file: string): boolean {
  const { strict, allow, deny } = config.server.fs
  if (!strict) return true
  if (!denials.has(deny)) {
    const patterns = deny.map((pattern) => (pattern.includes('/') ? pattern : `**/${pattern}`))
    denials.set(deny, picomatch()(patterns, { nocase: true, dot: true }))
  }
  if (denials.get(deny)!(slash(file))) return false
  // What an allowed module imports may be loaded wherever it is.
  const imported =
    (config as { safeModulePaths?: Set<string> }).safeModulePaths ??
    (moduleGraph as { safeModulesPath?: Set<string> }).safeModulesPath
  return Boolean(imported?.has(slash(file))) || allow.some((folder) => isInside(folder, file))
}

export const refusalOf = (file: string): string =>
  `${path.basename(file)} has text that the browser's build does not take, so it is not served as it is`

/** Refuses the requests that Vite would answer with a file as it is. Those for modules meet the load hook. */
export function staticGuard({ config }: ViteDevServer, boundary: Boundary) {
  return (request: IncomingMessage, response: ServerResponse, next: () => void): void => {
    const [written = '', query = ''] = (request.url ?? '').split(/[?#]/)
    const isModule = /(?:^|&)import=?(?:&|$)/.test(query) || request.headers['sec-fetch-dest'] === 'script'
    if (
      isModule &&
      written.endsWith('.ctn') &&
      !/(?:^|&)(?:raw|url|inline)\b/.test(query) &&
      goesToTransform(request)
    )
      return next()
    const file = filesFor(written, config.root, config.base).find(
      (each) => statOf(each)?.isFile() && boundary.secretIn(each),
    )
    if (!file) return next()
    response.writeHead(403, { 'content-type': 'text/plain; charset=utf-8' }).end(refusalOf(file))
  }
}

/** Vite passes other requests by its transforms, and on to the files. */
const goesToTransform = ({ method, headers }: IncomingMessage): boolean =>
  method === 'GET' && !/^(?:document|iframe|frame|fencedframe)$/.test(String(headers['sec-fetch-dest']))

/** Every file that a server might take a path to mean. */
function filesFor(written: string, root: string, base: string): string[] {
  const spellings = new Set([written])
  for (const spelling of spellings) {
    const steps = [
      () => decodeURIComponent(spelling),
      () => new URL(spelling, 'http://localhost').pathname,
      () => path.posix.normalize(spelling.replaceAll('\\', '/')).replace(/\/+$/, ''),
      () => (spelling.startsWith(base) ? spelling.slice(base.length - 1) : spelling),
    ]
    for (const step of spellings.size < 64 ? steps : []) {
      try {
        spellings.add(step())
      } catch {
        // A server cannot read it that way either.
      }
    }
  }
  return [...spellings].flatMap((spelling) => [
    path.join(root, spelling),
    path.resolve(spelling.replace(/^\/@fs(?:\/(?=[A-Za-z]:))?/, '')),
  ])
}
