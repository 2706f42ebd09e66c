import type { ExportRef } from '../model/model.ts'
import type { Declaration } from './declarations.ts'
import type { Resolver } from './resolver.ts'

/** What a name in a container is declared as. */
export function declarationOf(resolver: Resolver, { module, name, members }: ExportRef): Declaration {
  const path = name === '*' ? members : [name, ...members]
  if (!module) return resolver.global(path)
  const { specifier, from, file } = module
  return specifier === undefined ? resolver.inFile(file!, path) : resolver.resolve({ from, specifier, path })
}
