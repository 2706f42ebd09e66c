import fs from 'node:fs'
import path from 'node:path'
import {
  emitSingle,
  emitView,
  GENERATED_HEADER,
  isInstalled,
  locateForFile,
  type Plan,
  quote,
  relativeSpecifier,
} from '@ctn/core'
import { shown } from '../project/config.ts'
import { runtimeCode } from '../project/runtime.ts'
import { UserError } from '../project/validate.ts'
import { writeFiles } from '../project/write.ts'
import { type Command, compileAll, type Invocation, UsageError } from './command.ts'
import { print } from './output.ts'
import { findTsconfig, isInside } from './tsconfig.ts'
import { sampleSource } from './type-errors.ts'

export const build: Command = {
  usage: 'build [files…] [--out <file or folder>] [--extension ts|js]',
  summary: 'write a plain ES module and its declarations, for use with no bundler',
  options: { out: { type: 'string', short: 'o' }, extension: { type: 'string' } },
  help: [
    '-o, --out <path>    a .js or .mjs file, or a folder; the default is app.ctn.js beside app.ctn',
    '--extension ts|js   import TypeScript files as they are, or as what tsc makes of them;',
    '                    the default is js where tsconfig.json emits',
  ],
  run(invocation) {
    const { flags } = invocation
    if (![undefined, 'ts', 'js'].includes(flags.extension as string))
      throw new UsageError('--extension is ts or js')
    const outputs = invocation.entries.map((entry) => outputOf(entry, invocation))
    if (new Set(outputs).size < outputs.length)
      throw new UsageError('several containers would be written to one file; build them one at a time')
    const plans = compileAll(invocation)
    if (!plans) return 1

    const files = plans.flatMap((plan, index) =>
      filesOf(plan, outputs[index]!, flags.extension as string | undefined),
    )
    for (const [file] of files) {
      const isForeign =
        !file.endsWith('.map') &&
        fs.statSync(file, { throwIfNoEntry: false })?.isFile() &&
        isHandwritten(file)
      if (isForeign)
        throw new UserError(`${shown(file)} was not written by ctn; remove it, or choose another --out`)
    }
    writeFiles(files)
    for (const [file] of files) print(`wrote ${shown(file)}`)
    return 0
  },
}

function isHandwritten(file: string): boolean {
  const text = fs.readFileSync(file, 'utf8')
  return text.trim() !== '' && !text.startsWith(GENERATED_HEADER.trimEnd())
}

function outputOf(entry: string, { project, flags }: Invocation): string {
  const out = flags.out as string | undefined
  if (out && /\.m?js$/.test(out)) return path.resolve(out)
  const { manifest } = project.configs.of(entry)
  const isModule = manifest !== undefined && /"type"\s*:\s*"module"/.test(fs.readFileSync(manifest, 'utf8'))
  return path.resolve(
    out ?? path.dirname(entry),
    `${path.basename(entry, '.json')}${isModule ? '.js' : '.mjs'}`,
  )
}

function filesOf(plan: Plan, output: string, extension: string | undefined): [file: string, text: string][] {
  const locate = locateForFile(plan, output, renamer(plan, output, extension))
  const { code, map } = emitSingle(plan, { locate, runtime: { code: runtimeCode() } })
  const { sources, mappings, ...rest } = map()
  const relative = sources.map((source) => relativeSpecifier(path.dirname(output), source))
  const mapFile = `${output}.map`
  const typesFile = output.replace(/\.(m?)js$/, '.d.$1ts')
  // Deno does not look for declarations beside a module.
  const header = `${GENERATED_HEADER}// @ts-self-types=${quote(`./${path.basename(typesFile)}`)}\n`
  return [
    [output, `${header}${code}//# sourceMappingURL=${encodeURIComponent(path.basename(mapFile))}\n`],
    [mapFile, JSON.stringify({ ...rest, sources: relative, mappings: `;;${mappings}` })],
    [typesFile, emitView(plan, { file: output }).text],
  ]
}

/** Maps a source file to what runs: itself, or what tsc emits for it. */
function renamer(plan: Plan, output: string, extension: string | undefined): (file: string) => string {
  const tsconfig = findTsconfig(plan.model.entry, sampleSource(plan))
  const { noEmit, emitDeclarationOnly, outDir, rootDir, allowJs } = tsconfig?.config.compilerOptions ?? {}
  const emits = tsconfig !== undefined && !noEmit && !emitDeclarationOnly
  if (extension ? extension === 'ts' : !emits) return (file) => file

  const base = path.dirname(tsconfig?.path ?? output)
  return (file) => {
    if (isInstalled(file) || !(/\.[cm]?tsx?$/.test(file) || allowJs)) return file
    const compiled = file.replace(/\.([cm]?)[jt]sx?$/, '.$1js')
    if (!outDir) return compiled
    const segments = path.relative(path.resolve(base, rootDir ?? '.'), compiled).split(path.sep)
    // Without rootDir, TypeScript 5 leaves out the folders that all sources share.
    const places = segments.map((_, index) => path.resolve(base, outDir, ...segments.slice(index)))
    return (
      (rootDir === undefined && isInside(base, file) && places.find((place) => fs.existsSync(place))) ||
      places[0]!
    )
  }
}
