import { createHash } from 'node:crypto'
import vm from 'node:vm'
import { type Options, packageTypeOf, Project } from '@ctn/project'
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
  ): ReturnType<typeof standalone> {
    const project = base.under({
      conditions: {
        browser: /jsdom|happy-dom/.test(config?.testEnvironment ?? ''),
        development: true,
        test: true,
      },
    })
    project.reset()
    const runsModules = 'SourceTextModule' in vm && packageTypeOf(project, file) === 'module'
    if (runsModules && !supportsStaticESM && !config?.extensionsToTreatAsEsm?.includes('.ctn'))
      throw new Error(
        "Jest runs ES modules here, so its configuration needs extensionsToTreatAsEsm: ['.ctn']",
      )
    return standalone(project, file, supportsStaticESM ? 'esm' : 'cjs', isQuiet)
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
