import type { Reporter } from '../diagnostics/reporter.ts'
import { scopeOf, type Service } from '../model/model.ts'
import type { Dependency, Node } from './graph.ts'

/** An alias, a match or a transient has no lifetime of its own: it takes on that of whoever asks. */
export const isPassThrough = ({ service: { body, lifetime, eager } }: Node): boolean =>
  !eager && (body.kind === 'alias' || body.kind === 'match' || lifetime === 'transient')

/** Whether the user needs the scope that the service does. A scope function opens one, and a call has what is ambient. */
export const passesScope = ({ from, value }: Dependency, isAmbient: boolean): boolean =>
  !scopeOf(from.service) && !(isAmbient && value.kind === 'provider')

export function checkLifetimes(nodes: Node[], reporter: Reporter): void {
  for (const { service } of nodes) if (service.lifetime === 'transient') checkTransient(service, reporter)
  for (const { report } of findCaptives(nodes)) report(reporter)
}

/** A singleton is built by the root, so nothing it reaches, even through a provider, may need a scope. Sets `needsScope` and `ambient`. */
export function findCaptives(nodes: Node[]): { user: Node; report(reporter: Reporter): void }[] {
  // For each node that needs a scope, its next step towards the scoped service.
  const towardsScope = new Map<Node, Dependency | undefined>()
  const captors = new Map<Node, Dependency>()
  // What is merely scoped comes first, so that what needs both kinds is not taken for ambient.
  for (const isAmbient of [false, true]) {
    const pending = nodes.filter(
      ({ service }) => service.lifetime === 'scoped' && !service.ambient !== isAmbient,
    )
    for (const node of pending) towardsScope.set(node, undefined)
    for (const node of pending) {
      node.needsScope = true
      node.ambient = isAmbient
      for (const dependency of node.users) {
        const user = dependency.from
        if (user.service.lifetime === 'scoped' || towardsScope.has(user) || captors.has(user)) continue
        if (!passesScope(dependency, isAmbient)) continue
        if (isPassThrough(user)) pending.push(user)
        ;(isPassThrough(user) ? towardsScope : captors).set(user, dependency)
      }
    }
  }
  return [...captors].map(([user, dependency]) => ({
    user,
    report(reporter) {
      const chain = [user]
      for (let step: Dependency | undefined = dependency; step; step = towardsScope.get(step.to))
        chain.push(step.to)
      const { name } = user.service
      const scoped = chain.at(-1)!.service
      const path = chain.map(({ service }) => `@${service.name}`).join(' -> ')
      reporter.report(
        'captive-scope',
        dependency.span,
        `the singleton @${name} would keep the scoped @${scoped.name}: ${path}`,
        {
          hint: dependency.to.ambient
            ? `take provider(@${dependency.to.service.name}), which gives that of the running call, or make @${name} ambient`
            : `make @${name} scoped or transient, so that it does not carry one scope's state into the next`,
          related: [{ span: scoped.span, label: `@${scoped.name} is scoped` }],
        },
      )
    },
  }))
}

function checkTransient({ name, disposers: [disposer] }: Service, reporter: Reporter): void {
  if (!disposer) return
  reporter.report('never-disposed', disposer.span, `@${name} is transient, so this line never runs`, {
    hint: 'make it scoped, or dispose it where it is used',
  })
}
