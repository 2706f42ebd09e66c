import path from 'node:path'
import type Picomatch from 'picomatch'
import { listIn, none } from '../collections.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { Files } from '../files.ts'
import { lazy } from '../lazy.ts'
import { type FolderStatement, type Name, nameAt, type ServiceStatement } from '../parse/ast.ts'
import type { Reader } from '../signatures/reader.ts'
import { isScript } from '../signatures/script.ts'
import { type Context, isSkipped, locate } from './context.ts'
import type { Drafts, FoundClass, ServiceDraft } from './drafts.ts'

const picomatch = lazy<typeof Picomatch>('picomatch')

const DECLARATIONS = /\.d\.(?:[^./\\]+\.)?[cm]?ts$/

/** `UserRepository` is `userRepository`, and `HTTPClient` is `httpClient`. */
export const serviceNameOf = (className: string): string =>
  className.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (head) => head.toLowerCase())

/** Turns `services` statements into drafts. */
export class Folders {
  #drafts: Drafts
  #files: Files
  #reader: Reader
  #reporter: Reporter
  #taken = new Set<object>()
  /** How many found classes have asked for each name. */
  #claims = new Map<string, number>()

  constructor(drafts: Drafts, files: Files, reader: Reader, reporter: Reporter) {
    this.#drafts = drafts
    this.#files = files
    this.#reader = reader
    this.#reporter = reporter
  }

  run(node: FolderStatement, context: Context): void {
    const exceptions = node.exceptions.map((pattern) => patternOf(pattern).matches)
    for (const pattern of node.patterns) {
      const files = this.#list(pattern).filter((file) => !exceptions.some((matches) => matches(file)))
      const classes = files.flatMap((file) => this.#reader.classesIn(this.#files.host.realpath(file)))
      if (!classes.length) {
        const cause = files.length
          ? `${files.length === 1 ? 'the file that it matches exports' : 'the files that it matches export'} no class`
          : 'it matches no file'
        this.#reporter.report(
          'empty-pattern',
          locate(pattern, context),
          `this pattern finds no service: ${cause}`,
          {
            hint: files.length
              ? undefined
              : 'a pattern starts at the folder of this file; ** stands for any depth',
          },
        )
      }
      for (const { declaration, ...found } of classes) {
        if (this.#taken.has(declaration)) continue
        if (!isSkipped(context)) this.#taken.add(declaration)
        this.#define(
          { ...found, isPlain: !declaration.typeParameters && !declaration.isDocumented },
          pattern,
          node,
          context,
        )
      }
    }
  }

  #define(
    found: FoundClass,
    pattern: Name,
    { lifetime, lazy: isLazy, members }: FolderStatement,
    context: Context,
  ): void {
    const { services } = isSkipped(context) ? this.#drafts.skipped : this.#drafts
    const name = context.prefixes[0] + serviceNameOf(found.name)
    const span = locate(pattern, context)
    const { source, start, end } = pattern
    const target = nameAt(found.name, pattern, true)
    const args = { elements: none<never>(), autowire: pattern, source, start, end }
    const node: ServiceStatement = {
      kind: 'service',
      name: target,
      override: false,
      decorate: false,
      lazy: isLazy,
      lifetime,
      body: {
        kind: 'recipe',
        form: 'new',
        target,
        onService: false,
        args,
        awaited: false,
        source,
        start,
        end,
      },
      members,
    }
    const detail = `${found.name} in ${path.relative(context.unit.settings.root, found.file).replaceAll(path.sep, '/')}`
    const draft: ServiceDraft = {
      name,
      span,
      node,
      context,
      history: [{ kind: 'found', span, detail }],
      added: none(),
      found,
    }
    if (isSkipped(context)) return void services.set(name, draft)
    listIn(this.#drafts.classes, found.name).push(found)

    const earlier = services.get(name)
    if (earlier && !earlier.found) return
    const count = (this.#claims.get(name) ?? 0) + 1
    this.#claims.set(name, count)
    if (count === 1 && name !== 'container') return void services.set(name, draft)
    // Neither of two classes takes the name. Each keeps its place in the order, under one that cannot be written.
    if (earlier) {
      const all = [...services.values()].map((each) =>
        each === earlier ? { ...each, name: `${name}#class1` } : each,
      )
      services.clear()
      for (const each of all) services.set(each.name, each)
    }
    services.set(`${name}#class${count}`, { ...draft, name: `${name}#class${count}` })
  }

  /** The scripts that match, in the order of their paths. */
  #list(pattern: Name): string[] {
    const { base, depth, matches } = patternOf(pattern)
    const found: string[] = []
    const visited = new Set<string>()
    const visit = (folder: string, left: number): void => {
      const real = this.#files.host.realpath(folder)
      if (visited.has(real)) return
      visited.add(real)
      this.#files.dependencies.imported.add(folder)
      const listing = this.#files.folder(folder)
      for (const name of listing?.files.values() ?? []) {
        const file = path.join(folder, name)
        if (isScript(name) && !DECLARATIONS.test(name) && matches(file)) found.push(file)
      }
      for (const name of left > 1 ? [...(listing?.folders.values() ?? [])].sort() : [])
        if (name !== 'node_modules' && name[0] !== '.') visit(path.join(folder, name), left - 1)
    }
    if (!/(?:^|\/)node_modules(?:\/|$)/.test(pattern.text)) visit(base, depth)
    const keyOf = (file: string): string => file.replaceAll(path.sep, '/').normalize()
    return found
      .map((file) => [keyOf(file), file] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, file]) => file)
  }
}

/** The container's own folder is kept out of the glob, since its path may hold brackets and the like. */
function patternOf({ text, source }: Name): { base: string; depth: number; matches(file: string): boolean } {
  const scanned = picomatch().scan(text, { unescape: true })
  const start = path.resolve(path.dirname(source.file), scanned.base)
  // With no wildcard it is one file, or a folder and all that is below it.
  const isFile = !scanned.isGlob && isScript(start)
  const base = isFile ? path.dirname(start) : start
  const glob = scanned.glob || '**'
  const test = picomatch()(glob.normalize())
  return {
    base,
    depth: isFile ? 1 : glob.includes('**') ? Infinity : glob.split('/').length,
    matches: (file) =>
      isFile ? file === start : test(path.relative(base, file).replaceAll(path.sep, '/').normalize()),
  }
}
