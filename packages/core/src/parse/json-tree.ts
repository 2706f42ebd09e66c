import type * as jsonc from 'jsonc-parser'
import { listIn } from '../collections.ts'
import { type Reporter, stopAtNesting } from '../diagnostics/reporter.ts'
import { lazy } from '../lazy.ts'
import { LIMITS } from '../limits.ts'
import { type Source, type Span, textOf } from '../source/source.ts'
import { type Name, nameAt, type Scalar } from './ast.ts'
import { toNumber } from './scalars.ts'
import { findCurlyQuote, reportCurlyQuote } from './scanner.ts'

const parser = lazy<typeof jsonc>('jsonc-parser')

export interface JsonProperty {
  key: Name
  value: Json
}

export interface JsonObject {
  kind: 'object'
  properties: Map<string, JsonProperty>
  span: Span
}

export type Json =
  | JsonObject
  | { kind: 'array'; items: Json[]; span: Span }
  | { kind: 'scalar'; value: Scalar; span: Span }

/** Parses JSON with comments and trailing commas, keeping the place of every key and value. */
export function parseJsonTree(source: Source, reporter: Reporter): Json | undefined {
  const stack: Json[] = []
  let root: Json | undefined
  let key: Name | undefined
  let lastErrorLine = -1

  function add(value: Json): void {
    const parent = stack.at(-1)
    if (parent?.kind === 'array') parent.items.push(value)
    else if (parent?.kind === 'object' && key) parent.properties.set(key.text, { key, value })
    else root ??= value
  }
  function open(node: Json): void {
    add(node)
    if (stack.push(node) > LIMITS.nesting) {
      stopAtNesting(reporter, node.span)
    }
  }
  function close(offset: number): void {
    stack.pop()!.span.end = Math.min(offset + 1, source.text.length)
  }

  parser().visit(
    // No-break spaces between tokens are blanks too. Strings and comments are matched first, and kept.
    source.text.includes('\u00a0') ? blankNoBreakSpaces(source.text) : source.text,
    {
      onObjectBegin: (at) => open({ kind: 'object', properties: new Map(), span: source.span(at, at + 1) }),
      onArrayBegin: (at) => open({ kind: 'array', items: [], span: source.span(at, at + 1) }),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(text, at, length) {
        key = nameAt(text, source.span(at, at + length), true)
        const parent = stack.at(-1)
        const first = parent?.kind === 'object' ? parent.properties.get(text) : undefined
        if (!first) return
        reporter.report('duplicate-key', key, `the key "${text}" is repeated in this object`, {
          hint: 'remove or rename one; JSON would silently keep only the last',
          related: [{ span: first.key, label: 'its first use' }],
        })
      },
      onLiteralValue(value: Scalar, at, length) {
        const span = source.span(at, at + length)
        add({
          kind: 'scalar',
          value: typeof value === 'number' ? toNumber(textOf(span), span, reporter) : value,
          span,
        })
      },
      onError(error, at, length, line) {
        // The parser counts past the end of a comment that is never closed.
        const end = Math.min(at + length, source.text.length)
        if (line !== lastErrorLine) reportSyntax(error, source.span(Math.min(at, end), end), reporter)
        lastErrorLine = line
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  )
  return root
}

function blankNoBreakSpaces(text: string): string {
  let inside = ''
  return text.replace(/\\.|["\r\n\u00a0]|\/[/*]|\*\//g, (token) => {
    if (token === '\u00a0') return inside === '"' ? token : ' '
    if (!inside) inside = token === '"' || token === '//' || token === '/*' ? token : ''
    else if (
      inside === '/*' ? token === '*/' : token === '\n' || token === '\r' || (inside === '"' && token === '"')
    )
      inside = ''
    return token
  })
}

function reportSyntax(error: jsonc.ParseErrorCode, span: Span, reporter: Reporter): void {
  const text = textOf(span)
  const curly = findCurlyQuote(text)
  const name = parser().printParseErrorCode(error)
  if (curly >= 0 && (name === 'InvalidSymbol' || name === 'UnexpectedEndOfString')) {
    return reportCurlyQuote(span.source, span.start + curly, reporter)
  }
  const cause = name.replace(/\B[A-Z]/g, ' $&').toLowerCase()
  const hint =
    name === 'InvalidEscapeCharacter' ? 'a backslash in JSON is written twice: "Mail\\\\Smtp"' : undefined
  reporter.report('syntax', span, `this is not valid JSON: ${cause}`, { hint })
}

/** Objects merge key by key; for anything else the later value wins. Neither input is changed. */
export function mergeJson(trees: Json[]): Json {
  const last = trees.at(-1)!
  const objects = trees.slice(trees.findLastIndex((tree) => tree.kind !== 'object') + 1) as JsonObject[]
  if (objects.length < 2) return last
  const versions = new Map<string, JsonProperty[]>()
  for (const object of objects) {
    for (const [name, property] of object.properties) listIn(versions, name).push(property)
  }
  const properties = new Map<string, JsonProperty>()
  for (const [name, all] of versions) {
    properties.set(name, { key: all.at(-1)!.key, value: mergeJson(all.map(({ value }) => value)) })
  }
  return { kind: 'object', properties, span: last.span }
}
