import path from 'node:path'
import {
  askedIn,
  CATALOGUE,
  type Compilation,
  type Diagnostic,
  isCloser,
  isInstalled,
  isOpener,
  SIDES,
  Source,
  type Span,
  type Token,
  tokenize,
} from '@ctn/core'
import { CONTAINER, declarationFileOf, filesBelow, type Project, statOf } from '@ctn/project'

const FIRST_LINK_ERROR = 200

/** What a browser may not see of one file. */
interface Secret {
  /** The container that hides it. */
  by: string
  /** The branches that a browser does not take. Without them, it is all of the file. */
  blocks?: Span[]
  /** Whether that container tells the sides apart. */
  isSided: boolean
}

/** From `start` to the end of the statement there: past its brackets, and past any lines that are indented further. */
function restOfStatement(source: Source, tokens: Token[], start: number): Span {
  const { text } = source
  const indentOf = (at: number): number => /^\s*/.exec(source.line(source.position(at).line))![0].length
  let depth = 0
  let end = start
  for (const token of tokens) {
    if (token.end <= start) continue
    if (depth <= 0 && text.slice(end, token.start).includes('\n') && indentOf(token.start) <= indentOf(start))
      break
    depth += Number(isOpener(token)) - Number(isCloser(token))
    end = token.end
  }
  return source.span(start, end)
}

/** Knows which text of the project's containers belongs to a branch that the browser does not take. */
export class Boundary {
  #project: Project
  #root: string
  #entries: () => string[]
  #secrets = new Map<string, Secret>()
  #scanned = new Set<string>()

  /** `project` has a browser's conditions. `entries` are the containers in use, wherever they are. */
  constructor(project: Project, root: string, entries: () => string[]) {
    this.#project = project
    this.#root = root
    this.#entries = entries
  }

  forget(file: string, cameOrWent: boolean): void {
    if (!cameOrWent && !this.#secrets.has(file) && !/\.ctn\b|package\.json$/.test(file)) return
    this.#project.reset()
    this.#secrets.clear()
    this.#scanned.clear()
  }

  secretIn(written: string): Secret | undefined {
    const { host, configs } = this.#project
    const file = host.realpath(written)
    const mayBeContainer = /\.ctn\b|\.json$/i.test(path.basename(file)) && !isInstalled(file)
    for (const folder of [this.#root, ...(mayBeContainer ? [configs.of(file).root] : [])]) {
      if (this.#scanned.has(folder)) continue
      this.#scanned.add(folder)
      for (const each of filesBelow(this.#project, folder)) if (each.endsWith('.ctn')) this.#read(each)
    }
    for (const entry of this.#entries()) this.#read(entry)
    if (
      /\.ctn(?:\.(?![cm]?[jt]s$)[^./\\]+)?$/.test(file) &&
      !this.#scanned.has(file) &&
      statOf(file)?.isFile()
    )
      this.#read(file)
    return this.#secrets.get(file)
  }

  #read(entry: string): void {
    if (this.#scanned.has(entry)) return
    this.#scanned.add(entry)
    const { guards, containers, skipped, diagnostics } = this.#project.compileNow(entry, undefined, 'load')
    const asked = askedIn(guards)
    const isSided = SIDES.some((side) => asked.has(side))
    const hide = (file: string, blocks?: Span[]): void => {
      const known = this.#secrets.get(file)
      if (!known || (known.blocks && !blocks))
        this.#secrets.set(file, { by: entry, isSided, ...(blocks && { blocks }) })
      else if (blocks) known.blocks?.push(...blocks)
    }
    for (const file of skipped) if (!containers.has(file)) hide(file)
    for (const { skippedBy, branch } of guards) if (skippedBy) hide(branch.block.source.file, [branch.block])
    // Loading sees the branches at the top of a file. Those within blocks, or past a syntax error, count whichever way they go.
    for (const file of containers.keys()) {
      const text = file.endsWith('.json')
        ? ''
        : Buffer.from(this.#project.host.read(file)).toString().replaceAll('\0', '')
      const count = text.match(/(?<=^|[\s{}])if\s+[\w$]+(?:\s+[\w$]+)*\s*(?:\{|#|\/[/*])/g)?.length ?? 0
      const seen = guards.filter(
        ({ branch }) => branch.terms.length && branch.head.source.file === file,
      ).length
      const isBroken = diagnostics.some(
        ({ span, code }) => span.source.file === file && CATALOGUE[code].number < FIRST_LINK_ERROR,
      )
      if (count > seen || (isBroken && /\bif\b/.test(text)))
        hide(file, [new Source(file, '').span(0, Infinity)])
      // Outside any branch, an override may be of a name of the server's, and a default that of a private variable.
      const risky = [
        ...(isSided ? text.matchAll(/\boverride\s/g) : []),
        ...[...text.matchAll(/\bfrom\s+(\w+)\s*=/g)].filter(([, name]) => !this.#isPublic(name!, entry)),
      ]
      const whole = [new Source(file, '').span(0, Infinity)]
      if (risky.length) {
        const source = new Source(file, text)
        const { tokens } = tokenize(source)
        hide(file, isBroken ? whole : risky.map(({ index }) => restOfStatement(source, tokens, index)))
      } else if (isSided && file.endsWith('.json') && file !== entry) hide(file, whole)
    }
    if (guards.length && CONTAINER.test(entry))
      hide(declarationFileOf(entry, this.#project.configs.of(entry)))
  }

  #isPublic(name: string, entry: string): boolean {
    const { configs, facts } = this.#project
    return [configs.of(entry).publicPrefix ?? facts.publicPrefixes ?? []]
      .flat()
      .some((prefix) => name.startsWith(prefix))
  }

  /** Why a browser may not have the parts of a compilation, if it may not. */
  whyHidden(entry: string, { containers }: Compilation): string | undefined {
    for (const file of containers.keys()) {
      const secret = this.secretIn(file)
      if (secret && !secret.blocks && secret.by !== entry && (file === entry || secret.isSided))
        return `${path.basename(file)} is imported by a branch of ${path.basename(secret.by)} that the browser does not take, so it is not served`
    }
    return undefined
  }

  /** The diagnostic as a browser may see it. */
  redact(diagnostic: Diagnostic): Diagnostic {
    const { span } = diagnostic
    const secret = this.secretIn(span.source.file)
    if (!secret) return diagnostic
    const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')
    const { text } = span.source
    const blocks = secret.blocks ?? [span.source.span(0, text.length)]
    const shown = blocks.reduce(
      (rest, { start, end }) => rest.slice(0, start) + blank(rest.slice(start, end)) + rest.slice(end),
      text,
    )
    const safe = { ...diagnostic, span: new Source(span.source.file, shown).span(span.start, span.end) }
    if (!blocks.some(({ start, end }) => span.start >= start && span.start < end)) return safe
    return {
      ...safe,
      message: "there is a mistake in text that may be the server's; the terminal shows it",
      hint: undefined,
      related: [],
    }
  }
}
