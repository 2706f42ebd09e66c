import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import { cleanEnvironment } from './project.js'

/** Runs Node until the test ends. */
export function launch(cwd, args, env) {
  const child = spawn(process.execPath, args, { cwd, env: cleanEnvironment({ NO_COLOR: '1', ...env }) })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk))
  const ended = once(child, 'close').then(([code, signal]) => code ?? signal)
  onTestFinished(({ task }) => {
    if (task.result?.state === 'fail') console.error(log)
    child.kill('SIGKILL')
  })
  return {
    child,
    ended,
    log: () => log,
    lines: () => log.trimEnd().split('\n'),
    /** Waits for it to have printed `pattern`, and gives the match. */
    async prints(pattern) {
      await expect.poll(() => log, { timeout: 30_000 }).toMatch(pattern)
      return pattern.exec(log)
    },
  }
}
