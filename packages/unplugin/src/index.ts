import { createUnplugin, type UnpluginInstance } from 'unplugin'
import esbuild from './esbuild.ts'
import type { Options } from '@ctn/project'
import rolldown from './rolldown.ts'
import rollup from './rollup.ts'
import rspack from './rspack.ts'
import vite from './vite.ts'
import webpack from './webpack.ts'

export type { Options }

/**
 * The plugin as an unplugin instance. Every adapter uses its bundler's own hooks: the portable ones cannot
 * carry a code frame, a side-effect flag or a watch on a missing file everywhere.
 */
const unplugin: UnpluginInstance<Options | undefined, boolean> = createUnplugin((options, { framework }) => {
  switch (framework) {
    case 'vite':
    case 'rollup':
    case 'rolldown':
      return { vite, rollup, rolldown }
        [framework](options)
        .map((plugin) => ({ name: plugin.name, [framework]: plugin }))
    case 'esbuild':
      return { name: 'ctn', esbuild: { setup: esbuild(options).setup } }
    case 'webpack':
      return { name: 'ctn', webpack: webpack(options).apply }
    case 'rspack':
      return { name: 'ctn', rspack: rspack(options).apply }
    default:
      throw new Error(
        `unplugin-ctn does not support ${framework}; write the container out with \`ctn build\``,
      )
  }
})

export default unplugin
