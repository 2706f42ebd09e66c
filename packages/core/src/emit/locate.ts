import path from 'node:path'
import type { Plan } from '../analyze/index.ts'
import { resolvesAlike } from '../view/imports.ts'
import { relativeSpecifier } from '../view/text.ts'
import type { Locate } from './js/module.ts'
import { partQuery } from './js/parts.ts'

/** For a bundler. A package's own dependencies are imported through a part that stands at its container file. */
export function locateForBundler(plan: Plan): Locate {
  const { entry } = plan.model
  const folder = path.dirname(entry)
  return (module, name) => {
    const { specifier, from, file } = module
    if (specifier === undefined) return { specifier: relativeSpecifier(folder, file!), name }
    if (resolvesAlike(plan.files, module, entry)) return { specifier, name }
    return {
      specifier: relativeSpecifier(folder, from) + partQuery({ kind: 'from', name, detail: specifier }),
      name: 'value',
    }
  }
}

/** For a module written to `output`, where nothing knows of aliases or tsconfig paths. */
export function locateForFile(plan: Plan, output: string, rename: (file: string) => string): Locate {
  const isPackage = (specifier: string): boolean => {
    const manifest = path.join(
      'node_modules',
      ...specifier.split('/', specifier[0] === '@' ? 2 : 1),
      'package.json',
    )
    for (let folder = output; folder !== path.dirname(folder);) {
      folder = path.dirname(folder)
      if (plan.files.exists(path.join(folder, manifest))) return true
    }
    return specifier.startsWith('#')
  }
  return (module, name) => {
    const { specifier, file } = module
    const keep =
      specifier !== undefined &&
      (file === undefined || (isPackage(specifier) && resolvesAlike(plan.files, module, output)))
    return { specifier: keep ? specifier : relativeSpecifier(path.dirname(output), rename(file!)), name }
  }
}
