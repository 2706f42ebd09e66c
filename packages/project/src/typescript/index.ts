import path from 'node:path'
import type { ts } from '@ctn/core'
import { classicTypeScript } from './classic.ts'
import { nativeTypeScript } from './native.ts'
import { findTypeScript, isAskable, type Setup } from './setup.ts'
import { findTsconfig } from './tsconfig.ts'

/** By the package's folder. Each lasts as long as the process, to keep what it has parsed. */
const loaded = new Map<string, (setup: Setup) => ts.TypeScript>()

/** The TypeScript that a container's project has installed, or why there is none to use. */
export function typeScriptFor(
  entry: string,
  files: Pick<Setup, 'version' | 'unsaved'>,
): ts.TypeScript | string {
  const found = findTypeScript(entry)
  if (!found) return 'TypeScript is not installed; run npm install --save-dev typescript'
  const { folder, version } = found
  const major = Number.parseInt(version)
  if (!isAskable(version))
    return `TypeScript ${version} cannot be asked about types; install version 5, 6, or 7.1 or later`
  return {
    // Loading it takes longer than most builds, and many only ask whether it is there.
    open(purpose, text, sources = []) {
      if (!loaded.has(folder)) loaded.set(folder, (major < 7 ? classicTypeScript : nativeTypeScript)(folder))
      const setup = { ...files, folder: path.dirname(entry), tsconfig: findTsconfig(entry, sources) }
      return loaded.get(folder)!(setup).open(purpose, text)
    },
  }
}
