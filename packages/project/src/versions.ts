import { createHash } from 'node:crypto'
import { scanImports } from './scripts/scan.ts'
import type { DiskHost } from './host.ts'
import { isOwnScript } from './ids.ts'

/**
 * Tells whether a module has been edited from its text and that of all the project's scripts which it imports.
 * It is for servers that load several copies of each class, where a new identity says nothing.
 */
export class Versions {
  #host: DiskHost
  #scripts = new Map<string, { text: string; hash: string; imports: string[] }>()
  #read = new Set<string>()

  constructor(host: DiskHost) {
    this.#host = host
  }

  of = (file: string): string => {
    const hash = createHash('sha1')
    const files = new Set(isOwnScript(file) ? [file] : [])
    for (const each of files) {
      const script = this.#script(each)
      hash.update(script.hash)
      for (const imported of script.imports) files.add(imported)
      this.#read.add(each)
    }
    return hash.digest('base64')
  }

  /** The files that have gone into a version since the last call. */
  takeRead(): string[] {
    const read = [...this.#read]
    this.#read.clear()
    return read
  }

  #script(file: string): { hash: string; imports: string[] } {
    const text = this.#host.version(file) ?? ''
    let script = this.#scripts.get(file)
    if (script?.text === text) return script
    const specifiers = text ? (scanImports(file, this.#host.script(file))?.imported ?? []) : []
    const imports = specifiers
      .flatMap((specifier) => this.#host.resolveAlone(specifier, file, 'code')?.file ?? [])
      .filter(isOwnScript)
    this.#scripts.set(
      file,
      (script = { text, imports, hash: createHash('sha1').update(text).digest('base64') }),
    )
    return script
  }
}
