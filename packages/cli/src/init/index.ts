import fs from 'node:fs'
import path from 'node:path'
import readline from 'node:readline'
import { printable } from '@ctn/core'
import { structuredPatch } from 'diff'
import { detect, getUserAgent } from 'package-manager-detector/detect'
import { paint, print, printError, type Project, UserError, writeFiles } from '@ctn/project'
import { exec } from '../exec.ts'
import type { Changes } from './changes.ts'
import { type Plan, planFor } from './plan.ts'
import { prettify } from './prettier.ts'

export interface Manner {
  asks: boolean
  isDryRun: boolean
  installs: boolean
  offersTypeScript: boolean
}

function showFiles({ files }: Changes): void {
  for (const [name, { before, after }] of files) {
    print(`\n${paint('bold', `${before === undefined ? 'create' : 'edit'} ${printable(name)}`)}`)
    structuredPatch(name, name, before ?? '', after, '', '', { context: 1 }).hunks.forEach(
      ({ lines }, index) => {
        if (index) print(paint('dim', '    …'))
        for (const line of lines.filter((each) => each[0] !== '\\')) {
          const text =
            `  ${line[0]} ${printable(line.slice(1).replace(/\r$/, '').replaceAll('\t', '  '))}`.trimEnd()
          print(paint(line[0] === '+' ? 'cyan' : line[0] === '-' ? 'red' : 'dim', text))
        }
      },
    )
  }
}

function showTasks({ tasks }: Changes): void {
  for (const { file, why, lines } of tasks)
    print(
      `\n${paint('yellow', `add this to ${printable(file)} yourself`)}, as ${printable(why)}:\n${lines.map((line) => `  ${line}`).join('\n')}`,
    )
}

async function isConfirmed(): Promise<boolean> {
  process.stdout.write('\nMake these changes? [y/N] ')
  const lines = readline.createInterface({ input: process.stdin })
  const { value = '' } = await lines[Symbol.asyncIterator]().next()
  lines.close()
  if (!process.stdin.isTTY) print('')
  return /^y(?:es)?$/i.test(value.trim())
}

function write({ root, files }: Changes): void {
  const placed = [...files].map(([name, { before, after }]) => {
    const file = path.resolve(root, name)
    const now = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined
    if (now !== before)
      throw new UserError(`${name} has changed in the meantime, so nothing was written; run ctn init again`)
    // A link stays a link.
    return [before === undefined ? file : fs.realpathSync(file), after] as const
  })
  writeFiles(placed)
}

/** Under CI, pnpm and Yarn would refuse to update their lockfile. */
const install = (manager: string): Promise<number> =>
  exec([manager, 'install', ...(manager === 'pnpm' ? ['--no-frozen-lockfile'] : [])], {
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  })

async function finish(
  { needsInstall, declare }: Plan,
  manager: string,
  { installs }: Manner,
): Promise<boolean> {
  if (needsInstall && !installs) return (print(`\nnow run: ${manager} install`), true)
  if (needsInstall) {
    print(`\n${manager} install`)
    if (await install(manager).catch((error: Error) => (printError(error.message), 1)))
      return (
        printError(`the files are written, but the install failed; mend that, and run: ${manager} install`),
        false
      )
  }
  // In a process of its own, which finds what has just been installed.
  if (await exec([process.execPath, process.argv[1]!, ...declare]))
    print('\nthe project is set up, but the container needs the change above before it builds')
  return true
}

export async function setUp(project: Project, manner: Manner): Promise<number> {
  const root = project.host.realpath(process.cwd())
  const plan = planFor(project, root, manner.offersTypeScript)
  const { host, changes, example } = plan
  const manager = (await detect({ cwd: root }))?.name ?? getUserAgent() ?? 'npm'
  print(`found ${host.title} and ${manager}`)
  if (!changes.files.size) {
    print('nothing to change')
    showTasks(changes)
    return 0
  }
  await prettify(changes)
  showFiles(changes)
  if (changes.notes.length) print(`\n${changes.notes.map((note) => `note: ${note}`).join('\n')}`)
  if (manner.isDryRun || manner.asks) showTasks(changes)
  if (manner.isDryRun) return 0
  if (manner.asks && !(await isConfirmed())) {
    printError(
      `nothing was changed${process.stdin.isTTY ? '' : '; pass --yes to go ahead without being asked'}`,
    )
    return 1
  }

  write(changes)
  print(`\nwrote ${[...changes.files.keys()].join(', ')}`)
  if (!(await finish(plan, manager, manner))) return 1
  print(
    `\nin a script${example.folder === '.' ? '' : ` in ${example.folder}`}:\n${example.lines.map((line) => `  ${line}`).join('\n')}`,
  )
  showTasks(changes)
  return 0
}
