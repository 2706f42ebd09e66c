import path from 'node:path'
import {
  type Compilation,
  type Diagnostic,
  moduleOfBody,
  relativeSpecifier,
  Reporter,
  type Span,
} from '@ctn/core'
import { type Configs, slash } from './config.ts'

const SOURCE = /(?<!\.d)\.[cm]?tsx?$/
const BUILT = /\.d\.[cm]?ts$/

const stemOf = (file: string): string => path.basename(file).replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '')

/**
 * A package's container may name the package's sources while its consumers import its build. Those are two sets of
 * classes, so nothing of the one fits a type of the other. It shows in that the compiler has had to read both.
 */
export function builtSiblings(
  entry: string,
  { draft, dependencies }: Compilation,
  configs: Configs,
): Diagnostic[] {
  const rootOf = (file: string): string | undefined => configs.ofPackage(file)?.root
  const named = new Map<string, { file: string; span: Span; isFound: boolean }[]>()
  for (const { body, span, isFound = false } of draft?.bound.services.values() ?? []) {
    const module = moduleOfBody(body)
    const root = span.source.file === entry ? undefined : rootOf(span.source.file)
    if (!root || root === rootOf(entry) || !module?.file || !SOURCE.test(module.file)) continue
    if (!named.has(root)) named.set(root, [])
    if (rootOf(module.file) === root)
      named.get(root)!.push({ file: module.file, span: isFound ? span : module.span, isFound })
  }

  const reporter = new Reporter()
  for (const [root, sources] of named) {
    const built = [...dependencies.files.keys()].filter((file) => BUILT.test(file) && rootOf(file) === root)
    // A declaration file among the sources is written by hand, and no build.
    const folderOf = (file: string): string => path.relative(root, file).split(path.sep)[0]!
    const apart = built.filter((file) => !sources.some((each) => folderOf(each.file) === folderOf(file)))
    const twinOf = ({ file }: { file: string }): string | undefined =>
      apart.find((each) => stemOf(each) === stemOf(file))
    const source = sources.find(twinOf) ?? sources[0]
    const twin = source && (twinOf(source) ?? apart.find((file) => stemOf(file) === 'index'))
    if (!twin) continue
    const from = path.dirname(source.span.source.file)
    const written = source.isFound
      ? `services '${relativeSpecifier(from, path.join(root, folderOf(twin)))}/**/*.js'`
      : `use { … } from '${relativeSpecifier(from, twin.replace(/\.d\.([cm]?)ts$/, '.$1js'))}'`
    const shown = (file: string): string => slash(path.relative(path.dirname(root), file))
    reporter.report(
      'built-sibling',
      source.span,
      `this names ${shown(source.file)}, but the package's users import its build, ${shown(twin)}: their types name other classes than these`,
      { hint: `name the build here: ${written}\nor point the exports of the package at its sources` },
    )
  }
  return reporter.diagnostics
}
