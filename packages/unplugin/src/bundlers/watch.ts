import { type Compilation, isInstalled } from '@ctn/core'

export interface WatchList {
  files: string[]
  /** Files whose arrival would change the result. */
  missing: string[]
  /** Folders in which a new file would. They need not exist. */
  folders: string[]
}

/**
 * A watched folder starts a build for any new file, output included. So a working container has only the
 * folders that it imports watched; a broken one has every folder in which the fix might appear.
 */
export function watchListOf({
  plan,
  dependencies: { files, missing, folders, imported },
}: Compilation): WatchList {
  return {
    files: [...files.keys()],
    missing: [...missing].filter((file) => !isInstalled(file)),
    folders: [...(plan ? imported : folders.keys())],
  }
}
