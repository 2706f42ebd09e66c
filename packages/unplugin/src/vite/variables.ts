import { quote, type ReadVariable } from '@ctn/core'
import type { ResolvedConfig } from 'vite'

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
 * its dev server hands over what the `.env` files say, which Vite leaves out of `process.env`.
 */
export function readVariableOf(
  config: ResolvedConfig,
  isServer: boolean,
  values: () => Record<string, string>,
): ReadVariable {
  const prefixes = [config.envPrefix ?? 'VITE_'].flat()
  return (name) => {
    if (isServer && config.command === 'build') return undefined
    if (!isServer && prefixes.some((prefix) => name.startsWith(prefix))) return `import.meta.env.${name}`
    return Object.hasOwn(values(), name) ? quote(values()[name]!) : undefined
  }
}
