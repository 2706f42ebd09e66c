import { type Files, textFrom } from '../files.ts'
import { Source, type Span } from '../source/source.ts'
import type { Location } from './declarations.ts'

/** A place in a script, for a diagnostic. */
export function spanIn({ host }: Files, { file, start, end }: Location): Span {
  const source = new Source(file, textFrom(host.read(file)))
  const { length } = source.text
  return source.span(Math.min(start, length), Math.min(end, length))
}
