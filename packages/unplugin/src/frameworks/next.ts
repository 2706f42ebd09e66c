import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Framework, readDefined, type Target } from '../bundlers/modules.ts'
import { webpackPlugin } from '../bundlers/webpack.ts'
import { findContainers, type Options, Project, statOf, validateOptions } from '@ctn/project'
import { sharedDevelopment, sharedName } from './sharing.ts'

/** What a loader is told under Turbopack, which takes only JSON. */
export interface LoaderOptions {
  role: 'load' | 'rewrite'
  server: boolean
  development: boolean
  /** The plugin's options as JSON, in which a regular expression is `{ $regExp: [source, flags] }`. */
  options: string
}

type Rules = Record<string, unknown>

export interface NextConfig {
  webpack?:
    | ((
        config: { plugins?: unknown[] },
        context: { isServer: boolean; dev: boolean },
      ) => { plugins?: unknown[] })
    | null
    | undefined
  turbopack?: { rules?: Rules }
}

const LOADER = fileURLToPath(new URL('./turbopack-loader.cjs', import.meta.url))

export const nextFramework = (server: boolean, development: boolean): Framework => ({
  facts: { conditions: { server, development }, publicPrefixes: ['NEXT_PUBLIC_'] },
  target(project: Project): Partial<Target> {
    if (!server)
      return { readVariable: readDefined, isUnset: (name) => !development && !process.env[name]?.trim() }
    return development
      ? { development: (entry) => sharedDevelopment(project, entry) }
      : { sharedAs: (entry) => sharedName(project, entry) }
  },
})

function majorOfNext(): number | undefined {
  try {
    return Number.parseInt(createRequire(path.resolve('_'))('next/package.json').version)
  } catch {
    return undefined
  }
}

/** A build from a warm cache runs no loader, and then checks types against declarations that nothing has written. */
function declareAhead(options: Options): void {
  // Workers and `next start` load the configuration too.
  const [command, ...words] = process.argv.slice(2)
  if (command !== 'build' && command !== 'typegen') return
  const project = new Project(options, nextFramework(true, false).facts)
  const folder = words.find((word) => statOf(word)?.isDirectory()) ?? '.'
  project.declareAll(findContainers(project, path.resolve(folder)).imported)
}

export function addToNext(config: NextConfig, given: Options = {}): NextConfig {
  const options = validateOptions(given, 'unplugin-ctn/next')
  const major = majorOfNext() ?? 16
  if (major < 16)
    throw new Error(
      `unplugin-ctn/next needs Next 16 or later, and this is Next ${major}; with webpack, add unplugin-ctn/webpack yourself`,
    )
  declareAhead(options)
  const json = JSON.stringify(options, (_, value: unknown) =>
    value instanceof RegExp ? { $regExp: [value.source, value.flags] } : value,
  )
  const rulesFor = (role: LoaderOptions['role'], conditions: object[], more?: object): object[] =>
    [true, false].flatMap((server) =>
      [true, false].map((development) => ({
        condition: {
          all: [
            server ? { not: 'browser' } : 'browser',
            development ? 'development' : 'production',
            ...conditions,
          ],
        },
        loaders: [
          { loader: LOADER, options: { role, server, development, options: json } satisfies LoaderOptions },
        ],
        ...more,
      })),
    )
  // The globs are spelt so as not to be ones that a configuration already has.
  const rules: Rules = {
    '*.{ctn,ctn.json}': rulesFor('load', [], { type: 'ecmascript' }),
    '*.{ctn.*,json}': rulesFor('load', [{ query: /^\?ctn=from/ }, { not: { path: /\.ctn\.json$/ } }], {
      type: 'ecmascript',
    }),
    '*.{mts,mjs,tsx,jsx,ts,js}': rulesFor('rewrite', [{ not: 'foreign' }, { content: /\bfrom\b|\.ctn/ }]),
  }
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: { ...config.turbopack?.rules, ...rules } },
    webpack(webpackConfig, context) {
      const result = config.webpack?.(webpackConfig, context) ?? webpackConfig
      ;(result.plugins ??= []).push(webpackPlugin(options, nextFramework(context.isServer, context.dev)))
      return result
    },
  }
}
