import type { Compilation } from '@ctn/core'
import { type Context, type InputMap, runLoader, type Shared } from '../bundlers/loading.ts'
import { plainTarget } from '../bundlers/modules.ts'
import { runtimePart } from '../bundlers/rollup.ts'
import { Project, stampsOf } from '@ctn/project'
import { Rewriter } from '../rewrite/rewriter.ts'
import { type LoaderOptions, nextFramework } from './next.ts'
import { versionsOf } from './sharing.ts'

interface Kept extends Shared {
  stamps: Map<Compilation, string>
}

/** Turbopack keeps its loader processes, and tells them of no build's start. So each call looks for edits itself. */
const kept = new Map<string, Kept>()

function sharedFor({ server, development, options }: LoaderOptions): Kept {
  const key = `${server} ${development} ${options}`
  let shared = kept.get(key)
  if (!shared) {
    const { facts, target } = nextFramework(server, development)
    const given = JSON.parse(options, (_, value) =>
      value?.$regExp ? new RegExp(value.$regExp[0], value.$regExp[1]) : value,
    )
    const stamps = new Map<Compilation, string>()
    const project = new Project(given).forBuild({
      ...facts,
      onCompile: (result) => stamps.set(result, stampsOf(project.host, result)),
    })
    const rewriter = new Rewriter(project, { canSplit: () => true })
    shared = {
      project,
      rewriter,
      stamps,
      // It takes no absolute path, and none that leads out of the project.
      target: {
        ...plainTarget(project, development),
        ...target(project),
        runtime: runtimePart,
        refusals: () => rewriter.refusals,
      },
      cachedBy: () => versionsOf(project).takeRead(),
    }
    kept.set(key, shared)
  }
  const { project, rewriter, stamps } = shared
  if (
    development &&
    (!stamps.size || [...stamps].some(([result, stamp]) => stampsOf(project.host, result) !== stamp))
  ) {
    stamps.clear()
    project.reset()
  }
  project.host.forgetScripts()
  rewriter.barrels.forget('', true)
  return shared
}

export default function loader(this: Context<LoaderOptions>, source: string, map: InputMap): void {
  const options = this.getOptions()
  runLoader(this, options.role, sharedFor(options), source, map)
}
