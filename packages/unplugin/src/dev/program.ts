// The process in which `ctn dev` runs the user's script. It fetches each module from the supervisor's Vite.
import { pathToFileURL } from 'node:url'
import type { HotPayload } from 'vite'
import type * as Runner from 'vite/module-runner'
import type { Notice, Order } from './protocol.ts'

/** What the runtime keeps for each container in development. */
interface Session {
  close(): Promise<void>
  /** Ends an update, and gives the name of a service that it replaced although a script may have kept it. */
  settle(): string | undefined
}

const globals = globalThis as Record<symbol, unknown>
const sessions = (): Session[] => [
  ...((globals[Symbol.for('ctn.sessions')] as Map<string, Session>)?.values() ?? []),
]

// What is left is what the script would see under Node.
const [runnerFile] = process.argv.splice(1, 2).slice(1) as [string]
const entry = process.argv[1]!
const send = process.send!.bind(process)
const tell = (notice: Notice): void => void (process.connected && send(notice))

let isStopping = false

async function stop(code: number): Promise<void> {
  if (isStopping) return
  isStopping = true
  for (const result of await Promise.allSettled(sessions().map((session) => session.close()))) {
    if (result.status === 'fulfilled') continue
    console.error('[ctn]', result.reason)
    code = 1
  }
  process.exit(code)
}

// A script that handles signals, as `start` can for it, stops in its own way.
for (const signal of ['SIGINT', 'SIGTERM'] as const)
  process.prependListener(signal, () => void (process.listenerCount(signal) === 1 && stop(0)))
process.on('disconnect', () => process.emit('SIGTERM', 'SIGTERM'))

/** The channel keeps the process alive only while a module is being fetched, so a script can end as it would have. */
let fetches = 0
function countFetch(payload: HotPayload, change: number): void {
  if (payload.type !== 'custom' || payload.event !== 'vite:invoke') return
  fetches += change
  if (fetches) process.channel?.ref()
  else process.channel?.unref()
}

const vite = (await import(pathToFileURL(runnerFile).href)) as typeof Runner
const runner = new vite.ModuleRunner(
  {
    ...('createNodeImportMeta' in vite && { createImportMeta: vite.createNodeImportMeta }),
    hmr: { logger: { debug() {}, error: (error) => console.error('[ctn]', error) } },
    transport: {
      connect({ onMessage }) {
        process.on('message', (order: Order) => {
          if ('signal' in order) return void process.emit(order.signal, order.signal)
          countFetch(order.payload, -1)
          onMessage(order.payload)
        })
      },
      send(payload) {
        countFetch(payload, 1)
        tell({ payload })
      },
    },
  },
  new vite.ESModulesEvaluator(),
)

runner.hmrClient!.customListenersMap.set('vite:afterUpdate', [
  () => {
    const [kept] = isStopping ? [] : sessions().flatMap((session) => session.settle() ?? [])
    if (kept) tell({ restart: `a script took ${kept} when it was loaded` })
  },
])

globals[Symbol.for('ctn.loading')] = true
try {
  await runner.import(entry)
} catch (error) {
  console.error(error)
  await stop(1)
} finally {
  globals[Symbol.for('ctn.loading')] = false
}
