import type { Build, Value } from '../model/model.ts'
import type { Parameter } from '../signatures/declarations.ts'
import { gapsOf } from './value-types.ts'

/** What syntax shows of a callee that has type parameters. */
export interface Generic {
  names: string[]
  /** Unknown where a constructor is inherited from what syntax cannot read. */
  parameters: Parameter[] | undefined
}

const mentions = ({ typeText = '' }: Parameter, name: string): boolean =>
  typeText.split(/[^\p{ID_Continue}$]+/u).includes(name)

/**
 * An expression with the type of a `function` service of a generic. A conditional type would forget the type
 * parameters, but TypeScript carries them through a call that takes one function and returns another. It carries all or
 * none, so the bound arguments are shown to it only if they settle every one.
 */
export function genericText(
  { constructs, args }: Pick<Build, 'constructs' | 'args'>,
  { names, parameters = [] }: Generic,
  callee: string,
  textOf: (value: Value) => string,
): string {
  const settles = (name: string, index: number): boolean =>
    args[index]!.kind !== 'skipped' && parameters[index] !== undefined && mentions(parameters[index], name)
  const isSettled = names.every((name) => args.some((_, index) => settles(name, index)))
  const shown = [...args.keys()].filter((index) => isSettled && names.some((name) => settles(name, index)))

  const typeOf = (index: number): string => `A$${index}`
  const all = [...args.keys()].map((index) => `a${index}: ${typeOf(index)}`)
  const rest = '...rest: Rest$'
  const takes = [
    `callee: ${constructs ? 'new ' : ''}(${[...all, rest].join(', ')}) => Made$`,
    ...shown.map((index) => all[index]!),
  ]
  // What is yet to be passed would count as `unknown`, and widen a type parameter that a bound argument has settled.
  const open = (type: string): string => (isSettled ? ` = ${type}` : '')
  const variables = [
    ...args.map((_, index) => typeOf(index) + open('never')),
    `Rest$ extends unknown[]${open('never[]')}`,
    `Made$${open('unknown')}`,
  ]
  const binder = `<${variables.join(', ')}>(${takes.join(', ')}) => (${[...gapsOf(args, typeOf), rest].join(', ')}) => Made$`
  return `given<(${binder})>()(${[callee, ...shown.map((index) => textOf(args[index]!))].join(', ')})`
}
