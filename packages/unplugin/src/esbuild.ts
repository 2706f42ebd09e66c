import type { Plugin } from 'esbuild'
import { esbuildPlugin } from './bundlers/esbuild.ts'
import type { Options } from './options.ts'

export type { Options }

export default function ctn(options?: Options): Plugin {
  return esbuildPlugin(options)
}
