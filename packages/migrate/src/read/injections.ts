// What a class asks for, by its decorators and the types that TypeScript would emit for it.
import type * as oxc from 'oxc-parser'
import type { Place } from '../places.ts'
import { keyText } from './machine.ts'
import type { Program } from './program.ts'
import { type Mark, markOf } from './registry.ts'
import { type Library, placeOf } from './sources.ts'
import {
  type Class,
  classNameOf,
  exportOf,
  is,
  lineageOf,
  type Request,
  type Scope,
  type Value,
} from './values.ts'

/** A parameter or a property. With neither a request nor a problem, it is left out. */
export interface Need {
  name: string | undefined
  at: Place
  request?: Request
  problem?: string
}

export interface Needs {
  parameters: Need[]
  properties: Need[]
  /** The methods of `@postConstruct` and `@preDestroy`. */
  setUps: { name: string; isAsync: boolean }[]
  tearDowns: string[]
  /** Something of it is listed, and not carried over. */
  isPartial?: boolean
}

const targetOf = (
  param: oxc.ParamPattern,
): oxc.Node & {
  decorators?: oxc.Decorator[]
  optional?: boolean
  typeAnnotation?: oxc.TSTypeAnnotation | null
} => {
  const outer = param.type === 'TSParameterProperty' ? param.parameter : param
  return outer.type === 'AssignmentPattern' ? outer.left : outer
}

const nameOf = (param: oxc.ParamPattern): string | undefined => {
  const target = targetOf(param)
  return target.type === 'Identifier' ? target.name : undefined
}

/** The constructor that a class has or inherits. */
function constructorOf(type: Class): { home: Class; params: oxc.ParamPattern[] } | undefined {
  for (const home of lineageOf(type))
    for (const member of home.node.body.body)
      if (member.type === 'MethodDefinition' && member.kind === 'constructor' && member.value.body)
        return { home, params: member.value.params }
  return undefined
}

export const parameterNamesOf = (type: Class): (string | undefined)[] =>
  constructorOf(type)?.params.map(nameOf) ?? []

