import type { Source, Span } from '@ctn/core'
import type { Node, Program } from 'oxc-parser'
import {
  exportName,
  isComponent,
  isTransparent,
  Scopes,
  scriptsIn,
  staticKey,
  staticString,
  unwrap,
} from '@ctn/project'

/** The three ways in which a script spells one service. A parameter has only the first. */
export type Spelling = 'name' | 'getter' | 'export'
export type Spellings = Record<Spelling, string | undefined>

export interface Use {
  span: Span
  spelling: Spelling
  /** `key` may be left unquoted; `shorthand` and `binding` also name a variable, which keeps its name. */
  form: 'plain' | 'string' | 'key' | 'shorthand' | 'binding'
}

export interface ScriptUses {
  uses: Use[]
  /** Places that may be uses, with why it cannot be told. */
  doubts: { span: Span; cause: string }[]
}

/** What an expression or an export is. A map stands for a module's namespace. */
export type Meaning = 'container' | 'create' | 'type' | 'export' | Map<string, Meaning>

const BY_SERVICE =
  /^(?:get|has|getTyped|getClassForService|isResolved|release|set|remove|alias|bind|(?:get|add|set)MetaData(?:Keys)?)$/
const BY_PARAMETER = /^(?:get|has|set)Parameter$/

export interface Search extends ScriptUses {
  isService: boolean
  spellings: Spellings
  /** Reads of that name from anything, which matter once a container has been passed out of sight. */
  lookalikes: Span[]
  escapes: boolean
  exportsOf(specifier: string, from: string): Map<string, Meaning>
}

/** Follows the containers within one script, and adds what it exports of them to `exports`. */
export class ScriptReader {
  #search: Search
  #source: Source
  #program: Program
  #scopes: Scopes
  #exports: Map<string, Meaning>
  #bound = new Set<Node>()

  constructor(search: Search, source: Source, program: Program, exports: Map<string, Meaning>) {
    this.#search = search
    this.#source = source
    this.#program = program
    this.#scopes = new Scopes(program)
    this.#exports = exports
  }

  read(): void {
    const exportsOf = (node: Node | null | undefined): Map<string, Meaning> => {
      const specifier = staticString(node ?? undefined)
      return specifier === undefined ? new Map() : this.#search.exportsOf(specifier, this.#source.file)
    }
    const types = new Set<string>()
    for (const node of this.#program.body) {
      const module = exportsOf('source' in node ? node.source : undefined)
      if (!module.size) continue
      if (node.type === 'ExportAllDeclaration')
        for (const [name, meaning] of node.exported
          ? [[exportName(node.exported), module] as const]
          : module) {
          if (name !== 'default') this.#exports.set(name, meaning)
        }
      for (const specifier of 'specifiers' in node ? node.specifiers : []) {
        const outer =
          specifier.type === 'ExportSpecifier'
            ? specifier.local
            : specifier.type === 'ImportSpecifier'
              ? specifier.imported
              : undefined
        const meaning =
          specifier.type === 'ImportNamespaceSpecifier'
            ? module
            : module.get(outer ? exportName(outer) : 'default')
        if (meaning === 'export')
          this.#use(outer!, 'export', specifier.end === outer!.end ? 'binding' : 'plain')
        else if (meaning && specifier.type === 'ExportSpecifier')
          this.#exports.set(exportName(specifier.exported), meaning)
        else if (meaning === 'type') types.add((specifier.local as Node & { name: string }).name)
        else if (meaning) this.#bind(specifier.local, meaning)
      }
    }
    for (const node of this.#scopes.parents.keys()) {
      const module = node.type === 'ImportExpression' ? exportsOf(node.source) : undefined
      if (module?.size) this.#flow(node, module)
      this.#noteLookalike(node)
      const type = (node as { typeAnnotation?: { typeAnnotation?: { typeName?: { name?: string } } } })
        .typeAnnotation
      if (types.has(type?.typeAnnotation?.typeName?.name ?? '')) this.#bindTyped(node)
    }
  }

