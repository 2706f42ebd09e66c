import fs from 'node:fs'
import path from 'node:path'
import { isComponent, scanImports, scriptsIn } from './scripts/scan.ts'
import { isDeclarationFile } from './declarations.ts'
import { CONTAINER } from './ids.ts'
import type { Project } from './project.ts'

const SKIPPED = /^(?:\..*|node_modules|dist|build|coverage)$/
const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/

interface Found {
  /** The containers that code imports. */
  imported: string[]
  all: string[]
}

function textOrNothing(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8')
  } catch {
    // A file that cannot be read imports nothing that could be built.
    return ''
  }
}

export const specifiersIn = (file: string, text: string): string[] =>
  scriptsIn(file, text).flatMap(
    (code) => scanImports(file, code, isComponent(file) ? 'ts' : undefined)?.imported ?? [],
  )

/** The project's own files below a folder, in order. */
export function filesBelow({ host }: Project, root: string): string[] {
  const found: string[] = []
  const folders = new Set([host.realpath(root)])
  for (const folder of folders) {
    const { files = [], folders: children = [] } = host.list(folder) ?? {}
    for (const name of children.sort()) {
      const child = path.join(folder, name)
      if (!SKIPPED.test(name) && host.realpath(child) === child) folders.add(child)
    }
    for (const name of files.sort()) found.push(path.join(folder, name))
  }
  return found
}

export const isSource = (file: string): boolean => SOURCE.test(file) && !isDeclarationFile(file)

/** Looks through a folder for containers. Only an import tells an entry from a fragment that cannot stand alone. */
export function findContainers(project: Project, root: string): Found {
  const { host, configs } = project
  const all: string[] = []
  const imported = new Set<string>()
  for (const file of filesBelow(project, root)) {
    if (CONTAINER.test(file)) all.push(file)
    else if (isSource(file)) {
      const code = textOrNothing(file)
      for (const specifier of code.includes('.ctn') ? specifiersIn(file, code) : []) {
        const container = CONTAINER.test(specifier) && host.resolveAlone(specifier, file, 'code')?.file
        if (container && CONTAINER.test(container)) imported.add(container)
      }
    }
  }
  const isIncluded = (file: string): boolean => configs.isIncluded(file)
  return { imported: [...imported].filter(isIncluded), all: all.filter(isIncluded) }
}

/** The containers that code imports or, where it imports none, those that no other container imports. */
export function findEntries(project: Project, root: string): string[] {
  const { imported, all } = findContainers(project, root)
  return imported.length ? imported : rootsAmong(project, all)
}

/** The containers that none of the others imports. */
export function rootsAmong(project: Project, all: string[]): string[] {
  const roots = new Set<string>()
  const covered = new Set<string>()
  for (const file of all) {
    if (covered.has(file)) continue
    const { containers, skipped } = project.compileNow(file, undefined, 'load')
    for (const part of [...containers.keys(), ...skipped]) {
      covered.add(part)
      roots.delete(part)
    }
    roots.add(file)
  }
  return [...roots]
}
