import path from 'node:path'
import { statOf, UserError } from '@ctn/project'
import { type Command, UsageError } from './command.ts'

/** The build puts it beside our own code. It is an entry of its own, so that no other command loads the Vite plugin. */
const SUPERVISOR = new URL('./dev.js', import.meta.url).href

export const dev: Command = {
  usage: 'dev <script> [--mode <name>] [--config <file>] [-- arguments…]',
  summary: "run a server under the project's Vite, with hot updates",
  options: { mode: { type: 'string' }, config: { type: 'string' } },
  help: [
    '--mode <name>    also load .env.<name>; the default is development',
    "--config <file>  Vite's configuration; none is needed",
  ],
  standsAlone: true,
  async run({ project, names: [script, ...args], flags: { mode, config } }) {
    if (script === undefined) throw new UsageError('dev takes the script to run, as in: ctn dev main.ts')
    if (!statOf(script)?.isFile()) throw new UserError(`there is no file ${script}`)
    if (/\.ctn(?:\.json)?$/.test(script))
      throw new UsageError(`${script} is a container; name the script that starts it, as in: ctn dev main.ts`)
    const { supervise } = (await import(SUPERVISOR)) as { supervise(settings: object): Promise<number> }
    return supervise({ entry: project.host.realpath(path.resolve(script)), args, mode, configFile: config })
  },
}
