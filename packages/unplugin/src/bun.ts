import type { Options } from '@ctn/project'
import { type Builder, bun, setUpBun } from './runtimes/bun.ts'

export type { Options }

/** The plugin for `Bun.build`. For `bun run` and `bun test`, preload this module. */
export default function ctn(options?: Options): {
  name: string
  setup(builder: unknown): void | Promise<void>
} {
  return { name: 'ctn', setup: (builder) => setUpBun(options, builder as Builder) }
}

// bunfig.toml names a module under [serve.static], and Bun takes its default export as the plugin.
Object.assign(ctn, { setup: ctn().setup })

bun?.plugin(ctn())
