import { pathToFileURL } from 'node:url'
import { emitSingle, formatDiagnostic, isError, locateForFile, type SourceMap } from '@ctn/core'
import { type Facts, isCommonJs, type Project, runtimeCode, UserError } from '@ctn/project'
import { readDefined } from '../bundlers/modules.ts'
import { withMap } from '../rewrite/maps.ts'

const MAX_SHOWN = 20

/** A runtime is a server, in the mode that NODE_ENV names. */
export function runtimeFacts(exportConditions: readonly string[] = []): Facts {
  const { NODE_ENV, NODE_TEST_CONTEXT } = process.env
  const test = NODE_ENV === 'test' || NODE_TEST_CONTEXT !== undefined
  return {
    conditions: {
      server: true,
      test,
      development: test || NODE_ENV === 'development' || exportConditions.includes('development'),
    },
  }
}

/** A container as the one module that a runtime loads in its place, as `ctn build` would write it. */
export function standalone(
  project: Project,
  file: string,
  format: 'esm' | 'cjs',
  isQuiet = false,
  result = project.compileNow(file),
): { code: string; map: SourceMap } {
  const { plan, diagnostics } = result
  const shown = (plan ? diagnostics : diagnostics.filter(isError)).map((each) =>
    formatDiagnostic(each, process.cwd()),
  )
  const text = [
    ...shown.slice(0, MAX_SHOWN),
    ...(shown.length > MAX_SHOWN ? [`and ${shown.length - MAX_SHOWN} more`] : []),
  ].join('\n\n')
  if (!plan) throw Object.assign(new UserError(text), { stack: text })
  project.explainTypeScript(file, result)
  if (text && !isQuiet) console.warn(text)
  if (project.configs.of(file).dts !== false) project.declare(project.buildsOf(file, result))
  const conditions = project.conditionsFor(file)
  const { code, map } = emitSingle(plan, {
    locate: locateForFile(plan, file, (source) => source),
    runtime: { code: runtimeCode() },
    format,
    readVariable: conditions.get('browser') ? readDefined : undefined,
    explainsGetters: conditions.get('development'),
    isCommonJs: (source) => isCommonJs(project, source),
  })
  return { code, map: map('own') }
}

export function inlined({ code, map }: ReturnType<typeof standalone>): string {
  return withMap(code, { ...map, sources: map.sources.map((source) => pathToFileURL(source).href) })
}
