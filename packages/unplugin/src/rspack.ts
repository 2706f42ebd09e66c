import type { RspackPluginInstance } from '@rspack/core'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

export type { Options }

const ctn: (options?: Options) => RspackPluginInstance = unplugin.rspack

export default ctn
