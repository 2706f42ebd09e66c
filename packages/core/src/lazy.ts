import { createRequire } from 'node:module'

/** A dependency that is loaded on first use. Most runs need few of them, and loading is most of a short run. */
export function lazy<T>(name: string): () => T {
  let module: T | undefined
  return () => (module ??= createRequire(import.meta.url)(name) as T)
}
