import path from 'node:path'
import { listIn, none } from '../collections.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { Files } from '../files.ts'
import { type FolderStatement, type Name, nameAt, type ServiceStatement } from '../parse/ast.ts'
import type { Reader } from '../signatures/reader.ts'
import { isScript } from '../signatures/script.ts'
import { spanIn } from '../signatures/spans.ts'
import { relativeSpecifier } from '../view/text.ts'
import { type Context, isSkipped, locate } from './context.ts'
import type { Drafts, FoundClass, ServiceDraft } from './drafts.ts'
import { exceptionOf, isNegated, type Pattern, patternsOf } from './patterns.ts'

const MAX_NAMED = 5
const DECLARATIONS = /\.d\.(?:[^./\\]+\.)?[cm]?ts$/

/** `UserRepository` is `userRepository`, and `HTTPClient` is `httpClient`. */
export const serviceNameOf = (className: string): string =>
  className.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (head) => head.toLowerCase())

/** Turns `services` statements into drafts. */
export class Folders {
  /** Every class that was found, whether or not it keeps its name. */
  readonly found: ServiceDraft[] = []
  /** The files that were looked at. */
  readonly scripts = new Set<string>()
  #drafts: Drafts
  #files: Files
  #reader: Reader
  #reporter: Reporter
  /** Each class, with the pattern that has it. */
  #taken = new Map<object, Name>()
  /** How many found classes have asked for each name. */
  #claims = new Map<string, number>()

  constructor(drafts: Drafts, files: Files, reader: Reader, reporter: Reporter) {
    this.#drafts = drafts
    this.#files = files
    this.#reader = reader
    this.#reporter = reporter
  }

  run(node: FolderStatement, context: Context): void {
    const patterns = node.patterns.filter((each) => !isNegated(each))
    const exceptions = [...node.exceptions, ...node.patterns.filter(isNegated)].map(exceptionOf)
    if (!patterns.length)
      this.#reporter.report(
        'empty-pattern',
        locate(node.patterns[0]!, context),
        'this statement only leaves files out',
        {
          hint: "say first which files it takes, as in './src/**/*.ts'",
        },
      )
    const lost = new Map<string, Name>()
    const seen: string[] = []
    let count = 0
    for (const pattern of patterns) {
      const listed = this.#list(pattern)
      seen.push(...(exceptions.length ? listed : []))
      const files = listed.filter((file) => !exceptions.some((matches) => matches(file)))
      const { failed } = this.#reporter
      const classes = files.flatMap((file) =>
        this.#classesIn(this.#files.host.realpath(file), pattern, context),
      )
      if (!classes.length && failed === this.#reporter.failed) {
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
        const taker = this.#taken.get(declaration)
        if (taker) {
          lost.set(found.name, taker)
          continue
        }
        count++
        if (!isSkipped(context)) this.#taken.set(declaration, pattern)
        this.#define(
          { ...found, isPlain: !declaration.typeParameters && !declaration.isDocumented },
          pattern,
          node,
          context,
        )
      }
    }
    if (!count && lost.size) this.#reportLost(lost, patterns[0]!, context)
    for (const name of [...node.exceptions, ...node.patterns.filter(isNegated)])
      this.#checkException(name, seen, context)
  }

  /** One that leaves nothing out may be a precaution, unless it names what lies further down. */
  #checkException(name: Name, files: string[], context: Context): void {
    const meant = `**/${name.text.replace(/^!?(?:\.\/)?/, '')}`
    if (files.some(exceptionOf(name)) || !files.some(exceptionOf({ ...name, text: meant }))) return
    this.#reporter.report(
      'empty-pattern',
      locate(name, context),
      'this leaves no file out, as it starts at the folder of the container',
      {
        hint: `to leave that out wherever it is, write '${meant}'`,
      },
    )
  }

  #reportLost(lost: Map<string, Name>, pattern: Name, context: Context): void {
    const names = [...lost.keys()]
    const listed =
      names.slice(0, MAX_NAMED).join(', ') +
      (names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '')
    this.#reporter.report(
      'no-effect',
      locate(pattern, context),
      `this statement has no effect: an earlier one has taken ${listed}`,
      {
        hint: 'of two statements that find a class, the first has it: move this one above the other, or remove it',
        related: [...new Set(lost.values())].map((span) => ({ span, label: 'the earlier statement' })),
      },
    )
  }

  /** A file that cannot be read must not just drop out, with its classes, of every list that they belong in. */
  #classesIn(file: string, pattern: Name, context: Context): ReturnType<Reader['classesIn']> {
    const details = {
      hint: `mend it, or leave it out: except '${relativeSpecifier(path.dirname(pattern.source.file), file)}'`,
      related: [{ span: locate(pattern, context), label: 'the pattern that finds it' }],
    }
    const name = path.basename(file)
    this.scripts.add(file)
    try {
      if (!this.#reader.mayHoldClass(file)) return none()
    } catch (error) {
      const message = `cannot read ${name}: ${(error as Error).message}`
      this.#reporter.report('unreadable-file', locate(pattern, context), message, { hint: details.hint })
      return none()
    }
    const broken = this.#reader.scopeOf(file)?.broken
    if (!broken) return this.#reader.classesIn(file)
    const span = spanIn(this.#files, { file, start: broken.start, end: broken.start + 1 })
    this.#reporter.report(
      'syntax',
      span,
      `${name} may hold a service, and does not parse: ${broken.message}`,
      details,
    )
    return none()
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
    if (context.guard?.isServers) draft.isServers = true
    if (isSkipped(context)) return void services.set(name, draft)
    listIn(this.#drafts.classes, found.name).push(found)
    this.found.push(draft)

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
    const found = new Set<string>()
    const visit = (folder: string, left: number, matches: Pattern['matches'], visited: Set<string>): void => {
      const real = this.#files.host.realpath(folder)
      if (visited.has(real)) return
      visited.add(real)
      this.#files.dependencies.imported.add(folder)
      const listing = this.#files.folder(folder)
      for (const name of listing?.files.values() ?? []) {
        const file = path.join(folder, name)
        if (isScript(name) && !DECLARATIONS.test(name) && matches(file)) found.add(file)
      }
      for (const name of left > 1 ? [...(listing?.folders.values() ?? [])].sort() : [])
        if (name !== 'node_modules' && name[0] !== '.')
          visit(path.join(folder, name), left - 1, matches, visited)
    }
    if (!/(?:^|\/)node_modules(?:\/|$)/.test(pattern.text))
      for (const { base, depth, matches } of patternsOf(pattern)) visit(base, depth, matches, new Set())
    const keyOf = (file: string): string => file.replaceAll(path.sep, '/').normalize()
    return [...found]
      .map((file) => [keyOf(file), file] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, file]) => file)
  }
}
