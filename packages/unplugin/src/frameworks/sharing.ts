import path from 'node:path'
import type { Development } from '@ctn/core'
import { type Project, slash, Versions } from '@ctn/project'

// Next and Nuxt run several bundles in one server. These let them meet at one default container.

const versions = new WeakMap<Project, Versions>()

export function versionsOf(project: Project): Versions {
  if (!versions.has(project)) versions.set(project, new Versions(project.host))
  return versions.get(project)!
}

export const sharedName = (project: Project, entry: string): string => {
  const { root } = project.configs.of(entry)
  return slash(path.relative(path.dirname(root), entry))
}

export const sharedDevelopment = (project: Project, entry: string): Development => ({
  key: sharedName(project, entry),
  hasCopies: true,
  versionOf: versionsOf(project).of,
})
