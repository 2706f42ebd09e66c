import type { Plugin } from 'esbuild'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

export type { Options }

const ctn: (options?: Options) => Plugin = unplugin.esbuild

export default ctn
