import fs from 'node:fs'
import path from 'node:path'
import { formatLocation, isError, printable } from '@ctn/core'
import type { Migration } from '@ctn/migrate'
import {
  plural,
  print,
  printDiagnostics,
  printError,
  shown,
  statOf,
  UserError,
  writeFiles,
} from '@ctn/project'
import { type Command, UsageError } from './command.ts'

const MAX_NAMED = 3

function listed(files: string[]): string {
  const more = files.length - MAX_NAMED
  return files.slice(0, MAX_NAMED).map(shown).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

function report(
  { library, entries, others, gaps, uses, bindings, injections, hasEager, diagnostics }: Migration,
  say: (text: string) => void,
): void {
  const cwd = process.cwd()
  say(`followed ${library} from ${listed(entries) || 'its decorators and the exports that bind'}`)
  if (others.length)
    say(`${listed(others)} set it up too, perhaps with other arguments; to follow one of those, name it`)
  for (const { span, what, remedy } of gaps)
    say(`\nnot carried over: ${printable(what)}\n  ${formatLocation(span, cwd)}\n  ${remedy}`)
  if (uses.length) say('\nthese still ask the old container:')
  for (const line of new Set(
    uses.map(({ span, name }) => `  ${formatLocation(span, cwd)}  write container.${name}`),
  ))
    say(line)
  if (hasEager)
    say(
      '\nsome services were built as the container was set up, and are now eager: await start(container) as the program begins',
    )
  say(
    `\ncarried over ${bindings.carried} of ${plural(bindings.all, 'binding')}, and ${injections.carried} of ${injections.all} parameters and properties`,
  )
  if (diagnostics.some(isError))
    say('the result is partial: it does not compile until the errors above are mended')
  else if (gaps.length) say(`the result is partial: see the ${plural(gaps.length, 'place')} above`)
  else say('compiled and compared: each gets what it did, in the same order and with the same lifetime')
}

export const migrate: Command = {
  usage: 'migrate [scripts…] [--out <file>] [--strip] [--dry-run]',
  summary: 'write a container with the wiring of a tsyringe or Inversify project',
  options: {
    out: { type: 'string', short: 'o' },
    strip: { type: 'boolean' },
    'dry-run': { type: 'boolean' },
  },
  help: [
    'scripts           those that start the program, if the one that is chosen is wrong',
    '-o, --out <file>  the container to write; the default is app.ctn',
    "--strip           also take the library's decorators and imports out of the classes",
    '--dry-run         print the container, and write nothing',
  ],
  standsAlone: true,
  async run({ project, names, flags }) {
    const root = project.host.realpath(process.cwd())
    const file = path.resolve(root, (flags.out as string | undefined) ?? 'app.ctn')
    if (!file.endsWith('.ctn')) throw new UsageError('--out takes the name of a .ctn file')
    const missing = names.find((name) => !statOf(name)?.isFile())
    if (missing) throw new UserError(`there is no script ${missing}`)
    const exists = !flags['dry-run'] && fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined
    const refusal = new UserError(
      `${shown(file)} exists, and is left as it is; move it away, or name another file with --out`,
    )
    if (exists && !flags.strip) throw refusal

    const { assertUndoable, migrate: work } = await import('@ctn/migrate')
    const result = work(
      project,
      root,
      file,
      names.map((name) => project.host.realpath(path.resolve(name))),
    )
    // After a first look at the result, --strip finds it there.
    if (exists && (!statOf(file)?.isFile() || fs.readFileSync(file, 'utf8') !== result.text)) throw refusal
    const fails = result.diagnostics.some(isError)
    const scripts = flags.strip && !fails ? result.strip() : new Map<string, string>()
    if (flags.strip) assertUndoable(root, [...scripts.keys()])
    printDiagnostics(result.diagnostics)
    const say = flags['dry-run'] ? printError : print
    report(result, say)
    if (flags['dry-run']) process.stdout.write(result.text)
    else {
      writeFiles([[file, result.text], ...scripts])
      say(`wrote ${shown(file)}`)
    }
    if (flags.strip)
      say(
        `${flags['dry-run'] ? 'would take' : 'took'} the decorators out of ${plural(scripts.size, 'script')}${result.gaps.length ? '; classes that are not carried over in full keep theirs' : ''}`,
      )
    if (scripts.size && result.uses.length)
      say(
        'rewrite what still asks the old container before you run the program: it no longer knows those classes',
      )
    return fails ? 1 : 0
  },
}
