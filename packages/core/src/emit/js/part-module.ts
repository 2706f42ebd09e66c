import path from 'node:path'
import type { Node } from '../../analyze/graph.ts'
import type { Plan } from '../../analyze/index.ts'
import { type ExportRef, type Parameter, scopeOf, type Value } from '../../model/model.ts'
import { walkService } from '../../model/values.ts'
import { digest } from '../../runtime/digest.ts'
import { identifierFor } from '../../view/identifiers.ts'
import { quote } from '../../view/text.ts'
import { exportOf, type Helper, type Locate, type Module, type ReadVariable } from './module.ts'
import { isInlined, parameterFunction, parameterRead, prunedTo } from './parameters.ts'
import { type Part, partQuery } from './parts.ts'
import { serviceLines, writeLines } from './services.ts'
import { recipeFields } from './table.ts'
import { RESERVED, Writer } from './writer.ts'

export interface Development {
  /** With a key, parts that run again update the container that is there, even in another copy of the bundle. */
  key?: string | undefined
  /** The dev server tells importers of an edit through the `hot` part, and parts take their own updates. */
  isAnnounced?: boolean | undefined
  /** Changes whenever a module is edited. It is asked for lazy services, whose classes cannot be compared. */
  versionOf?: ((file: string) => string | number) | undefined
  /** Several copies of each class are loaded, so all are told apart by `versionOf` alone. */
  hasCopies?: boolean | undefined
}

export interface SplitOptions {
  locate: Locate
  runtime: string
  readVariable?: ReadVariable | undefined
  /** Adds tracing and hot updates. */
  development?: Development | undefined
  /** In production: a name under which every copy of the bundle in a process shares the default container. */
  sharedAs?: string | undefined
}

/** The name by which a service's part exports its function. */
export const exportedAs = ({ service }: Node): string => identifierFor(service.name, RESERVED)

const keyOf = (name: string, keys: string[]): string =>
  keys.length ? `${name}\n${JSON.stringify(keys)}` : name

/** One module of a container, which imports what it needs from the others. */
export class PartModule implements Module {
  readonly development: boolean
  readonly out = new Writer()
  readonly plan: Plan
  readonly locate: Locate
  readonly readVariable: ReadVariable | undefined
  readonly options: SplitOptions
  #isWhole: boolean
  #inlined: Map<string, string> | undefined
  /** The parameters and classes that the function which is being written reads. */
  #reads = new Set<string>()
  #classes: ExportRef[] = []
  #own: { node: Node; local: string } | undefined

  constructor(plan: Plan, options: SplitOptions, isWhole = false) {
    this.plan = plan
    this.options = options
    this.development = options.development !== undefined
    this.locate = options.locate
    this.readVariable = options.readVariable
    this.#isWhole = isWhole
  }

  specifierOf(part: Part): string {
    return selfOf(this.plan) + partQuery(part)
  }

  from(part: Part, name: string, hint = name): string {
    return this.out.import(this.specifierOf(part), name, hint)
  }

  root(): string {
    return this.from({ kind: 'state' }, 'defaultRoot')
  }

  session(): string {
    return this.from({ kind: 'session' }, 'session')
  }

  owner(): string {
    return this.development ? this.session() : this.root()
  }

  variables(): string {
    return this.from({ kind: 'variables' }, 'variables')
  }

  helper(name: Helper): string {
    return this.out.import(this.options.runtime, name, name)
  }

  builtIn(specifier: string, name: string): string {
    return this.out.import(specifier, name, name)
  }

