import type { PluginBuild } from 'esbuild'

const QUIET_MS = 25

/** Holds work back until esbuild has stopped asking for modules, and has it done before the build ends. */
export function whenIdle(build: PluginBuild): {
  schedule(work: () => Promise<void>): void
  postpone(): void
} {
  const waiting: (() => Promise<void>)[] = []
  let running: Promise<unknown> = Promise.resolve()
  let timer: NodeJS.Timeout | undefined

  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    running = Promise.all([running, ...waiting.splice(0).map((work) => work())])
    running.catch(() => {})
  }
  build.onEnd(async () => {
    flush()
    await running.finally(() => (running = Promise.resolve()))
  })
  return {
    schedule(work) {
      waiting.push(work)
      timer ??= setTimeout(flush, QUIET_MS)
    },
    postpone: () => void timer?.refresh(),
  }
}
