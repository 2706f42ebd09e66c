import type { Plugin } from 'rollup'
import { rollupPlugins } from './bundlers/rollup.ts'
import type { Options } from '@ctn/project'

export type { Options }

export default function ctn(options?: Options): Plugin[] {
  return rollupPlugins(options, false)
}
