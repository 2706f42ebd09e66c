// The requests to the old container that no definition takes the place of.
import { keyOfPlace } from '../places.ts'
import type { Program } from '../read/program.ts'
import { type Got, lineageOf, scriptOf } from '../read/values.ts'
import type { Translated } from './things.ts'

export interface RequestLeft {
  got: Got
  /** What it gets is known. */
  isKnown: boolean
  /** A service makes it, or a script that one imports. */
  isInService: boolean
  /** It is not one with which the program starts. */
  isLater: boolean
}

/** `gets` are those that were made as the scripts ran. */
export function requestsLeft(
  program: Program,
  entries: string[],
  gets: Got[],
  { definitions, made, isCarried, end }: Translated,
): RequestLeft[] {
  const { sources, wiring } = program
  const sites = (all: Got[]): Set<string> => new Set(all.map(({ request }) => keyOfPlace(request.at)))
  const inCalls = wiring.gets.filter(({ born }) => isCarried(born.call))
  const [replaced, carried] = [
    sites(wiring.gets.filter((got) => made.has(got) || got.born.time > end)),
    sites(inCalls),
  ]
  const scripts = new Set(
    definitions.flatMap(({ body }) =>
      body.kind === 'new' ? lineageOf(body.type).map(({ scope }) => scope.file) : [],
    ),
  )
  const isImported = (script: string | undefined): boolean =>
    script !== undefined &&
    !entries.includes(script) &&
    [...scripts].some((each) => sources.reachedFrom(each).has(script))
  return [
    ...[...new Set([...gets, ...inCalls])]
      .filter((got) => !made.has(got))
      .map((got) => {
        const isInService = inCalls.includes(got) || isImported(scriptOf(got.born.call))
        return { got, isKnown: true, isInService, isLater: isInService }
      }),
    ...wiring.later
      .filter(({ got }) => ![replaced, carried].some((each) => each.has(keyOfPlace(got.request.at))))
      .map(({ got, isKnown, isInClass }) => ({ got, isKnown, isInService: isInClass, isLater: true })),
  ]
}
