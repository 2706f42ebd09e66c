import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Compilation, Listing } from '@ctn/core'
import { type DiskHost, isDeclarationFile, statOf, watchListOf } from '@ctn/project'

const POLL_MS = 150

/**
 * Watches for files that do not exist yet, on behalf of Rollup and Rolldown. Their watchers need the folder
 * for that, take it with everything below, and miss what arrives while they scan it. So we look ourselves,
 * and touch a file that they do watch.
 */
export class Arrivals {
  #host: DiskHost
  #compilations = new Set<Compilation>()
  #folder: string | undefined
  #timer: NodeJS.Timeout | undefined

  constructor(host: DiskHost) {
    this.#host = host
  }

  /** Returns the file for the bundler to watch. */
  follow(compilation: Compilation): string {
    this.#compilations.add(compilation)
    if (!this.#folder) {
      this.#folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ctn-watch-')))
      this.#touch()
      process.once('exit', this.close)
    }
    return path.join(this.#folder, 'changed')
  }

  /** To be called between builds. */
  resume(): void {
    if (!this.#compilations.size) return
    this.#timer ??= setInterval(() => {
      if ([...this.#compilations].some((compilation) => this.#isOutdated(compilation))) this.#touch()
    }, POLL_MS).unref()
  }

  /** To be called when a build starts. */
  reset(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
    this.#compilations.clear()
  }

  close = (): void => {
    this.reset()
    if (this.#folder) fs.rmSync(this.#folder, { recursive: true, force: true })
    this.#folder = undefined
    process.off('exit', this.close)
  }

  #touch(): void {
    fs.mkdirSync(this.#folder!, { recursive: true })
    fs.writeFileSync(path.join(this.#folder!, 'changed'), String(Date.now()))
  }

  #isOutdated(compilation: Compilation): boolean {
    const { files, folders } = compilation.dependencies
    const watched = watchListOf(compilation)
    const namesIn = (listing: Listing | undefined): string | undefined =>
      listing &&
      [...listing.files.filter((name) => !isDeclarationFile(name)), ...listing.folders].sort().join('/')
    return (
      watched.missing.some((file) => statOf(file)?.isFile()) ||
      watched.folders.some((folder) => namesIn(this.#host.list(folder)) !== namesIn(folders.get(folder))) ||
      // A file that the bundler has only just been told of can change before it is watched.
      [...compilation.containers.keys()].some(
        (file) => files.has(file) && !this.#host.isCurrent(file, files.get(file)!),
      )
    )
  }
}
