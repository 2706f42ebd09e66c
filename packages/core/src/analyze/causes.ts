import path from 'node:path'
import { listIn } from '../collections.ts'
import { CATALOGUE, type Severity } from '../diagnostics/catalogue.ts'
import type { Diagnostic } from '../diagnostics/reporter.ts'
import { type Absence, chainOf, moduleOfBody, type Value } from '../model/model.ts'
import { walk } from '../model/values.ts'
import { spanIn } from '../signatures/spans.ts'
import type { Place, Span } from '../source/source.ts'
import type { Tools } from '../tools.ts'
import type { Types } from '../types/index.ts'
import { relativeSpecifier } from '../view/text.ts'
import type { Node } from './graph.ts'

/** A found class with mistakes of its own. */
export interface Mistaken extends Absence {
  mistakes: Diagnostic[]
}

/** One thing to mend, however many classes have it and whatever they take down. */
interface Cause {
  instances: { node: Node; mistake: Diagnostic }[]
  /** Each with the one that it needs on the way to an instance. */
  victims: Map<Node, Node | undefined>
  /** Absent for one that concerns only plain data. */
  severity?: Severity
  /** As a warning. */
  describe(): Diagnostic
}

const MAX_USES = 3
const MAX_ALIASES = 4

const CAUSES = new WeakMap<Absence, { cause: Cause; node: Node }[]>()

function victimsOf(roots: Node[], here: ReadonlySet<Node>): Cause['victims'] {
  const victims: Cause['victims'] = new Map(roots.map((node) => [node, undefined]))
  for (const node of victims.keys())
    for (const { from } of node.users)
      if (from.service.isFound && here.has(from) && !victims.has(from)) victims.set(from, node)
  return victims
}

function chainFrom(start: Node, { victims }: Cause): string {
  const chain: string[] = []
  for (let node: Node | undefined = start; node; node = victims.get(node)) chain.push(`@${node.service.name}`)
  return chain.join(' -> ')
}

const asError = (warning: Diagnostic, uses: Place[]): Diagnostic => ({
  ...warning,
  code: 'set-aside',
  severity: CATALOGUE['set-aside'].severity,
  related: [...uses, ...warning.related],
})

/** Whether it is a found class that cannot be wired, or needs one. */
export const isSetAsideClass = (absence: Absence): boolean => CAUSES.has(absence)

/** Why a class is set aside, with the names of all that each cause takes down. It has a `mistake` for each that is its own. */
export const causesOf = (
  absence: Absence,
): { mistake?: Diagnostic; severity: Severity | undefined; victims: string[] }[] =>
  (CAUSES.get(absence) ?? []).flatMap(({ cause: { instances, severity, victims }, node }) => {
    const common = { severity, victims: [...victims.keys()].map(({ service }) => service.name) }
    const own = instances.filter((each) => each.node === node).map(({ mistake }) => ({ ...common, mistake }))
    return own.length ? own : [common]
  })

/** For a script that uses a class which is set aside: an error for each cause, in place of that cause's warning. */
export const errorsForUse = (absence: Absence, span: Span): Diagnostic[] =>
  (CAUSES.get(absence) ?? []).map(({ cause, node }) =>
    asError(cause.describe(), [{ span, label: `used here: ${chainFrom(node, cause)}` }]),
  )

