import path from 'node:path'
import type { Plugin as RollupPlugin } from 'rollup'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Target } from '../bundlers/modules.ts'
import {
  type Build,
  type BuildOf,
  lifeCycle,
  loadingPlugin,
  rewritingPlugins,
  startBuild,
} from '../bundlers/rollup.ts'
import { type Facts, type Options, Project } from '@ctn/project'
import { assetPlugin } from './assets.ts'
import { Boundary } from './boundary.ts'
import { type Environment, type Framework, isServer, legacyEnvironment, sideIn } from './environments.ts'
import { optimizerPlugin } from './optimizer.ts'
import { DevServer, isVitest } from './server.ts'
import { loadVariables, publicPrefixesOf, variablesOf } from './variables.ts'

/** What the plugin keeps for one resolved configuration. A framework may run several with the one plugin. */
interface Session {
  config: ResolvedConfig
  variables: Record<string, string>
  server: DevServer | undefined
  boundary?: Boundary
  legacy: Map<boolean, Environment>
  builds: WeakMap<Environment, Build>
}

// Vite's hooks are Rollup's, but its types come from Rolldown.
const forVite = (plugin: RollupPlugin, more: Partial<Plugin>): Plugin => ({
  ...(plugin as unknown as Plugin),
  ...more,
})

export function vitePlugins(options: Options | undefined, framework: Framework = {}): Plugin[] {
  const base = new Project(options)
  const sessions = new WeakMap<ResolvedConfig, Session>()
  let latest: Session

  function placeOf(context: unknown, hookOptions?: object): [Session, Environment] {
    const { environment } = context as { environment?: Environment & { getTopLevelConfig(): ResolvedConfig } }
    if (environment) return [sessions.get(environment.getTopLevelConfig()) ?? latest, environment]
    const ssr = (hookOptions as { ssr?: boolean } | undefined)?.ssr ?? Boolean(latest.config.build.ssr)
    if (!latest.legacy.has(ssr)) latest.legacy.set(ssr, legacyEnvironment(latest.config, ssr))
    return [latest, latest.legacy.get(ssr)!]
  }

  function factsOf(config: ResolvedConfig, server: boolean): Facts {
    const test = isVitest(config)
    const development = test || config.command === 'serve' || !config.isProduction
    return {
      conditions: { server, development, test },
      publicPrefixes: [...publicPrefixesOf(config), ...(framework.publicPrefixes ?? [])],
    }
  }

  const buildOf: BuildOf = (context, hookOptions) => {
    const [session, environment] = placeOf(context, hookOptions)
    const { config, builds, server } = session
    const isServers = isServer(environment)
    const facts = (): Facts => ({
      ...factsOf(config, isServers),
      isSideDoubtful: sideIn(environment).isDoubtful,
    })
    const target = (): Partial<Target> => ({
      ...variablesOf(config, environment, () => session.variables),
      sharedAs: isServers && framework.sharedAs ? (entry) => framework.sharedAs!(base, entry) : undefined,
    })
    if (server) return server.buildOf(environment, facts, target)
    if (!builds.has(environment))
      builds.set(
        environment,
        startBuild(base.forBuild(facts()), target(), Boolean(environment.config.build.sourcemap)),
      )
    return builds.get(environment)!
  }

  const setUp: Plugin = {
    name: 'ctn:setup',
    enforce: 'pre',
    // A worker is a build of its own, with only the plugins that are listed for it.
    config: (_, { command }) =>
      command === 'build' ? { worker: { plugins: () => vitePlugins(options, framework) } } : undefined,
    async configResolved(config) {
      if (!config.server?.fs || !config.createResolver) throw new Error('unplugin-ctn needs Vite 5 or later')
      const server =
        config.command === 'serve'
          ? new DevServer(base, config, framework, factsOf(config, false))
          : undefined
      const session: Session = { config, server, variables: {}, legacy: new Map(), builds: new WeakMap() }
      sessions.set(config, (latest = session))
      session.variables = await loadVariables(config)
    },
  }

  const hot: Plugin = {
    name: 'ctn:hot',
    apply: 'serve',
    enforce: 'pre',
    configureServer: {
      order: 'pre',
      handler: (server) => (sessions.get(server.config) ?? latest).server!.attach(server),
    },
    load: {
      order: 'pre',
      handler(id, hookOptions) {
        const [{ server }, environment] = placeOf(this, hookOptions ?? { ssr: false })
        if (environment.config.consumer === 'client') server?.checkLoad(id)
      },
    },
    async watchChange(file, { event }) {
      const [{ server }, environment] = placeOf(this)
      await server?.onChange(path.resolve(file), event !== 'update')
      if (event !== 'update' && !('moduleGraph' in environment))
        await server?.reloadLegacy(path.resolve(file))
    },
    hotUpdate({ file, modules }) {
      return placeOf(this)[0].server?.announce(this.environment.name, path.resolve(file), modules)
    },
    handleHotUpdate: ({ file, modules, server }) =>
      'environments' in server ? undefined : latest.server!.announceAll(path.resolve(file), modules),
    buildEnd() {
      return placeOf(this)[0].server?.close()
    },
  }

  const [early, late] = rewritingPlugins(buildOf)
  return [
    setUp,
    hot,
    optimizerPlugin(options),
    assetPlugin((context, hookOptions) => {
      const [session, environment] = placeOf(context, hookOptions)
      const { config } = session
      if (isServer(environment)) return undefined
      return (session.boundary ??= new Boundary(base.forBuild(factsOf(config, false)), config.root, () => []))
    }),
    forVite(loadingPlugin(buildOf, false), { enforce: 'pre', apply: 'serve' }),
    forVite({ ...loadingPlugin(buildOf, true), ...lifeCycle(buildOf) }, { enforce: 'pre', apply: 'build' }),
    forVite(early, { enforce: 'pre' }),
    forVite(late, { enforce: 'post' }),
  ]
}
