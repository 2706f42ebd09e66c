import type { Plugin } from 'esbuild'
import { esbuildPlugin } from './bundlers/esbuild.ts'
import type { Options } from '@ctn/project'

export type { Options }

/** Plugins that load scripts or components go in `compilers`, so that what they make can be rewritten. */
export default function ctn(options?: Options, compilers?: Plugin[]): Plugin {
  return esbuildPlugin(options, compilers)
}
