// Warnings about what autowiring and `services` cannot see, or have lost to a written definition.
import path from 'node:path'
import type { Bound } from '../bind/index.ts'
import type { Declared } from '../bind/services.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { ServiceDraft } from '../expand/drafts.ts'
import type { Files } from '../files.ts'
import type { Member } from '../parse/ast.ts'
import type { Reader } from '../signatures/reader.ts'
import { spanIn } from '../signatures/spans.ts'
import { textOf } from '../source/source.ts'
import type { Types } from '../types/index.ts'
import { relativeSpecifier } from '../view/text.ts'
import { Offers } from './offers.ts'

/** Without a parent, a service drops out of lists and rules that it belongs in. */
export function checkParents({ services, lowering: { reporter } }: Bound, types: Types, files: Files): void {
  types.each(
    services.values(),
    ({ name }) => `what @${name} extends or implements`,
    (service) => {
      for (const { child, parent } of service.body.kind === 'alias' ? [] : types.lostParentsOf(service)) {
        const { unresolved, opaque, name } = parent
        const cause = unresolved
          ? `'${unresolved.specifier}' cannot be found`
          : opaque === 'globalThis'
            ? 'it is neither imported nor declared'
            : `${path.basename(opaque!)} does not parse, or does not export it`
        const message = `${child.className ?? child.name} extends or implements ${name}, but ${cause}`
        reporter.report('unresolved-parent', child.at ? spanIn(files, child.at) : service.span, message, {
          hint: `mend the import; until then, lists and rules may miss @${service.wrappedBy ?? service.name}`,
          related: [{ span: service.span, label: 'its service' }],
        })
      }
    },
  )
}

export function checkDisplaced(
  { services, displaced, lowering: { reporter } }: Bound,
  types: Types,
  reader: Reader,
): void {
  let offers: Offers | undefined
  types.each(
    displaced,
    ({ by }) => `the type of @${by}`,
    ({ found, by, isByName }) => {
      const written = services.get(by)
      if (!written) return
      // A decorator has its service's lifetime and lines, but for those that fill its own class.
      if (written.draft.node.decorate) {
        const members = found.node.members.filter(({ kind }) => kind === 'properties')
        return (
          isByName ||
          checkLosses(
            { ...found, node: { ...found.node, lifetime: undefined, members } },
            written,
            types,
            reporter,
          )
        )
      }
      const { name, file, exported } = found.found!
      const isRelated = (): boolean =>
        [...(offers ??= new Offers(types, services)).behind(written)].some(
          (each) =>
            !offers!.targetsOf(each).length && types.isRelatedTo(each, reader.inFile(file, [exported])),
        )
      if (!isByName || isRelated()) checkLosses(found, written, types, reporter)
      else if (!written.draft.node.override)
        reporter.report(
          'no-effect',
          written.span,
          `@${found.name} takes the name of the found class ${name}, which it has nothing in common with, and which is now no service`,
          {
            hint: `choose another name; or if it is to replace ${name}, write override before it`,
            related: [{ span: found.span, label: `${name} is found here` }],
          },
        )
    },
  )

  // A factory of a found class's very type is offered in its place.
  const all = [...services.values()]
  const factories = all.filter(
    ({ body, isFound }) => !isFound && body.kind === 'build' && body.form === 'factory',
  )
  const special = all.filter(
    ({ isFound, draft: { node } }) => isFound && (node.lifetime ?? node.members.length),
  )
  types.each(
    special.length ? factories : [],
    ({ name }) => `the type of @${name}`,
    (factory) => {
      const twin = special.find((each) => types.areOneType(factory, each))
      if (twin && !factory.draft.node.decorate) checkLosses(twin.draft, factory, types, reporter)
    },
  )
}

const keyOf = (line: Member): string =>
  line.kind === 'properties'
    ? line.kind
    : `${line.kind} ${(line.kind === 'metadata' ? line.key : line.kind === 'property' ? line.name : line.method).text}`

function checkLosses(found: ServiceDraft, written: Declared, types: Types, reporter: Reporter): void {
  const { name, wrappedBy, span, body, draft } = written
  if (body.kind !== 'build' || (body.form !== 'new' && body.form !== 'factory')) return
  const { lifetime, members } = found.node
  const label = `@${wrappedBy ?? name}`
  const related = [{ span: found.span, label: `${found.found!.name} is found here` }]
  const file = relativeSpecifier(path.dirname(found.span.source.file), found.found!.file)
  const leaveOut = `leave the file out of that statement: except '${file}'`
  if (lifetime && !draft.node.lifetime)
    reporter.report(
      'no-effect',
      span,
      `${label} is a singleton, though the statement that finds ${found.found!.name} says ${lifetime}`,
      {
        hint: `write ${lifetime} before it; or for a singleton, ${leaveOut}`,
        related,
      },
    )
  const own = new Set([draft.node.members, ...draft.added.map(({ node }) => node)].flat().map(keyOf))
  if (types.source.openPropertiesOf(written).open.every((each) => own.has(`property ${each.name}`)))
    own.add('properties')
  const lost = members.filter((line) => !own.has(keyOf(line))).map((line) => textOf(line).trim())
  if (lost.length)
    reporter.report(
      'no-effect',
      span,
      `${label} lacks the lines of the statement that finds ${found.found!.name}`,
      {
        hint: [`put them under ${label} too:`, ...lost, `or ${leaveOut}`].join('\n'),
        related,
      },
    )
}
