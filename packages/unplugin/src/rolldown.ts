import type { Plugin } from 'rolldown'
import { rollupPlugins } from './bundlers/rollup.ts'
import type { Options } from '@ctn/project'

export type { Options }

export default function ctn(options?: Options): Plugin[] {
  // The hooks are the same; only their types come from elsewhere.
  return rollupPlugins(options, true) as unknown as Plugin[]
}
