// What the container makes of the classes in one script, shown in that script.
import {
  causesOf,
  type Declaration,
  type Diagnostic,
  type Location,
  moduleOfBody,
  type Node,
  notation,
  type Service,
  Source,
  type Span,
  type Value,
} from '@ctn/core'
import { type CodeLens, type InlayHint, InlayHintKind } from 'vscode-languageserver'
import { readScripts, shown } from '@ctn/project'
import { locationOf, positionOf, rangeOf, uriOf } from './convert.ts'
import { draftsOf } from './mentions.ts'
import { diagnosticsIn, type Analysis, type Draft, type Workspace } from './workspace.ts'

const MAX_USERS = 3
const MAX_HINT = 60

/** Why a parameter cannot be wired: `shown` stands on that parameter, and `cause` in the container. */
export interface Problem {
  shown: Diagnostic
  cause: Diagnostic
}

const isNew = ({ body }: Service): boolean =>
  body.kind === 'build' && (body.form === 'new' || body.constructs === true)

const labelOf = ({ name, wrappedBy }: Service): string => `@${(wrappedBy ?? name).replace(/#.*/, '')}`

export class Classes {
  #workspace: Workspace
  #uses = new Map<string, { saves: number; spans: Map<string, Span[]> }>()

  constructor(workspace: Workspace) {
    this.#workspace = workspace
  }

  /** The containers that read a script. */
  analysesFor(file: string): Analysis[] {
    const workspace = this.#workspace
    return workspace
      .entriesIn(workspace.rootOf(file))
      .map((entry) => workspace.analysis(entry))
      .filter(({ variants }) => variants.some(({ result }) => result.dependencies.files.has(file)))
  }

