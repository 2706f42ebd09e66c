import type { Development } from '@ctn/core'
import type { DevEnvironment, EnvironmentModuleNode, HotPayload, ResolvedConfig, ViteDevServer } from 'vite'
import { type Project, type Side, sideOf } from '@ctn/project'

/** What a hook's `this` has from Vite 6 on. */
export interface Environment {
  name: string
  config: Pick<ResolvedConfig, 'build' | 'resolve'> & { consumer?: 'client' | 'server' }
}

export const sideIn = ({ name, config }: Environment): Side =>
  sideOf(config.resolve.conditions, config.consumer === 'server', name === 'client' ? 'page' : undefined)

export const isServer = (environment: Environment): boolean => sideIn(environment).server === true

/** For a framework whose server has a second bundle, with which the default container is to be shared. */
export interface Framework {
  serverDevelopment?: (project: Project, entry: string) => Development
  sharedAs?: (project: Project, entry: string) => string
  publicPrefixes?: string[]
}

/** Vite 5 has no environments, only a flag for the server's side. */
export const legacyEnvironment = (config: ResolvedConfig, ssr: boolean): Environment => ({
  name: ssr ? 'ssr' : 'client',
  config: { build: config.build, resolve: config.resolve, consumer: ssr ? 'server' : 'client' },
})

export type Module = Pick<EnvironmentModuleNode, 'id' | 'url' | 'file' | 'isSelfAccepting'> & {
  importers: Set<Module>
  acceptedHmrDeps: Set<Module>
}

/** One environment of a dev server, as far as hot updates need it. */
export interface Served {
  /** Whether a page takes updates one after the other, as it does from Vite 6 on. */
  isSerial: boolean
  moduleOf(id: string): Module | undefined
  modulesOf(file: string): Iterable<Module>
  /** It is transformed again when next asked for, and its importers keep its address. */
  invalidate(module: Module): void
  send(payload: HotPayload): void
  resolve(
    specifier: string,
    from: string | undefined,
  ): ReturnType<DevEnvironment['pluginContainer']['resolveId']>
}

export function servedBy(server: () => ViteDevServer, environment: Environment): Served {
  const own = 'moduleGraph' in environment ? (environment as unknown as DevEnvironment) : undefined
  const graph = (): DevEnvironment['moduleGraph'] =>
    own?.moduleGraph ?? (server().moduleGraph as unknown as DevEnvironment['moduleGraph'])
  // As a scan, a question starts no pre-bundling of what may never be imported.
  const options = { scan: true, ssr: environment.config.consumer === 'server' }
  return {
    isSerial: own !== undefined,
    moduleOf: (id) => graph().getModuleById(id),
    modulesOf: (file) => graph().getModulesByFile(file) ?? [],
    invalidate: (module) => graph().invalidateModule(module as EnvironmentModuleNode),
    send: (payload) => (own?.hot ?? server().ws).send(payload),
    resolve: (specifier, from) => (own ?? server()).pluginContainer.resolveId(specifier, from, options),
  }
}
