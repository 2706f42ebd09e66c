import { EventEmitter } from 'node:events'
import path from 'node:path'
import type * as Vite from 'vite'
import { CONTAINER, isDeclarationFile, isOwnScript, slash, statOf, UserError } from '@ctn/project'
import { Child } from './child.ts'
import type { Notice } from './protocol.ts'
import { findVite, mistakeIn, pluginsForDev } from './vite.ts'

export interface Settings {
  entry: string
  args: string[]
  mode: string | undefined
  configFile: string | undefined
}

/** Lets Vite take in a change, and an editor finish saving. */
const SETTLE_MS = 100

const say = (message: string): void => console.error(`[ctn] ${message}`)

/** Keeps Vite in this process and the program in another, which so can crash and restart. Resolves to the exit code. */
export async function supervise(settings: Settings): Promise<number> {
  const { vite, runnerFile } = await findVite()
  return new Supervisor(vite, runnerFile, settings).run()
}

class Supervisor {
  #vite: typeof Vite
  #runnerFile: string
  #settings: Settings
  #server!: Vite.ViteDevServer
  /** Vite's side of the channel to the program. A restart of Vite makes a new one. */
  #channels = new WeakMap<object, EventEmitter>()
  #child: Child | undefined
  #queue: Promise<unknown> = Promise.resolve()
  /** What is yet to be applied, which a mistake holds back until it is mended. */
  #updates = new Map<string, Vite.Update>()
  #restartFor: string | undefined
  #mistake: string | undefined
  #edited = ''
  #isEnding = false

  constructor(vite: typeof Vite, runnerFile: string, settings: Settings) {
    this.#vite = vite
    this.#runnerFile = runnerFile
    this.#settings = settings
  }

  async run(): Promise<number> {
    const { mode, configFile } = this.#settings
    const config: Vite.InlineConfig = {
      ...(mode && { mode }),
      ...(configFile && { configFile }),
      appType: 'custom',
      logLevel: 'warn',
      clearScreen: false,
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false },
      environments: {
        ssr: { dev: { createEnvironment: (name, resolved) => this.#environment(name, resolved) } },
      },
      plugins: [
        ...pluginsForDev(),
        { name: 'ctn:supervisor', configureServer: (server) => this.#attach(server) },
      ],
    }
    this.#server = await this.#vite.createServer(config).catch((error: Error) => {
      throw new UserError(`Vite did not start: ${error.message}`)
    })
    const ended = new Promise<number>((resolve) => {
      for (const signal of ['SIGINT', 'SIGTERM'] as const)
        process.on(signal, () => {
          this.#isEnding = true
          resolve(this.#child?.isRunning ? this.#child.stop(signal) : 0)
        })
    })
    this.#restart('')
    const code = await ended
    await this.#server.close()
    return code
  }

  #environment(name: string, config: Vite.ResolvedConfig): Vite.DevEnvironment {
    const channel = new EventEmitter()
    const transport: Vite.HotChannel = {
      // Only our own child is on it, so the files that it may load need no limit.
      ...({ skipFsCheck: true } as object),
      send: (payload) => this.#announce(payload),
      on: (event: string, listener: unknown) => void channel.on(event, listener as () => void),
      off: (event, listener) => void channel.off(event, listener as () => void),
    }
    const environment = new this.#vite.DevEnvironment(name, config, { hot: true, transport })
    this.#channels.set(environment, channel)
    return environment
  }

  #attach(server: Vite.ViteDevServer): void {
    // Vite restarts itself for its configuration and for .env files, and stays as it was if that fails.
    const { restart } = server
    server.restart = async (force) => {
      const before = this.#server.environments.ssr
      await restart(force)
      if (this.#server.environments.ssr !== before) this.#restart('the configuration or an .env file changed')
    }
    server.watcher.on('all', (_, file) => {
      const isSource = isOwnScript(file) || CONTAINER.test(file) || /\.ctn\.|\.json$/.test(file)
      if (!isSource || isDeclarationFile(file)) return
      this.#edited = slash(file)
      const hasEnded = !this.#child?.isRunning
      if (hasEnded || this.#mistake)
        setTimeout(() => (hasEnded ? this.#restart('') : this.#apply()), SETTLE_MS)
    })
  }

  #announce(payload: Vite.HotPayload): void {
    if (payload.type === 'full-reload') {
      const file = payload.triggeredBy && slash(path.relative('.', payload.triggeredBy))
      this.#restart(`${file || 'the edit'} cannot be replaced while the program runs`)
    } else if (payload.type === 'update') {
      for (const update of payload.updates) this.#updates.set(`${update.path} ${update.acceptedPath}`, update)
      this.#apply()
    } else this.#child?.send({ payload })
  }

  /** With no `cause`, it starts the program only if that is not running. */
  #restart(cause: string): void {
    this.#restartFor ||= cause
    this.#apply()
  }

  #apply(): void {
    this.#queue = this.#queue
      .then(() => this.#applyNow())
      .catch((error: unknown) => console.error('[ctn]', error))
  }

  async #applyNow(): Promise<void> {
    const child = this.#child?.isRunning ? this.#child : undefined
    const isRestart = child ? Boolean(this.#restartFor) : this.#restartFor !== undefined
    const updates = [...this.#updates]
    if (!isRestart && !(child && updates.length)) return void (this.#restartFor ||= undefined)
    const urls = isRestart ? [this.#settings.entry] : updates.map(([, { acceptedPath }]) => acceptedPath)
    const environment = this.#server.environments.ssr!
    // The script that was edited comes first, as its own mistake says more than the container's that follows from it.
    const edited =
      isOwnScript(this.#edited) && statOf(this.#edited) && environment.moduleGraph.getModuleById(this.#edited)
    const mistake = child && (await mistakeIn(environment, edited ? [edited.url, ...urls] : urls))
    if (mistake && mistake !== this.#mistake) say(`${mistake}\nThe old code goes on running.`)
    this.#mistake = mistake
    if (mistake || this.#isEnding) return

    if (!isRestart) {
      for (const [key, update] of updates) if (this.#updates.get(key) === update) this.#updates.delete(key)
      child!.send({ payload: { type: 'update', updates: updates.map(([, update]) => update) } })
      return say('updated')
    }
    if (child) say(`restarting, as ${this.#restartFor}`)
    await child?.stop('SIGTERM')
    this.#restartFor = undefined
    this.#updates.clear()
    if (!this.#isEnding) this.#launch()
  }

  #launch(): void {
    const { entry, args } = this.#settings
    const { mode, envDir } = this.#server.config
    const env = { ...(envDir !== false && this.#vite.loadEnv(mode, envDir, '')), ...process.env }
    const child = new Child([this.#runnerFile, entry, ...args], env, (notice, from) =>
      this.#hear(notice, from),
    )
    this.#child = child
    void child.ended.then((code) => {
      if (!child.isStopping && !this.#isEnding)
        say(`the program ended with code ${code}. Waiting for an edit.`)
    })
  }

  #hear(notice: Notice, from: Child): void {
    if (typeof notice !== 'object' || !notice) return
    if ('restart' in notice) return void (from.isStopping || this.#restart(notice.restart))
    const { payload } = notice
    // A script that was written for another supervisor may send messages of its own.
    if (payload?.type !== 'custom') return
    const client = { send: (answer: Vite.HotPayload) => from.send({ payload: answer }) }
    this.#channels.get(this.#server.environments.ssr!)!.emit(payload.event, payload.data, client)
  }
}
