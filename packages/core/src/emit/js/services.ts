import type { Node } from '../../analyze/graph.ts'
import type { Build, Match, Service, Value } from '../../model/model.ts'
import type { Span } from '../../source/source.ts'
import { identifierFor } from '../../view/identifiers.ts'
import { access, quote } from '../../view/text.ts'
import { awaiting, scheduled } from './jobs.ts'
import { homeInputs, importLazily, type Module, cellOf } from './module.ts'
import { choosing } from './choosing.ts'
import { scopeFunctionText } from './scopes.ts'
import { expression, expressions, type Site } from './values.ts'
import { RESERVED } from './writer.ts'

/** Without a span of its own, a line stands for the recipe. */
export interface Line {
  text: string
  span?: Span | undefined
}

/** A service as a function of the state, such as `(root) => (root[1] ??= new Ship(captain(root)))`. */
export function serviceLines(module: Module, node: Node): Line[] {
  const { service } = node
  const { name, body, lifetime } = service
  if (body.kind === 'input') return [{ text: `(c) => ${inputText(module, service)}` }]
  const state = stateOf(service)
  const cell = cellOf(module, node)
  let lines: Line[]
  if (body.kind !== 'build') {
    const get =
      body.kind === 'match'
        ? matchFunction(module, node, body)
        : `(c) => ${expression(body.target, { module, state: 'c' })}`
    if (!cell) return [{ text: get }]
    // It is eager, and keeps the instance that it stands for, without owning it.
    lines = [
      { text: `${module.helper('schedule')}(root, cell, [${get}], (job, service) => job.keep(service, []))` },
    ]
  } else if (body.scope)
    lines = [
      { text: `(${shelfOf(module, service)}${cell!.at} ??= ${scopeFunctionText(module, node, body)})` },
    ]
  else lines = node.buildsAsync ? asyncLines(module, node, body) : syncLines(module, node, body)

  const isWaitedFor = service.eager && node.buildsAsync
  const isOutside = module.plan.hasAmbient && cell && lifetime === 'singleton'
  if (isWaitedFor)
    wrap(lines, `${module.helper('eager')}(root, ${cell!.key}, ${quote(name)}, (cell) => `, ')')
  if (isOutside) wrap(lines, `${module.helper('outside')}(root, () => `, ')')
  if (isWaitedFor || isOutside) wrap(lines, `${shelfOf(module, service)}${cell!.at} ?? `, '')
  if (node.asksConsumer && body.kind === 'build')
    wrap(
      lines,
      `${module.helper('withConsumer')}(c, ${quote(service.wrappedBy ?? name)}, (consumer) => `,
      ')',
    )
  if (node.sharesContainer && cell && !module.development) {
    const check = `${module.helper('traceHolders')}(${module.blueprint()}, ${state})`
    const again = `${module.service(node)}(${state})`
    if (lines[0]!.text === '{') lines.splice(1, 0, { text: `  if (${check}) return ${again}` })
    else wrap(lines, `${check} ? ${again} : `, '')
  }
  const inputs = cell && homeInputs(module, node)
  if (inputs && module.plan.hasAmbient) wrap(lines, `${module.helper('atHome')}(c, ${inputs}, (c) => `, ')')
  else if (inputs) {
    const home = `${module.helper('homeOf')}(c, ${inputs})`
    if (lines[0]!.text === '{') lines.splice(1, 0, { text: `  if (c.parent) c = ${home}` })
    else wrap(lines, `(c.parent && (c = ${home}), `, ')')
  }
  return wrap(lines, `(${state}) => `, '')
}

function inputText(module: Module, { name, lifetime }: Service): string {
  const { hasHandles, nests } = module.plan
  return lifetime === 'scoped' && (hasHandles || nests)
    ? `${module.helper('scopedInput')}(c, ${quote(name)})`
    : `${module.helper('input')}(c, ${quote(name)}${lifetime === 'scoped' ? ', true' : ''})`
}