  /** Where scripts read each service. Reading them all is slow, so it waits for a save. */
  #usesIn({ plan }: Draft): Map<string, Span[]> {
    const workspace = this.#workspace
    const { entry } = plan.model
    if (this.#uses.get(entry)?.saves !== workspace.saves) {
      const spans = new Map<string, Span[]>()
      for (const { label, span, reads } of readScripts(workspace.project, [plan], [workspace.rootOf(entry)])
        .mentions)
        if (reads) spans.set(label, [...(spans.get(label) ?? []), span])
      this.#uses.set(entry, { saves: workspace.saves, spans })
    }
    return this.#uses.get(entry)!.spans
  }

  #spanner(file: string): (at: Location | undefined) => Span | undefined {
    const source = new Source(file, this.#workspace.textOf(file))
    return (at) => (at?.file === file ? source.span(at.start, at.end) : undefined)
  }

  /** A class that is set aside is plain data, unless it matters to someone or asks for something with methods. */
  problemsIn(file: string): Problem[] {
    const spanAt = this.#spanner(file)
    const analyses = this.analysesFor(file)
    const problems = new Map<string, Problem>()
    const add = (cause: Diagnostic, changes: Partial<Diagnostic>): void => {
      const span = spanAt(cause.fault?.at)
      const related = [{ span: cause.span, label: 'its service' }]
      if (span)
        problems.set(`${span.start} ${cause.message}`, {
          cause,
          shown: { ...cause, span, related, ...changes },
        })
    }
    for (const each of diagnosticsIn(analyses)) add(each, {})
    for (const draft of draftsOf(analyses))
      for (const [label, absence] of draft.plan.model.absent)
        for (const { mistake, severity, victims } of causesOf(absence)) {
          if (mistake?.fault?.at?.file !== file) continue
          const isUsed = severity === 'error' || victims.some((name) => this.#usesIn(draft).has(`@${name}`))
          const message = `${mistake.message}, so ${label.replace(/#.*/, '')} is set aside`
          if (isUsed) add(mistake, { code: 'set-aside', severity: 'error', message })
          else if (severity || mistake.fault.hasMethods)
            add(mistake, { code: 'unwired-class', severity: 'warning', message })
        }
    return [...problems.values()]
  }

  /** After each parameter and injected property, what it gets. */
  hintsIn(file: string): InlayHint[] {
    const spanAt = this.#spanner(file)
    const hints = new Map<number, { span: Span; labels: Set<string>; why: Set<string> }>()
    function add(at: Location | undefined, value: Value | undefined, { history }: Service): void {
      const span = spanAt(at)
      if (!span || !value || value.kind === 'skipped') return
      if (!hints.has(span.end)) hints.set(span.end, { span, labels: new Set(), why: new Set() })
      const { labels, why } = hints.get(span.end)!
      labels.add(notation(value).replace(/(?<=@[\w.-]+)#\w+/g, ''))
      why.add(history.find((event) => event.value === value)?.detail ?? 'as the container writes it')
    }
    const marked = new Set(this.problemsIn(file).map(({ cause }) => cause.fault?.at))
    for (const { plan, wired } of draftsOf(this.analysesFor(file)))
      for (const service of wired.services.values()) {
        const { name, body, steps, history } = service
        const { source } = plan.types
        if (body.kind !== 'build') continue
        const [signature, overload] = source.signaturesOf(body) ?? []
        const parameters =
          overload || body.args.some(({ kind }) => kind === 'spread') ? [] : (signature?.parameters ?? [])
        // One that lacks an argument keeps its other hints while that is mended, and they may not stand in their places.
        const isLacking = wired.absent.has(`@${name}`)
        if (isLacking && !parameters.some(({ at }) => marked.has(at))) continue
        parameters.forEach(({ name: own, at }, index) =>
          add(at, isLacking ? history.find(({ slot }) => slot === own)?.value : body.args[index], service),
        )
        for (const step of steps)
          if (step.kind === 'property')
            add(
              source
                .ancestorsOf(service)
                .find(({ members }) => members?.has(step.name.text))
                ?.members!.get(step.name.text),
              step.value,
              service,
            )
      }
    return [...hints.values()].map(({ span, labels, why }) => {
      const label = [...labels].join(' or ')
      return {
        position: positionOf(span.source, span.end),
        label: `← ${label.length > MAX_HINT ? `${label.slice(0, MAX_HINT)}…` : label}`,
        tooltip: [...why].join('\n'),
        kind: InlayHintKind.Parameter,
        paddingLeft: true,
      }
    })
  }

  /** Above each class that is a service: its name, its lifetime and its users. `command` is the editor's for showing places. */
  lensesIn(file: string, command = ''): CodeLens[] {
    const spanAt = this.#spanner(file)
    const lenses = new Map<string, CodeLens>()
    for (const draft of draftsOf(this.analysesFor(file))) {
      const { nodes, types, model } = draft.plan
      const classOf = (service: Service): Declaration | undefined =>
        isNew(service) && moduleOfBody(service.body) ? types.source.typeOf(service) : undefined
      const add = (service: Service, title: string, places: Span[]): void => {
        const span = spanAt(classOf(service)?.at)
        const key = `${span?.start} ${labelOf(service)}`
        if (!span || lenses.has(key)) return
        const range = rangeOf(span)
        lenses.set(key, {
          range,
          command: {
            title,
            command,
            arguments: [uriOf(file), range.start, [service.span, ...places].map(locationOf)],
          },
        })
      }
      for (const node of nodes.values()) {
        const { service } = node
        if (classOf(service)?.file !== file) continue
        const outer = nodes.get(service.wrappedBy ?? service.name) ?? node
        const users = usersOf(outer)
        const scripts = [outer, ...aliasesOf(outer)].flatMap(
          (each) => this.#usesIn(draft).get(`@${each.service.name}`) ?? [],
        )
        const names = [
          ...new Set([
            ...users.map(({ from }) => labelOf(from.service)),
            ...scripts.map(({ source }) => shown(source.file)),
          ]),
        ]
        const more = names.length > MAX_USERS ? ` and ${names.length - MAX_USERS} more` : ''
        const lifetime = service.eager ? 'eager' : service.ambient ? 'ambient' : service.lifetime
        const usedBy = names.length ? `used by ${names.slice(0, MAX_USERS).join(', ')}${more}` : 'not used'
        add(service, `${labelOf(service)} · ${lifetime} · ${usedBy}`, [
          ...users.map(({ span }) => span),
          ...scripts,
        ])
      }
      // One that only needs a class which cannot be wired has no problem of its own to show.
      for (const service of draft.bound.services.values()) {
        const absence = model.absent.get(`@${service.name}`)
        if (absence?.next && causesOf(absence).some(({ severity }) => severity))
          add(service, `${labelOf(service)} · set aside, as it needs ${absence.next.label}`, [])
      }
    }
    return [...lenses.values()]
  }
}

const standsFor = ({ service: { body } }: Node): boolean => body.kind === 'alias' || body.kind === 'match'

function aliasesOf(start: Node): Node[] {
  const all = new Set([start])
  for (const { users } of all) for (const { from } of users) if (standsFor(from)) all.add(from)
  return [...all].slice(1)
}

const usersOf = (node: Node): Node['users'] =>
  [node, ...aliasesOf(node)].flatMap(({ users }) => users.filter(({ from }) => !standsFor(from)))