/** Reports why found classes are set aside: each cause once, the largest first, and nothing of plain data. */
export function reportCauses(
  mistakes: ReadonlyMap<Node, Diagnostic[]>,
  here: ReadonlySet<Node>,
  absent: ReadonlyMap<string, Absence>,
  types: Types,
  tools: Tools,
): void {
  const groups = new Map<string, Cause['instances']>()
  for (const [node, own] of mistakes)
    for (const mistake of own)
      listIn(groups, mistake.fault?.key ?? `${node.service.name} ${mistake.message}`).push({ node, mistake })
  const causes = [...groups.values()].map((instances): Cause => {
    const victims = victimsOf(
      instances.map(({ node }) => node),
      here,
    )
    let described: Diagnostic | undefined
    return { instances, victims, describe: () => (described ??= describe(instances, victims, types, tools)) }
  })

  const absenceOf = ({ service }: Node): Absence | undefined => absent.get(`@${service.name}`)
  const isData = ({ service }: Node): boolean => service.isFound === true && types.source.isError(service)
  const lacking = [...mistakes]
    .filter(([, own]) => own.some(({ fault }) => !fault?.candidates))
    .map(([node]) => node)
  const hopeless = new Set([...victimsOf(lacking, here).keys()].map(({ service }) => service.name))
  const isLoud = ({ instances, victims }: Cause): boolean =>
    instances.some(
      ({ node, mistake: { fault } }) =>
        fault?.isMeant || (!isData(node) && fault?.candidates?.some((name) => !hopeless.has(name))),
    ) ||
    [...victims.keys()].some(
      (node) =>
        node.service.metadata.length ||
        (!isData(node) && node.dependencies.some(({ to }) => !absenceOf(to) && !isData(to))),
    )

  for (const cause of causes.toSorted((a, b) => b.victims.size - a.victims.size)) {
    const uses: Place[] = []
    for (const node of cause.victims.keys()) {
      const absence = absenceOf(node)!
      CAUSES.set(absence, [...(CAUSES.get(absence) ?? []), { cause, node }])
      for (const { from, span } of node.users)
        if (!from.service.isFound && here.has(from) && uses.length < MAX_USES)
          uses.push({
            span,
            label: `needed here: @${from.service.wrappedBy ?? from.service.name} -> ${chainFrom(node, cause)}`,
          })
    }
    if (uses.length || isLoud(cause)) {
      cause.severity = uses.length ? 'error' : 'warning'
      tools.reporter.add(uses.length ? asError(cause.describe(), uses) : cause.describe())
    }
    // Whoever uses a victim in a script is told of the list too.
    for (const { node, mistake } of cause.instances) {
      const last = chainOf(absenceOf(node)!).at(-1)!
      const note = last.mistake === mistake && listNote(cause.instances, cause.victims)
      if (note) last.mistake = { ...mistake, hint: [note, mistake.hint].filter(Boolean).join('\n') }
    }
  }
}

function describe(
  instances: Cause['instances'],
  victims: Cause['victims'],
  types: Types,
  { files }: Tools,
): Diagnostic {
  // One interface may be asked for under several names, and each needs an alias.
  const byAlias = new Map<string | undefined, Cause['instances']>()
  for (const each of instances) listIn(byAlias, each.mistake.fault?.alias).push(each)
  const firsts = [...byAlias.values()].sort((a, b) => b.length - a.length).map(([first]) => first!)
  const { node, mistake } = firsts[0]!
  const { fault, span, related } = mistake
  const at = fault?.at ?? types.source.typeOf(node.service)?.at
  const others = instances.length - 1
  const same = others ? `, as ${others === 1 ? 'does 1 more parameter' : `do ${others} more parameters`}` : ''
  const count = victims.size === 1 ? '1 class' : `${victims.size} classes`
  const aliases = firsts
    .slice(1, MAX_ALIASES)
    .flatMap(({ node: other, mistake: { fault: own, hint } }) => [
      `for ${own!.alias} of @${other.service.name}, ${hint}`,
    ])
  return {
    code: 'unwired-class',
    severity: CATALOGUE['unwired-class'].severity,
    message: `${mistake.message}${fault?.candidates ? same : same && `, and ${others} more like it`}; this sets ${count} aside`,
    span: at ? spanIn(files, at) : span,
    hint: [listNote(instances, victims), mistake.hint, ...aliases].filter(Boolean).join('\n') || undefined,
    // The candidates that were found would all point at one pattern.
    related: [
      { span, label: 'found here' },
      ...related.filter((each) => each.span.start !== span.start || each.span.source !== span.source),
    ],
  }
}

/** A class that nobody names may have been swept into a list by its type alone. */
function listNote(instances: Cause['instances'], victims: Cause['victims']): string | undefined {
  if (instances[0]!.mistake.fault?.candidates) return undefined
  for (const { service, users } of victims.keys())
    for (const { from, value } of users) {
      const event = from.service.history.find((each) => each.value && isListed(value, each.value))
      if (!event && !value.blame) continue
      const list = event?.slot ? `the list ${event.slot}` : 'a list'
      const file = relativeSpecifier(
        path.dirname(service.span.source.file),
        moduleOfBody(service.body)!.file!,
      )
      return `@${service.name} came in as a member of ${list} of @${from.service.name}; if it is no service, give it a file of its own and leave that out, as in: except '${file}'`
    }
  return undefined
}

function isListed(item: Value, within: Value): boolean {
  let found = false
  walk(within, (each) => (found ||= each.kind === 'list' && each.items.includes(item)))
  return found
}
