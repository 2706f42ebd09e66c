import path from 'node:path'
import { parseArgs } from 'node:util'
import v8 from 'node:v8'
import { type Choice, nearest } from '@ctn/core'
import { findEntries, print, printError, printFailure, Project, statOf, UserError } from '@ctn/project'
import { build } from './build.ts'
import { check } from './check.ts'
import { type Command, type Invocation, UsageError } from './command.ts'
import { dev } from './dev.ts'
import { env } from './env.ts'
import { fmt } from './fmt.ts'
import { graph } from './graph.ts'
import { init } from './init.ts'
import { list } from './list.ts'
import { lsp } from './lsp.ts'
import { migrate } from './migrate.ts'
import { types } from './types.ts'
import { why } from './why.ts'

const COMMANDS = new Map<string, Command>(
  Object.entries({ init, check, types, dev, build, list, why, graph, env, fmt, lsp, migrate }),
)

const ENTRIES_NOTE = `Without files, the containers that your code imports are used.
Options come from the "ctn" field of the nearest package.json.`

const HELP = `Usage: ctn <command> [files…] [options]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`).join('\n')}

Options:
  -h, --help     show this, or a command's help
  -v, --version  show the version

${ENTRIES_NOTE}`

const CONDITION_HELP =
  '-c, --condition <name>[=false]  set a condition; the default is a server in production'

const helpFor = ({ usage, summary, help, standsAlone }: Command): string =>
  [
    `Usage: ctn ${usage}`,
    summary[0]!.toUpperCase() + summary.slice(1),
    [...help, ...(standsAlone ? [] : [CONDITION_HELP])].map((line) => `  ${line}`).join('\n'),
    !standsAlone && ENTRIES_NOTE,
  ]
    .filter(Boolean)
    .join('\n\n')

/** Filled in by the build. */
declare const VERSION: string

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    printError(HELP)
    return 2
  }
  const command = COMMANDS.get(name)
  if (!command) {
    if (['-v', '--version'].includes(name)) print(VERSION)
    else if (['-h', '--help', 'help'].includes(name))
      print(COMMANDS.has(args[0]!) ? helpFor(COMMANDS.get(args[0]!)!) : HELP)
    else {
      const near = nearest(name, COMMANDS.keys())
      throw new UsageError(
        `there is no ${name[0] === '-' ? 'option' : 'command'} '${name}'${near ? `; did you mean '${near}'?` : ''}`,
      )
    }
    return 0
  }

  // All that follows --exec is another program's.
  const at = 'exec' in command.options ? args.indexOf('--exec') : -1
  const program = at < 0 ? undefined : args.splice(at).slice(1)
  let parsed
  try {
    const options = {
      ...command.options,
      ...(!command.standsAlone && { condition: { type: 'string', short: 'c', multiple: true } as const }),
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    } as const
    parsed = parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify.*/s, ''))
  }
  if (!parsed.values.help && !parsed.values.version)
    return command.run(invocationOf(command, parsed.positionals, { ...parsed.values, exec: program }))
  print(parsed.values.help ? helpFor(command) : VERSION)
  return 0
}

function invocationOf(command: Command, positionals: string[], flags: Invocation['flags']): Invocation {
  const project = new Project()
  const choice = choiceOf((flags.condition ?? []) as string[])
  if (command.standsAlone) return { project, entries: [], names: positionals, flags, choice }
  const isFile = (arg: string): boolean =>
    !command.takesNames ||
    (/\.ctn(?:\.json)?$/.test(arg) && !/^[@:]/.test(arg)) ||
    (/\.json$|\.ctn\./.test(arg) && statOf(arg) !== undefined)
  const files = positionals.filter(isFile).map((file) => {
    const stat = statOf(file)
    if (!stat?.isFile())
      throw new UserError(
        stat ? `${file} is a folder; name the container file in it` : `there is no file ${file}`,
      )
    return project.host.realpath(path.resolve(file))
  })
  const entries = files.length ? [...new Set(files)] : findEntries(project, process.cwd())
  if (!entries.length)
    throw new UserError('found no .ctn file in this folder; name one, as in: ctn check app.ctn')
  return { project, entries, names: positionals.filter((arg) => !isFile(arg)), flags, choice }
}

function choiceOf(settings: string[]): Choice {
  return Object.fromEntries(
    settings.map((setting) => {
      const [, name, value] = /^([^=\s]+)(?:=(true|false))?$/.exec(setting) ?? []
      if (!name) throw new UsageError(`--condition takes a name, or name=false; not '${setting}'`)
      return [name, value !== 'false']
    }),
  )
}

// All that the compiler allocates lives until the end, so collecting a small young generation is wasted time.
v8.setFlagsFromString('--semi-space-growth-factor=16')

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  process.exitCode = await main(process.argv.slice(2))
} catch (error) {
  if (!(error instanceof UserError || error instanceof UsageError)) throw error
  printFailure(error)
  if (error instanceof UsageError) printError("See 'ctn --help'.")
  process.exitCode = error instanceof UsageError ? 2 : 1
}
