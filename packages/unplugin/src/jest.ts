import { createHash } from 'node:crypto'
import vm from 'node:vm'
import { askedIn, SIDES } from '@ctn/core'
import { type Options, packageTypeOf, Project, UserError } from '@ctn/project'
import { eitherSide } from './runtimes/either-side.ts'
import { standalone } from './runtimes/standalone.ts'

export type { Options }

interface TransformOptions {
  supportsStaticESM?: boolean
  instrument?: boolean
  config?: { testEnvironment?: string; extensionsToTreatAsEsm?: string[] }
}

interface Transformer {
  getCacheKey(text: string, file: string, options: TransformOptions): string
  process(text: string, file: string, options: TransformOptions): { code: string; map: object }
}

function createTransformer(options?: Options): Transformer {
  const base = new Project(options)
  function transform(
    file: string,
    { supportsStaticESM, config }: TransformOptions,
    isQuiet: boolean,
  ): { code: string; map: object } {
    const isBrowser = /jsdom|happy-dom/.test(config?.testEnvironment ?? '')
    const [project, opposite] = [isBrowser, !isBrowser].map((browser) =>
      base.under({ conditions: { browser, development: true, test: true } }),
    ) as [Project, Project]
    project.reset()
    const runsModules = 'SourceTextModule' in vm && packageTypeOf(project, file) === 'module'
    if (runsModules && !supportsStaticESM && !config?.extensionsToTreatAsEsm?.includes('.ctn'))
      throw new Error(
        "Jest runs ES modules here, so its configuration needs extensionsToTreatAsEsm: ['.ctn']",
      )
    const format = supportsStaticESM ? 'esm' : 'cjs'
    const result = project.compileNow(file)
    const { code, map } = standalone(project, file, format, isQuiet, result)
    const asked = askedIn(result.guards)
    const hasVariables = [...result.draft!.bound.parameters.values()].some(({ body }) => 'variable' in body)
    if (!hasVariables && !SIDES.some((side) => asked.has(side))) return { code, map }
    let other: string | Error
    try {
      other = standalone(opposite, file, format, true).code
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      other = error
    }
    return other === code ? { code, map } : eitherSide({ code, map }, other, isBrowser, format)
  }
  return {
    // The result itself, since every file that went into it can change it.
    getCacheKey: (_text, file, given) =>
      createHash('sha256')
        .update(JSON.stringify([file, given.instrument, transform(file, given, true)]))
        .digest('hex'),
    process: (_text, file, given) => transform(file, given, false),
  }
}

/** Jest's transformer, for `transform: { '\\.ctn$': 'unplugin-ctn/jest' }`. */
const transformer: { createTransformer(options?: Options): Transformer } = { createTransformer }

export default transformer
