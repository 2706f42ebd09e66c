import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import {
  emitSingle,
  emitView,
  GENERATED_HEADER,
  isInstalled,
  locateForFile,
  type Plan,
  quote,
  type ReadVariable,
  relativeSpecifier,
} from '@ctn/core'
import {
  generatedFile,
  isCommonJs,
  print,
  printDiagnostics,
  printFailure,
  type Project,
  runtimeCode,
  shown,
  stampsOf,
  UserError,
  writeFiles,
} from '@ctn/project'
import { type Command, compileAll, type Invocation, plansOf, UsageError } from './command.ts'
import { exec } from './exec.ts'
import { type Layout, layoutOf } from './layout.ts'
import { publicVariables } from './public-variables.ts'

const POLL_MS = 100

type Format = 'esm' | 'cjs'

interface Output {
  file: string
  format: Format
  /** Maps a source file to the one that is to be imported. */
  running(file: string): string
}

export const build: Command = {
  usage:
    'build [files…] [--out <file or folder>] [--format esm|cjs] [--extension ts|js] [--project <tsconfig>] [--env-file <file>] [--watch [--exec <command…>]]',
  summary: 'write a plain module and its declarations, for use with no bundler',
  options: {
    out: { type: 'string', short: 'o' },
    format: { type: 'string', short: 'f' },
    extension: { type: 'string' },
    project: { type: 'string', short: 'p' },
    'env-file': { type: 'string', multiple: true },
    watch: { type: 'boolean', short: 'w' },
    exec: { type: 'boolean' },
  },
  help: [
    "-o, --out <path>       a .js, .mjs or .cjs file, or a folder; the default is app.ctn.js beside app.ctn, and in tsc's outDir",
    "-f, --format esm|cjs   the default is the project's kind of module",
    '--extension ts|js      import TypeScript files as they are, or as what tsc makes of them;',
    '                       the default is js where tsconfig.json emits',
    '-p, --project <file>   the tsconfig that tsc is run with; the default is the nearest',
    "--env-file <file>      for a browser: take the public variables from this file, not from the package's .env",
    '-w, --watch            build again whenever a file of the container changes',
    '--exec <command…>      with --watch: start the rest of the line after the first build, and end when it does',
  ],
  async run(invocation) {
    const { project, flags } = invocation
    if (![undefined, 'ts', 'js'].includes(flags.extension as string))
      throw new UsageError('--extension is ts or js')
    if (![undefined, 'esm', 'cjs'].includes(flags.format as string))
      throw new UsageError('--format is esm or cjs')
    const program = flags.exec as string[] | undefined
    if (program && !(flags.watch && program.length))
      throw new UsageError(
        '--exec goes with --watch, and takes a command, as in: --watch --exec tsx watch main.ts',
      )
    if (!flags.watch) return write(invocation, compileAll(invocation))
    let isStarted = false
    let status: number | undefined
    for (;;) {
      project.reset()
      const results = invocation.entries.map((entry) => project.compileNow(entry, invocation.choice))
      const stamps = (): string => results.map((result) => stampsOf(project.host, result)).join()
      const before = stamps()
      try {
        if (write(invocation, plansOf(results)) === 0 && program && !isStarted) {
          isStarted = true
          exec(program).then(
            (code) => (status = code),
            (error: Error) => (printFailure(error), (status = 1)),
          )
        }
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        printFailure(error)
      }
      print('watching for changes')
      while (stamps() === before) {
        await delay(POLL_MS)
        if (status !== undefined) return status
      }
    }
  },
}

