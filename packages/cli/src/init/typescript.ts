import path from 'node:path'
import { parseTsconfig, type TsConfigJson } from 'get-tsconfig'
import { type Manifest, findTsconfig, findTypeScript, isAskable, slash, UserError } from '@ctn/project'
import { type Changes, Unsafe } from './changes.ts'
import { rangeOf } from './host.ts'
import { readJson, setJson } from './json.ts'

/** Tools such as vue-tsc and typescript-eslint run on 6, so only a project that has chosen 7 gets that. */
const OFFERS = { none: '^6.0.3', old: '^5.9.3', native: '~7.1.2' }

export interface Tsconfig {
  name: string
  options: NonNullable<TsConfigJson['compilerOptions']>
}

/** The tsconfig that holds `sources`. Of one that cannot be read with its bases, only its own options are known. */
export function tsconfigOf(changes: Changes, sources: string[]): Tsconfig | undefined {
  const { root } = changes
  try {
    const found = findTsconfig(
      path.join(root, 'app.ctn'),
      sources.map((file) => path.join(root, file)),
    )
    if (!found) return undefined
    return { name: slash(path.relative(root, found.path)), options: found.config.compilerOptions ?? {} }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
  }
  // Its base may be yet to be installed, or generated.
  const name = ['tsconfig.app.json', 'tsconfig.json', 'jsconfig.json'].find((each) => changes.has(each))
  try {
    return name
      ? { name, options: readJson<TsConfigJson>(changes.read(name)!).compilerOptions ?? {} }
      : undefined
  } catch (error) {
    if (!(error instanceof Unsafe)) throw error
    return { name: name!, options: {} }
  }
}

/** The options of the tsconfig that `tsc --project` is given, if they can be read. */
export function optionsOfProject({ root }: Changes, project: string): Tsconfig['options'] | undefined {
  const file = path.join(root, project, project.endsWith('.json') ? '' : 'tsconfig.json')
  try {
    const { outDir, rootDir, ...others } = parseTsconfig(file).compilerOptions ?? {}
    const fromRoot = (folder: string): string =>
      slash(path.relative(root, path.resolve(file, '..', folder))) || '.'
    return {
      ...others,
      ...(outDir && { outDir: fromRoot(outDir) }),
      ...(rootDir && { rootDir: fromRoot(rootDir) }),
    }
  } catch {
    return undefined
  }
}

export function allowContainers(changes: Changes, { name, options }: Tsconfig): void {
  if (options.allowArbitraryExtensions) return
  changes.edit(name, ['"compilerOptions": { "allowArbitraryExtensions": true }'], (text) => {
    if (name.startsWith('../')) throw new Unsafe('it is outside this package, and others may share it')
    return setJson(text, ['compilerOptions', 'allowArbitraryExtensions'], true)
  })
}

/** The range to offer, and why, unless the project's TypeScript can be asked about types. */
export function typeScriptOffer(
  { root }: Changes,
  manifest: Manifest,
): { range: string; why: string; isMissing: boolean } | undefined {
  const declared = rangeOf(manifest, 'typescript')
  const installed = findTypeScript(path.join(root, 'package.json'))?.version
  if (!installed && !declared)
    return {
      range: OFFERS.none,
      why: 'TypeScript is not installed, and it is what checks the wiring',
      isMissing: true,
    }
  const least = /^[~^]?(\d+(?:\.\d+)?)/.exec(declared ?? '')?.[1]
  // A range that is right already only waits for an install.
  if ([installed, least].some((version) => version && isAskable(version)) || (!installed && !least))
    return undefined
  const version = installed ?? least!
  return {
    range: Number.parseInt(version) < 5 ? OFFERS.old : OFFERS.native,
    why: `TypeScript ${version} cannot be asked about types`,
    isMissing: false,
  }
}
