import { type ArrayForm, type Name, nameAt } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import type { MapEntry, Value } from '../model/model.ts'
import type { Lowering } from './lowering.ts'

export interface Item {
  key?: Name | undefined
  value: Value
}

type Shape = 'list' | 'map' | 'unknown'

function shapeOf({ constants, reporter }: Lowering, spread: Value): Shape {
  const source = constants.resolve(spread)
  if (!source) return 'unknown'
  if (source.kind === 'list' || source.kind === 'map') return source.kind
  reporter.report('invalid-value', spread.span, 'only a list or a map can be spread', {
    hint: "remove the '...'",
  })
  return 'unknown'
}

/** Lays a spread out as its elements, for when their keys or positions must be known at build time. */
export function layOut(lowering: Lowering, spread: Value): Item[] {
  const source = lowering.constants.resolve(spread)
  const contents = source && lowering.constants.contents(source)
  const { span } = spread
  // It stays in sight, so that its holder is unavailable too.
  if (lowering.names.isAbsent(spread)) return [{ value: spread }]
  if (!contents) {
    lowering.reporter.report(
      'invalid-value',
      span,
      'this spread must be known at build time, so it cannot hold an input',
      {
        hint: 'pass the input whole, or name its keys one by one',
      },
    )
    return []
  }
  lowering.expander.charge(contents.size * 8, span)
  return [...contents].map(([text, value]) => ({
    key: source.kind === 'map' ? nameAt(text, span) : undefined,
    // Going through the parameter keeps `setParameter` working.
    value: spread.kind === 'parameter' ? { ...spread, path: [...spread.path, text] } : value,
  }))
}

export function requireList(lowering: Lowering, spread: Value, where: string): void {
  if (shapeOf(lowering, spread) === 'map') {
    lowering.reporter.report('invalid-value', spread.span, `a map cannot be spread into ${where}`, {
      hint: 'spread it into {…}',
    })
  }
}

/** Gives each element its key, and decides between a JavaScript array and an object. */
export function assemble(lowering: Lowering, form: ArrayForm, items: Item[], span: Span): Value {
  const isEmpty = (value: Value): boolean => {
    const source = lowering.constants.resolve(value)
    return source?.kind === 'list' && !source.items.length
  }
  // What each element asks the whole to be. An input fits either, and so does `{}`.
  const shapes = items.map(({ key, value }): Shape => {
    if (value.kind !== 'spread') return key ? 'map' : 'list'
    if (form === 'list') requireList(lowering, value.value, 'a [list]')
    return isEmpty(value.value) ? 'unknown' : shapeOf(lowering, value.value)
  })
  if (form === 'list' || (form === 'auto' && !shapes.includes('map'))) {
    return { kind: 'list', items: items.map(({ value }) => value), span }
  }
  if (!shapes.includes('list') && items.some(({ value }) => value.kind === 'spread')) {
    return { kind: 'map', entries: items.map(({ key, value }) => (key ? { key, value } : { value })), span }
  }

  const entries = new Map<string, MapEntry>()
  let free = 0
  for (const item of items) {
    for (const { key, value } of item.value.kind === 'spread' ? layOut(lowering, item.value.value) : [item]) {
      while (!key && entries.has(String(free))) free++
      const name = key ?? nameAt(String(free), value.span)
      entries.set(name.text, { key: name, value })
    }
  }
  const all = [...entries.values()]
  const isList =
    form === 'auto' && all.length > 0 && all.every(({ key }, index) => key!.text === String(index))
  return isList
    ? { kind: 'list', items: all.map(({ value }) => value), span }
    : { kind: 'map', entries: all, span }
}
