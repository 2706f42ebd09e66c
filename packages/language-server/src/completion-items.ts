import path from 'node:path'
import { isHidden, type Member, relativeSpecifier, type Slot } from '@ctn/core'
import { type CompletionItem, CompletionItemKind as Kind } from 'vscode-languageserver'
import { definitionOf, filesBelow, isCtnText } from '@ctn/project'
import { type Call, type Owner, slotText } from './callee.ts'
import { specifierOf, useAdder, usedIn } from './exports.ts'
import { draftsOf, labelsOf, resolve } from './mentions.ts'
import type { Outline, Placed } from './outline.ts'
import type { Session } from './session.ts'
import type { Analysis } from './workspace.ts'

export interface Cursor extends Session {
  outline: Outline
  analyses: Analysis[]
  /** What is being typed, and the token before that. */
  typed: string
  before: Placed | undefined
}

export const keywords = (words: string): CompletionItem[] =>
  words.split(' ').map((label) => ({ label, kind: Kind.Keyword, sortText: `3${label}` }))

let remembered: { key: string; labels: Set<string> } | undefined

/** The labels of what a slot can take. It is the same for each keystroke of an argument. */
export function fitting(
  { workspace, outline }: Cursor,
  { service, types, draft: { bound } }: Owner,
  slot: Slot,
): Set<string> {
  const key = [
    workspace.revision,
    outline.source.file,
    service.name,
    slotText(slot),
    bound.services.size,
    bound.parameters.size,
  ].join()
  if (remembered?.key !== key) {
    const services = [...bound.services.values()].filter(
      (each) => each !== service && types.isAssignable(each, slot, true),
    )
    const parameters = [...bound.parameters.values()].filter((each) => types.takes(slot, each))
    const labels = [...services.map(({ name }) => `@${name}`), ...parameters.map(({ name }) => `:${name}`)]
    remembered = { key, labels: new Set(labels) }
  }
  return remembered.labels
}

export function names({ analyses, typed, before }: Cursor, fit?: Set<string>): CompletionItem[] {
  const items = new Map<string, CompletionItem>()
  const { prefixes = [''], kind: around, name: block } = before?.statement ?? {}
  const visible =
    around === 'namespace' && before?.text === '{' ? [`${prefixes[0]}${block?.text}.`, ...prefixes] : prefixes
  function add(sigil: string, name: string, kind: Kind, detail: string | undefined): void {
    const label = sigil + name.slice(visible.find((prefix) => name.startsWith(prefix))!.length)
    if (!/^[@:]/.test(typed) || typed[0] === sigil)
      items.set(label, { label, kind, detail, sortText: `${fit?.has(sigil + name) ? 0 : 2}${label}` })
  }
  for (const { plan, bound } of draftsOf(analyses)) {
    for (const service of plan.model.services.values())
      if (!isHidden(service)) add('@', service.name, Kind.Variable, definitionOf(service).split('(')[0])
    for (const { name, span } of bound.parameters.values()) {
      add(':', name, Kind.Constant, undefined)
      const [head, ...keys] = typed.slice(1).split('/').slice(0, -1)
      const value =
        head === name ? plan.constants.resolve({ kind: 'parameter', name, path: keys, span }) : undefined
      for (const key of (value && plan.constants.contents(value)?.keys()) ?? [])
        add(':', [name, ...keys, key].join('/'), Kind.Field, undefined)
    }
  }
  add('@', 'container', Kind.Variable, undefined)
  if (before?.statement?.first.text === 'decorate')
    add('@', 'inner', Kind.Variable, 'the service that is decorated')
  return [...items.values()]
}

export const namedArguments = ({ callables, named, position }: Call): CompletionItem[] =>
  [
    ...new Map(
      callables.flatMap(({ slots }) => slots.slice(position - named.size)).map((slot) => [slot.name, slot]),
    ).values(),
  ]
    .filter(({ name, rest }) => name && !rest && !named.has(name))
    .map((slot) => ({
      label: `${slot.name}:`,
      insertText: `${slot.name}: `,
      kind: Kind.Field,
      detail: slot.typeText,
      sortText: `1${slot.name}`,
    }))

export const memberItems = (members: Member[], afterProperty = ''): CompletionItem[] =>
  members.map(({ name, isMethod }) => ({
    label: name,
    kind: isMethod ? Kind.Method : Kind.Property,
    insertText: isMethod ? name : name + afterProperty,
  }))

