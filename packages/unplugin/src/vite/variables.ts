import { quote } from '@ctn/core'
import type { ResolvedConfig } from 'vite'
import type { Target } from '../bundlers/modules.ts'
import { type Environment, isServer } from './environments.ts'

const hasPlugin = ({ plugins }: ResolvedConfig, prefix: string): boolean =>
  plugins.some(({ name }) => name.startsWith(prefix))

/** SvelteKit keeps its prefix out of Vite's. */
export const publicPrefixesOf = (config: ResolvedConfig): string[] => [
  ...[config.envPrefix ?? 'VITE_'].flat().filter(Boolean),
  ...(hasPlugin(config, 'vite-plugin-sveltekit') ? ['PUBLIC_'] : []),
]

/** What the `.env` files of this mode set, under the present environment. */
export async function loadVariables({ mode, envDir, root }: ResolvedConfig): Promise<Record<string, string>> {
  const { loadEnv } = await import('vite')
  return envDir === false ? {} : loadEnv(mode, envDir || root, '')
}

/**
 * A browser gets a public variable at build time, as from `import.meta.env`. A server's bundle gets no value, but
 * its dev server hands over what the `.env` files say, which Vite leaves out of `process.env`. It does not in workerd,
 * whose plugin loads those files itself: there a value from us would hide that a deployment has none.
 */
export function variablesOf(
  config: ResolvedConfig,
  environment: Environment,
  values: () => Record<string, string>,
): Pick<Target, 'readVariable' | 'isUnset'> {
  const prefixes = [config.envPrefix ?? 'VITE_'].flat()
  const isBuild = config.command === 'build'
  const isServers = isServer(environment)
  const isWorkerd = environment.config.resolve.conditions.includes('workerd')
  return {
    readVariable(name) {
      if (isServers && (isBuild || isWorkerd)) return undefined
      if (!isServers && prefixes.some((prefix) => name.startsWith(prefix))) return `import.meta.env.${name}`
      return Object.hasOwn(values(), name) ? quote(values()[name]!) : undefined
    },
    isUnset: (name) =>
      isBuild && !values()[name]?.trim() && !config.env[name] && !config.define?.[`import.meta.env.${name}`],
  }
}
