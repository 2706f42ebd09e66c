// What the container makes of the classes in one script, shown in that script.
import {
  causesOf,
  type Diagnostic,
  type Location,
  notation,
  type Service,
  Source,
  type Span,
  type Value,
} from '@ctn/core'
import { type InlayHint, InlayHintKind } from 'vscode-languageserver'
import { isOwnScript, readScripts, shown } from '@ctn/project'
import { positionOf } from './convert.ts'
import { draftsOf } from './mentions.ts'
import { diagnosticsIn, type Analysis, type Draft, type Workspace } from './workspace.ts'

const MAX_HINT = 60

/** Why a parameter cannot be wired: `shown` stands on that parameter, and `cause` in the container. */
export interface Problem {
  shown: Diagnostic
  cause: Diagnostic
  /** The containers that have it, if others that read the class do not. */
  onlyIn: string[] | undefined
}

export class Classes {
  #workspace: Workspace
  #uses = new Map<string, { saves: number; spans: Map<string, Span[]> }>()

  constructor(workspace: Workspace) {
    this.#workspace = workspace
  }

  /** The containers that read a script. While it does not parse, no place in it is known. */
  analysesFor(file: string): Analysis[] {
    const workspace = this.#workspace
    if (workspace.broken.has(file)) return []
    return workspace
      .entriesIn(workspace.rootOf(file))
      .map((entry) => workspace.analysis(entry))
      .filter(({ variants }) => variants.some(({ result }) => result.dependencies.files.has(file)))
  }

  /** Where scripts read each service. Reading them all is slow, so it waits for a save. */
  usesIn({ plan }: Draft): Map<string, Span[]> {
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
    const problems = new Map<string, Omit<Problem, 'onlyIn'> & { entries: Set<string> }>()
    for (const analysis of analyses) {
      const add = (cause: Diagnostic, changes: Partial<Diagnostic>): void => {
        const span = spanAt(cause.fault?.at)
        if (!span) return
        const key = `${span.start} ${cause.message}`
        const related = [{ span: cause.span, label: 'its service' }]
        const entries = (problems.get(key)?.entries ?? new Set<string>()).add(analysis.entry)
        problems.set(key, { cause, shown: { ...cause, span, related, ...changes }, entries })
      }
      const all = diagnosticsIn([analysis])
      // The classes of a script that does not parse are missing, and so would be blamed on those that take them.
      if (all.some(({ code, span }) => code === 'syntax' && isOwnScript(span.source.file))) continue
      for (const each of all) add(each, {})
      for (const draft of analysis.drafts)
        for (const [label, absence] of draft.plan.model.absent)
          for (const { mistake, severity, victims } of causesOf(absence)) {
            if (mistake?.fault?.at?.file !== file) continue
            const isUsed = severity === 'error' || victims.some((name) => this.usesIn(draft).has(`@${name}`))
            const message = `${mistake.message}, so ${label.replace(/#.*/, '')} is set aside`
            if (isUsed) add(mistake, { code: 'set-aside', severity: 'error', message })
            else if (severity || mistake.fault.hasMethods)
              add(mistake, { code: 'unwired-class', severity: 'warning', message })
          }
    }
    return [...problems.values()].map(({ cause, shown: diagnostic, entries }) => {
      const onlyIn = entries.size < analyses.length ? [...entries] : undefined
      const message =
        diagnostic.message + (onlyIn ? ` (in ${onlyIn.map((each) => shown(each)).join(', ')})` : '')
      return { cause, shown: { ...diagnostic, message }, onlyIn }
    })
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
}
