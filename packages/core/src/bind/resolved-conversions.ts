import type { Files } from '../files.ts'
import type { InputType } from '../model/model.ts'
import type { Conversion, Kind } from '../runtime/conversion.ts'
import type { Checker, Program, Type } from '../types/typescript.ts'
import { typeText } from '../view/value-types.ts'
import { ViewWriter } from '../view/writer.ts'
import { unionOf } from './conversions.ts'

/** A variable's type, and why some of it cannot be checked, if so. */
export interface Resolved {
  conversion: Conversion
  unchecked?: string | undefined
}

/** What is asked here beyond autowiring's questions. TypeScript 5 to 7 all have it. */
interface Asked {
  TypeFlags: Record<
    | 'String'
    | 'Number'
    | 'Boolean'
    | 'BigInt'
    | 'StringLiteral'
    | 'NumberLiteral'
    | 'BooleanLiteral'
    | 'TemplateLiteral'
    | 'StringMapping'
    | 'Enum'
    | 'NonPrimitive',
    number
  >
  checker: Checker & { getIndexInfosOfType(type: Type): readonly { type?: Type; valueType?: Type }[] }
}

/** A type with more parts than this is no configuration. */
const MAX_PARTS = 2000

/** CWU and CWL are the characters that change when they are put in upper case, and in lower. */
const CASES: Record<string, string> = {
  Uppercase: '\\P{CWU}*',
  Lowercase: '\\P{CWL}*',
  Capitalize: '(?:\\P{CWU}[^]*)?',
  Uncapitalize: '(?:\\P{CWL}[^]*)?',
}

/** Asks the project's TypeScript about these types, all in one program. */
export function resolvedConversions(types: InputType[], entry: string, files: Files): Resolved[] {
  const typescript = files.host.typescript?.(entry) ?? 'TypeScript is not installed'
  if (typeof typescript === 'string')
    return types.map(() => ({ conversion: ['json'], unchecked: typescript }))
  const out = new ViewWriter(files, entry, false)
  types.forEach((type, index) => out.write(`export declare const v$${index}: ${typeText(out, type)}\n`))
  const program = typescript.open('variables', out.finish('').text) as Program & Asked
  for (const file of program.sources()) files.note(file)
  const names = program.file.statements!.flatMap((each) => each.declarationList?.declarations[0]!.name ?? [])
  return program.typesAt(names).map((type) => resolve(program, type))
}

