import { execFile } from 'node:child_process'
import fs from 'node:fs'
import module from 'node:module'
import path from 'node:path'
import url from 'node:url'
import type { TsConfigResult } from 'get-tsconfig'
import { UserError } from '../validate.ts'
import { DEFAULTS } from './setup.ts'
import { isInside } from './tsconfig.ts'

export interface TscError {
  /** Counted from 1. */
  line: number
  column: number
  code: number
  message: string
}

export interface Program {
  /** The folder from which a view's imports resolve. */
  folder: string
  text: string
}

/** tsc skips type checking after a syntax or option error anywhere. Missing this error shows that it did. */
const CANARY = '\nexport const ctnCanary: 0 = 1\n'

/** Checks views with the project's own tsc. Its command line is the one interface that 5, 6 and 7 share. */
export async function runTsc(
  typescript: string,
  tsconfig: TsConfigResult | undefined,
  programs: Program[],
): Promise<TscError[][]> {
  const stem = `.ctn-check-${process.pid}`
  const files = programs.map(({ folder }, index) => path.join(folder, `${stem}-${index}.ts`))
  const folder = tsconfig ? path.dirname(tsconfig.path) : programs[0]!.folder
  const configFile = path.join(folder, `${stem}.json`)
  const cleanUp = (): void => [...files, configFile].forEach((file) => fs.rmSync(file, { force: true }))
  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp()
    process.kill(process.pid, signal)
  }

  let output: string
  process.once('SIGINT', onSignal).once('SIGTERM', onSignal)
  try {
    programs.forEach(({ text }, index) => fs.writeFileSync(files[index]!, text + CANARY))
    fs.writeFileSync(configFile, JSON.stringify(configFor(tsconfig, folder, files)))
    output = await execute(
      await commandOf(typescript),
      ['--project', configFile, '--pretty', 'false'],
      folder,
    )
  } catch (error) {
    throw new UserError(`cannot run TypeScript: ${(error as Error).message}`)
  } finally {
    cleanUp()
    process.off('SIGINT', onSignal).off('SIGTERM', onSignal)
  }

  const errors = programs.map((): TscError[] => [])
  const pattern = new RegExp(
    String.raw`\.ctn-check-\d+-(\d+)\.ts\((\d+),(\d+)\): error TS(\d+): (.*(?:\r?\n .*)*)`,
    'g',
  )
  for (const [, index, line, column, code, message] of output.matchAll(pattern)) {
    errors[Number(index)]!.push({
      line: Number(line),
      column: Number(column),
      code: Number(code),
      message: message!.replaceAll('\r', ''),
    })
  }
  const lastLine = (text: string): number => (text + CANARY).split('\n').length - 1
  if (programs.every(({ text }, index) => errors[index]!.some(({ line }) => line === lastLine(text))))
    return errors
  throw new UserError(
    `TypeScript stopped before it checked any types:\n${output.replaceAll(`${stem}.json`, path.basename(tsconfig?.path ?? '')).trim()}`,
  )
}

function configFor(tsconfig: TsConfigResult | undefined, folder: string, views: string[]): object {
  const { compilerOptions: given = {}, files, include } = tsconfig?.config ?? {}
  // Only options that are set are unset, as an older TypeScript rejects the names that it does not know.
  const emitting = [
    'composite',
    'incremental',
    'declaration',
    'declarationMap',
    'emitDeclarationOnly',
    'isolatedDeclarations',
    'noCheck',
  ]
  const options: Record<string, unknown> = {
    ...(tsconfig ? {} : DEFAULTS),
    ...Object.fromEntries(emitting.filter((name) => name in given).map((name) => [name, false])),
    ...Object.fromEntries(
      ['tsBuildInfoFile', 'declarationDir'].filter((name) => name in given).map((name) => [name, null]),
    ),
    noEmit: true,
    skipLibCheck: true,
    allowArbitraryExtensions: true,
  }
  if (!views.every((view) => isInside(path.resolve(folder, given.rootDir ?? '.'), view)))
    options.rootDir = path.parse(folder).root
  return {
    extends: tsconfig && `./${path.basename(tsconfig.path)}`,
    compilerOptions: options,
    // The project's own files come along for their global declarations.
    files: [...(files ?? []), ...views],
    include: tsconfig && !files && !include ? ['**/*'] : undefined,
    contentMappers: [],
  }
}

/** TypeScript 7's bin script only starts a native program. Going there directly saves starting Node again. */
async function commandOf(typescript: string): Promise<string[]> {
  try {
    const locator: { default(builtIns: object): string } = await import(
      url.pathToFileURL(path.join(typescript, 'lib/getExePath.js')).href
    )
    return [locator.default({ fs, module, path, url })]
  } catch {
    return [process.execPath, path.join(typescript, 'bin/tsc')]
  }
}

// TypeScript 7 is written in Go. For a run this short, fewer collections are worth the memory.
const env = { GOGC: '400', ...process.env }

const execute = ([command, ...first]: string[], args: string[], cwd: string): Promise<string> =>
  new Promise((resolve, reject) => {
    execFile(command!, [...first, ...args], { cwd, env, maxBuffer: 1 << 30 }, (error, stdout, stderr) =>
      error && typeof error.code !== 'number' ? reject(error) : resolve(stdout + stderr),
    )
  })