function write(invocation: Invocation, plans: Plan[] | undefined): number {
  const { project, flags, choice } = invocation
  if (!plans) return 1
  const files = plans.flatMap((plan) => {
    const { entry } = plan.model
    const layout = layoutOf(
      project,
      plan,
      flags.extension as string | undefined,
      flags.project as string | undefined,
    )
    const given = (flags['env-file'] ?? []) as string[]
    const conditions = project.conditionsFor(entry, choice)
    const isBrowser = conditions.get('browser')
    if (given.length && !isBrowser)
      throw new UsageError(
        "--env-file goes with --condition browser; a server's module reads its variables when it runs",
      )
    const variables = isBrowser ? publicVariables(plan, project.configs.of(entry).root, given) : undefined
    printDiagnostics(variables?.warnings ?? [])
    return outputsOf(entry, layout, invocation).flatMap((output) =>
      filesOf(project, plan, output, layout, {
        readVariable: variables?.read,
        explainsGetters: conditions.get('development'),
      }),
    )
  })
  if (new Set(files.map(([file]) => file)).size < files.length)
    throw new UsageError('several containers would be written to one file; build them one at a time')
  for (const [file] of files) {
    if (
      !file.endsWith('.map') &&
      fs.statSync(file, { throwIfNoEntry: false })?.isFile() &&
      isHandwritten(file)
    )
      throw new UserError(`${shown(file)} was not written by ctn; remove it, or choose another --out`)
  }
  writeFiles(files)
  for (const [file] of files) print(`wrote ${shown(file)}`)
  return 0
}

function isHandwritten(file: string): boolean {
  const text = fs.readFileSync(file, 'utf8')
  // tsc may have copied it, with a line or two of its own in front.
  return text.trim() !== '' && !text.slice(0, 200).includes(GENERATED_HEADER.trimEnd())
}

function outputsOf(
  entry: string,
  { packageType, emitsCommonJs, copiesScripts, mirror, running }: Layout,
  { flags }: Invocation,
): Output[] {
  const out = flags.out as string | undefined
  const asked = flags.format as Format | undefined
  const isModule = packageType === 'module'
  const extension = /\.([cm]?)js$/.exec(out ?? '')?.[1]
  if (extension !== undefined) {
    const format =
      { m: 'esm', c: 'cjs' }[extension] ?? (emitsCommonJs || packageType === 'commonjs' ? 'cjs' : 'esm')
    if (asked && extension && asked !== format)
      throw new UsageError(`a .${extension}js file cannot be ${asked}`)
    return [{ file: path.resolve(out!), format: asked ?? (format as Format), running }]
  }

  // Outside a package of ES modules, either kind of importer may come.
  const formats: Format[] = asked ? [asked] : isModule ? ['esm'] : ['cjs', 'esm']
  return formats.flatMap((format) => {
    const suffix = (format === 'esm') === isModule ? '.js' : format === 'esm' ? '.mjs' : '.cjs'
    const file = path.resolve(out ?? path.dirname(entry), path.basename(entry, '.json') + suffix)
    const emitted = out === undefined ? mirror(file) : undefined
    if (!emitted) return [{ file, format, running }]
    const unmoved = (source: string): string => source.replace(/\.([cm]?)tsx?$/, '.$1js')
    // The copy among the sources is what development runs, so it imports the sources.
    return [
      { file, format, running: copiesScripts ? unmoved : (source) => source },
      { file: emitted, format, running },
    ]
  })
}

function filesOf(
  project: Project,
  plan: Plan,
  { file: output, format, running }: Output,
  { emitsCommonJs }: Layout,
  manner: { readVariable: ReadVariable | undefined; explainsGetters: boolean | undefined },
): [file: string, text: string][] {
  const { code, map } = emitSingle(plan, {
    locate: locateForFile(plan, output, running),
    runtime: { code: runtimeCode() },
    format,
    ...manner,
    isCommonJs: (file) =>
      isCommonJs(project, file) || (emitsCommonJs && !isInstalled(file) && /\.tsx?$/.test(file)),
  })
  const { sources, mappings, ...rest } = map('own')
  const relative = sources.map((source) => relativeSpecifier(path.dirname(output), source))
  const mapFile = `${output}.map`
  const typesFile = output.replace(/\.([cm]?)js$/, '.d.$1ts')
  // Deno does not look for declarations beside a module.
  const { text, origins } = generatedFile(output, code, {
    head: `// @ts-self-types=${quote(`./${path.basename(typesFile)}`)}\n`,
    tail: `//# sourceMappingURL=${encodeURIComponent(path.basename(mapFile))}`,
  })
  const lines = mappings.split(';')
  const moved = origins.map((origin) => (origin === undefined ? '' : lines[origin])).join(';')
  return [
    [output, text],
    [mapFile, JSON.stringify({ ...rest, sources: relative, mappings: moved })],
    [typesFile, generatedFile(typesFile, emitView(plan, { file: output }).text).text],
  ]
}
