// Above each class that is a service: its name, its lifetime and its users.
import {
  causesOf,
  listIn,
  type Location,
  moduleOfBody,
  type Node,
  type Service,
  Source,
  type Span,
} from '@ctn/core'
import type { CodeLens } from 'vscode-languageserver'
import { shown } from '@ctn/project'
import { locationOf, rangeOf, uriOf } from './convert.ts'
import type { Session } from './session.ts'
import type { Draft } from './workspace.ts'

const MAX_USERS = 3

/** What one build says of a class. Either `note` says why it is no service there, or `users` has who takes it. */
interface Sighting {
  at: Location
  service: Service
  users: [name: string, place: Span][]
  /** It was found and takes no service, so unless something uses it, it may be plain data. */
  isPlain?: boolean
  note?: string
}

const labelOf = ({ name, wrappedBy }: Service): string => `@${(wrappedBy ?? name).replace(/#.*/, '')}`

const standsFor = ({ service: { body } }: Node): boolean => body.kind === 'alias' || body.kind === 'match'

function withAliases(start: Node): Node[] {
  const all = new Set([start])
  for (const { users } of all) for (const { from } of users) if (standsFor(from)) all.add(from)
  return [...all]
}

const spanOf = ({ workspace }: Session, { file, start, end }: Location): Span =>
  new Source(file, workspace.textOf(file)).span(start, end)

function* sightingsIn(session: Session, draft: Draft, file: string): Generator<Sighting> {
  const { nodes, types, model } = draft.plan
  function classOf(service: Service): Location | undefined {
    const { body } = service
    const isNew = body.kind === 'build' && (body.form === 'new' || body.constructs === true)
    return isNew && moduleOfBody(body) ? types.source.typeOf(service)?.at : undefined
  }
  for (const node of nodes.values()) {
    const { service } = node
    const at = classOf(service)
    if (at?.file !== file) continue
    const users: Sighting['users'] = []
    for (const each of withAliases(nodes.get(service.wrappedBy ?? service.name) ?? node)) {
      for (const { from, span } of each.users.filter((user) => !standsFor(user.from))) {
        // A found service has no line of its own in the container.
        const user = from.service.isFound && classOf(from.service)
        users.push([labelOf(from.service), user ? spanOf(session, user) : span])
      }
      for (const span of session.classes.usesIn(draft).get(`@${each.service.name}`) ?? [])
        users.push([shown(span.source.file), span])
    }
    const isPlain = service.isFound === true && !service.eager && !node.dependencies.length
    yield { at, service, users, isPlain }
  }
  // Where the cause is in another class, or in a base class, this one has no problem of its own to show.
  for (const service of draft.bound.services.values()) {
    const absence = model.absent.get(`@${service.name}`)
    const at = absence && classOf(service)
    const causes = at?.file === file ? causesOf(absence!).filter(({ severity }) => severity) : []
    if (!causes.length) continue
    const elsewhere = causes
      .map(({ mistake }) => mistake?.fault?.at?.file ?? file)
      .find((each) => each !== file)
    const why = absence!.next
      ? `it needs ${absence!.next.label}`
      : elsewhere && `a parameter in ${shown(elsewhere)} cannot be wired`
    if (why) yield { at: at!, service, users: [], note: `set aside, as ${why}` }
  }
}

/** `builds` are those of one container that have one class under one name. */
function titleOf(builds: Sighting[]): string | undefined {
  const wired = builds.filter(({ note }) => !note)
  const { service, note } = wired[0] ?? builds[0]!
  const label = /#class\d+$/.test(service.name)
    ? `no name, as several would be ${labelOf(service)}`
    : labelOf(service)
  if (note) return `${label} · ${note}`
  const names = [...new Set(wired.flatMap(({ users }) => users.map(([name]) => name)))]
  if (!names.length && wired.every(({ isPlain }) => isPlain)) return undefined
  const lifetimes = new Set(
    wired.map(({ service: each }) => (each.eager ? 'eager' : each.ambient ? 'ambient' : each.lifetime)),
  )
  const more = names.length > MAX_USERS ? ` and ${names.length - MAX_USERS} more` : ''
  const unused = service.eager ? 'built by start' : 'not used'
  const usedBy = names.length ? `used by ${names.slice(0, MAX_USERS).join(', ')}${more}` : unused
  return `${label} · ${[...lifetimes].join(' or ')} · ${usedBy}`
}

/** `command` is the editor's for showing places. Where several containers read the file, each lens names its own. */
export function lensesIn(session: Session, file: string, command = ''): CodeLens[] {
  const analyses = session.classes.analysesFor(file)
  return analyses.flatMap(({ entry, drafts }) => {
    const groups = new Map<string, Sighting[]>()
    for (const draft of drafts)
      for (const each of sightingsIn(session, draft, file))
        listIn(groups, `${each.at.start} ${labelOf(each.service)}`).push(each)
    return [...groups.values()].flatMap((builds) => {
      const title = titleOf(builds)
      if (!title) return []
      const range = rangeOf(spanOf(session, builds[0]!.at))
      const spans = builds.flatMap(({ service, users }) => [service.span, ...users.map(([, span]) => span)])
      const places = new Map(spans.map((span) => [`${span.start} ${span.source.file}`, locationOf(span)]))
      return {
        range,
        command: {
          title: analyses.length > 1 ? `${shown(entry)}: ${title}` : title,
          command,
          arguments: [uriOf(file), range.start, [...places.values()]],
        },
      }
    })
  })
}
