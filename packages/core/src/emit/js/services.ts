import type { Node } from '../../analyze/graph.ts'
import type { Build, Match, Service, Value } from '../../model/model.ts'
import type { Span } from '../../source/source.ts'
import { identifierFor } from '../../view/identifiers.ts'
import { access, literal, quote } from '../../view/text.ts'
import { importLazily, type Module, serviceCall, slotOf, stateArguments } from './module.ts'
import { expression, expressions, type Site } from './values.ts'
import { RESERVED } from './writer.ts'

/** Without a span of its own, a line stands for the recipe. */
export interface Line {
  text: string
  span?: Span | undefined
}

/** A service as a function of the state, such as `(root) => (root[1] ??= new Ship(captain(root)))`. */
export function serviceLines(module: Module, node: Node): Line[] {
  const { name, body, lifetime } = node.service
  if (body.kind === 'input')
    return [
      { text: `(c) => ${module.helper('input')}(c, ${quote(name)}${lifetime === 'scoped' ? ', true' : ''})` },
    ]
  if (body.kind === 'alias') return [{ text: `(c) => ${expression(body.target, { module, state: 'c' })}` }]
  if (body.kind === 'match') return [{ text: matchFunction(module, node, body) }]
  const lines = node.async ? asyncLines(module, node, body) : syncLines(module, node, body)
  lines[0]!.text = `(${stateOf(node.service)}) => ${lines[0]!.text}`
  return lines
}

/** Writes `lines` between `before` and `after`, and lets a source map quote the definition. */
export function writeLines(
  { out }: Module,
  { span, body, steps, disposers }: Service,
  lines: Line[],
  before: string,
  after = '',
): void {
  const recipe = 'span' in body ? body.span : span
  out.show(span, body.kind === 'alias' ? body.target.span : recipe)
  for (const step of [...steps, ...disposers]) out.show(step.span)
  lines.forEach((line, index) =>
    out.line(
      (index ? '' : before) + line.text + (index === lines.length - 1 ? after : ''),
      line.span ?? recipe,
    ),
  )
}

/** A function of the state that gives `resultOf` the arm which is chosen. */
export function choosing(
  module: Module,
  name: string,
  { subject, arms }: Match,
  resultOf: (arm: Match['arms'][number]) => string,
): string {
  const otherwise = arms.find(({ values }) => !values.length)
  const expected = arms.flatMap(({ values }) => values.map(({ value }) => literal(value))).join(', ')
  const tests = arms.map((arm) =>
    arm.values.length
      ? `${arm.values.map(({ value }) => `value === ${literal(value)}`).join(' || ')} ? ${resultOf(arm)} : `
      : '',
  )
  const last = otherwise
    ? resultOf(otherwise)
    : `${module.helper('unmatched')}(${quote(name)}, ${quote([subject.name, ...subject.path].join('/'))}, ${quote(expected)})`
  return `(c) => { const value = ${expression(subject, { module, state: 'c' })}; return ${tests.join('')}${last} }`
}

function matchFunction(module: Module, { service, async }: Node, match: Match): string {
  const { name, lifetime } = service
  const { nodes, variables } = module.plan
  let get = choosing(module, name, match, ({ target }) => {
    const call = expression(target, { module, state: 'c' })
    return async && (target.kind === 'container' || !nodes.get(target.name)!.async)
      ? `${module.helper('built')}(${call})`
      : call
  })
  if (lifetime === 'scoped') get = get.replace('{', () => `{ ${keeper(module, service)};`)
  if (!match.arms.some((arm) => variables?.ofArm(arm).length)) return get
  const needs = choosing(module, name, match, (arm) => `[${variables!.ofArm(arm).map(quote).join(', ')}]`)
  const fields = `needs: ${needs}${variables!.isChosen(`@${name}`) ? ', chosen: true' : ''}`
  return `/* @__PURE__ */ ${module.helper('choice')}(${module.variables()}, ${quote(name)}, { ${fields} }, ${get})`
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
  const { steps: calls, disposers, lifetime } = service
  if (build.form === 'new' && !disposers.length && (!calls.length || lifetime === 'singleton')) {
    const made = `new ${expression(build.target, site)}(${expressions(build.args, site)})`
    if (!slot) return [{ text: made }]
    const kept = `(${keeper(module, service)}${slot.at} ??= `
    if (!calls.length) return [{ text: `${kept}${made})` }]
    const lines: Line[] = [
      { text: `${kept}${module.helper('setUp')}(root, ${slot.key}, ${made}, (service) => {` },
    ]
    addSteps(lines, service, site, '  ')
    return [...lines, { text: '}))' }]
  }

  const lines: Line[] = [{ text: '{' }]
  if (!slot) {
    addConstruction(lines, build, expression(build.target, site), site)
    addSteps(lines, service, site, '  ')
    return [...lines, { text: '  return service' }, { text: '}' }]
  }
  // Only what `new` makes is sure not to be null or undefined.
  const isBuilt =
    build.form === 'new' ? keeper(module, service) + slot.at : `${slot.key} in ${keeper(module, service)}`
  lines.push({ text: `  if (${isBuilt}) return ${state}${slot.at}` })
  const steps = addDisposal(lines, service, build, site)
  addConstruction(lines, build, expression(build.target, site), site)
  if (steps) lines.push({ text: `  ${module.helper('claim')}(${state}, ${slot.key}, service, ${steps})` })
  if (calls.length) {
    lines.push({ text: '  try {' })
    addSteps(lines, service, site, '    ')
    lines.push({
      text: `  } catch (error) { throw ${module.helper('abandon')}(${state}, ${slot.key}, service, error) }`,
    })
  }
  return [...lines, { text: `  return (${state}${slot.at} = service)` }, { text: '}' }]
}

