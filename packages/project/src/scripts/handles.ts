import { camelCase, capitalize, isIdentifier, MEMBERS, type Plan } from '@ctn/core'

/**
 * What an import or an expression is known to be. `container` is the default container itself, and `made` any
 * other value that is a container or a scope. `type` is the type of one.
 */
export type Handle =
  | { kind: 'container' | 'made' | 'createContainer' | 'start' | 'type'; plan: Plan }
  | GetterHandle
  | ModuleHandle

export interface GetterHandle {
  kind: 'getter'
  plan: Plan
  service: string
  /** A script has exported it by a name of its own choice. */
  isAlias?: boolean
}

/** A container's module, or one that re-exports some of it. */
export interface ModuleHandle {
  kind: 'module'
  /** A container that it gives access to, for messages. */
  plan: Plan
  plans: Set<Plan>
  file: string
  /** Whether it has a default export that is nothing of a container's. */
  hasOwnDefault: boolean
  /** A barrel has code of its own, which must still run. */
  isBarrel: boolean
  /** A barrel loads nothing of its own before the container, so the container's classes come before all of that. */
  loadsContainerFirst?: boolean
  exports: Map<string, Handle>
}

export interface Names {
  /** Service names by getter. */
  getters: Map<string, string>
  module: ModuleHandle
}

const known = new WeakMap<Plan, Names>()

export function namesOf(plan: Plan): Names {
  let names = known.get(plan)
  if (names) return names
  const exports = new Map<string, Handle>([
    ['default', { kind: 'container', plan }],
    ['createContainer', { kind: 'createContainer', plan }],
  ])
  if (plan.hasStart) exports.set('start', { kind: 'start', plan })
  known.set(
    plan,
    (names = {
      getters: new Map(),
      module: {
        kind: 'module',
        plan,
        plans: new Set([plan]),
        file: plan.model.entry,
        hasOwnDefault: false,
        isBarrel: false,
        exports,
      },
    }),
  )
  // What this build lacks has its names too, so that a use of it is refused and does not keep the whole container.
  for (const label of plan.model.absent.keys()) {
    const [service, getter] = [label.slice(1), camelCase(label.slice(1))]
    if (label[0] !== '@' || MEMBERS.has(getter) || !isIdentifier(getter)) continue
    names.getters.set(getter, service)
    exports.set(`get${capitalize(getter)}`, { kind: 'getter', plan, service })
  }
  for (const [service, { getter, exportName }] of plan.nodes) {
    if (getter) names.getters.set(getter, service)
    if (exportName) exports.set(exportName, { kind: 'getter', plan, service })
  }
  return names
}
