import type { Node } from '../../analyze/index.ts'
import type { Build, Service, Value } from '../../link/model.ts'
import type { Span } from '../../source/source.ts'
import { identifierFor } from '../identifiers.ts'
import { access, quote } from '../text.ts'
import { importLazily, type Module, serviceCall, slotOf } from './module.ts'
import { expression, expressions, type Site } from './values.ts'
import { RESERVED } from './writer.ts'

/** Without a span of its own, a line stands for the recipe. */
interface Line {
  text: string
  span?: Span | undefined
}

/** Writes a service as a function of the state, such as `(root) => (root[1] ??= new Ship(captain(root)))`. */
export function writeService(module: Module, node: Node, declaration: string): void {
  const { name, span, body, lifetime } = node.service
  const { out } = module
  if (body.kind === 'input') {
    const scoped = lifetime === 'scoped' ? ', true' : ''
    return out.line(`${declaration} = (c) => ${module.helper('input')}(c, ${quote(name)}${scoped})`, span)
  }
  if (body.kind === 'alias')
    return out.line(`${declaration} = (c) => ${expression(body.target, { module, state: 'c' })}`, span)

  // Lines are gathered first, as naming another service may write that one.
  const lines = node.async ? asyncLines(module, node, body) : syncLines(module, node, body)
  out.line(`${declaration} = (${stateOf(node.service)}) => ${lines[0]!.text}`, body.span)
  for (let index = 1; index < lines.length; index++)
    out.line(lines[index]!.text, lines[index]!.span ?? body.span)
}

const stateOf = ({ lifetime }: Service): string => (lifetime === 'singleton' ? 'root' : 'c')

/** The state that keeps the instance. For a scoped service, reading it checks that there is a scope. */
const keeper = (module: Module, { lifetime, name }: Service): string =>
  lifetime === 'scoped' ? `${module.helper('inScope')}(c, ${quote(name)})` : 'root'

function syncLines(module: Module, node: Node, build: Build): Line[] {
  const { service } = node
  const state = stateOf(service)
  const site = { module, state }
  const slot = slotOf(module, node)
  if (build.form === 'new' && !service.steps.length && !service.disposers.length) {
    const made = `new ${expression(build.target, site)}(${expressions(build.args, site)})`
    return [{ text: slot ? `(${keeper(module, service)}[${slot}] ??= ${made})` : made }]
  }

  const lines: Line[] = [{ text: '{' }]
  // Only what `new` makes is sure not to be null or undefined.
  const isBuilt =
    build.form === 'new' ? `${keeper(module, service)}[${slot}]` : `${slot} in ${keeper(module, service)}`
  if (slot) lines.push({ text: `  if (${isBuilt}) return ${state}[${slot}]` })
  addConstruction(lines, build, expression(build.target, site), site)
  addSteps(lines, service, site)

  if (slot) {
    const steps = disposal(service, build, site)
    const kept =
      steps || build.form === 'factory'
        ? `${module.helper('own')}(${state}, ${slot}, service${steps})`
        : 'service'
    lines.push({ text: `  return (${state}[${slot}] = ${kept})`, span: service.disposers[0]?.span })
  } else lines.push({ text: '  return service' })
  lines.push({ text: '}' })
  return lines
}

function asyncLines(module: Module, node: Node, build: Build): Line[] {
  const { service } = node
  const state = stateOf(service)
  const slot = slotOf(module, node)
  const needs: string[] = []
  const locals = ['keep']
  const shared = new Map<string, string>()
  const awaited = (name: string): string | undefined => {
    const dependency = module.plan.nodes.get(name)!
    if (!dependency.async) return undefined
    let local = shared.get(name)
    if (local) return local
    local = `${identifierFor(name, RESERVED)}$${needs.length}`
    needs.push(state === 'root' ? module.service(dependency) : `(c) => ${serviceCall(module, name, 'c')}`)
    locals.push(local)
    // Each mention of a transient is another instance, and an alias may stand for one.
    if (dependency.slot !== undefined) shared.set(name, local)
    return local
  }
  const site = { module, state, awaited }

  let target: string
  if (build.lazy && build.target.kind === 'class') {
    target = `${identifierFor(build.target.ref.label, RESERVED)}$`
    needs.push(`() => ${importLazily(module, build.target.ref)}`)
    locals.push(`[${target}]`)
  } else target = expression(build.target, site)

  const lines: Line[] = []
  addConstruction(lines, build, target, site)
  lines.push({
    text: `  keep(service${slot ? disposal(service, build, site) : ''})`,
    span: service.disposers[0]?.span,
  })
  addSteps(lines, service, site)
  const head = `${module.helper('start')}(${state}, ${slot ?? 'null'}, [${needs.join(', ')}], ${node.awaits ? 'async ' : ''}(${locals.join(', ')}) => {`
  return slot
    ? [{ text: `(${keeper(module, service)}[${slot}] ??= ${head}` }, ...lines, { text: '}))' }]
    : [{ text: head }, ...lines, { text: '})' }]
}

/** Adds lines that end with the instance in `service`. */
function addConstruction(lines: Line[], build: Build, target: string, site: Site): void {
  const { form, member, args } = build
  const path = member ? access(member.text) : ''
  if (form === 'function') return addBoundFunction(lines, args, target, path, site)
  const call = form === 'value' ? '' : `(${expressions(args, site)})`
  lines.push({
    text: `  const service = ${build.awaited ? 'await ' : ''}${form === 'new' ? 'new ' : ''}${target}${path}${call}`,
  })
}

/** The bound arguments are evaluated once; what the caller passes fills the gaps, then goes on the end. */
function addBoundFunction(lines: Line[], args: Value[], target: string, path: string, site: Site): void {
  const constants = path ? [`owner$$ = ${target}`] : []
  const gaps: string[] = []
  const passed = args.map((arg, index) => {
    if (arg.kind === 'literal') return expression(arg, site)
    const local = `${arg.kind === 'skipped' ? identifierFor(arg.name ?? 'given', RESERVED) : 'bound'}$$${index}`
    if (arg.kind === 'skipped') gaps.push(local)
    else constants.push(`${local} = ${expression(arg.kind === 'spread' ? arg.value : arg, site)}`)
    return arg.kind === 'spread' ? `...${local}` : local
  })
  const call = `${path ? `owner$$${path}` : target}(${[...passed, '...rest'].join(', ')})`
  if (constants.length) lines.push({ text: `  const ${constants.join(', ')}` })
  lines.push({ text: `  const service = (${[...gaps, '...rest'].join(', ')}) => ${call}` })
}

function addSteps(lines: Line[], { steps }: Service, site: Site): void {
  steps.forEach((step) => {
    const text =
      step.kind === 'property'
        ? `  service${access(step.name.text)} = ${expression(step.value, site)}`
        : `  ${step.awaited ? 'await ' : ''}service${access(step.method.text)}(${expressions(step.args, site)})`
    lines.push({ text, span: step.span })
  })
}

/** The argument that lists the `~` lines. A `value` is not ours to dispose, so without any it gets an empty list. */
function disposal({ disposers }: Service, { form }: Build, site: Site): string {
  if (!disposers.length && form !== 'value') return ''
  const steps = disposers.map(
    ({ method, args }) => `[${quote(method.text)}${args.length ? ', ' : ''}${expressions(args, site)}]`,
  )
  return `, [${steps.join(', ')}]`
}
