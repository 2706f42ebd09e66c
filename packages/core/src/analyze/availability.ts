import type { Diagnostic, Reporter } from '../diagnostics/reporter.ts'
import { postorder } from '../graph.ts'
import { type Absence, chainOf, type Model, namesService, setAside, type Value } from '../model/model.ts'
import { walk, walkService } from '../model/values.ts'
import { buildGraph, type Node } from './graph.ts'
import { findCaptives } from './lifetimes.ts'

/** The model without what this build lacks, and without all that needs any of that. */
export function withoutAbsent(model: Model, reporter: Reporter): Model {
  const hasFound = [...model.services.values()].some(({ isFound }) => isFound)
  const absent = new Map([...model.absent].filter(([, { mistake }]) => !mistake))
  const lacking: [Node, Absence][] = []
  if (!model.absent.size && !hasFound && !model.hasAbsentClasses) return model
  const nodes = buildGraph(model.services)
  const isHere = ({ service }: Node): boolean => !absent.has(`@${service.name}`)

  nodes.forEach((node, name) => {
    const visit = (value: Value): void => {
      const label =
        value.kind === 'parameter' ? `:${value.name}` : namesService(value) ? `@${value.name}` : ''
      const next = value.kind === 'class' ? value.ref.absence : absent.get(label)
      if (next) lacking.push([node, { label: `@${name}`, span: node.service.span, next }])
    }
    walkService(node.service, visit)
    for (const { entry } of node.service.metadata) walk(entry, visit)
  })

  function spread(pending: [Node, Absence][]): void {
    for (const [node, absence] of pending) {
      if (!isHere(node)) continue
      absent.set(absence.label, absence)
      const { mistake } = chainOf(absence).at(-1)!
      for (const { from, span } of node.users) {
        const { name, isFound } = from.service
        const own = { label: `@${name}`, span: from.service.span, next: absence }
        if (mistake && !isFound && isHere(from)) reportNeeded(own, span, mistake, reporter)
        pending.push([from, own])
      }
    }
  }
  spread(lacking)

  // A found class is set aside for any mistake in its wiring, and so for these two as well.
  spread(
    [...nodes.values()].flatMap((node): [Node, Absence][] => {
      const absence = model.absent.get(`@${node.service.name}`)
      return absence?.mistake ? [[node, absence]] : []
    }),
  )
  if (hasFound) {
    const asideFor = (node: Node, report: () => void): [Node, Absence] => [
      node,
      setAside(node.service, reporter.capture(report)[0]!),
    ]
    const rings: [Node, Absence][] = []
    const isFound = (node: Node): boolean => node.service.isFound === true && isHere(node)
    postorder(
      [...nodes.values()].filter(isFound),
      ({ needs }: Node) => needs.filter(({ to }) => isFound(to)),
      ({ to, span }, path) => {
        if (rings.some(([node]) => node === to)) return
        const ring = [...path.slice(path.indexOf(to)), to]
          .map(({ service }) => `@${service.name}`)
          .join(' -> ')
        rings.push(asideFor(to, () => reporter.report('cycle', span, `this is a cycle: ${ring}`)))
      },
    )
    spread(rings)
    const captives = findCaptives([...nodes.values()].filter(isHere)).filter(({ user }) => isFound(user))
    spread(captives.map(({ user, report }) => asideFor(user, () => report(reporter))))
  }

  const present = <T>(sigil: string, all: Map<string, T>): Map<string, T> =>
    new Map([...all].filter(([name]) => !absent.has(sigil + name)))
  return {
    ...model,
    absent,
    services: present('@', model.services),
    parameters: present(':', model.parameters),
  }
}

function reportNeeded(
  absence: Absence,
  span: Absence['span'],
  mistake: Diagnostic,
  reporter: Reporter,
): void {
  const chain = chainOf(absence).map(({ label }) => label)
  // Those further up the chain are not at fault.
  if (
    chainOf(absence)
      .slice(1)
      .some((step) => step.isReported)
  )
    return
  absence.isReported = true
  reporter.report(
    'set-aside',
    span,
    `${chain.join(' -> ')}, which was found but cannot be wired: ${mistake.message}`,
    {
      hint: mistake.hint,
      related: [{ span: mistake.span, label: 'found here' }, ...mistake.related],
    },
  )
}
