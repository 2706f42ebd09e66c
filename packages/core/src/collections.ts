/** The list under `key`, which is made if it is not there. */
export function listIn<K, T>(map: Map<K, T[]>, key: K): T[] {
  let list = map.get(key)
  if (!list) map.set(key, (list = []))
  return list
}

const NONE: never[] = []

/** An empty list that everyone shares, so it must never be changed. */
export const none = <T>(): T[] => NONE

/** A pushed array reserves 17 places, which for the short lists of every service is most of their memory. */
const MAX_COPIED = 8

/** `list` with `item` at its end. A short list is copied, to leave no spare room, so keep only the result. */
export function appended<T>(list: T[], item: T): T[] {
  if (!list.length) return [item]
  if (list.length < MAX_COPIED) return list.toSpliced(list.length, 0, item)
  list.push(item)
  return list
}
