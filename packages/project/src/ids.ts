import path from 'node:path'
import { CONTAINER, isInstalled, parsePartQuery, type Part } from '@ctn/core'

export { CONTAINER }

/** Matches a query that asks for a file as text or as an address. */
export const ASSET_QUERY = /[?&](?:raw|url|inline)\b/

export const SCRIPT = /\.[cm]?[jt]sx?(?:$|\?)/

/** A script of the project's, and not of a package that it has installed. */
export const isOwnScript = (file: string): boolean => SCRIPT.test(file) && !isInstalled(file)

/** Matches every module id that may be ours. */
export const OUR_ID = /\.ctn(?:\.json)?(?:$|\?)|\?ctn=/

/** Asks for a barrel's own code, without what it passes on of a container. */
export const OWN_QUERY = '?ctn-own'

/** Ends the id of a file that other plugins would claim by its extension, as they do with .json. */
const DISGUISE = '._.ctn'

export interface ModuleId {
  file: string
  part: Part | undefined
}

export function splitId(id: string): [file: string, query: string] {
  const at = id.indexOf('?')
  return at < 0 ? [id, ''] : [id.slice(0, at), id.slice(at)]
}

export const disguise = (file: string): string => (file.endsWith('.ctn') ? file : file + DISGUISE)

export const undisguise = (file: string): string =>
  file.endsWith(DISGUISE) ? file.slice(0, -DISGUISE.length) : file

/** `undefined` for a module that is not ours, which includes a container imported with `?raw` or `?url`. */
export function parseId(id: string): ModuleId | undefined {
  const [shown, query] = splitId(id)
  const file = undisguise(shown)
  const part = query ? parsePartQuery(query) : undefined
  // Only a `from` part may stand at another kind of file, and nothing of that file goes into it.
  if (
    !path.isAbsolute(file) ||
    (part?.kind !== 'from' && !CONTAINER.test(file)) ||
    (!part && ASSET_QUERY.test(query))
  )
    return undefined
  return { file: path.sep === '/' ? file : path.resolve(file), part }
}

/** A file in the language, such as app.ctn or app.ctn.env; not JSON, and nothing that was made from one. */
export const isCtnText = (file: string): boolean =>
  /\.ctn(?:\.(?!(?:[cm]?[jt]sx?|json|map|html|md|dot|bak|orig|sw[po])$)[\w-]+)?$/.test(file)