function resolve(program: Program & Asked, whole: Type): Resolved {
  const { checker, TypeFlags: flags, SymbolFlags, ElementFlags } = program
  let unchecked: string | undefined
  let parts = 0
  const anything = (why: string): Kind[] => ((unchecked ??= why), ['json'])
  const isBuiltIn = (type: Type, name: string, member: string): boolean =>
    type.getSymbol()?.name === name && checker.getPropertyOfType(type, member) !== undefined

  /** `around` are the lists and objects that hold it, innermost first. */
  const conversionOf = (type: Type, around: Type[]): Conversion => unionOf(kindsOf(type, around))

  function kindsOf(type: Type, around: Type[]): Kind[] {
    const is = (flag: number): boolean => (type.flags & flag) !== 0
    if (++parts > MAX_PARTS) return anything('it is too large')
    if (is(flags.Any) && ((type as { intrinsicName?: string }).intrinsicName ?? 'any') !== 'any')
      return anything('TypeScript cannot resolve it')
    if (is(flags.Any | flags.Unknown)) return ['json']
    if (is(flags.Never)) return []
    if (is(flags.Undefined | flags.Void)) return ['unset']
    if (is(flags.Null)) return [{ is: null }]
    if (is(flags.Union)) return program.membersOf(type).flatMap((member) => kindsOf(member, around))
    if (is(flags.StringLiteral | flags.NumberLiteral))
      return [{ is: (type as Type & { value: string }).value }]
    if (is(flags.BooleanLiteral)) return [{ is: checker.typeToString(type) === 'true' }]
    if (is(flags.String)) return ['string']
    if (is(flags.StringMapping)) return [{ pattern: `^${textOf(type)}$` }]
    if (is(flags.Enum))
      unchecked ??= `${checker.typeToString(type)} is computed as the program runs, so any number will pass`
    if (is(flags.Number | flags.Enum)) return ['number']
    if (is(flags.BigInt)) return ['bigint']
    if (is(flags.TemplateLiteral)) return [{ pattern: patternOf(type) }]
    if (is(flags.NonPrimitive)) return [{ fields: [] }, { list: ['json'] }]
    if (isBuiltIn(type, 'URL', 'href')) return ['url']
    if (isBuiltIn(type, 'Date', 'getTime')) return ['date']
    if (around.includes(type)) return [{ outer: around.indexOf(type) }]
    // A brand exists only for the compiler, so a branded value is what it brands.
    const branded = is(flags.Intersection) && program.membersOf(type).find(isBrandable)
    if (branded) return kindsOf(branded, around)
    if (!is(flags.Object | flags.Intersection)) return anything(`JSON has no ${checker.typeToString(type)}`)

    const inside = [type, ...around]
    if (checker.isArrayType(type)) return [{ list: conversionOf(checker.getTypeArguments(type)[0]!, inside) }]
    return checker.isTupleType(type) ? tuple(type, inside) : object(type, inside)
  }

  const isBrandable = (type: Type): boolean =>
    !(type.flags & flags.Object) ||
    checker.isArrayType(type) ||
    checker.isTupleType(type) ||
    isBuiltIn(type, 'URL', 'href') ||
    isBuiltIn(type, 'Date', 'getTime')

  /** A pattern for the text that a hole of a template takes. */
  function textOf(type: Type): string {
    if (type.flags & flags.Number) return '[+-]?[\\d.]+(?:[eE][+-]?\\d+)?'
    if (type.flags & flags.BigInt) return '-?\\d+'
    return (type.flags & flags.StringMapping && CASES[type.getSymbol()?.name ?? '']) || '[^]*'
  }

  function patternOf(type: Type): string {
    const holes = program.membersOf(type).map(textOf)
    const { texts } = type as Type & { texts: string[] }
    return `^${texts.map((text, index) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + (holes[index] ?? '')).join('')}$`
  }

  function tuple(type: Type, inside: Type[]): Kind[] {
    const marks = program.targetOf(type).elementFlags!
    const rest = marks.findIndex((mark) => mark & ElementFlags.Variable)
    if (rest >= 0 && rest < marks.length - 1) return anything('a tuple goes on after its rest')
    const items = checker.getTypeArguments(type).map((item) => conversionOf(item, inside))
    return [{ list: items[rest] ?? [], first: items.slice(0, rest < 0 ? marks.length : rest) }]
  }

  function object(type: Type, inside: Type[]): Kind[] {
    const isCallable = (each: Type): boolean => checker.getSignaturesOfType(each, 0).length > 0
    const properties = checker.getPropertiesOfType(type).filter(({ name }) => !isBrand(name))
    if (isCallable(type) || properties.some(({ flags: own }) => own & SymbolFlags.Method))
      return anything(
        `${checker.typeToString(type)} ${isCallable(type) ? 'is a function' : 'has methods'}, which JSON cannot give`,
      )
    const fields = properties.map((property): [string, Conversion] => [
      property.name,
      conversionOf(checker.getTypeOfSymbol(property), inside),
    ])
    const [index] = checker.getIndexInfosOfType(type)
    if (index) return [{ fields, others: conversionOf((index.valueType ?? index.type)!, inside) }]
    return [fields.length ? { fields } : 'json']
  }

  const conversion = conversionOf(whole, [])
  return { conversion: parts > MAX_PARTS ? ['json'] : conversion, unchecked }
}

/** A key that is a symbol, or is named as brands are. */
const isBrand = (name: string): boolean => /^__@|^_+brand_*$/i.test(name)
