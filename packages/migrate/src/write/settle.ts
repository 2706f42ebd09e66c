import { camelCase, type Diagnostic, format } from '@ctn/core'
import type { Project } from '@ctn/project'
import type { Sources } from '../read/sources.ts'
import { type Argument, type Definition, isSame, slotsOf } from '../translate/definitions.ts'
import { type Difference, differences } from './compare.ts'
import { fileOf, Layout } from './layout.ts'
import { foundNameOf, type Names } from './names.ts'
import { ContainerText } from './text.ts'

/** After these, all is written out. */
const MAX_ROUNDS = 12

/** Those that writing more makes go away. */
const OF_CONVENIENCES =
  /^(?:autowire-.*|no-effect|unwired-class|set-aside|needs-typescript|unresolved-parent|unreadable-signature|inferred-scope|empty-pattern)$/

export interface Settled {
  text: string
  diagnostics: Diagnostic[]
  /** What still differs with all of it written out. */
  differences: Difference[]
}

/** Gives a name to what most of the parameters of that name lack, once. Returns the names that are new. */
function addHelpers(found: Difference[], layout: Layout, names: Names, tried: Set<string>): Set<string> {
  const wishes = new Map<string, Argument[]>()
  for (const { definition, slots } of found)
    for (const { key, name, wanted } of slotsOf(definition)) {
      const helper = camelCase(name ?? '')
      const canBeNamed =
        /^(?:definition|list|map|scalar)$/.test(wanted.kind) && /^[a-z][A-Za-z\d]*$/.test(helper)
      if (slots.includes(key) && canBeNamed && names.isFree(helper) && !tried.has(helper))
        wishes.set(helper, [...(wishes.get(helper) ?? []), wanted])
    }
  for (const [name, all] of wishes) {
    const count = (one: Argument): number => all.filter((other) => isSame(one, other)).length
    const best = all.reduce((a, b) => (count(b) > count(a) ? b : a))
    tried.add(name)
    // A constant that only one class takes is plainer in that class's line.
    if (best.kind !== 'scalar' || count(best) > 1) layout.helpers.set(name, best)
  }
  return new Set([...wishes.keys()].filter((name) => layout.helpers.has(name)))
}

function mend(
  { definition, slots, isOther, hasExtra }: Difference,
  layout: Layout,
  waiting: Set<string>,
): boolean {
  const manner = layout.manners.get(definition)!
  if (hasExtra) {
    // The line may be that of the statement which finds it.
    const isChanged = layout.drop(fileOf(definition)) || manner.isOpen
    manner.isOpen = false
    return isChanged || layout.spellOut(definition)
  }
  const own = slotsOf(definition).filter(
    ({ key, name }) => slots.includes(key) && !waiting.has(camelCase(name ?? '')),
  )
  const canBeWritten = own.every(
    ({ key, name, wanted }) => name !== undefined && wanted.kind !== 'none' && !manner.written.has(key),
  )
  if (manner.level === 'explicit' || !canBeWritten || (isOther && !slots.length))
    return layout.spellOut(definition)
  for (const { key } of own) manner.written.add(key)
  if (own.some(({ key }) => typeof key === 'number')) manner.level = 'autowired'
  return true
}

/** A helper stays only if some parameter of its name is left to it. */
function pruneHelpers(layout: Layout): void {
  const used = new Set<string>()
  for (const [definition, { level, written, isOpen }] of layout.manners)
    for (const { key, name, wanted } of slotsOf(definition)) {
      const helper = layout.helpers.get(camelCase(name ?? ''))
      const isLeft = !written.has(key) && (typeof key === 'string' ? isOpen : level !== 'explicit')
      if (helper && isLeft && isSame(helper, wanted)) used.add(camelCase(name!))
    }
  for (const name of layout.helpers.keys()) if (!used.has(name)) layout.helpers.delete(name)
}

function blame(
  { span, message }: Diagnostic,
  container: ContainerText,
  file: string,
  layout: Layout,
  names: Names,
): boolean {
  const written =
    span.source.file === file &&
    container.blocks.find(({ start, end }) => start <= span.start && span.start <= end)
  if (written)
    return (
      (message.includes('the statement that finds') && layout.drop(fileOf(written.definition))) ||
      layout.spellOut(written.definition)
    )
  if (span.source.file !== file) return layout.drop(span.source.file)
  const owner = / of (?:@(\w+)|(\w+))/.exec(message)
  const named = [...layout.manners.keys()].find(
    (each) =>
      names.of(each) === owner?.[1] ||
      (owner?.[2] && foundNameOf(each)?.toLowerCase() === owner[2].toLowerCase()),
  )
  return named !== undefined && layout.spellOut(named)
}

/** Writes as little as may do, compiles it, and writes more wherever the result differs, until it does not. */
export function settle(
  definitions: Definition[],
  names: Names,
  sources: Sources,
  project: Project,
  file: string,
): Settled {
  const layout = new Layout(definitions, names, sources)
  const tried = new Set<string>()
  for (let round = 1, isLast = false; ; round++) {
    const container = new ContainerText(layout, names, sources, file)
    project.host.overlay.set(file, container.text)
    const { diagnostics, draft } = project.compileNow(file)
    const found = draft?.wired ? differences(draft.wired, layout, names) : []
    const doubts = diagnostics.filter(({ code }) => OF_CONVENIENCES.test(code))
    if (isLast || (draft?.wired && !found.length && !doubts.length)) {
      const formatted = format(file, container.text)
      const { text } = 'text' in formatted ? formatted : container
      project.host.overlay.set(file, text)
      return {
        text,
        diagnostics: text === container.text ? diagnostics : project.compileNow(file).diagnostics,
        differences: found,
      }
    }
    const waiting = addHelpers(found, layout, names, tried)
    const changes = found.length
      ? found.map((each) => mend(each, layout, waiting))
      : doubts.map((each) => blame(each, container, file, layout, names))
    isLast = round >= MAX_ROUNDS || !changes.includes(true)
    for (const manner of isLast ? layout.manners.values() : [])
      Object.assign(manner, { level: 'explicit', isOpen: false })
    pruneHelpers(layout)
  }
}
