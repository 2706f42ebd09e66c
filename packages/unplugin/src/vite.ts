import type { Plugin } from 'vite'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

export type { Options }

const ctn: (options?: Options) => Plugin[] = (options) => [unplugin.vite(options)].flat()

export default ctn
