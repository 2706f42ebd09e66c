import { fileURLToPath, pathToFileURL } from 'node:url'
import type { MessagePort } from 'node:worker_threads'
import type { Compilation } from '@ctn/core'
import { CONTAINER, Project, shown, watchListOf } from '@ctn/project'
import { inlined, runtimeFacts, standalone } from './standalone.ts'

let project: Project | undefined
let mainThread: MessagePort | undefined

/** Where hooks run in a thread of their own, only the main one can reach `node --watch`. */
export function initialize(data: { port: MessagePort } | undefined): void {
  mainThread = data?.port
}

export const isWatched = (): boolean => Boolean(process.env.WATCH_REPORT_DEPENDENCIES)

export function tellNode(files: string[]): void {
  if (mainThread) mainThread.postMessage(files)
  else if (isWatched()) process.send?.({ 'watch:require': files })
}

/**
 * The code that stands for a file, if it is a container. A watcher knows only of the files that are loaded, so each
 * file of the container is passed to `pretendToLoad`: that is how tsx learns of them.
 */
export function sourceOf(
  file: string,
  format: 'esm' | 'cjs',
  pretendToLoad: (file: string) => unknown,
  conditions?: readonly string[],
): string | undefined {
  if (!CONTAINER.test(file)) return undefined
  project ??= new Project(undefined, runtimeFacts(conditions))
  if (!project.configs.isIncluded(file)) return undefined
  const result = project.compileNow(file)
  tellWatchers(result, pretendToLoad)
  const { code, map } = standalone(project, file, format, false, result)
  return inlined({ code: `${code}\n${warnOfTwo(file, format)}`, map })
}

/** Node keeps what is imported apart from what is required, and the hooks for the two may run in different threads. */
function warnOfTwo(file: string, format: string): string {
  const message = `${shown(file)} is both imported and required, so there are two containers, each with its own singletons. Load it in one way, or in one script that the others share.`
  const key = (name: string): string =>
    `globalThis[globalThis.Symbol.for(${JSON.stringify(`ctn ${name} ${file}`)})]`
  return `;${key(format)} = true; if (${key(format === 'esm' ? 'cjs' : 'esm')}) globalThis.process.emitWarning(${JSON.stringify(message)})\n`
}

function tellWatchers(result: Compilation, pretendToLoad: (file: string) => unknown): void {
  const { files, missing } = watchListOf(result)
  tellNode(files)
  // A broken container loads none of its classes, and the fix may be in one.
  const unloaded = result.plan ? [...result.containers.keys()] : files
  for (const file of [...unloaded, ...missing.filter((each) => /\.ctn\b/.test(each))]) {
    try {
      Promise.resolve(pretendToLoad(file)).catch(() => {})
    } catch {
      // It has been heard of by then.
    }
  }
}

/** Node's load hook, for either way to register one. */
export function load<Context extends { conditions?: Iterable<string> }, Result>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Result,
): Result | { format: string; source: string; shortCircuit: true } {
  const conditions = [...(context.conditions ?? [])]
  const isRequired = conditions.includes('require') && !conditions.includes('import')
  const pretendToLoad = (file: string): Result =>
    next(pathToFileURL(file).href, { ...context, format: 'module' })
  const source = url.startsWith('file:')
    ? sourceOf(fileURLToPath(url), isRequired ? 'cjs' : 'esm', pretendToLoad, conditions)
    : undefined
  return source === undefined
    ? next(url, context)
    : { format: isRequired ? 'commonjs' : 'module', source, shortCircuit: true }
}
