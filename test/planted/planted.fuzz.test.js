import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import * as core from '@ctn/core'
import { Project } from '@ctn/project'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { memoryHost, ROOT } from '../../packages/core/test/support.js'
import { plugin } from '../support/bundlers.js'
import { MODES, node, project, TSCONFIG, write } from '../support/project.js'
import { generate } from './generate.js'

// A tenth as many as the parsers get inputs. Asking TypeScript is slow, so fewer projects need it.
const PROJECTS = Number(process.env.CTN_FUZZ ?? 4000) / 10
const WITH_TYPESCRIPT = Math.max(40, PROJECTS / 100)
const BUNDLED = 8

// The folder of another built checkout puts its compiler to the same test.
const other = process.env.CTN_COMPILER
const { Compiler } = other
  ? await import(pathToFileURL(path.join(other, 'packages/core/dist/index.js')))
  : core

function compile(host, root, mode) {
  const settings = { root }
  const conditions = core.conditionsOf({ server: true, [mode]: true })
  return new Compiler(host).compile(path.join(root, 'app.ctn'), {
    settings,
    settingsOf: () => settings,
    conditions,
  })
}

/** The order of a list follows the names of files, and so is left out. */
function spelt(value) {
  if (value?.kind === 'list') return `[${value.items.map(spelt).sort()}]`
  if (value?.kind === 'map')
    return `{${value.entries.map((each) => `${each.key.text}:${spelt(each.value)}`)}}`
  return value && value.kind !== 'skipped' ? core.notation(value) : ''
}

/** What is wrong with a compilation, if anything is. A project with no mistake in it must get no diagnostic. */
function faultIn({ users, told }, { draft, diagnostics }) {
  const said = diagnostics.map(({ code, message }) => `${code}: ${message}`).join('\n')
  const untold = told.find((word) => !said.includes(word))
  if (untold) return `nothing is said of ${untold}`
  if (!told.length && said) return said
  for (const { name, asks } of users.filter(({ asks }) => asks.every(({ wants }) => wants !== undefined))) {
    const args = draft?.plan?.model.services.get(name)?.body.args
    if (!args && told.length && !draft) continue
    const wrong = asks.findIndex(({ wants }, index) => !args || spelt(args[index]) !== wants)
    if (wrong >= 0)
      return `${asks[wrong].ask} of @${name} gets ${args && spelt(args[wrong])}, not ${asks[wrong].wants}`
  }
  return undefined
}

function expectNoFault(count, first, variants, run) {
  const faults = []
  for (let seed = first; seed < first + count; seed++)
    for (const [name, changes] of Object.entries(variants)) {
      const planted = generate(seed, changes)
      const fault = faultIn(planted, run(planted.files, changes))
      if (!fault) continue
      faults.push(`seed ${seed}, ${name}: ${fault}${faults.length ? '' : `\n${planted.files['app.ctn']}`}`)
      break
    }
  if (faults.length) expect.fail(`${faults.length} of ${count} projects:\n${faults.slice(0, 8).join('\n')}`)
}

describe('generated projects are wired as planted, or reported', () => {
  test('by syntax alone', () => {
    const variants = {
      'as written': {},
      'renamed, in development': { renames: 1, mode: 'development' },
      'with an unrelated file': { renames: 2, unrelated: 'aa' },
    }
    expectNoFault(PROJECTS, 1, variants, (files, { mode = 'production' }) =>
      compile(memoryHost(files), ROOT, mode),
    )
  })

  test('with TypeScript, early, late and alone', () => {
    const root = project(
      { 'tsconfig.json': { ...TSCONFIG, compilerOptions: { ...TSCONFIG.compilerOptions, lib: ['es2022'] } } },
      { packages: ['typescript'] },
    )
    const variants = {
      inferred: { mayInfer: true },
      'with written results': { mayInfer: true, writesTypes: true, renames: 1 },
      'loaded early': { mayInfer: true, renames: 2, unrelated: 'aa', mode: 'development' },
      'loaded late': { mayInfer: true, writesTypes: true, unrelated: 'zz' },
      'as the only reader': { mayInfer: true, prefersTypeScript: true },
    }
    expectNoFault(
      WITH_TYPESCRIPT,
      1_000_001,
      variants,
      (files, { mode = 'production', prefersTypeScript }) => {
        for (const folder of ['src', 'lib'])
          fs.rmSync(path.join(root, folder), { recursive: true, force: true })
        write(root, files)
        return compile(Object.assign(new Project().host, { prefersTypeScript }), root, mode)
      },
    )
  })

  const sound = Array.from({ length: BUNDLED * 2 }, (_, index) => 2_000_001 + index).filter(
    (seed) => !generate(seed, { mayInfer: true }).told.length,
  )
  test.each(sound.slice(0, BUNDLED))('and seed %i runs so, in both modes', async (seed) => {
    const { files, users } = generate(seed, { mayInfer: true })
    const main = `import c from './app.ctn'\nconsole.log(JSON.stringify([${users.map(({ name }) => `c.get('${name}').shown`)}]))`
    const root = project(
      { ...files, 'main.ts': main, 'tsconfig.json': TSCONFIG },
      { packages: ['typescript'] },
    )
    for (const mode of MODES) {
      const define = { 'process.env.NODE_ENV': JSON.stringify(mode) }
      const options = {
        absWorkingDir: root,
        entryPoints: ['main.ts'],
        outfile: 'out.mjs',
        bundle: true,
        format: 'esm',
        platform: 'node',
        define,
      }
      await build({ ...options, plugins: [await plugin('esbuild')] })
      expect(JSON.parse(await node(root, 'out.mjs'))).toEqual(
        users.map(({ asks }) => asks.map(({ runs }) => runs)),
      )
    }
  })
})
