import fs from 'node:fs'
import { isInstalled } from '@ctn/core'
import type { Project } from './project.ts'

export function packageTypeOf({ configs }: Project, file: string): string | undefined {
  const { manifest } = configs.of(file)
  return manifest && JSON.parse(new TextDecoder().decode(fs.readFileSync(manifest))).type
}

/** Whether a file is CommonJS for certain. A package may have a build of each kind. */
export const isCommonJs = (project: Project, file: string): boolean =>
  /\.c[jt]s$/.test(file) ||
  (file.endsWith('.js') &&
    !isInstalled(file) &&
    packageTypeOf(project, file) !== 'module' &&
    !/^\s*export\s/m.test(project.host.script(file)))
