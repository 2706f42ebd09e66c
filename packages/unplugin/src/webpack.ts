import type { WebpackPluginInstance } from 'webpack'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

export type { Options }

const ctn: (options?: Options) => WebpackPluginInstance = unplugin.webpack

export default ctn
