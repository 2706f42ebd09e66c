import { type Reporter, stopAtLimit } from '../diagnostics/reporter.ts'
import { LIMITS } from '../limits.ts'
import {
  type Branch,
  type Expression,
  type MacroStatement,
  type Name,
  nameAt,
  type UseBinding,
} from '../parse/ast.ts'
import type { Settings } from '../settings.ts'
import type { Place, Span } from '../source/source.ts'

export type Use = UseBinding & { specifier: Name | undefined; guard?: Guard | undefined }

/** A branch that statements stand in, whether in their own file or around its import. */
export interface Guard {
  branch: Branch
  /** As in "if server", or "else of if server". */
  text: string
  /** What must hold to get here: of each list, one. */
  clauses: { name: string; value: boolean }[][]
  parent: Guard | undefined
  /** The outermost of this and its parents that is not taken. */
  skippedBy: Guard | undefined
  /** Whether it, or a branch around it, asks for a server. */
  isServers: boolean
  /** Whether this build is a browser's, and does not take it for that reason. */
  isWithheld: boolean
  /** Whether a server would not take it, all other conditions being as they are. */
  excludesServer: boolean
}

/** One container file. */
export interface Unit {
  settings: Settings
  /** Where imports that are not relative start. */
  base: string
  uses: Map<string, Use>
  /** Those in branches that are not taken. */
  skippedUses: Map<string, Use>
}

/** A piece of syntax, with the context that gives its names their meaning. */
export interface Bound<T> {
  node: T
  context: Context
}

export interface Expansion {
  macro: MacroStatement
  args: Map<string, Bound<Expression>>
  parent: Expansion | undefined
  depth: number
}

/** Macros are not expanded by copying syntax: their bodies are read again under another context. */
export interface Context {
  unit: Unit
  /** The enclosing namespaces, innermost first, each with its dot. The last is empty. */
  prefixes: string[]
  expansion?: Expansion | undefined
  via?: Place | undefined
  guard?: Guard | undefined
  /** What `@inner` stands for in a decorator. */
  inner?: string | undefined
}

export const isSkipped = ({ guard }: Context): boolean => guard?.skippedBy !== undefined

export const locate = (span: Span, { via }: Context): Span =>
  via ? { source: span.source, start: span.start, end: span.end, via } : span

/** The innermost definition of `name`. */
export function lookUp(
  name: string,
  { prefixes }: Context,
  known: ReadonlyMap<string, unknown>,
): string | undefined {
  if (prefixes.length === 1) return known.has(name) ? name : undefined
  for (const prefix of prefixes) if (known.has(prefix + name)) return prefix + name
  return undefined
}

const PLACEHOLDER = /\$\{(\w+)\}|\$(\w+)|\$/g
const NAME_PART = /^[\p{L}\p{N}\p{M}_./\\$-]+$/u

/** Fills in macro arguments, and keeps count of all that expansion produces. */
export class Expander {
  #reporter: Reporter
  #spent = 0

  constructor(reporter: Reporter) {
    this.#reporter = reporter
  }

  charge(bytes: number, span: Span): void {
    this.#spent += bytes
    if (this.#spent <= LIMITS.expandedBytes) return
    const hint = 'look for macros, rules or collections that multiply each other, and use fewer of them'
    stopAtLimit(this.#reporter, span, 'this expands past the limit of 16 MiB', hint)
  }

  argument(name: string, at: Span, context: Context): Bound<Expression> | undefined {
    const { args, macro } = context.expansion!
    const span = locate(at, context)
    const found = args.get(name)
    if (!found) {
      const hint = `its parameters are: ${[...args.keys()].join(', ') || 'none'}`
      this.#reporter.report(
        'macro-argument',
        span,
        `the macro ${macro.name.text} has no parameter $${name}`,
        { hint },
      )
      return undefined
    }
    this.charge(found.node.span.end - found.node.span.start + 8, span)
    const via = { span, label: `used here by the macro ${macro.name.text}` }
    return { node: found.node, context: { ...found.context, via } }
  }

  /** The name with its placeholders filled, and its span tied to the macro call. */
  name(name: Name, context: Context): Name {
    if (!context.via && !context.expansion) return name
    const span = locate(name, context)
    return nameAt(context.expansion && !name.quoted ? this.#fill(name, span, context) : name.text, span)
  }

  #fill(name: Name, span: Span, context: Context): string {
    return name.text.replace(PLACEHOLDER, (whole, braced?: string, plain?: string) => {
      const node = this.argument(braced ?? plain ?? '', name, context)?.node
      if (!node) return whole
      const part = node.kind === 'literal' ? String(node.value) : 'name' in node ? node.name.text : ''
      this.charge(part.length, span)
      if (NAME_PART.test(part)) return part
      this.#reporter.report('macro-argument', span, `the argument for ${whole} cannot be part of a name`, {
        hint: 'pass a plain word, such as home',
      })
      return whole
    })
  }

  /** For a name that is just one placeholder, the argument, which keeps the meaning it had at the call. */
  wholeArgument(name: Name, context: Context): Bound<Expression> | undefined {
    const match = context.expansion && /^\$\{?(\w+)\}?$/.exec(name.text)
    return match && context.expansion!.args.has(match[1]!)
      ? this.argument(match[1]!, name, context)
      : undefined
  }
}
