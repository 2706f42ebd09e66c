import { type Diagnostic, Source, type Span } from '@ctn/core'
import type { Project } from '@ctn/project'
import type { Class as ClassNode } from 'oxc-parser'
import type { Place } from './places.ts'
import { type Library, Sources } from './read/sources.ts'
import { survey } from './read/survey.ts'
import { lineageOf } from './read/values.ts'
import { stripped } from './strip.ts'
import { Translation } from './translate/bindings.ts'
import {
  type Argument,
  type Definition,
  definitionsIn,
  isParameter,
  needsScope,
  slotsOf,
} from './translate/definitions.ts'
import { Names } from './write/names.ts'
import { settle } from './write/settle.ts'

export { assertUndoable } from './strip.ts'

export interface Share {
  carried: number
  all: number
}

export interface Migration {
  library: Library
  /** The scripts from which the wiring was followed, and those that set the container up too. */
  entries: string[]
  others: string[]
  text: string
  diagnostics: Diagnostic[]
  gaps: { span: Span; what: string; remedy: string }[]
  /** Where the program asks the old container, and the name to ask for now. */
  uses: { span: Span; name: string }[]
  bindings: Share
  /** Parameters and properties. */
  injections: Share
  hasEager: boolean
  /** The scripts without the library's decorators. Classes that are not carried over in full keep theirs, as do those that the old container still builds. */
  strip(): Map<string, string>
}

const isInput = ({ body }: Definition): boolean => body.kind === 'input'

const isCarried = (argument: Argument): boolean => !definitionsIn(argument).some(isInput)

const shareOf = (all: Argument[]): Share => ({ carried: all.filter(isCarried).length, all: all.length })

/** Reads the wiring of the project in `root`, and works out the text of a container `file` that has the same. It writes nothing. */
export function migrate(project: Project, root: string, file: string, entries: string[]): Migration {
  const sources = new Sources(project, root)
  const surveyed = survey(sources, entries)
  const { program, registry } = surveyed
  const { gaps } = program.wiring
  const { definitions, results, uses, needed } = new Translation(surveyed)
  const names = new Names(definitions)
  const { text, diagnostics, differences } = settle(definitions, names, sources, project, file)
  for (const { definition } of differences)
    gaps.add(
      definition.at,
      `${names.referenceTo(definition)} is not wired as it was`,
      'compare its definition with this binding',
    )

  const all = gaps.list()
  const unsure = new Set(differences.map(({ definition }) => definition))
  const isWhole = (definition: Definition): boolean =>
    !unsure.has(definition) &&
    !definition.isPartial &&
    slotsOf(definition).every(({ wanted }) => isCarried(wanted))
  const verdicts = new Map<ClassNode, boolean>()
  for (const definition of definitions)
    for (const { node } of definition.body.kind === 'new' ? lineageOf(definition.body.type) : [])
      verdicts.set(node, (verdicts.get(node) ?? true) && isWhole(definition))
  for (const { node } of needed) verdicts.set(node, false)
  const followed = new Set(program.classes.map(({ node }) => node))
  const spanOf = ({ file: script, start, end }: Place): Span =>
    new Source(script, sources.get(script).text).span(start, end)
  const slots = definitions.flatMap((definition) =>
    slotsOf(definition).map(({ wanted }) => ({ wanted, isSure: !unsure.has(definition) })),
  )
  return {
    library: registry.library,
    entries: surveyed.entries,
    others: surveyed.others,
    text,
    diagnostics,
    gaps: all.map(({ at, what, remedy }) => ({ span: spanOf(at), what, remedy })),
    uses: uses.flatMap(({ at, argument }) =>
      argument.kind === 'definition'
        ? {
            span: spanOf(at),
            name: isParameter(argument.of)
              ? `getParameter('${names.of(argument.of)}')`
              : `${needsScope(argument.of) ? 'createScope().' : ''}${names.of(argument.of)}`,
          }
        : [],
    ),
    bindings: shareOf([...results.values()]),
    injections: {
      all: slots.length,
      carried: slots.filter(({ wanted, isSure }) => isSure && isCarried(wanted)).length,
    },
    hasEager: definitions.some(({ isEager }) => isEager),
    strip: () =>
      stripped(
        sources,
        registry.library,
        (node) => verdicts.get(node) ?? (!all.length && followed.has(node)),
      ),
  }
}
