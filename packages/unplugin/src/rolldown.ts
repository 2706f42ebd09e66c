import type { Plugin } from 'rolldown'
import type { Options } from './options.ts'
import { unplugin } from './plugin.ts'

export type { Options }

const ctn: (options?: Options) => Plugin[] = (options) => [unplugin.rolldown(options)].flat()

export default ctn