export function membersAfter(
  { analyses, workspace, outline, owners }: Cursor,
  target: Placed,
): CompletionItem[] {
  if (target.bracket) return keywords('class')
  if (target.kind !== 'service') {
    const owner = owners.of(outline, target.statement, target)
    const body = owner?.service.body
    const statics =
      body?.kind === 'build' && body.target.kind === 'class'
        ? owner!.types.source.staticsOf(body.target.ref)
        : []
    return memberItems(statics.map((name) => ({ name, isMethod: true })))
  }
  const name = resolve(target, labelsOf(analyses))?.slice(1) ?? ''
  const draft = draftsOf(analyses).find(({ bound }) => bound.services.has(name))
  return draft ? memberItems(workspace.typesOf(draft.plan).membersOf(draft.bound.services.get(name)!)) : []
}

export function exported({ scripts, outline }: Cursor, withTypes: boolean): CompletionItem[] {
  const { file } = outline.source
  const used = usedIn(outline)
  const addUse = useAdder(outline)
  const found = scripts.exportsNear(file).filter(({ kind }) => withTypes || kind !== 'type')
  const own = new Set([...found.map(({ name }) => name), 'use', 'from', 'type', 'as', 'globalThis'])
  return [
    ...found.map((declared) => ({
      label: declared.name,
      kind: { class: Kind.Class, function: Kind.Function, value: Kind.Constant, type: Kind.Interface }[
        declared.kind
      ],
      detail: specifierOf(file, declared),
      sortText: `${used.has(declared.name) ? 0 : 1}${declared.name}`,
      ...(!used.has(declared.name) && { additionalTextEdits: [addUse(declared)] }),
    })),
    ...[...used]
      .filter((name) => !own.has(name))
      .map((label) => ({ label, kind: Kind.Class, sortText: `0${label}` })),
  ]
}

export function metadataKeys({ analyses, workspace }: Cursor): CompletionItem[] {
  const files = analyses.flatMap((analysis) => [...analysis.files]).filter(isCtnText)
  const keys = [
    ...draftsOf(analyses).flatMap(({ plan }) =>
      [...plan.model.services.values()].flatMap(({ metadata }) => metadata.map(({ key }) => key)),
    ),
    ...files.flatMap((file) =>
      workspace
        .outline(file)
        .tokens.filter(
          ({ text, previous }) =>
            previous?.text === '(' &&
            /^(?:all|tagged)$/.test(previous.previous?.text ?? '') &&
            /^\w/.test(text),
        )
        .map(({ text }) => text),
    ),
  ]
  return [...new Set(keys)].map((label) => ({ label, kind: Kind.EnumMember }))
}

export function conditions({ workspace, analyses }: Cursor): CompletionItem[] {
  const known = new Set(analyses.flatMap(({ entry }) => [...workspace.project.conditionsFor(entry).keys()]))
  return [...[...known].map((label) => ({ label, kind: Kind.EnumMember })), ...keywords('not or')]
}

export function macros({ analyses, workspace }: Cursor): CompletionItem[] {
  return analyses
    .flatMap(({ files }) => [...files].filter(isCtnText))
    .flatMap((file) => workspace.outline(file).statements)
    .flatMap(({ kind, name }) => (kind === 'macro' && name ? { label: name.text, kind: Kind.Function } : []))
}

/** A bare name starts at the entry's folder; a quoted one is offered relative to this file. */
export function imports({ workspace: { project }, analyses, outline, typed }: Cursor): CompletionItem[] {
  const { file } = outline.source
  const { entry } = analyses[0]!
  const quote = /^['"]/.exec(typed)?.[0]
  const files = filesBelow(project, project.configs.of(file).root).filter(
    (each) => (isCtnText(each) || each.endsWith('.ctn.json')) && each !== file && each !== entry,
  )
  const labels = files.map((each) => {
    const bare = relativeSpecifier(path.dirname(entry), each).replace(/^\.\/|\.ctn(?=\.|$)(?!\.json)/g, '')
    const isBare = !quote && /^\w[\w./-]*$/.test(bare) && !bare.endsWith('.json')
    return isBare ? bare : `${quote ?? "'"}${relativeSpecifier(path.dirname(file), each)}${quote ?? "'"}`
  })
  return [...labels, ...Object.keys(project.configs.of(entry).imports ?? {})].map((label) => ({
    label,
    kind: Kind.File,
  }))
}
