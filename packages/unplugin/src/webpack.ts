import type { WebpackPluginInstance } from 'webpack'
import { webpackPlugin } from './bundlers/webpack.ts'
import type { Options } from '@ctn/project'

export type { Options }

export default function ctn(options?: Options): WebpackPluginInstance {
  return webpackPlugin(options)
}
