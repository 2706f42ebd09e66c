import type { Plan, Source, Span } from '@ctn/core'
import type { CallExpression, Node, Program } from 'oxc-parser'
import { Follower, type Use } from './follow.ts'
import { type GetterHandle, type Handle, namesOf } from './handles.ts'
import { importedBy, passedOn, type Sources } from './passing.ts'
import { isComponent, scriptsIn } from './scan.ts'
import { Scopes } from './scopes.ts'
import { exportName, staticKey, staticString, unwrap } from './syntax.ts'

/** The three ways in which a script spells one service. A parameter has only the first. */
export type Spelling = 'name' | 'getter' | 'export'

/** A place where a script names a service or a parameter. */
export interface Mention {
  plan: Plan
  /** `@name` or `:name`. */
  label: string
  span: Span
  spelling: Spelling
  /**
   * `key` may be left unquoted. `shorthand` and `binding` also name a variable, and `alias` is the name that
   * another script exports the getter by: these keep their names when the service gets a new one.
   */
  form: 'plain' | 'string' | 'key' | 'shorthand' | 'binding' | 'alias'
  /** Whether it takes the value, and does not just ask about it, supply it or pass its getter on. */
  reads: boolean
}

/** What one script does with containers. */
export interface Reading {
  mentions: Mention[]
  /** Names that are computed, each with what it may name. */
  computed: { span: Span; sigil: string }[]
  /** Whether a container is passed out of sight. */
  escapes: boolean
  exports: Map<string, Handle>
}

const BY_SERVICE =
  /^(?:get|has|getTyped|getClassForService|isResolved|release|set|remove|alias|bind|(?:get|add|set)MetaData(?:Keys)?)$/
const BY_PARAMETER = /^(?:get|has|set)Parameter$/
const READS = /^get(?:Typed|Parameter)?$/

const sigilOf = (method: string): string | undefined =>
  BY_SERVICE.test(method) ? '@' : BY_PARAMETER.test(method) ? ':' : undefined

/** Lists what the uses in one script name. */
export class MentionReader {
  #source: Source
  #follower: Follower
  #program: Program
  #sources: Sources
  #reading: Reading

  constructor(source: Source, program: Program, sources: Sources, reading: Reading) {
    this.#sources = sources
    this.#source = source
    this.#program = program
    this.#follower = new Follower(new Scopes(program), sources)
    this.#reading = reading
  }

  read(): void {
    const sources = this.#sources
    const follower = this.#follower
    const { exports, named } = passedOn(this.#program, sources)
    for (const [name, handle] of exports)
      this.#reading.exports.set(
        name,
        handle.kind === 'getter' && named.has(name) ? { ...handle, isAlias: true } : handle,
      )

    const types = new Map<string, Plan>()
    for (const node of this.#program.body) {
      const module = 'source' in node && node.source ? sources.get(node.source.value) : undefined
      for (const specifier of module && 'specifiers' in node ? node.specifiers : []) {
        if (specifier.type === 'ExportSpecifier') {
          const handle = module!.exports.get(exportName(specifier.local))
          if (handle?.kind === 'getter') this.#bound(handle, specifier.local, specifier, false)
          continue
        }
        const handle = importedBy(specifier, module)
        if (handle?.kind === 'type') types.set(specifier.local.name, handle.plan)
        else if (handle?.kind === 'getter') {
          const isCalled = (reference: Node): boolean =>
            follower.parentOf(reference).type !== 'ExportSpecifier'
          const reads =
            isComponent(this.#source.file) || follower.scopes.referencesTo(specifier.local).some(isCalled)
          this.#bound(handle, 'imported' in specifier ? specifier.imported : specifier, specifier, reads)
        } else if (handle) this.#named(specifier.local, handle)
      }
    }
    for (const node of follower.scopes.dynamicImports) {
      const module = node.type === 'ImportExpression' && sources.get(staticString(node.source) ?? '')
      if (module) this.#take(follower.promised(node, module))
    }
    for (const node of types.size ? follower.scopes.parents.keys() : []) {
      const { typeAnnotation } = node as { typeAnnotation?: { typeAnnotation?: { typeName?: Node } } }
      const name = typeAnnotation?.typeAnnotation?.typeName
      const plan = name?.type === 'Identifier' && types.get(name.name)
      if (plan) this.#typed(node, { kind: 'made', plan })
    }
  }

  #named(target: Node, handle: Handle): void {
    for (const use of this.#follower.usesOf(target, handle)) this.#take(use)
    this.#readMarkup(target, handle)
  }

  /** A variable, a parameter or a field that is declared as a container. */
  #typed(node: Node, handle: Handle): void {
    const follower = this.#follower
    const isField =
      node.type === 'PropertyDefinition' || follower.parentOf(node).type === 'TSParameterProperty'
    const { name } = (node.type === 'PropertyDefinition' ? node.key : node) as { name?: string }
    if (node.type !== 'PropertyDefinition') this.#named(node, handle)
    for (const each of isField ? follower.scopes.parents.keys() : [])
      if (
        each.type === 'MemberExpression' &&
        each.object.type === 'ThisExpression' &&
        (each.property as { name?: string }).name === name
      )
        this.#take(follower.follow(each, handle))
  }

