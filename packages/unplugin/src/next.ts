import { addToNext } from './frameworks/next.ts'
import type { Options } from '@ctn/project'

export type { Options }

/** Adds containers to a Next configuration, or to a function that gives one, for Turbopack and for webpack. */
export default function withCtn<Config extends object>(config: Config, options?: Options): Config {
  if (typeof config !== 'function') return addToNext(config ?? {}, options) as Config
  const give = config as (...args: unknown[]) => object | Promise<object>
  return (async (...args: unknown[]) => addToNext(await give(...args), options)) as Config
}
