import { type Doubt, type Mention, readScripts, type Spelling } from '@ctn/project'
import { draftsOf } from './mentions.ts'
import type { Analysis, Workspace } from './workspace.ts'

export function spellingsOf(analyses: Analysis[], label: string): Record<Spelling, string | undefined> {
  const name = label.slice(1)
  const node =
    label[0] === '@'
      ? draftsOf(analyses)
          .map(({ plan }) => plan.nodes.get(name))
          .find(Boolean)
      : undefined
  return { name, getter: node?.getter, export: node?.exportName }
}

/** Where the project's scripts name one service or parameter, and where they may. */
export function usesInScripts(
  workspace: Workspace,
  analyses: Analysis[],
  label: string,
): { uses: Mention[]; doubts: Doubt[] } {
  const plans = draftsOf(analyses).map(({ plan }) => plan)
  const { mentions, doubtsAbout } = readScripts(
    workspace.project,
    // A build that has the service knows its getter best.
    plans.toSorted((a, b) => Number(b.nodes.has(label.slice(1))) - Number(a.nodes.has(label.slice(1)))),
    new Set(analyses.map(({ entry }) => workspace.rootOf(entry))),
  )
  return {
    uses: mentions.filter((each) => each.label === label && each.form !== 'alias'),
    doubts: doubtsAbout(label, spellingsOf(analyses, label).getter),
  }
}
