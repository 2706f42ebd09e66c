import { exportName } from '@ctn/project'
import type * as oxc from 'oxc-parser'
import { Gaps, type Place } from '../places.ts'
import { BuiltIns } from './built-ins.ts'
import { Inversify } from './inversify.ts'
import type { Imitation, Wiring } from './libraries.ts'
import { markOf } from './registry.ts'
import { placeOf, type Sources } from './sources.ts'
import { declarationIn, Statements } from './statements.ts'
import { walkTree } from './tree.ts'
import { Tsyringe } from './tsyringe.ts'
import {
  type Class,
  exportOf,
  type Instance,
  is,
  isThing,
  lineageOf,
  type Scope,
  type Value,
} from './values.ts'

/** Text that may bind something. */
export const MAY_BIND =
  /\b(?:re)?bind(?:Sync|Async)?\s*[(<]|\.register(?:Singleton|Type|Instance)?\s*[(<]|\bnew\s+\w*Container(?:Module)?\b|\.load(?:Sync|Async)?\(/

function namesIn(node: oxc.Node): string[] {
  if (node.type !== 'VariableDeclaration')
    return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : []
  const names: string[] = []
  const visit = (each: oxc.Node): boolean => {
    if (each.type === 'Identifier') names.push(each.name)
    else if (each.type === 'Property' || each.type === 'AssignmentPattern')
      walkTree('left' in each ? each.left : each.value, visit)
    else return true
    return false
  }
  for (const { id } of node.declarations) walkTree(id, visit)
  return names
}

/** One run of the project's scripts, on paper. */
export class Program extends Statements {
  readonly sources: Sources
  readonly wiring: Wiring = { registries: [], gaps: new Gaps(), gets: [], later: [], modules: [] }
  readonly tsyringe = new Tsyringe(this, this.wiring)
  readonly inversify = new Inversify(this, this.wiring)
  readonly classes: Class[] = []
  readonly scopes = new Map<string, Scope>()
  #builtIns = new BuiltIns(this)
  #modules = new Map<string, Instance>()

  constructor(sources: Sources) {
    super()
    this.sources = sources
  }

  protected global(name: string, at: Place): Value {
    if (name !== 'require') return this.#builtIns.global(name, at)
    return this.native(at, name, {
      call: ([specifier], place) =>
        typeof specifier === 'string' ? this.importOf(specifier, place.file, place) : this.opaque(place),
    })
  }

  protected builtIn(holder: Value, name: string, at: Place): Value {
    return this.#builtIns.member(holder, name, at)
  }

  protected isWiringClass(type: Class): boolean {
    return lineageOf(type).some(({ node, scope }) =>
      node.body.body.some(
        (each) =>
          (each.type === 'PropertyDefinition' || ('kind' in each && each.kind === 'constructor')) &&
          MAY_BIND.test(this.sources.textAt(placeOf(scope.file, each))),
      ),
    )
  }

  protected decorate(type: Class): void {
    this.classes.push(type)
    for (const { expression } of type.node.decorators.toReversed()) {
      const decorator = this.evaluate(expression, type.scope)
      if (is(decorator, 'function'))
        this.call(decorator, [type], { at: placeOf(type.scope.file, expression) })
      else markOf(decorator)?.apply?.(type)
    }
  }

  protected importOf(specifier: string, from: string, at: Place): Value {
    const file = this.sources.resolve(specifier, from)
    if (file) return this.load(file)
    const foreign = (name: string): Value =>
      this.foreign(at, { kind: 'export', specifier, name, path: [], from })
    const imitation: Imitation | undefined =
      specifier === 'tsyringe' || specifier === 'inversify' ? this[specifier] : undefined
    if (!imitation) return foreign('*')
    if (specifier === 'inversify') this.inversify.major ??= this.sources.majorOf(specifier, from)
    const library: Value = this.native(at, specifier, {
      member: (name, place) =>
        name === 'default' ? library : (imitation.exported(name, place) ?? foreign(name)),
    })
    return library
  }

  /** The exports of a script, which is followed once, after those that it imports. */
  load(file: string): Instance {
    const known = this.#modules.get(file)
    if (known) return known
    const { program } = this.sources.get(file)
    const exports: Instance = { ...this.object({ file, start: 0, end: 0 }), isModule: true, isOpen: !program }
    this.#modules.set(file, exports)
    const scope: Scope = { file, outer: undefined, cells: new Map() }
    this.scopes.set(file, scope)
    const { doubt } = this
    this.inScript(file, () => this.runExporting(program?.body ?? [], scope, exports))
    this.doubt = doubt
    for (const node of program?.body ?? []) {
      if ('source' in node && node.source) continue
      for (const name of this.#exportedBy(node).keys()) {
        const value = this.member(exports, name, exports.born.at)
        if (isThing(value) && !exportOf(value))
          value.origins.unshift({ kind: 'export', file, name, path: [] })
      }
    }
    return exports
  }

  /** The names that a statement exports, each with what it is called in its own script. */
  #exportedBy(node: oxc.Node): Map<string, string> {
    if (node.type === 'ExportDefaultDeclaration')
      return new Map([
        [
          'default',
          (node.declaration.type.endsWith('Declaration') && namesIn(node.declaration)[0]) || 'default',
        ],
      ])
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') return new Map()
    if (node.declaration) return new Map(namesIn(node.declaration).map((name) => [name, name]))
    return new Map(
      node.specifiers
        .filter(({ exportKind }) => exportKind !== 'type')
        .map(({ exported, local }) => [exportName(exported), exportName(local)]),
    )
  }

  protected runExporting(body: oxc.Node[], scope: Scope, exports: Instance): void {
    const { file, cells } = scope
    const from = (source: oxc.StringLiteral, name: string | undefined) => (): Value => {
      const at = placeOf(file, source)
      const module = this.importOf(source.value, file, at)
      return name === undefined
        ? module
        : (this.member(module, name, at) ??
            (is(module, 'object') && module.properties.has(name) ? undefined : this.opaque(at)))
    }
    for (const node of body) {
      const at = placeOf(file, node)
      if (node.type === 'ImportDeclaration')
        for (const each of node.specifiers) {
          const name =
            each.type === 'ImportSpecifier'
              ? exportName(each.imported)
              : each.type === 'ImportDefaultSpecifier'
                ? 'default'
                : undefined
          const read = from(node.source, name)
          const value = (): Value => {
            const found = read()
            if (isThing(found)) found.label ??= each.local.name
            return found
          }
          cells.set(each.local.name, { value, doubt: undefined, time: 0 })
        }
      else if (node.type === 'ExportAllDeclaration' && node.exported)
        exports.properties.set(exportName(node.exported), from(node.source, undefined))
      for (const [name, local] of this.#exportedBy(node)) {
        const own = (): Value => {
          const cell = cells.get(local)
          return !cell ? this.opaque(at) : typeof cell.value === 'function' ? cell.value() : cell.value
        }
        exports.properties.set(
          name,
          node.type === 'ExportNamedDeclaration' && node.source ? from(node.source, local) : own,
        )
      }
    }
    this.hoist(body, scope)
    for (const imported of scope.outer ? [] : this.sources.importsOf(file)) this.load(imported)
    for (const node of body) {
      if (node.type === 'ExportAllDeclaration' && !node.exported) {
        const other = from(node.source, undefined)()
        if (is(other, 'object')) this.#passOn(other, exports)
        else if (is(other, 'native')) exports.native = other
      }
      const inner = declarationIn(node)
      if (node.type !== 'ExportDefaultDeclaration' || namesIn(inner).length) this.execute(inner, scope)
      if (node.type === 'ExportDefaultDeclaration' && this.#exportedBy(node).get('default') === 'default') {
        const written = { ...inner, type: inner.type.replace('Declaration', 'Expression') } as oxc.Node
        cells.set('default', { value: this.evaluate(written, scope), doubt: undefined, time: this.time })
      }
    }
  }

  #heirs = new Map<Instance, Set<Instance>>()

  /** For `export *`. In a circle of imports, names arrive after the script that passes them on has been followed. */
  #passOn(from: Instance, to: Instance): void {
    this.#heirs.set(from, (this.#heirs.get(from) ?? new Set()).add(to))
    const fresh = [...from.properties].filter(([name]) => name !== 'default' && !to.properties.has(name))
    for (const entry of fresh) to.properties.set(...entry)
    if (fresh.length) for (const heir of this.#heirs.get(to) ?? []) this.#passOn(to, heir)
  }
}
