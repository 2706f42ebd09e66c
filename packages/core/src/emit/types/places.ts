import type { Plan } from '../../analyze/index.ts'
import type { Value } from '../../model/model.ts'
import { walk, walkService } from '../../model/values.ts'
import type { Span } from '../../source/source.ts'
import { literal, quote } from '../../view/text.ts'
import type { PlaceOf } from './declarations.ts'
import type { Origin, View } from '../../view/writer.ts'

/** A property of some file's `$places`, and where in this file it is written. */
interface Place {
  key: string
  span: Span
  role: Origin['role']
}

/**
 * Lets an editor go to definitions that the wiring does not spell out: parameters, and services in other
 * files. `$places` declares what `file` defines, and each mention refers to the `$places` that has it.
 */
export function emitPlaces(plans: Plan[], file: string, placeOf: PlaceOf): View {
  const defined = new Map<string, Place & { type: string }>()
  const mentions = new Map<number, Place & { holder: string }>()
  const isHere = ({ source }: Span): boolean => source.file === file

  for (const { nodes, model, constants } of plans) {
    const mention = (value: Value): void => {
      const { span } = value
      if (!isHere(span)) return
      const sigil = span.source.text[span.start]
      const node = value.kind === 'service' && sigil === '@' ? nodes.get(value.name) : undefined
      const parameter =
        value.kind === 'parameter' && sigil === ':' ? model.parameters.get(value.name) : undefined
      const place = (node ?? parameter) && placeOf((node?.service ?? parameter!).span)
      const holder = place ? `import(${quote(place)}).$places` : '$places'
      if (parameter)
        mentions.set(span.start, { key: quote(`:${parameter.name}`), span, holder, role: 'described link' })
      else if (place && node!.getter)
        mentions.set(span.start, { key: quote(node!.getter), span, holder, role: 'link' })
    }
    for (const { getter, service } of nodes.values()) {
      if (getter && isHere(service.span))
        defined.set(getter, { key: getter, span: service.span, type: 'unknown', role: 'name' })
      walkService(service, mention)
      for (const { entry } of service.metadata) walk(entry, mention)
    }
    for (const { name, span, body } of model.parameters.values()) {
      const value = body.kind === 'value' ? constants.resolve(body.value) : undefined
      // A scalar's type is its value, which is what a hover should show.
      const type =
        value?.kind === 'literal'
          ? literal(value.value)
          : value
            ? (WIDE_TYPES[value.kind] ?? 'unknown')
            : 'unknown'
      if (isHere(span)) defined.set(`:${name}`, { key: quote(`:${name}`), span, type, role: 'name' })
      if (body.kind === 'value') walk(body.value, mention)
    }
  }

  const view: View = { text: 'export interface $places {\n', segments: [] }
  const write = (before: string, { key, span, role }: Place, after: string): void => {
    const start = view.text.length + before.length
    view.segments.push({ start, end: start + key.length, origin: { span, fault: '', role } })
    view.text += `${before}${key}${after}\n`
  }
  for (const place of defined.values()) write('', place, `: ${place.type}`)
  view.text += '}\n'
  for (const place of mentions.values()) write(`void (null! as ${place.holder})[`, place, ']')
  return view
}

const WIDE_TYPES: Partial<Record<Value['kind'], string>> = {
  template: 'string',
  list: 'unknown[]',
  map: 'object',
}