  #take(use: Use): void {
    const { handle } = use
    const { plan } = handle
    switch (use.kind) {
      case 'export-read':
        if (use.result?.kind === 'getter') this.#export(use.result.handle, use.member.property, 'plain', true)
        break
      case 'entry':
        for (const { key, value } of this.#properties(use.call.arguments[0], '@:'))
          if (key === 'services' || key === 'parameters')
            this.#keys(plan, value, key === 'services' ? '@' : ':')
        break
      case 'member':
        this.#getter(plan, use.name, use.member.property, 'plain')
        if (use.call) this.#call(plan, use.name, use.call)
        break
      case 'computed':
        return this.#doubt(use.member.property, '@:')
      case 'pattern':
        for (const { key, node, shorthand } of this.#properties(use.pattern, '@:')) {
          const form = shorthand ? 'shorthand' : 'plain'
          const inner = handle.kind === 'module' ? handle.exports.get(key) : undefined
          if (inner?.kind === 'getter') this.#export(inner, node, form, true)
          else if (handle.kind !== 'module') this.#getter(plan, key, node, form)
        }
        break
      case 'variable':
        this.#readMarkup(use.id, handle)
        break
      case 'exported':
        if (!this.#reading.exports.has(use.name)) this.#reading.exports.set(use.name, handle)
        return
      case 'escape':
        this.#reading.escapes = true
    }
    for (const next of 'uses' in use ? use.uses : 'result' in use && use.result ? [use.result] : [])
      this.#take(next)
  }

  #call(plan: Plan, method: string, call: CallExpression): void {
    if (method === 'createScope') return this.#keys(plan, call.arguments[0], '@')
    // Their callbacks are given the container.
    if (method === 'bind' || method === 'register') this.#reading.escapes = true
    const sigil = sigilOf(method)
    const names = call.arguments.slice(
      Number(method === 'getTyped'),
      /^(?:alias|getTyped)$/.test(method) ? 2 : 1,
    )
    for (const argument of sigil ? names.map(unwrap) : []) {
      const name = staticString(argument)
      if (name === undefined) this.#doubt(argument, sigil!)
      else this.#add(plan, sigil + name, argument, 'name', 'string', READS.test(method))
    }
  }

  #keys(plan: Plan, object: Node | undefined, sigil: string): void {
    for (const { key, node, shorthand } of this.#properties(object, sigil))
      this.#add(plan, sigil + key, node, 'name', shorthand ? 'shorthand' : 'key', false)
  }

  #properties(
    written: Node | undefined,
    sigil: string,
  ): { key: string; node: Node; value: Node; shorthand: boolean }[] {
    const object = written && unwrap(written)
    const isPlain = object?.type === 'ObjectExpression' || object?.type === 'ObjectPattern'
    if (object && !isPlain) this.#doubt(object, sigil)
    return (isPlain ? (object.properties as Node[]) : []).flatMap((property) => {
      const key = property.type === 'Property' ? staticKey(property.key, property.computed) : undefined
      if (property.type === 'Property' && key !== undefined)
        return { key, node: property.key, value: property.value, shorthand: property.shorthand }
      this.#doubt(property, sigil)
      return []
    })
  }

  /** A component's markup is not parsed, so there a use is what looks like one. */
  #readMarkup(local: Node, { kind, plan }: Handle): void {
    const { file, text } = this.#source
    if (!isComponent(file) || local.type !== 'Identifier' || (kind !== 'container' && kind !== 'made')) return
    const scripts = scriptsIn(file, text)
    const pattern = `(?<![\\w$.])${local.name.replaceAll('$', '\\$')}\\??\\.([\\w$]+)(?:\\(\\s*(['"].*?['"]))?`
    for (const { 1: key = '', 2: first, index, indices } of text.matchAll(new RegExp(pattern, 'dg'))) {
      if (scripts.some((code) => code[index] === local.name[0])) continue
      const at = (group: number, type: Node['type']): At => {
        const [start, end] = indices![group]!
        return { type, start, end }
      }
      this.#getter(plan, key, at(1, 'Identifier'), 'plain')
      if (first && sigilOf(key))
        this.#add(
          plan,
          sigilOf(key) + first.slice(1, -1),
          at(2, 'Literal'),
          'name',
          'string',
          READS.test(key),
        )
    }
  }

  #bound(handle: GetterHandle, outer: Node, specifier: Node, reads: boolean): void {
    this.#export(handle, outer, specifier.end === outer.end ? 'binding' : 'plain', reads)
  }

  #export({ plan, service, isAlias }: GetterHandle, at: At, form: Mention['form'], reads: boolean): void {
    this.#add(plan, `@${service}`, at, 'export', isAlias ? 'alias' : form, reads)
  }

  #getter(plan: Plan, key: string, at: At, form: Mention['form']): void {
    const service = namesOf(plan).getters.get(key)
    if (service !== undefined) this.#add(plan, `@${service}`, at, 'getter', form, true)
  }

  #add(plan: Plan, label: string, at: At, spelling: Spelling, form: Mention['form'], reads: boolean): void {
    const span = this.#source.span(at.start, at.end)
    const isQuoted = at.type !== 'Identifier' && form !== 'alias'
    this.#reading.mentions.push({ plan, label, span, spelling, form: isQuoted ? 'string' : form, reads })
  }

  #doubt({ start, end }: At, sigil: string): void {
    this.#reading.computed.push({ span: this.#source.span(start, end), sigil })
  }
}

type At = Pick<Node, 'type' | 'start' | 'end'>
