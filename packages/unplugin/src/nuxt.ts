import { addToNuxt, type Nuxt } from './frameworks/nuxt.ts'
import type { Options } from '@ctn/project'

export type { Options }

/** The Nuxt module, for the app and for Nitro. Its options may also stand under `ctn` in nuxt.config. */
export default function ctn(options: Options | undefined, nuxt: unknown): void {
  addToNuxt(options, nuxt as Nuxt)
}
