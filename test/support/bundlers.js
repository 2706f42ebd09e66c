import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { node, project } from './project.js'

const require = createRequire(import.meta.url)

export const MAIN_BUNDLERS = ['vite', 'rollup', 'esbuild']
export const ALL_BUNDLERS = [...MAIN_BUNDLERS, 'rolldown', 'webpack', 'rspack']

export const plugin = async (bundler, options) =>
  (await import(pathToFileURL(require.resolve(`unplugin-ctn/${bundler}`)))).default(options)

const entryOf = (root, entry) =>
  path.join(
    root,
    entry ?? ['main.ts', 'main.tsx', 'main.js'].find((name) => fs.existsSync(path.join(root, name))),
  )

/** Each bundler's configuration for a Node program in dist/main.js. */
export async function configFor(
  bundler,
  root,
  { options, ctn, entry, minify = false, sourcemap = false, plugins = [], development, more } = {},
) {
  const input = entryOf(root, entry)
  const dir = path.join(root, 'dist')
  const all = [ctn ?? (await plugin(bundler, options)), ...plugins]
  const output = { dir, format: 'es', entryFileNames: 'main.js', chunkFileNames: '[name]-[hash].js' }
  switch (bundler) {
    case 'vite':
      return {
        root,
        configFile: false,
        logLevel: 'silent',
        plugins: all,
        build: {
          minify,
          sourcemap,
          target: 'node20',
          modulePreload: false,
          lib: { entry: input, formats: ['es'] },
          rolldownOptions: { external: [/^node:/], output },
        },
        ...more,
      }
    case 'rollup': {
      const { default: typescript } = await import('rollup-plugin-esbuild')
      const { nodeResolve } = await import('@rollup/plugin-node-resolve')
      const { default: json } = await import('@rollup/plugin-json')
      const others = [
        nodeResolve({ extensions: ['.ts', '.js'] }),
        json(),
        typescript({ target: 'node20', minify, tsconfig: false }),
      ]
      return {
        input,
        plugins: [...all, ...others],
        external: [/^node:/],
        onwarn() {},
        output: { ...output, sourcemap },
        ...more,
      }
    }
    case 'rolldown':
      return {
        input,
        cwd: root,
        platform: 'node',
        plugins: all,
        transform: { target: 'node20' },
        onLog() {},
        output: { ...output, sourcemap, minify },
        ...more,
      }
    case 'esbuild':
      return {
        absWorkingDir: root,
        entryPoints: { main: input },
        outdir: dir,
        bundle: true,
        splitting: true,
        format: 'esm',
        platform: 'node',
        target: 'node20',
        logLevel: 'silent',
        define: development ? { 'process.env.NODE_ENV': '"development"' } : {},
        minify,
        sourcemap,
        plugins: all,
        ...more,
      }
    default:
      return {
        context: root,
        mode: development ? 'development' : 'production',
        entry: input,
        target: 'node20',
        devtool: sourcemap && 'source-map',
        experiments: bundler === 'webpack' ? { outputModule: true } : {},
        output: {
          path: dir,
          module: true,
          filename: 'main.js',
          chunkFilename: '[id].js',
          assetModuleFilename: '[name][ext]',
        },
        optimization: { minimize: minify },
        module: {
          rules: [
            { test: /\.ts$/, loader: path.join(import.meta.dirname, 'strip-types.js') },
            { test: /\.png$/, type: 'asset/resource' },
          ],
        },
        plugins: all,
        ...more,
      }
  }
}

export const webpackOf = async (bundler) =>
  bundler === 'webpack' ? (await import('webpack')).default : (await import('@rspack/core')).rspack

export function outputOf(root) {
  const dir = path.join(root, 'dist')
  const names = fs
    .readdirSync(dir, { recursive: true })
    .filter((name) => fs.statSync(path.join(dir, name)).isFile())
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(dir, name), 'utf8')]))
}

/** Builds into dist, and returns its files. It rejects with the bundler's own error. */
export async function bundle(bundler, root, settings) {
  fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true })
  const config = await configFor(bundler, root, settings)
  if (bundler === 'vite') await (await import('vite')).build(config)
  else if (bundler === 'esbuild') await (await import('esbuild')).build(config)
  else if (bundler === 'rollup' || bundler === 'rolldown') {
    const build = await (await import(bundler))[bundler](config)
    await build.write(config.output)
    await build.close()
  } else {
    const compile = await webpackOf(bundler)
    const stats = await new Promise((resolve, reject) =>
      compile(config, (error, result) => (error ? reject(error) : resolve(result))),
    )
    const { errors } = stats.toJson({ all: false, errors: true })
    if (errors.length)
      throw Object.assign(new Error(errors.map(({ message }) => message).join('\n')), { errors })
  }
  return outputOf(root)
}

export async function bundleAndRun(bundler, root, settings) {
  await bundle(bundler, root, settings)
  return node(root, '--enable-source-maps', 'dist/main.js')
}

/** Bundles a container and imports it here. The result also has whatever `lib.js` exports. */
export async function importContainer(files, settings = {}) {
  const container = settings.container ?? 'app.ctn'
  const main = `export * from './${container}'\nexport { default as container } from './${container}'\nexport * from './lib.js'`
  const root = project({ 'lib.js': 'export {}', 'main.js': main, ...files }, settings)
  await bundle('esbuild', root, settings)
  return { ...(await import(pathToFileURL(path.join(root, 'dist/main.js')))), root }
}

/** The errors of a container, as `file:line [code] message` with any notes. */
export async function errorsOf(files, settings = {}) {
  const root = project(
    { 'main.js': `export { default } from './${settings.container ?? 'app.ctn'}'`, ...files },
    settings,
  )
  const errors = await bundle('esbuild', root, settings).then(
    () => [],
    (failure) => failure.errors ?? Promise.reject(failure),
  )
  const place = (location) =>
    location ? `${path.relative(root, path.resolve(root, location.file))}:${location.line} ` : ''
  return errors.map((error) =>
    [error, ...error.notes].map(({ location, text }) => place(location) + text).join('\n'),
  )
}
