import path from 'node:path'
import type { Plan } from '../../analyze/index.ts'
import type { Parameter } from '../../link/model.ts'
import { capitalize } from '../../names.ts'
import { identifierFor } from '../identifiers.ts'
import { quote } from '../text.ts'
import { type Locate, type Module, serviceCall } from './module.ts'
import { type Part, partQuery } from './parts.ts'
import { writeService } from './services.ts'
import { writeContainerExports, writeNamedGetters, writeTable } from './table.ts'
import { parameterRead } from './values.ts'
import { type Output, RESERVED, Writer } from './writer.ts'

export interface SplitOptions {
  locate: Locate
  runtime: string
}

const MAX_INLINE_LENGTH = 80

/** A short scalar costs no more at each use than its import would, and saves the bundler a module. */
const isInlined = ({ body }: Parameter): boolean =>
  body.kind === 'input' ||
  (body.value.kind === 'literal' && String(body.value.value).length <= MAX_INLINE_LENGTH)

const serviceLocal = (name: string): string => identifierFor(name, RESERVED)
const parameterLocal = (name: string): string => identifierFor(`$${name}`, RESERVED)

/** One module of a production container: its entry, or a part. `undefined` for a name that it does not have. */
export function emitPart(
  plan: Plan,
  part: Part | undefined,
  { locate, runtime }: SplitOptions,
): Output | undefined {
  const out = new Writer()
  const self = `./${path.basename(plan.model.entry)}`
  const services = new Map<string, string>()
  const service = (name: string): string => {
    let local = services.get(name)
    if (local === undefined)
      services.set(name, (local = from({ kind: 'service', name }, serviceLocal(name), name)))
    return local
  }
  const from = (source: Part, name: string, hint = name): string =>
    out.import(self + partQuery(source), name, hint)
  const root = (): string => from({ kind: 'state' }, 'defaultRoot')
  const { parameters } = plan.model
  const module: Module = {
    plan,
    out,
    locate,
    development: false,
    helper: (name) => out.import(runtime, name, name),
    service: (name) => (part?.kind === 'service' && part.name === name ? serviceLocal(name) : service(name)),
    parameter: (name, state) =>
      isInlined(parameters.get(name)!)
        ? parameterRead(module, parameters.get(name)!, state)
        : `${from({ kind: 'parameter', name }, parameterLocal(name), `$${name}`)}(${state})`,
    blueprint: () => (part?.kind === 'whole' ? 'blueprint' : from({ kind: 'whole' }, 'blueprint')),
  }
  const exportAs = (name: string, value: string, hint = name): void => {
    const local = out.identifiers.claim(hint)
    out.line(`const ${local} = ${value}`)
    out.line(`export { ${local} as ${name} }`)
  }

  switch (part?.kind) {
    case undefined:
      out.line(`export { default, createContainer } from ${quote(self + partQuery({ kind: 'whole' }))}`)
      writeNamedGetters(module, root())
      break
    case 'state':
      out.line(`export const defaultRoot = /* @__PURE__ */ ${module.helper('createRoot')}(${plan.size})`)
      break
    case 'whole':
      out.line(`export const blueprint = /* @__PURE__ */ ${module.helper('define')}({`)
      writeTable(module, {
        patchService: (name) => from({ kind: 'service', name }, 'patch', `patch${capitalize(name)}`),
      })
      out.line('})')
      writeContainerExports(module, root())
      break
    case 'api':
      out.line(`export { defaultRoot as root } from ${quote(self + partQuery({ kind: 'state' }))}`)
      out.line(`export { disposable, dispose, setParameter, supply } from ${quote(runtime)}`)
      exportAs('newContainer', `(options) => ${module.helper('configuredRoot')}(${plan.size}, options)`)
      exportAs('newScope', `(c, inputs) => ${module.helper('createScope')}(c, ${plan.scopeSize}, inputs)`)
      break
    case 'service': {
      const node = plan.nodes.get(part.name)
      if (!node) return undefined
      const local = out.identifiers.claim(part.name)
      writeService(module, node, `export let ${local}`)
      // A declaration is hoisted, so the table can read it even from inside an import cycle.
      out.line(`export function patch(wrap) { ${local} = wrap(${local}) }`)
      break
    }
    case 'parameter': {
      const parameter = parameters.get(part.name)
      if (!parameter) return undefined
      const local = out.identifiers.claim(`$${part.name}`)
      out.line(`export const ${local} = (c) => ${parameterRead(module, parameter, 'c')}`, parameter.span)
      break
    }
    case 'get':
    case 'read': {
      const { name } = part
      if (!(part.kind === 'get' ? plan.nodes : parameters).has(name)) return undefined
      const read = (state: string, isRoot: boolean): string =>
        part.kind === 'get' ? serviceCall(module, name, state, isRoot) : module.parameter(name, state)
      // The default container is a root, so it can do without `live` and its bytes.
      exportAs('get', `() => (${root()}.closed?.(), ${read(root(), true)})`, `get.${name}`)
      exportAs('of', `(c) => (${module.helper('live')}(c), ${read('c', false)})`, `${name}.of`)
      break
    }
    default:
      return undefined
  }
  return out.finish()
}

/** The whole of a `from` part. */
export function emitReexport(name: string, specifier: string): string {
  const clause = name === '*' ? '* as value' : `{ ${/^[\w$]+$/.test(name) ? name : quote(name)} as value }`
  return `export ${clause} from ${quote(specifier)}\n`
}
