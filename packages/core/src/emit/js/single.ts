import type { Plan } from '../../analyze/index.ts'
import { quote } from '../text.ts'
import type { VersionOf } from './fingerprint.ts'
import { exportOf, type Helper, type Locate, type Module } from './module.ts'
import { writeService } from './services.ts'
import { writeContainerExports, writeNamedGetter, writeTable } from './table.ts'
import { parameterRead } from './values.ts'
import { type Output, Writer } from './writer.ts'

export interface SingleOptions {
  locate: Locate
  /** The runtime to import, or its code, to make the module stand alone. */
  runtime: { specifier: string } | { code: string }
  /** Traces builds. With a `key`, a later run of the module updates the same container. */
  development?: { key?: string | undefined; versionOf?: VersionOf } | undefined
}

/** The container as one module: for development, and for use with no bundler. */
export function emitSingle(plan: Plan, { locate, runtime, development }: SingleOptions): Output {
  const out = new Writer()
  // Inlined, the runtime shares a scope with the user's names, so a class called Map must not hide the global.
  for (const word of new Set('code' in runtime ? runtime.code.match(/\b(?:[A-Z]\w+|console)\b/g) : [])) {
    if (word in globalThis) out.identifiers.global(word)
  }
  const claimAll = (names: Iterable<string>, prefix: string): Map<string, string> =>
    new Map([...names].map((name) => [name, out.identifiers.claim(prefix + name)]))
  const services = claimAll(plan.nodes.keys(), '')
  const parameters = claimAll(plan.model.parameters.keys(), '$')
  const helpers = new Map<Helper, string>()

  const module: Module = {
    plan,
    out,
    locate,
    development: development !== undefined,
    helper(name) {
      if ('specifier' in runtime) return out.import(runtime.specifier, name, name)
      if (!helpers.has(name)) helpers.set(name, out.identifiers.claim(name))
      return helpers.get(name)!
    },
    service: ({ service }) => services.get(service.name)!,
    parameter: ({ name }, state) => `${parameters.get(name)}(${state})`,
    blueprint: () => 'blueprint',
  }

  out.line('')
  for (const [name, parameter] of plan.model.parameters) {
    out.line(`let ${parameters.get(name)} = (c) => ${parameterRead(module, parameter, 'c')}`, parameter.span)
  }
  out.line('')
  for (const node of plan.order) writeService(module, node, `let ${services.get(node.service.name)}`)
  out.line('')

  const patch = (local: string | undefined): string => `(wrap) => (${local} = wrap(${local}))`
  if (development) out.line(`const { blueprint, root } = ${module.helper('develop')}({`)
  else {
    out.line(`const root = ${module.helper('createRoot')}(${plan.size})`)
    out.line(`const blueprint = ${module.helper('define')}({`)
  }
  writeTable(module, {
    functionsOf: (node) => ({ get: module.service(node), patch: patch(module.service(node)) }),
    classOf: (_, ref) => exportOf(module, ref),
    patchParameter: (name) => patch(parameters.get(name)),
    versionOf: development?.versionOf,
  })
  out.line(development?.key === undefined ? '})' : `}, ${quote(development.key)})`)
  out.line('')
  writeContainerExports(module, 'root')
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
