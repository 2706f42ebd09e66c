import path from 'node:path'
import type { Compilation } from '@ctn/core'
import { statOf } from '../project/host.ts'

export interface WatchList {
  files: string[]
  /** Files whose arrival would change the result. */
  missing: string[]
  /** Folders in which a new file would. */
  folders: string[]
}

export function nearestFolder(file: string): string {
  const folder = path.dirname(file)
  return statOf(folder)?.isDirectory() || folder === file ? folder : nearestFolder(folder)
}

/**
 * Some watchers take a folder with all below it, output included. So a working container has only the
 * folders of its JSON files watched; a broken one has every folder in which the fix might appear.
 */
export function watchListOf({
  plan,
  dependencies: { files, missing, folders },
  containers,
}: Compilation): WatchList {
  const withJson = new Set(
    [...containers.keys()].filter((file) => file.endsWith('.json')).map((file) => path.dirname(file)),
  )
  const outsidePackages = [...missing].filter((file) => !file.includes(`${path.sep}node_modules${path.sep}`))
  return {
    files: [...files.keys()],
    missing: outsidePackages,
    folders: plan
      ? [...folders].filter((folder) => withJson.has(folder))
      : [...new Set([...folders, ...outsidePackages.map(nearestFolder)])],
  }
}
