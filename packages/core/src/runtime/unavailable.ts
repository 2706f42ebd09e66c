import type { Blueprint } from './blueprint.ts'

/**
 * Development: a service that this build lacks has no getter, so reading it gives `undefined`, far from any
 * cause. This logs the cause, once for each name. The names are known only by digest, so all others are tried.
 */
export function explainUnavailable(blueprint: Blueprint): void {
  const told = new Set<string>()
  const base = new Proxy(
    {},
    {
      get(target, key, receiver): unknown {
        const reason = typeof key === 'string' && !told.has(key) && blueprint.whyNot?.(`.${key}`)
        if (reason) {
          told.add(key)
          console.error(
            `[ctn] container.${key} is undefined, as it is not available in this build: ${reason}`,
          )
        }
        return Reflect.get(target, key, receiver)
      },
    },
  )
  Object.setPrototypeOf(blueprint.Container!.prototype, base)
}
