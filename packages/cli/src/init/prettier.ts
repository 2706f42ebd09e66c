import module from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Changes } from './changes.ts'

interface Prettier {
  resolveConfig(file: string, options: object): Promise<object | null>
  format(text: string, options: object): Promise<string> | string
}

/** An edit may make a line too long, so the project's Prettier sees each file that it had agreed with, and each new one. */
export async function prettify({ root, files }: Changes): Promise<void> {
  let prettier: Prettier
  try {
    prettier = (
      await import(pathToFileURL(module.createRequire(path.join(root, '_')).resolve('prettier')).href)
    ).default
  } catch {
    return
  }
  for (const [name, change] of files) {
    const filepath = path.resolve(root, name)
    try {
      const options = { ...(await prettier.resolveConfig(filepath, { editorconfig: true })), filepath }
      if (change.before === undefined || (await prettier.format(change.before, options)) === change.before)
        change.after = await prettier.format(change.after, options)
    } catch {
      // It has no parser for this file, or its own check would fail too.
    }
  }
}
