import { none } from '../collections.ts'
import type { Name, ServiceStatement } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import { type Context, lookUp } from './context.ts'
import { serviceDraft, UNTYPED_INPUT } from './drafts.ts'
import type { Linker } from './linker.ts'
import type { Event, Value } from './model.ts'

export type ServiceValue = Extract<Value, { kind: 'service' | 'provider' | 'container' }>
export type ParameterValue = Extract<Value, { kind: 'parameter' }>

export function bindService(linker: Linker, written: Name, context: Context): ServiceValue {
  const argument = written.quoted ? undefined : linker.expander.wholeArgument(written, context)
  if (argument?.node.kind === 'service') return bindService(linker, argument.node.name, argument.context)
  const span = linker.expander.name(written, context)
  const { text } = span
  if (text === 'inner' && context.inner) return { kind: 'service', name: context.inner, span }
  const name = lookUp(text, context, linker.model.services)
  if (name !== undefined) return { kind: 'service', name, span }
  if (text === 'container') return { kind: 'container', span }
  unknownService(linker, span, context)
  return { kind: 'service', name: text, span }
}

const inputNamed = (name: Name): ServiceStatement => ({
  kind: 'service',
  name,
  override: false,
  decorate: false,
  lazy: false,
  body: { kind: 'input' },
  members: none(),
})

function unknownService(linker: Linker, span: Name, context: Context): void {
  const { model, reporter } = linker
  const { text } = span
  if (linker.undeclaredAreInputs) {
    const history: Event[] = [{ kind: 'undeclared', span }]
    linker.drafts.services.set(
      text,
      serviceDraft({ name: text, span, node: inputNamed(span), context, history }),
    )
  } else {
    const details = reporter.didYouMean(
      '@',
      text,
      visibleNames(model.services, context),
      (near) => model.services.get(near)?.span,
    )
    details.hint ??= linker.drafts.parameters.has(text)
      ? `there is a parameter of that name: write :${text}`
      : `define it, or declare it with 'input @${text}' to supply it at run time`
    reporter.report('unknown-service', span, `no service is named @${text}`, details)
  }
}

/** Each name in full and, inside a namespace, as it can be written there. */
function* visibleNames(known: Map<string, unknown>, { prefixes }: Context): Generator<string> {
  for (const name of known.keys()) {
    for (const prefix of prefixes) if (name.startsWith(prefix)) yield name.slice(prefix.length)
  }
}

/** Long enough for any real name, and it keeps the search for a path's parameter linear. */
const MAX_PATH_SEARCH = 256

/** A whole name wins; failing that, the longest start of it is the parameter and the rest a path. */
export function findParameter(
  linker: Linker,
  text: string,
  { prefixes }: Context,
): { name: string; path: string[] } | undefined {
  const { parameters } = linker.drafts
  for (const prefix of prefixes)
    if (parameters.has(prefix + text)) return { name: prefix + text, path: none() }
  const segments = text.split('/')
  for (const prefix of prefixes) {
    for (let count = Math.min(segments.length - 1, MAX_PATH_SEARCH); count > 0; count--) {
      const name = prefix + segments.slice(0, count).join('/')
      if (parameters.has(name)) return { name, path: segments.slice(count) }
    }
  }
  return undefined
}

export function bindParameter(linker: Linker, written: Name, context: Context): ParameterValue {
  const span = linker.expander.name(written, context)
  const found = findParameter(linker, span.text, context)
  if (!found) unknownParameter(linker, span, context)
  const value: ParameterValue = {
    kind: 'parameter',
    name: found?.name ?? span.text,
    path: found?.path ?? none(),
    span,
  }
  if (value.path.length) checkPath(linker, value)
  return value
}

function unknownParameter(linker: Linker, span: Name, context: Context): void {
  const { drafts, model, reporter } = linker
  const { text } = span
  if (!linker.undeclaredAreInputs) {
    const [first = text] = text.split('/')
    const names = (): Iterable<string> => visibleNames(drafts.parameters, context)
    const spanOf = (near: string): Span | undefined => drafts.parameters.get(near)?.span
    let details = reporter.didYouMean(':', text, names(), spanOf)
    if (!details.hint && first !== text) details = reporter.didYouMean(':', first, names(), spanOf)
    details.hint ??= model.services.has(text)
      ? `there is a service of that name: write @${text}`
      : `define it, or declare it with 'input :${text}' to supply it at run time`
    reporter.report('unknown-parameter', span, `no parameter is named :${text}`, details)
  } else if (!linker.undeclared.has(text)) {
    linker.undeclared.set(text, {
      name: text,
      span,
      body: UNTYPED_INPUT,
      history: [{ kind: 'undeclared', span }],
    })
  }
}

function checkPath({ constants, reporter }: Linker, reference: ParameterValue): void {
  let current = constants.resolve({ ...reference, path: [] })
  let walked = reference.name
  for (const key of reference.path) {
    const isCollection = current?.kind === 'list' || current?.kind === 'map'
    const contents = current && constants.contents(current)
    // What an input holds is not known until run time.
    if (!current || (isCollection && !contents)) return
    const child = contents?.get(key)
    if (!child) {
      const { hint = contents ? `its keys are: ${firstKeys(contents)}` : 'only a list or a map has keys' } =
        reporter.didYouMean(`:${walked}/`, key, contents?.keys() ?? [])
      return reporter.report('unknown-parameter', reference.span, `:${walked} has no key ${key}`, { hint })
    }
    current = constants.resolve(child)
    walked += `/${key}`
  }
}

function firstKeys(contents: Map<string, unknown>): string {
  const keys: string[] = []
  for (const key of contents.keys()) if (keys.push(key) === 20) break
  return keys.join(', ') || 'none'
}
