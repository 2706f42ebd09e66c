import type { Plugin } from 'vite'
import { vitePlugins } from './vite/plugins.ts'
import type { Options } from '@ctn/project'

export type { Options }

export default function ctn(options?: Options): Plugin[] {
  return vitePlugins(options)
}
