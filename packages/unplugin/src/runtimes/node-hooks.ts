import { fileURLToPath } from 'node:url'
import { CONTAINER, Project } from '@ctn/project'
import { inlined, runtimeFacts, standalone } from './standalone.ts'

let project: Project | undefined

/** The code that stands for a file, if it is a container. */
export function sourceOf(
  file: string,
  format: 'esm' | 'cjs',
  conditions?: readonly string[],
): string | undefined {
  if (!CONTAINER.test(file)) return undefined
  project ??= new Project(undefined, runtimeFacts(conditions))
  return project.configs.isIncluded(file) ? inlined(standalone(project, file, format)) : undefined
}

/** Node's load hook, for either way to register one. */
export function load<Context extends { conditions?: Iterable<string> }, Result>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Result,
): Result | { format: string; source: string; shortCircuit: true } {
  const conditions = [...(context.conditions ?? [])]
  const isRequired = conditions.includes('require') && !conditions.includes('import')
  const source = url.startsWith('file:')
    ? sourceOf(fileURLToPath(url), isRequired ? 'cjs' : 'esm', conditions)
    : undefined
  return source === undefined
    ? next(url, context)
    : { format: isRequired ? 'commonjs' : 'module', source, shortCircuit: true }
}
