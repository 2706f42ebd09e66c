import { spawn } from 'node:child_process'
import os from 'node:os'
import { UserError } from '@ctn/project'

/** Runs a program on our terminal, and gives its exit code. A signal that would end us goes to it. */
export function exec([command, ...args]: string[], env?: Record<string, string>): Promise<number> {
  // On Windows the commands of packages are batch files, which only a shell runs.
  const isShell = process.platform === 'win32'
  const quoted = (word: string): string => (/[\s&|<>^*]/.test(word) ? `"${word}"` : word)
  const options = { stdio: 'inherit', env: { ...process.env, ...env } } as const
  const child = isShell
    ? spawn([command!, ...args].map(quoted).join(' '), { ...options, shell: true })
    : spawn(command!, args, options)
  // A terminal sends Ctrl-C to the child itself, and a second one may cut its shutdown short.
  const passOn = (signal: NodeJS.Signals): void =>
    void ((signal === 'SIGINT' && process.stdin.isTTY) || child.kill(signal))
  process.on('SIGINT', passOn).on('SIGTERM', passOn)
  return new Promise<number>((resolve, reject) => {
    child.on('error', ({ message }) => reject(new UserError(`cannot run ${command}: ${message}`)))
    child.on('exit', (code, signal) => resolve(code ?? 128 + os.constants.signals[signal!]))
  }).finally(() => process.off('SIGINT', passOn).off('SIGTERM', passOn))
}
