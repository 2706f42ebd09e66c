import type { Command } from './command.ts'

export const lsp: Command = {
  usage: 'lsp --stdio',
  summary: 'run the language server, for an editor',
  options: { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } },
  help: ['--stdio  talk over standard input and output, which is the only way'],
  standsAlone: true,
  async run() {
    const { serve } = await import('@ctn/language-server')
    serve(process.stdin, process.stdout)
    return 0
  },
}
