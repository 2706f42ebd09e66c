import path from 'node:path'
import type { Sources } from '../read/sources.ts'
import { type Argument, type Definition, slotsOf } from '../translate/definitions.ts'
import { foundNameOf, type Names } from './names.ts'
import { isPlainPath } from './patterns.ts'

/** How much of a definition is left to the compiler. */
export interface Manner {
  /** `services` finds it, or it has a line with `...`, or all of it is written. */
  level: 'found' | 'autowired' | 'explicit'
  /** The parameters, by position, and the properties that are written. */
  written: Set<number | string>
  /** Its properties are left to `- ...`. */
  isOpen: boolean
}

export interface Group {
  word: string
  files: string[]
  isOpen: boolean
}

export const wordOf = ({ isEager, lifetime }: Definition): string =>
  isEager ? 'eager' : lifetime === 'singleton' ? '' : lifetime

export const fileOf = ({ body }: Definition): string | undefined =>
  body.kind === 'new' ? body.ref.file : undefined

/** What is written in the container, and what is not. It starts with as little as may do. */
export class Layout {
  readonly manners = new Map<Definition, Manner>()
  /** Aliases, lists and parameters that give parameters of their name what they need. */
  readonly helpers = new Map<string, Argument>()

  constructor(definitions: Definition[], names: Names, { root, all }: Sources) {
    const files = new Set(all)
    for (const definition of definitions) {
      const { body } = definition
      const file = fileOf(definition)
      const slots = slotsOf(definition)
      const isOwn = body.kind === 'new' && body.type !== undefined && !body.isFunction
      // An eager pattern would also build the other classes of its files.
      const isFound =
        isOwn &&
        !definition.isEager &&
        names.of(definition) === foundNameOf(definition) &&
        body.type!.scope.file === file &&
        files.has(file!) &&
        isPlainPath(path.relative(root, file!))
      const isAlone =
        isOwn &&
        !definitions.some(
          (other) => other !== definition && other.body.kind === 'new' && other.body.type === body.type,
        )
      this.manners.set(definition, {
        level: isFound && isAlone ? 'found' : isOwn ? 'autowired' : 'explicit',
        written: new Set(),
        isOpen: isOwn && slots.some(({ key }) => typeof key === 'string'),
      })
    }
  }

  /** A file has one lifetime. A singleton has no word with which to differ, so it decides. */
  groups(): Group[] {
    const byFile = new Map<string, Definition[]>()
    for (const definition of this.manners.keys()) {
      const file = fileOf(definition)
      if (file) byFile.set(file, [...(byFile.get(file) ?? []), definition])
    }
    const groups = new Map<string, Group>()
    for (const [file, definitions] of byFile) {
      const found = definitions.filter((each) => this.manners.get(each)!.level === 'found')
      if (!found.length) continue
      const word = definitions.some((each) => !wordOf(each)) ? '' : wordOf(found[0]!)
      for (const each of found) if (wordOf(each) !== word) this.manners.get(each)!.level = 'autowired'
      const staying = found.filter((each) => wordOf(each) === word)
      if (!staying.length) continue
      const group = groups.get(word) ?? { word, files: [], isOpen: false }
      groups.set(word, group)
      group.files.push(file)
      group.isOpen ||= staying.some((each) => this.manners.get(each)!.isOpen)
    }
    return [...groups.values()].sort((a, b) => a.files.length - b.files.length)
  }

  /** Leaves a file to no pattern. Returns whether that changes anything. */
  drop(file: string | undefined): boolean {
    const found = [...this.manners].filter(
      ([definition, { level }]) => level === 'found' && fileOf(definition) === file,
    )
    for (const [, manner] of found) manner.level = 'autowired'
    return found.length > 0
  }

  /** Writes more of a definition. Returns false if all of it is written already. */
  spellOut(definition: Definition): boolean {
    const manner = this.manners.get(definition)!
    if (manner.level === 'explicit') return this.drop(fileOf(definition))
    if (manner.level === 'autowired') manner.isOpen = false
    manner.level = manner.level === 'found' ? 'autowired' : 'explicit'
    return true
  }
}