function wrap(lines: Line[], before: string, after: string): Line[] {
  lines[0]!.text = before + lines[0]!.text
  lines.at(-1)!.text += after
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

function matchFunction(module: Module, { service, buildsAsync: async }: Node, match: Match): string {
  const { name, lifetime } = service
  const { nodes, variables } = module.plan
  let get = choosing(module, name, match, ({ target }) => {
    const call = expression(target, { module, state: 'c' })
    return async && (target.kind === 'container' || !nodes.get(target.name)!.async)
      ? `${module.helper('builtOnce')}(${call})`
      : call
  })
  if (lifetime === 'scoped') get = get.replace('{', () => `{ ${shelfOf(module, service)};`)
  if (!match.arms.some((arm) => variables?.ofArm(arm).length)) return get
  const needs = choosing(module, name, match, (arm) => `[${variables!.ofArm(arm).map(quote).join(', ')}]`)
  const fields = `needs: ${needs}${variables!.isChosen(`@${name}`) ? ', chosen: true' : ''}`
  return `/* @__PURE__ */ ${module.helper('choice')}(${module.variables()}, ${quote(name)}, { ${fields} }, ${get})`
}

const stateOf = ({ lifetime }: Service): string => (lifetime === 'singleton' ? 'root' : 'c')

/** The object that has the service's cell. For a scoped service, reading it checks that there is a scope. */
const shelfOf = (module: Module, { lifetime, name }: Service): string =>
  lifetime === 'scoped'
    ? `${module.helper('inScope')}(c, ${quote(name)})`
    : module.development
      ? 'root.cells'
      : 'root'

function syncLines(module: Module, node: Node, build: Build): Line[] {
  const { service } = node
  const state = stateOf(service)
  const site = { module, state, consumer: module.plan.consumers.get(node) }
  const cell = cellOf(module, node)
  const { steps: calls, disposers, lifetime } = service
  if (build.form === 'new' && !disposers.length && (!calls.length || lifetime === 'singleton')) {
    const made = `new ${expression(build.target, site)}(${expressions(build.args, site)})`
    if (!cell) return [{ text: made }]
    const kept = `(${shelfOf(module, service)}${cell.at} ??= `
    if (!calls.length) return [{ text: `${kept}${made})` }]
    const lines: Line[] = [
      { text: `${kept}${module.helper('setUp')}(root, ${cell.key}, ${made}, (service) => {` },
    ]
    addSteps(lines, service, site, '  ')
    return [...lines, { text: '}))' }]
  }

  const lines: Line[] = [{ text: '{' }]
  if (!cell) {
    addConstruction(lines, build, expression(build.target, site), site)
    addSteps(lines, service, site, '  ')
    return [...lines, { text: '  return service' }, { text: '}' }]
  }
  let shelf = shelfOf(module, service)
  if (lifetime === 'scoped') lines.push({ text: `  const cells = ${shelf}` })
  if (lifetime === 'scoped') shelf = 'cells'
  // Only what `new` makes is sure not to be null or undefined.
  const isBuilt = build.form === 'new' ? shelf + cell.at : `${cell.key} in ${shelf}`
  lines.push({ text: `  if (${isBuilt}) return ${shelf}${cell.at}` })
  const steps = addDisposal(lines, service, build, site)
  addConstruction(lines, build, expression(build.target, site), site)
  const owned = `${state}, ${cell.key}, service`
  const claim = isResult(service, build)
    ? `${module.helper('claimResult')}(${owned})`
    : steps && `${module.helper('claim')}(${owned}, ${steps})`
  if (calls.length) {
    if (claim) lines.push({ text: `  ${claim}` })
    lines.push({ text: '  try {' })
    addSteps(lines, service, site, '    ')
    lines.push({ text: `  } catch (error) { ${module.helper('abandon')}(${owned}, error) }` })
  }
  const result = (!calls.length && claim) || 'service'
  return [...lines, { text: `  return (${shelf}${cell.at} = ${result})` }, { text: '}' }]
}

function asyncLines(module: Module, node: Node, build: Build): Line[] {
  const { service } = node
  const state = stateOf(service)
  const cell = cellOf(module, node)
  const { site, needs, locals } = awaiting(module, node, state)

  let target: string
  if (build.lazy && build.target.kind === 'class') {
    target = `${identifierFor(build.target.ref.label, RESERVED)}$`
    needs.push(`() => ${module.helper('awaited')}(${importLazily(module, build.target.ref)})`)
    locals.push(`[${target}]`)
  } else target = expression(build.target, site)

  const lines: Line[] = []
  const steps =
    cell && (isResult(service, build) ? stepsForResult(site) : addDisposal(lines, service, build, site))
  addConstruction(lines, build, target, site)
  lines.push({ text: `  job.keep(service${steps ? `, ${steps}` : ''})` })
  // The root waits for its own builds, but may be gone when a scope's goes on.
  addSteps(lines, service, site, '  ', state === 'c' ? build.awaited : undefined)
  if (node.awaits) {
    lines.unshift({ text: '  try {' })
    lines.push({ text: '  } catch (error) { return job.fail(error) }' })
    lines.push({ text: '  job.finish()' })
  }
  const key = service.eager ? 'cell' : (cell?.key ?? 'null')
  const [head, tail] = scheduled(
    site,
    key,
    needs,
    `${node.awaits ? 'async ' : ''}(${locals.join(', ')}) => {`,
  )
  const all = [{ text: head }, ...lines, { text: `}${tail}` }]
  return cell && !service.eager ? wrap(all, `(${shelfOf(module, service)}${cell.at} ??= `, ')') : all
}

/** Adds lines that end with the instance in `service`. */
function addConstruction(lines: Line[], build: Build, target: string, site: Site): void {
  const { form, member, args } = build
  const path = member ? access(member.text) : ''
  if (form === 'function')
    return addBoundFunction(lines, args, build.constructs ? `new ${target}` : target, path, site)
  if (form === 'literal') return void lines.push({ text: `  const service = ${expressions(args, site)}` })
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

/** Whether it is a factory's result with no `~` line, whose disposal is settled when it is made. */
const isResult = ({ disposers }: Service, { form, borrowed }: Build): boolean =>
  form === 'factory' && !borrowed && !disposers.length

const stepsForResult = ({ module, state }: Site): string => `${module.helper('stepsFor')}(${state}, service)`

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
  if (!disposers.length) return form === 'value' || form === 'literal' || borrowed ? '[]' : undefined
  const steps = disposers.map(
    ({ method, args }) => `[${quote(method.text)}${args.length ? ', ' : ''}${expressions(args, site)}]`,
  )
  lines.push({ text: `  const steps = [${steps.join(', ')}]`, span: disposers[0]!.span })
  if (form !== 'factory' || !disposers.some(({ isRule }) => isRule)) return 'steps'
  // What a factory merely handed on is closed by its owner, so only lines that were written for this service run.
  const own = disposers.flatMap(({ isRule }, index) => (isRule ? [] : `steps[${index}]`))
  return `${stepsForResult(site)} ? [${own.join(', ')}] : steps`
}