/** Whether building it may do more than keep its arguments. */
export const mayHaveEffects = (type: Class, text: (at: Place) => string): boolean =>
  lineageOf(type).some(({ node, scope, base }) => {
    const creator = node.body.body.find(
      (each) => each.type === 'MethodDefinition' && each.kind === 'constructor' && each.value.body,
    )
    const body = creator?.type === 'MethodDefinition' ? text(placeOf(scope.file, creator.value.body!)) : ''
    return (
      (base !== undefined && !is(base, 'class')) ||
      /\(|\+\+/.test(body.replace(/\bsuper\(|\bnew (?:Map|Set)(?:<.*>)?\(/g, ''))
    )
  })

export const marksOn = (program: Program, decorators: oxc.Decorator[] | undefined, scope: Scope): Mark[] =>
  (decorators ?? []).flatMap(({ expression }) => {
    const written = program.sources.textAt(placeOf(scope.file, expression))
    return (
      markOf(program.evaluate(expression, scope)) ??
      (/^[\w.]*inject/i.test(written) ? { name: written, args: [] } : [])
    )
  })

/** Whether a member of the class, or a parameter of one, has a decorator of the library. */
export const asksForSomething = (program: Program, type: Class): boolean =>
  lineageOf(type).some(({ node, scope }) =>
    node.body.body
      .flatMap((member): { decorators?: oxc.Decorator[] }[] =>
        member.type === 'MethodDefinition' ? member.value.params : 'decorators' in member ? [member] : [],
      )
      .some(({ decorators }) => marksOn(program, decorators, scope).length),
  )

function classIn(program: Program, annotation: oxc.TSTypeAnnotation | null | undefined, scope: Scope): Value {
  const valueOf = (name: oxc.TSTypeName): Value =>
    name.type === 'TSQualifiedName'
      ? program.member(valueOf(name.left), name.right.name, placeOf(scope.file, name))
      : program.evaluate(name, scope)
  const type = annotation?.typeAnnotation
  const value = type?.type === 'TSTypeReference' ? valueOf(type.typeName) : undefined
  return is(value, 'class') || (is(value, 'opaque') && exportOf(value)?.specifier) ? value : undefined
}

const KNOWN = /^(?:inject|multiInject|injectAll|named|tagged|optional|unmanaged|targetName)$/

function needOf(
  program: Program,
  marks: Mark[],
  base: Pick<Need, 'name' | 'at'>,
  into: Class,
  byType: () => Value,
  mayLack: boolean,
): Need {
  const { at } = base
  const find = (name: string): Mark | undefined => marks.find((each) => each.name === name)
  const strange = marks.find(({ name }) => !KNOWN.test(name))
  if (strange) return { ...base, problem: `@${strange.name.replace(/\([^]*/, '')} is not carried over` }
  if (find('unmanaged')) return base
  const many = find('multiInject') ?? find('injectAll')
  const [written, options] = (many ?? find('inject'))?.args ?? []
  const token = many || find('inject') ? program.tsyringe.undelayed(written, at) : byType()
  if (token === undefined && !written)
    return mayLack && !marks.length ? base : { ...base, problem: 'it has no token, and its type is no class' }
  const tags = new Map(
    marks.flatMap(({ name, args }): [Value, Value][] =>
      name === 'named' ? [['named', args[0]]] : name === 'tagged' ? [[args[0], args[1]]] : [],
    ),
  )
  const isOptional =
    find('optional') !== undefined ||
    (options !== undefined && program.member(options, 'isOptional', at, true) === true)
  return { ...base, request: { at, token, isMany: many !== undefined, isOptional, tags, into } }
}

export function needsOf(program: Program, type: Class, library: Library): Needs {
  const needs: Needs = { parameters: [], properties: [], setUps: [], tearDowns: [] }
  const { home, params = [] } = constructorOf(type) ?? {}
  const isDecorated = Boolean(home?.node.decorators.length) || params.some((each) => each.decorators?.length)
  for (const param of params) {
    const { scope } = home!
    const target = targetOf(param)
    const outer = param.type === 'TSParameterProperty' ? param.parameter : param
    const decorators = [...new Set([param, outer, target].flatMap((each) => each.decorators ?? []))]
    const mayLack = outer !== target || target.optional === true || outer.type === 'RestElement'
    const byType = (): Value => (isDecorated ? classIn(program, target.typeAnnotation, scope) : undefined)
    needs.parameters.push(
      needOf(
        program,
        marksOn(program, decorators, scope),
        { name: nameOf(param), at: placeOf(scope.file, target) },
        type,
        byType,
        mayLack,
      ),
    )
  }

  const leaveOut = (at: Place, what: string, remedy: string): void => {
    needs.isPartial = true
    program.wiring.gaps.add(at, what, remedy)
  }
  if (
    library === 'tsyringe' &&
    !type.node.decorators.length &&
    needs.parameters.some(({ request }) => request)
  )
    leaveOut(
      type.born.at,
      `${classNameOf(type)} has no decorator of its own, so tsyringe gave it no arguments, and now it gets them`,
      'if it should have them, add @injectable(), and migrate again',
    )

  const all = lineageOf(type)
  const has = ({ node, scope }: Class, name: string): boolean =>
    marksOn(program, node.decorators, scope).some((each) => each.name === name)
  // From Inversify 7 on, a class takes its base's injections only if it says so.
  const isAutomatic = library === 'tsyringe' || (program.inversify.major ?? 6) < 7
  const last = all.findIndex((each) => !has(each, 'injectFromBase'))
  const counted =
    isAutomatic || last < 0 || has(all[last]!, 'injectFromHierarchy') ? all : all.slice(0, last + 1)
  const seen = new Set<string>()
  for (const { node, scope } of counted)
    for (const member of node.body.body) {
      if (!('key' in member) || member.static) continue
      const marks = marksOn(program, member.decorators, scope)
      const name = keyText(member.key, member.computed)
      if (name === undefined && marks.length)
        leaveOut(
          placeOf(scope.file, member.key),
          `a member of ${classNameOf(type)} has a computed name, and is not injected or called`,
          'give it a plain name, and migrate again',
        )
      if (name === undefined || seen.has(name)) continue
      const isMethod = member.type === 'MethodDefinition' && member.kind === 'method'
      if (marks.length) seen.add(name)
      if (isMethod && marks.some((each) => each.name === 'postConstruct') && !needs.setUps.length)
        needs.setUps.push({ name, isAsync: member.value.async })
      const isDisposer =
        isMethod && library === 'tsyringe' && name === 'dispose' && !member.value.params.length
      if ((isDisposer || marks.some((each) => each.name === 'preDestroy')) && !needs.tearDowns.length)
        needs.tearDowns.push(name)
      if (isMethod || !marks.length) continue
      const byType = (): Value =>
        'typeAnnotation' in member ? classIn(program, member.typeAnnotation, scope) : undefined
      needs.properties.push(
        needOf(program, marks, { name, at: placeOf(scope.file, member.key) }, type, byType, false),
      )
    }
  const { base } = all.at(-1)!
  const isForeign =
    is(base, 'opaque') &&
    !/^(?:node:|events$|stream$)/.test(exportOf(base)?.specifier ?? (exportOf(base) ? 'node:' : ''))
  if (isForeign && (library === 'inversify' || !home))
    program.wiring.gaps.add(
      all.at(-1)!.born.at,
      'its base class is not in sight, and nor is what that may inject',
      'give the service whatever that class needs',
    )
  return needs
}
