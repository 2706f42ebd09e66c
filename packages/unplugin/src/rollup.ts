import type { Plugin } from 'rollup'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

export type { Options }

const ctn: (options?: Options) => Plugin[] = (options) => [unplugin.rollup(options)].flat()

export default ctn
