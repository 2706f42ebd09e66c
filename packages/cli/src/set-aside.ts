import { type Absence, type Diagnostic, errorsForUse, isSetAsideClass, type Plan } from '@ctn/core'
import { type Project, readScripts } from '@ctn/project'

/** The classes that no build of a container has, and that one sets aside. A script may be meant for any of them. */
function setAsideIn(builds: Plan[]): Map<string, Absence> {
  const isWired = (label: string): boolean => builds.some(({ nodes }) => nodes.has(label.slice(1)))
  const all = builds.flatMap(({ model }) => [...model.absent])
  return new Map(all.filter(([label, absence]) => isSetAsideClass(absence) && !isWired(label)).toReversed())
}

/** An error for each cause that takes down what a script uses. `containers` has the builds of each. */
export function usesOfSetAside(project: Project, containers: Plan[][]): Diagnostic[] {
  const lacking = containers
    .filter((builds) => builds.length)
    .map((builds) => ({ plan: builds[0]!, absent: setAsideIn(builds) }))
  const byPlan = new Map(
    lacking.filter(({ absent }) => absent.size).map(({ plan, absent }) => [plan, absent]),
  )
  if (!byPlan.size) return []
  const roots = new Set([...byPlan.keys()].map(({ model }) => project.configs.of(model.entry).root))
  return readScripts(project, [...byPlan.keys()], roots).mentions.flatMap(({ plan, label, span, reads }) => {
    const absence = reads ? byPlan.get(plan)?.get(label) : undefined
    return absence ? errorsForUse(absence, span) : []
  })
}

/** Of the classes that `services` has found. `undefined` if there are none. */
export function countClasses(containers: Plan[][]): { wired: number; setAside: number } | undefined {
  const count = { wired: 0, setAside: 0 }
  for (const builds of containers) {
    const found = builds.flatMap(({ model }) => [...model.services.values()].filter(({ isFound }) => isFound))
    count.wired += new Set(found.map(({ name }) => name)).size
    count.setAside += setAsideIn(builds).size
  }
  return count.wired + count.setAside ? count : undefined
}