function asyncLines(module: Module, node: Node, build: Build): Line[] {
  const { service } = node
  const state = stateOf(service)
  const slot = slotOf(module, node)
  const needs: string[] = []
  const locals = ['job']
  const shared = new Map<string, string>()
  const awaited = (name: string): string | undefined => {
    const dependency = module.plan.nodes.get(name)!
    if (!dependency.async) return undefined
    let local = shared.get(name)
    if (local) return local
    local = `${identifierFor(name, RESERVED)}$${needs.length}`
    const isDirect = stateArguments(dependency, state, state === 'root') === state
    needs.push(isDirect ? module.service(dependency) : `(c) => ${serviceCall(module, name, 'c')}`)
    locals.push(local)
    // Each mention of a transient is another instance, and an alias may stand for one.
    if (dependency.slot !== undefined) shared.set(name, local)
    return local
  }
  const site = { module, state, awaited }

  let target: string
  if (build.lazy && build.target.kind === 'class') {
    target = `${identifierFor(build.target.ref.label, RESERVED)}$`
    needs.push(`() => ${module.helper('awaited')}(${importLazily(module, build.target.ref)})`)
    locals.push(`[${target}]`)
  } else target = expression(build.target, site)

  const lines: Line[] = []
  const steps = slot && addDisposal(lines, service, build, site)
  addConstruction(lines, build, target, site)
  lines.push({ text: `  job.keep(service${steps ? `, ${steps}` : ''})` })
  // The root waits for its own builds, but may be gone when a scope's goes on.
  addSteps(lines, service, site, '  ', state === 'c' ? build.awaited : undefined)
  if (node.awaits) {
    lines.unshift({ text: '  try {' })
    lines.push({ text: '  } catch (error) { return job.fail(error) }' })
    lines.push({ text: '  job.finish()' })
  }
  const head = `${module.helper('start')}(${state}, ${slot?.key ?? 'null'}, [${needs.join(', ')}], ${node.awaits ? 'async ' : ''}(${locals.join(', ')}) => {`
  return slot
    ? [{ text: `(${keeper(module, service)}${slot.at} ??= ${head}` }, ...lines, { text: '}))' }]
    : [{ text: head }, ...lines, { text: '})' }]
}

/** Adds lines that end with the instance in `service`. */
function addConstruction(lines: Line[], build: Build, target: string, site: Site): void {
  const { form, member, args } = build
  const path = member ? access(member.text) : ''
  if (form === 'function')
    return addBoundFunction(lines, args, build.constructs ? `new ${target}` : target, path, site)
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

/** Given `hasWaited`, each line that follows an await first checks that the container is still there. */
function addSteps(lines: Line[], { steps }: Service, site: Site, indent: string, hasWaited?: boolean): void {
  for (const step of steps) {
    if (hasWaited) lines.push({ text: `${indent}${site.module.helper('usable')}(c)`, span: step.span })
    const text =
      step.kind === 'property'
        ? `service${access(step.name.text)} = ${expression(step.value, site)}`
        : `${step.awaited ? 'await ' : ''}service${access(step.method.text)}(${expressions(step.args, site)})`
    lines.push({ text: indent + text, span: step.span })
    if (hasWaited !== undefined) hasWaited = step.kind === 'call' && step.awaited
  }
}

/**
 * An expression for how `service` is to be disposed, unless that is simply by its own method. The arguments of
 * `~` lines are evaluated before there is an instance, so that none is ever left without its way to be closed.
 */
function addDisposal(
  lines: Line[],
  { disposers }: Service,
  { form, borrowed }: Build,
  site: Site,
): string | undefined {
  if (!disposers.length) {
    if (form === 'value' || borrowed) return '[]'
    return form === 'factory' ? `${site.module.helper('stepsFor')}(${site.state}, service)` : undefined
  }
  const steps = disposers.map(
    ({ method, args }) => `[${quote(method.text)}${args.length ? ', ' : ''}${expressions(args, site)}]`,
  )
  lines.push({ text: `  const steps = [${steps.join(', ')}]`, span: disposers[0]!.span })
  return 'steps'
}
