/** A short hash. The compiler uses this too, where generated code must know a name that it may not hold. */
export function digest(text: string): string {
  let low = 0x811c9dc5
  let high = 0x9e3779b9
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15)
  }
  return (high >>> 8).toString(36) + (low >>> 0).toString(36).padStart(7, '0')
}

/** Looks up why a service or parameter is not in this build. */
export const reasons =
  (byDigest: Record<string, string>) =>
  (node: string): string | undefined =>
    byDigest[digest(node)]
