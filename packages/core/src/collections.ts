/** The list under `key`, which is made if it is not there. */
export function listIn<K, T>(map: Map<K, T[]>, key: K): T[] {
  let list = map.get(key)
  if (!list) map.set(key, (list = []))
  return list
}

/**
 * A copy with no spare room. An array that has been pushed to reserves 17 places, and for the short lists
 * that every service keeps, that room would be most of the compiler's memory and of its time in collection.
 */
export const trimmed = <T>(items: T[]): T[] => (items.length ? items.slice() : items)