  #noteLookalike(node: Node): void {
    const { lookalikes, spellings } = this.#search
    const parent = this.#scopes.parents.get(node)
    if (node.type === 'MemberExpression' && node.object.type !== 'ThisExpression') {
      const key = staticKey(node.property, node.computed)
      if (key !== undefined && key === spellings.getter) lookalikes.push(this.#spanOf(node.property))
    } else if (node.type === 'Property' && parent?.type === 'ObjectPattern') {
      if (spellings.getter && staticKey(node.key, node.computed) === spellings.getter)
        lookalikes.push(this.#spanOf(node.key))
    } else if (parent?.type === 'CallExpression' && staticString(node) === spellings.name)
      lookalikes.push(this.#spanOf(node))
  }

  #spanOf = ({ start, end }: Node): Span => this.#source.span(start, end)

  #use(node: Node, spelling: Spelling, form: Use['form']): void {
    this.#search.uses.push({
      span: this.#spanOf(node),
      spelling,
      form: node.type === 'Identifier' ? form : 'string',
    })
  }

  #doubt(node: Node): void {
    this.#search.doubts.push({ span: this.#spanOf(node), cause: 'the name is computed' })
  }

  /** A variable, a parameter or a field that is declared as a container. */
  #bindTyped(node: Node): void {
    const { parents } = this.#scopes
    const isField = node.type === 'PropertyDefinition' || parents.get(node)?.type === 'TSParameterProperty'
    const { name } = (node.type === 'PropertyDefinition' ? node.key : node) as { name?: string }
    if (node.type !== 'PropertyDefinition') this.#bind(node, 'container')
    for (const each of isField ? parents.keys() : [])
      if (
        each.type === 'MemberExpression' &&
        each.object.type === 'ThisExpression' &&
        (each.property as { name?: string }).name === name
      )
        this.#flow(each, 'container')
  }

  #bind(pattern: Node, meaning: Meaning): void {
    if (this.#bound.has(pattern)) return
    this.#bound.add(pattern)
    if (pattern.type === 'Identifier') {
      const { parents } = this.#scopes
      const declaration = parents.get(pattern)
      const statement = declaration && parents.get(declaration)
      if (statement && parents.get(statement)?.type === 'ExportNamedDeclaration')
        this.#exports.set(pattern.name, meaning)
      for (const reference of this.#scopes.referencesTo(pattern)) this.#flow(reference, meaning)
      if (meaning === 'container' && isComponent(this.#source.file)) this.#readMarkup(pattern.name)
    }
    for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
      const key = property.type === 'Property' ? staticKey(property.key, property.computed) : undefined
      if (property.type !== 'Property' || key === undefined) this.#doubt(property)
      else {
        const inner = this.#member(property.key, key, meaning, property.shorthand ? 'shorthand' : 'plain')
        if (inner) this.#bind(property.value, inner)
      }
    }
  }

  #readMarkup(local: string): void {
    const { uses, spellings, isService } = this.#search
    const { file, text } = this.#source
    const scripts = scriptsIn(file, text)
    const pattern = `(?<![\\w$.])${local.replaceAll('$', '\\$')}\\??\\.([\\w$]+)(?:\\(\\s*(['"].*?['"]))?`
    for (const { 1: key, 2: first, index, indices } of text.matchAll(new RegExp(pattern, 'dg'))) {
      if (scripts.some((code) => code[index] === local[0])) continue
      if (key === spellings.getter)
        uses.push({ span: this.#source.span(...indices![1]!), spelling: 'getter', form: 'plain' })
      else if ((isService ? BY_SERVICE : BY_PARAMETER).test(key!) && first?.slice(1, -1) === spellings.name)
        uses.push({ span: this.#source.span(...indices![2]!), spelling: 'name', form: 'string' })
    }
  }

  /** Notes a read of `key` if it is a use, and returns what it gives. */
  #member(node: Node, key: string, meaning: Meaning, form: Use['form']): Meaning | undefined {
    const inner = meaning instanceof Map ? meaning.get(key) : undefined
    if (inner === 'export') this.#use(node, 'export', form)
    else if (meaning === 'container' && key === this.#search.spellings.getter) this.#use(node, 'getter', form)
    return inner === 'export' ? undefined : inner
  }

  #flow(node: Node, meaning: Meaning): void {
    const parent = this.#scopes.parents.get(node)
    if (!parent || this.#bound.has(node)) return
    this.#bound.add(node)
    if (isTransparent(parent) || parent.type === 'AwaitExpression') this.#flow(parent, meaning)
    else if (parent.type === 'VariableDeclarator' && parent.init === node) this.#bind(parent.id, meaning)
    else if (parent.type === 'ExportSpecifier') this.#exports.set(exportName(parent.exported), meaning)
    else if (parent.type === 'ExportDefaultDeclaration') this.#exports.set('default', meaning)
    else if (parent.type === 'CallExpression' && parent.callee === node && meaning === 'create') {
      const wanted = this.#search.isService ? 'services' : 'parameters'
      for (const { value } of this.#propertiesOf(parent.arguments[0], wanted)) this.#readKeys(value)
      this.#flow(parent, 'container')
    } else if (parent.type === 'MemberExpression' && parent.object === node) {
      const key = staticKey(parent.property, parent.computed)
      const inner = key === undefined ? undefined : this.#member(parent.property, key, meaning, 'plain')
      const call = this.#scopes.parents.get(parent)
      if (key === undefined) this.#doubt(parent.property)
      else if (inner) this.#flow(parent, inner)
      else if (meaning === 'container' && call?.type === 'CallExpression' && call.callee === parent)
        this.#readCall(key, call)
    } else this.#search.escapes = true
  }

  #readCall(method: string, call: Node & { arguments: Node[] }): void {
    const { isService, spellings } = this.#search
    if (method === 'createScope') {
      if (isService) this.#readKeys(call.arguments[0])
      return this.#flow(call, 'container')
    }
    // Their callbacks are given the container.
    if (method === 'bind' || method === 'register') this.#search.escapes = true
    if (!(isService ? BY_SERVICE : BY_PARAMETER).test(method)) return
    for (const argument of call.arguments.slice(
      Number(method === 'getTyped'),
      /^(?:alias|getTyped)$/.test(method) ? 2 : 1,
    )) {
      const name = staticString(unwrap(argument))
      if (name === undefined) this.#doubt(argument)
      else if (name === spellings.name) this.#use(unwrap(argument), 'name', 'string')
    }
  }

  #readKeys(object: Node | undefined): void {
    for (const { key, shorthand } of this.#propertiesOf(object, this.#search.spellings.name!))
      this.#use(key, 'name', shorthand ? 'shorthand' : 'key')
  }

  #propertiesOf(written: Node | undefined, name: string): { key: Node; value: Node; shorthand: boolean }[] {
    const object = written && unwrap(written)
    if (object && object.type !== 'ObjectExpression') this.#doubt(object)
    return (object?.type === 'ObjectExpression' ? object.properties : []).flatMap((property) => {
      const key = property.type === 'Property' ? staticKey(property.key, property.computed) : undefined
      if (key === undefined) this.#doubt(property)
      return property.type === 'Property' && key === name ? property : []
    })
  }
}
