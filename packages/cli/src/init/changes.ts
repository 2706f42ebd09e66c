import fs from 'node:fs'
import path from 'node:path'
import { statOf, UserError } from '@ctn/project'

/** Says why a file cannot be edited safely. */
export class Unsafe extends Error {}

/** What the user has to add by hand. */
export interface Task {
  file: string
  why: string
  lines: string[]
}

/** The project as it would be. Nothing here touches the disk. Names are relative to `root`. */
export class Changes {
  readonly root: string
  readonly files = new Map<string, { before: string | undefined; after: string }>()
  readonly tasks: Task[] = []
  readonly notes: string[] = []

  constructor(root: string) {
    this.root = root
  }

  has(name: string): boolean {
    return statOf(path.resolve(this.root, name)) !== undefined
  }

  find(stem: string, extensions: string[]): string | undefined {
    return extensions.map((extension) => `${stem}.${extension}`).find((name) => this.has(name))
  }

  read(name: string): string | undefined {
    if (this.files.has(name) || !this.has(name)) return this.files.get(name)?.after
    try {
      return fs.readFileSync(path.resolve(this.root, name), 'utf8')
    } catch (error) {
      throw new UserError(`cannot read ${name}: ${(error as Error).message}`)
    }
  }

  write(name: string, after: string): void {
    const before = this.files.has(name) ? this.files.get(name)!.before : this.read(name)
    if (after !== before) this.files.set(name, { before, after })
  }

  /** Where `edit` throws `Unsafe`, the file stays as it is, and the user is shown `lines`. */
  edit(name: string, lines: string[], edit: (text: string) => string): void {
    try {
      const text = this.read(name) ?? ''
      if (/[\ufffd\0]/.test(text)) throw new Unsafe('it is not UTF-8')
      this.write(name, edit(text))
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error
      this.tasks.push({ file: name, why: error.message, lines })
    }
  }
}
