import type { Plan } from '../../analyze/index.ts'
import { exportOf, type Helper, type Locate, type Module, type ReadVariable } from './module.ts'
import { writeStart } from './outline.ts'
import { parameterFunction } from './parameters.ts'
import { serviceLines, writeLines } from './services.ts'
import { writeCreateContainer, writeNamedGetter, writeTable } from './table.ts'
import { writeUnavailable } from './unavailable.ts'
import { type Output, Writer } from './writer.ts'

export interface SingleOptions {
  locate: Locate
  /** The runtime to import, or its code, to make the module stand alone. CommonJS needs the code. */
  runtime: { specifier: string } | { code: string }
  format?: 'esm' | 'cjs'
  /** Whether a file is CommonJS for certain. */
  isCommonJs?: (file: string) => boolean
  readVariable?: ReadVariable | undefined
  /** For development: reading a service that this build lacks logs why. */
  explainsGetters?: boolean | undefined
}

/** The parts of a container joined into one module, for use with no bundler. */
export function emitSingle(
  plan: Plan,
  { locate, runtime, format, readVariable, explainsGetters = false, isCommonJs = () => false }: SingleOptions,
): Output {
  const out = new Writer()
  out.isCommonJs = format === 'cjs'
  // Inlined, the runtime shares a scope with the user's names, so a class called Map must not hide the global.
  for (const word of new Set('code' in runtime ? runtime.code.match(/\b(?:[A-Z]\w+|console)\b/g) : [])) {
    if (word in globalThis) out.identifiers.global(word)
  }
  const claimAll = (names: Iterable<string>, prefix: string): Map<string, string> =>
    new Map([...names].map((name) => [name, out.identifiers.claim(prefix + name)]))
  const services = claimAll(plan.nodes.keys(), '')
  const parameters = claimAll(plan.model.parameters.keys(), '$')
  const variables = out.identifiers.claim('variables')
  const helpers = new Map<Helper, string>()

  const module: Module = {
    plan,
    out,
    locate,
    isCommonJs,
    readVariable,
    development: false,
    helper(name) {
      if ('specifier' in runtime) return out.import(runtime.specifier, name, name)
      if (!helpers.has(name)) helpers.set(name, out.identifiers.claim(name))
      return helpers.get(name)!
    },
    service: ({ service }) => services.get(service.name)!,
    parameter: ({ name }, _path, state) => `${parameters.get(name)}(${state})`,
    blueprint: () => 'blueprint',
    owner: () => 'root',
    variables: () => variables,
    builtIn: (specifier, name) =>
      out.isCommonJs ? `${out.import(specifier, '*', specifier)}.${name}` : out.import(specifier, name, name),
    followed(_key, hint, write) {
      const local = out.identifiers.claim(hint)
      out.lines(`const ${local} = ${write()}`)
      return local
    },
  }

  out.line('')
  out.line(`const root = ${module.helper('createRoot')}(${plan.size})`)
  if (plan.variables) out.line(`const ${variables} = new ${out.identifiers.global('Map')}()`)
  for (const [name, parameter] of plan.model.parameters)
    out.line(`const ${parameters.get(name)} = ${parameterFunction(module, parameter, [])}`, parameter.span)
  out.line('')
  for (const node of plan.order)
    writeLines(module, node.service, serviceLines(module, node), `let ${module.service(node)} = `)
  out.line('')

  out.line(`const blueprint = ${module.helper('define')}({`)
  writeTable(module, {
    functionsOf(node) {
      const get = module.service(node)
      return { get, patch: `(wrap) => (${get} = wrap(${get}))` }
    },
    classOf: (_, ref) => exportOf(module, ref),
    explainsGetters,
  })
  out.line('})')
  if (explainsGetters && plan.model.absent.size) writeUnavailable(out)
  out.line('')
  out.export(
    'default',
    out.identifiers.claim('container'),
    `${module.helper('containerOf')}(blueprint, root)`,
  )
  writeCreateContainer(module)
  if (plan.hasStart) writeStart(module)
  plan.nodes.forEach((node) => {
    if (node.exportName)
      writeNamedGetter(module, node, out.identifiers.claim(node.exportName), module.service(node), 'root')
  })

  if ('code' in runtime) {
    const locals = [...helpers].map(([name, local]) => (name === local ? name : `${name}: ${local}`))
    const body = runtime.code.replace(
      /export \{[^}]*\};?\s*$/,
      () => `return { ${[...helpers.keys()].join(', ')} }`,
    )
    out.preamble = `\nconst { ${locals.join(', ')} } = (() => {\n${body}\n})()`
  }
  return out.finish()
}
