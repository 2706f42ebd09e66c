import {
  explainAbsence,
  listIn,
  namesService,
  type Plan,
  type Span,
  type Value,
  walkParameter,
  walkService,
} from '@ctn/core'
import { labelsFor, locationOf, oneLine, paint, print, shown } from '@ctn/project'
import { type Command, compileAll, UsageError } from './command.ts'

/** A graph of diamonds has more chains than anyone could read. */
const MAX_CHAINS = 50

interface Use {
  by: string
  span: Span
  deferred: boolean
}

export const why: Command = {
  usage: 'why <name> [files…]',
  summary: 'show the chains of dependencies that lead to a service or parameter',
  options: {},
  help: [],
  takesNames: true,
  run(invocation) {
    const [name, extra] = invocation.names
    if (name === undefined || extra !== undefined)
      throw new UsageError('why takes one name, as in: ctn why mailer')
    const plans = compileAll(invocation)
    if (!plans) return 1
    const [label] = labelsFor(name, plans) as [string]

    for (const plan of plans) {
      const absence = plan.model.absent.get(label)
      if (absence) print(oneLine(`${label} is not available in this build: ${explainAbsence(absence)}`))
      if (!plan.model[label[0] === '@' ? 'services' : 'parameters'].has(label.slice(1))) continue
      if (plans.length > 1) print(paint('bold', `# ${oneLine(shown(plan.model.entry))}`))
      let count = 0
      for (const chain of chainsTo(label, usesIn(plan))) {
        if (count++ === MAX_CHAINS) {
          print(`and more; these are the first ${MAX_CHAINS}`)
          break
        }
        print(formatChain(chain, label))
      }
    }
    return 0
  },
}

function formatChain(chain: Use[], label: string): string {
  if (!chain.length) return oneLine(`nothing in the container depends on ${label}`)
  const { file, line } = locationOf(chain.at(-1)!.span)
  const path = chain.map(({ by, deferred }) => `${by} ${deferred ? '~>' : '->'} `).join('')
  return `${oneLine(path + label)}  ${paint('dim', oneLine(`${file}:${line}`))}`
}

function usesIn({ model }: Plan): Map<string, Use[]> {
  const uses = new Map<string, Use[]>()
  const recorder =
    (by: string, isScopeFunction = false) =>
    (value: Value): void => {
      if (!namesService(value) && value.kind !== 'parameter') return
      const users = listIn(uses, (value.kind === 'parameter' ? ':' : '@') + value.name)
      if (users.at(-1)?.by !== by)
        users.push({ by, span: value.span, deferred: isScopeFunction || value.kind === 'provider' })
    }
  for (const [name, service] of model.services)
    walkService(
      service,
      recorder(`@${name}`, service.body.kind === 'build' && service.body.scope !== undefined),
    )
  for (const [name, parameter] of model.parameters) walkParameter(parameter, recorder(`:${name}`))
  return uses
}

/** Takes a chain through each direct user in turn, so that a list which is cut short still shows them all. */
function* chainsTo(label: string, uses: Map<string, Use[]>): Generator<Use[]> {
  const searches = new Set(
    (uses.get(label) ?? []).filter(({ by }) => by !== label).map((use) => chainsThrough(use, label, uses)),
  )
  if (!searches.size) yield []
  while (searches.size) {
    for (const search of searches) {
      const { done, value } = search.next()
      if (done) searches.delete(search)
      else yield value
    }
  }
}

/** Each chain starts at something that nothing else uses, or where a ring of providers closes. */
function* chainsThrough(last: Use, label: string, uses: Map<string, Use[]>): Generator<Use[], void> {
  const pending: Use[][] = [[last]]
  while (pending.length) {
    const chain = pending.pop()!
    const visited = new Set([label, ...chain.map(({ by }) => by)])
    const users = (uses.get(chain[0]!.by) ?? []).filter(({ by }) => !visited.has(by))
    if (!users.length) yield chain
    for (const use of users.slice(0, MAX_CHAINS + 1).reverse()) pending.push([use, ...chain])
  }
}
