import { type Compilation, isInstalled, type Part, type Plan } from '@ctn/core'

export interface WatchList {
  files: string[]
  /** Files whose arrival would change the result. */
  missing: string[]
  /** Folders in which a new file would. They need not exist. */
  folders: string[]
}

/**
 * A watched folder starts a build for any new file, output included. So a working container has only the
 * folders that it imports watched; a broken one has every folder in which the fix might appear.
 */
export function watchListOf({
  plan,
  dependencies: { files, missing, folders, imported },
}: Compilation): WatchList {
  return {
    files: [...files.keys()],
    missing: [...missing].filter((file) => !isInstalled(file)),
    folders: [...(plan ? imported : folders.keys())],
  }
}

/** The files of the classes that a part leads to by their paths. A bundler that loads them watches them by itself. */
export function classFilesBehind({ nodes }: Plan, part: Part | undefined): Set<string> {
  const start = part?.kind === 'get' ? nodes.get(part.name) : undefined
  const reached = new Set(part ? start && [start] : nodes.values())
  const files = new Set<string>()
  reached.forEach(({ service: { body }, dependencies }) => {
    for (const { to } of dependencies) reached.add(to)
    const module = body.kind === 'build' && body.target.kind === 'class' ? body.target.ref.module : undefined
    if (module?.file && module.specifier === undefined) files.add(module.file)
  })
  return files
}
