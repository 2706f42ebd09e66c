import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** The least of several processes' results: on a shared machine, noise only ever adds time. */
export const bestOf = (count, measure) => Math.min(...Array.from({ length: count }, measure))

/** Runs `work` in a folder that holds `files` and sees the benchmark's packages. */
export async function inProject(files, work) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ctn-bench-')))
  try {
    for (const [name, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true })
      fs.writeFileSync(path.join(root, name), text)
    }
    fs.symlinkSync(
      path.join(import.meta.dirname, 'node_modules'),
      path.join(root, 'node_modules'),
      'junction',
    )
    return await work(root)
  } finally {
    fs.rmSync(root, { recursive: true, force: true })
  }
}

/** `measure`'s results for each project. They take turns, so that a slow minute falls on all of them alike. */
export async function inTurns(projects, rounds, measure, roots = []) {
  if (roots.length < projects.length)
    return inProject(projects[roots.length], (root) => inTurns(projects, rounds, measure, [...roots, root]))
  const results = Array.from({ length: rounds }, () => roots.map(measure))
  return roots.map((_, index) => results.map((round) => round[index]))
}

/** Node's own variables can add a fixed time to every start, which would flatter each ratio. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')),
)

export const node = (cwd, ...args) =>
  execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8' }).trim()

/** Runs one of the scripts in probes/ in a process of its own, and returns the JSON that it prints. */
export const probe = (name, cwd, ...args) =>
  JSON.parse(node(cwd, '--expose-gc', path.join(import.meta.dirname, 'probes', `${name}.js`), ...args))

export function check(actual, expected, what) {
  if (actual !== expected) throw new Error(`${what} gave ${actual}, not ${expected}`)
}

export const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value >= 10 ? 3 : 2)

export const ratio = (value) => `${value < 10 ? value.toFixed(2) : figure(value)}×`

export function table(head, rows) {
  console.log(
    `${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`,
  )
}

/** Prints a target beside what was measured. */
export const verdict = (name, measured, holds) =>
  console.log(`- ${holds ? 'met' : 'MISSED'}: ${name} (${measured})`)
