import { listIn } from '../collections.ts'
import type { Diagnostic } from '../diagnostics/reporter.ts'
import { postorder } from '../graph.ts'
import { type Absence, type Model, namesService, setAside, type Value } from '../model/model.ts'
import { walk, walkService } from '../model/values.ts'
import type { Tools } from '../tools.ts'
import type { Types } from '../types/index.ts'
import { type Mistaken, reportCauses } from './causes.ts'
import { buildGraph, type Node } from './graph.ts'
import { findCaptives } from './lifetimes.ts'

/** The model without what this build lacks, and without all that needs any of that. */
export function withoutAbsent(model: Model, types: Types, tools: Tools): Model {
  const { reporter } = tools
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
      for (const { from } of node.users)
        pending.push([from, { label: `@${from.service.name}`, span: from.service.span, next: absence }])
    }
  }
  spread(lacking)

  if (hasFound) {
    const here = new Set([...nodes.values()].filter(isHere))
    const isFound = (node: Node): boolean => node.service.isFound === true && here.has(node)
    const mistakes = new Map<Node, Diagnostic[]>()
    for (const node of here) {
      const own = model.absent.get(`@${node.service.name}`) as Mistaken | undefined
      if (own?.mistakes) mistakes.set(node, [...own.mistakes])
    }
    // A found class is set aside for any mistake in its wiring, and so for these two as well.
    const rings = new Set<Node>()
    postorder(
      [...here].filter(isFound),
      ({ needs }: Node) => needs.filter(({ to }) => isFound(to)),
      ({ to, span }, path) => {
        if (rings.has(to)) return
        rings.add(to)
        const ring = [...path.slice(path.indexOf(to)), to]
          .map(({ service }) => `@${service.name}`)
          .join(' -> ')
        const hint = 'let one of them take the other as a function, as in () => Other'
        listIn(mistakes, to).push(
          ...reporter.capture(() => reporter.report('cycle', span, `this is a cycle: ${ring}`, { hint })),
        )
      },
    )
    const putAside = (): void =>
      spread([...mistakes].map(([node, [first]]) => [node, setAside(node.service, first!)]))
    putAside()
    for (const { user, report } of findCaptives([...here].filter(isHere)))
      if (isFound(user)) listIn(mistakes, user).push(...reporter.capture(() => report(reporter)))
    putAside()
    reportCauses(mistakes, here, absent, types, tools)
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
