import type { Plan } from '../../analyze/index.ts'
import type { Span } from '../../source/source.ts'
import { quote } from '../text.ts'
import type { PlaceOf } from './declarations.ts'
import type { View } from './writer.ts'

/**
 * Lets an editor go to a definition across container files. `$places` declares where `file` names its
 * services; each mention of a service from another file then refers to that file's `$places`.
 */
export function emitPlaces(plans: Plan[], file: string, placeOf: PlaceOf): View {
  const defined = new Map<string, Span>()
  const mentions = new Map<number, [span: Span, place: string, getter: string]>()
  for (const { nodes } of plans) {
    for (const { getter, service, dependencies } of nodes.values()) {
      if (getter && service.span.source.file === file) defined.set(getter, service.span)
      for (const { to, span } of dependencies) {
        const place =
          span.source.file === file && span.source.text[span.start] === '@' && placeOf(to.service.span)
        if (place && to.getter) mentions.set(span.start, [span, place, to.getter])
      }
    }
  }

  const view: View = { text: 'export interface $places {\n', segments: [] }
  const name = (text: string, span: Span, isLink: boolean): void => {
    const start = view.text.length
    view.segments.push({ start, end: start + text.length, origin: { span, fault: '', isName: true, isLink } })
    view.text += text
  }
  for (const [getter, span] of defined) {
    name(getter, span, false)
    view.text += ': unknown\n'
  }
  view.text += '}\n'
  for (const [span, place, getter] of mentions.values()) {
    view.text += `void (null! as import(${quote(place)}).$places).`
    name(getter, span, true)
    view.text += '\n'
  }
  return view
}
