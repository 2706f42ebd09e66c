import type { RspackPluginInstance } from '@rspack/core'
import { webpackPlugin } from './bundlers/webpack.ts'
import type { Options } from '@ctn/project'

export type { Options }

export default function ctn(options?: Options): RspackPluginInstance {
  return webpackPlugin(options) as unknown as RspackPluginInstance
}
