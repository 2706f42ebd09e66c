/** A stretch of a file, in UTF-16 offsets. */
export interface Span {
  source: Source
  start: number
  end: number
  /** What brought this text into play, such as a macro call. */
  via?: Place | undefined
}

export interface Place {
  span: Span
  label: string
}

/** `line` counts from 1 and `column` from 0, as in source maps. */
export interface Position {
  line: number
  column: number
}

/** The decoded text of one file. LF, CRLF and CR all end a line. */
export class Source {
  readonly file: string
  readonly text: string
  #lineStarts: number[] | undefined

  constructor(file: string, text: string) {
    this.file = file
    this.text = text
  }

  span(start: number, end: number): Span {
    return { source: this, start, end }
  }

  position(offset: number): Position {
    const starts = this.#starts()
    let low = 0
    let high = starts.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (starts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: offset - starts[low]! }
  }

  offset({ line, column }: Position): number {
    return (this.#starts()[line - 1] ?? this.text.length) + column
  }

  /** The text of a line, without its line end. */
  line(line: number): string {
    const starts = this.#starts()
    const start = starts[line - 1] ?? this.text.length
    let end = starts[line] ?? this.text.length
    while (end > start && (this.text[end - 1] === '\n' || this.text[end - 1] === '\r')) end--
    return this.text.slice(start, end)
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts
    const starts = [0]
    const lineEnd = /\r\n?|\n/g
    while (lineEnd.test(this.text)) starts.push(lineEnd.lastIndex)
    return (this.#lineStarts = starts)
  }
}

export const textOf = (span: Span): string => span.source.text.slice(span.start, span.end)

export const startOf = (span: Span): Position => span.source.position(span.start)
