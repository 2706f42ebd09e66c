import type { Reporter } from '../diagnostics/reporter.ts'
import type { Span } from '../source/source.ts'
import {
  type Arguments,
  type Element,
  type Expression,
  type Member,
  nameAt,
  type ServiceStatement,
  type Statement,
  type SymbolName,
} from './ast.ts'
import type { Json, JsonObject, JsonProperty } from './json-tree.ts'

const CONSTRUCTORS = ['_construct', '__construct']

/** Reads a JSON container into the same statements that a .ctn file gives. */
export function jsonStatements(tree: Json, reporter: Reporter): Statement[] {
  const statements: Statement[] = []
  for (const { key, value } of objectOf(tree, 'a JSON container', reporter)?.properties.values() ?? []) {
    if (key.text !== 'services') {
      statements.push({
        kind: 'parameter',
        name: key,
        override: false,
        body: data(value),
      })
      continue
    }
    for (const property of objectOf(value, '"services"', reporter)?.properties.values() ?? []) {
      const statement = service(property, reporter)
      if (statement) statements.push(statement)
    }
  }
  return statements
}

function objectOf(json: Json, what: string, reporter: Reporter): JsonObject | undefined {
  if (json.kind === 'object') return json
  reporter.report('json-shape', json.span, `${what} must be an object`)
  return undefined
}

const stringOf = (json: Json | undefined): string | undefined =>
  json?.kind === 'scalar' && typeof json.value === 'string' ? json.value : undefined

function service({ key, value }: JsonProperty, reporter: Reporter): ServiceStatement | undefined {
  const head = { kind: 'service', name: key, override: false, decorate: false, lazy: false } as const
  const target = stringOf(value) === undefined ? undefined : argument(value)
  if (target?.kind === 'service')
    return { ...head, body: { kind: 'alias', target: target.name }, members: [] }

  const properties = objectOf(value, `the service "${key.text}"`, reporter)?.properties
  if (!properties) return undefined
  const classJson = properties.get('class')?.value
  const spelling = stringOf(classJson)
  if (!classJson || !spelling) {
    reporter.report(
      'json-shape',
      classJson?.span ?? key,
      `the service "${key.text}" needs a "class" string`,
      {
        hint: 'give an autoload name such as "Mail\\\\Smtp", or "./file.ts#Export"',
      },
    )
    return undefined
  }
  const [constructor, second] = CONSTRUCTORS.flatMap((name) => properties.get(name) ?? [])
  if (second) reporter.report('duplicate-key', second.key, '"_construct" and "__construct" are the same key')

  const { span } = classJson
  const [className = '', firstMethod] = spelling.split('::')
  const members: Member[] = []
  const call = (method: SymbolName, args: Json | undefined): void => {
    const { source, start, end } = method
    members.push({
      kind: 'call',
      method,
      args: argumentsOf(args, method, reporter),
      awaited: false,
      source,
      start,
      end,
    })
  }
  if (firstMethod && !CONSTRUCTORS.includes(firstMethod)) {
    const own = firstMethod === 'class' ? undefined : properties.get(firstMethod)
    call(own?.key ?? nameAt(firstMethod, span, true), own?.value)
  }
  for (const [name, property] of properties) {
    if (name !== 'class' && name !== firstMethod && !CONSTRUCTORS.includes(name))
      call(property.key, property.value)
  }
  const args = argumentsOf(constructor?.value, span, reporter)
  return {
    ...head,
    body: {
      ...span,
      kind: 'recipe',
      form: 'new',
      target: symbolName(className, span),
      onService: false,
      args,
      awaited: false,
    },
    members,
  }
}

function symbolName(text: string, span: Span): SymbolName {
  // A leading # belongs to the module, as in "#services/mail#Mailer".
  const hash = text.lastIndexOf('#')
  return hash > 0
    ? { ...nameAt(text.slice(hash + 1), span), module: text.slice(0, hash) }
    : nameAt(text, span)
}

function argumentsOf(json: Json | undefined, { source, start, end }: Span, reporter: Reporter): Arguments {
  if (json?.kind === 'array') return { ...json.span, elements: json.items.map(argument) }
  if (json?.kind === 'object') return { ...json.span, elements: keyed(json, argument) }
  if (json && json.value !== null) {
    reporter.report(
      'json-shape',
      json.span,
      'arguments must be an object (by name) or an array (by position)',
      {
        hint: 'wrap a single argument in [ ]',
      },
    )
  }
  return { elements: [], source, start, end }
}

function argument(json: Json): Expression {
  const text = stringOf(json) ?? ''
  const { span } = json
  const sigil = text[0]
  if ((sigil !== '@' && sigil !== '#') || text.length === 1) return data(json)
  if (text[1] === sigil) return { kind: 'literal', value: text.slice(1), span }
  return {
    kind: sigil === '@' ? 'service' : 'parameter',
    name: nameAt(text.slice(1), span, true),
    span,
  }
}

function data(json: Json): Expression {
  const { span } = json
  if (json.kind === 'scalar') return { kind: 'literal', value: json.value, span }
  if (json.kind === 'array') {
    return { kind: 'array', form: 'list', elements: json.items.map(data), span }
  }
  return { kind: 'array', form: 'map', elements: keyed(json, data), span }
}

const keyed = ({ properties }: JsonObject, read: (json: Json) => Expression): Element[] =>
  [...properties.values()].map(({ key, value }) => ({ kind: 'keyed', key, value: read(value) }))
