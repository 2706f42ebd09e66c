import { type Command, UsageError } from './command.ts'

export const init: Command = {
  usage: 'init [--yes | --dry-run] [--no-install] [--no-typescript]',
  summary: 'set up the project in this folder: a container, the plugin, types and the build',
  options: {
    yes: { type: 'boolean', short: 'y' },
    'dry-run': { type: 'boolean' },
    'no-install': { type: 'boolean' },
    'no-typescript': { type: 'boolean' },
  },
  help: [
    '-y, --yes        make the changes without asking',
    '--dry-run        show the changes, and make none',
    '--no-install     do not run the package manager',
    '--no-typescript  leave the version of TypeScript as it is',
  ],
  standsAlone: true,
  async run({ project, names, flags }) {
    if (names.length) throw new UsageError("init takes no file or folder; run it in the project's own")
    const { setUp } = await import('./init/index.ts')
    return setUp(project, {
      asks: !flags.yes,
      isDryRun: flags['dry-run'] === true,
      installs: !flags['no-install'],
      offersTypeScript: !flags['no-typescript'],
    })
  },
}