  followed(key: string, hint: string, write: () => string): string {
    // What it reads is no part of the service's version.
    const [reads, classes] = [this.#reads, this.#classes]
    this.#reads = new Set()
    this.#classes = []
    const text = write()
    this.#reads = reads
    this.#classes = classes
    const local = this.out.identifiers.claim(hint)
    const value = this.development
      ? `${this.helper('followed')}(${this.session()}, ${quote(key)}, ${text})`
      : text
    this.out.lines(`const ${local} = ${value}`, this.#own?.node.service.span)
    return local
  }

  service(node: Node): string {
    const { name } = node.service
    return this.#own?.node === node
      ? this.#own.local
      : this.from({ kind: 'service', name }, exportedAs(node), name)
  }

  parameter(parameter: Parameter, wanted: string[], state: string): string {
    const { name } = parameter
    const keys = prunedTo(parameter, wanted)
    if (this.development) this.#reads.add(`:${keyOf(name, keys)}`)
    if (!isInlined(parameter, keys)) {
      const part = {
        kind: 'parameter',
        name,
        detail: keys.length ? JSON.stringify(keys) : undefined,
      } as const
      return `${this.from(part, identifierFor(`$${name}`, RESERVED), `$${name}`)}(${state})`
    }
    if (!this.development) return parameterRead(this, parameter, keys, state)
    // An edit must be seen apart from the service's own, as `setParameter` may have made it moot.
    let local = (this.#inlined ??= new Map()).get(keyOf(name, keys))
    if (!local) {
      this.#inlined.set(keyOf(name, keys), (local = this.out.identifiers.claim(`$${name}`)))
      this.out.hoist(`const ${local} = ${this.#parameterFunction(parameter, keys)}`)
    }
    return `${local}(${state})`
  }

  blueprint(): string {
    return this.#isWhole ? 'blueprint' : this.from({ kind: 'whole' }, 'blueprint')
  }

  writeParameter(parameter: Parameter, keys: string[]): void {
    const { name, span, body } = parameter
    const local = this.out.identifiers.claim(`$${name}`)
    const last = body.kind === 'value' ? body.value : (body.fallback ?? body.variable)
    if (!keys.length) this.out.show(span, last?.span)
    this.out.line(`export const ${local} = ${this.#parameterFunction(parameter, keys)}`, span)
  }

  #parameterFunction(parameter: Parameter, keys: string[]): string {
    if (!this.development) return parameterFunction(this, parameter, keys)
    const outer = this.#reads
    const needs = (this.#reads = new Set())
    const before = this.#classes.length
    const text = parameterFunction(this, parameter, keys)
    this.#reads = outer
    // Next reloads `.env` into a running process, and then runs the parts again.
    const variable =
      this.options.development!.hasCopies && parameter.body.kind === 'input' && parameter.body.variable
    const salt = variable ? ` + globalThis.process?.env[${quote(variable.name)}]` : ''
    const version = this.#version(text, needs, this.#classes.splice(before), salt)
    return `/* @__PURE__ */ ${this.helper('tracedParameter')}(${this.session()}, ${quote(keyOf(parameter.name, keys))}, { ${version} }, ${text})`
  }

  noteClass(ref: ExportRef): void {
    if (this.development) this.#classes.push(ref)
  }

  /** Exports a service's function. In production it also exports `patch`, which is hoisted, so that the table can read it in an import cycle. */
  writeService(node: Node): void {
    const { service } = node
    const { name, body } = service
    const local = this.out.identifiers.claim(name)
    this.#own = { node, local }
    const lines = serviceLines(this, node)
    if (!this.development) {
      writeLines(this, service, lines, `export let ${local} = `)
      return this.out.line(`export function patch(wrap) { ${local} = wrap(${local}) }`)
    }
    const needs = this.#reads
    // Which arm of a match is needed shows when it is built. A scope function needs nothing until it is called.
    if (body.kind !== 'match' && !scopeOf(service))
      walkService(
        service,
        (value: Value) =>
          (value.kind === 'service' || value.kind === 'promise') && needs.add(`@${value.name}`),
      )
    const lazyFile =
      body.kind === 'build' && body.lazy && body.target.kind === 'class'
        ? body.target.ref.module?.file
        : undefined
    const fields = recipeFields(this, node)
    const text = [
      fields,
      lazyFile && this.options.development!.versionOf?.(lazyFile),
      ...lines.map((line) => line.text),
    ].join('\n')
    const version = this.#version(text, needs, this.#classes)
    writeLines(
      this,
      service,
      lines,
      `export const ${local} = /* @__PURE__ */ ${this.helper('traced')}(${this.session()}, ${quote(name)}, { ${version}${fields} }, `,
      ')',
    )
  }

  /** What a hot update compares. Places, comments and metadata are no part of it. */
  #version(text: string, needs: Set<string>, classes: ExportRef[], salt = ''): string {
    const { versionOf, hasCopies } = this.options.development!
    const origins = classes.map(({ module, name }) => [
      module?.file ?? module?.specifier,
      name,
      hasCopies && module?.file && versionOf!(module.file),
    ])
    let fields = `hash: "${digest(JSON.stringify([text, [...needs], origins]))}"${salt}`
    if (needs.size) fields += `, needs: [${[...needs].map(quote).join(', ')}]`
    return classes.length && !hasCopies
      ? `${fields}, uses: () => [${classes.map((ref) => exportOf(this, ref)).join(', ')}]`
      : fields
  }
}

const selves = new WeakMap<Plan, string>()

function selfOf(plan: Plan): string {
  let self = selves.get(plan)
  if (!self) selves.set(plan, (self = `./${path.basename(plan.model.entry)}`))
  return self
}
