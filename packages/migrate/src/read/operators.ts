import { is, isThing, isUnknown, lineageOf, type Primitive, type Value } from './values.ts'

export function unary(operator: string, value: Value, unknown: () => Value): Value {
  if (operator === '+' && is(value, 'variable')) return asNumber(value, unknown)
  if (isUnknown(value)) return unknown()
  if (operator === '!') return !value
  if (operator === 'typeof') {
    if (!isThing(value)) return typeof value
    if (value.kind === 'native') return unknown()
    return value.kind === 'symbol'
      ? 'symbol'
      : value.kind === 'class' || value.kind === 'function'
        ? 'function'
        : 'object'
  }
  return isThing(value) || operator === '~' ? unknown() : operator === '-' ? -Number(value) : Number(value)
}

export function asNumber(value: Value, unknown: () => Value, parser = 'Number'): Value {
  if (!is(value, 'variable')) return isThing(value) ? unknown() : Number(value)
  const isTruncated = parser === 'parseInt' || value.isTruncated === true
  const parse = (given: Primitive): number =>
    parser === 'Number'
      ? Number(given)
      : isTruncated
        ? parseInt(String(given), 10)
        : parseFloat(String(given))
  const fallback = value.fallback === undefined ? undefined : parse(value.fallback)
  return Number.isNaN(fallback) ? unknown() : { ...value, isNumber: true, isTruncated, fallback }
}

const ARITHMETIC: Record<string, (a: number, b: number) => number | boolean> = {
  // It joins strings too.
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
}

export function binary(operator: string, left: Value, right: Value, unknown: () => Value): Value {
  if (isUnknown(left) || isUnknown(right)) return unknown()
  if (operator === '===' || operator === '!==') return (left === right) === (operator === '===')
  if (operator === '==' || operator === '!=') {
    const [one, other] = [left ?? null, right ?? null]
    return typeof one === typeof other || one === null || other === null
      ? (one === other) === (operator === '==')
      : unknown()
  }
  if (operator === 'in' && is(right, 'object') && !right.type && !right.spoiled && !isThing(left))
    return right.properties.has(String(left)) || (right.isOpen ? unknown() : String(left) in {})
  if (operator === 'instanceof' && is(right, 'class'))
    return is(left, 'object') && lineageOf(left.type).includes(right)
  return isThing(left) || isThing(right)
    ? unknown()
    : (ARITHMETIC[operator]?.(left as number, right as number) ?? unknown())
}
