/** A stretch of one of the project's scripts. */
export interface Place {
  file: string
  start: number
  end: number
}

export const keyOfPlace = ({ file, start, end }: Place): string => `${file}\0${start}\0${end}`

/** Something that the container does not do as the original does. */
export interface Gap {
  at: Place
  what: string
  remedy: string
}

/** Collects gaps, each once. */
export class Gaps {
  #all = new Map<string, Gap>()
  #places = new Set<string>()

  add(at: Place, what: string, remedy: string): void {
    this.#all.set(keyOfPlace(at) + what, { at, what, remedy })
    this.#places.add(keyOfPlace(at))
  }

  has(at: Place): boolean {
    return this.#places.has(keyOfPlace(at))
  }

  list(): Gap[] {
    return [...this.#all.values()].sort(({ at: a }, { at: b }) =>
      a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1,
    )
  }
}
