import type { Compilation } from '@ctn/core'
import { watchListOf } from './watch.ts'
import { isDeclarationFile } from './declarations.ts'
import { type DiskHost, stampOf, statOf } from './host.ts'

/** A text that changes whenever any file or folder that went into the compilation does. */
export function stampsOf(host: DiskHost, compilation: Compilation): string {
  const { files, missing, folders } = watchListOf(compilation)
  const stamps = [...files, ...missing].map((file) => {
    const stat = statOf(file)
    return stat?.isFile() ? stampOf(stat) : ''
  })
  const listings = folders.map((folder) => {
    const { files: names = [], folders: children = [] } = host.list(folder) ?? {}
    return [
      ...names.filter((name) => !isDeclarationFile(name) && !/\.ctn\.(?:d\.)?[cm]?[jt]s\b/.test(name)),
      ...children,
    ]
      .sort()
      .join('/')
  })
  return [...stamps, ...listings].join('\n')
}
