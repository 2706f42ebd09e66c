import { postorder } from '../../graph.ts'
import { type Build, namedBy, namesService, type Service, type Value } from '../../model/model.ts'
import { walk } from '../../model/values.ts'
import { type Generic, genericText } from '../../view/generics.ts'
import {
  boundType,
  builtText,
  calleeText,
  exactType,
  HELPER_TYPES,
  inferable,
  inputType,
  type Standing,
  type Viewing,
  widenedType,
} from '../../view/value-types.ts'
import { ViewWriter } from '../../view/writer.ts'
import { type Subject, swappedFile } from '../subject.ts'

/** A TypeScript module that declares one constant for each thing that may be asked about. */
export interface Probe {
  text: string
  /** Dependencies first. The constants of the nth are `s$n` for its instance and `c$n` for its callee. */
  services: Service[]
  /** Those of the nth parameter and the nth tested name are `p$n`, and `t$n` with `v$n`. */
  parameters: string[]
}

/** It has the services that are `wanted`, and those that their types depend on. */
export function writeProbe(
  subject: Subject,
  wanted: Iterable<Service>,
  argumentsOf: (service: Service) => Value[],
  genericOf: (build: Build) => Generic | undefined,
): Probe {
  const { constants, parameters } = subject
  const byName = new Map([
    ...subject.skipped().map((service) => [service.name, service] as const),
    ...subject.services,
  ])
  const args = new Map<Service, Value[]>()
  const roots = [...wanted].flatMap(({ name }) => byName.get(name) ?? [])
  const services = postorder(roots, (service) => {
    args.set(service, argumentsOf(service))
    const { body } = service
    const edges: { to: Service }[] = []
    const targets =
      body.kind === 'input'
        ? []
        : body.kind === 'match'
          ? body.arms.map(({ target }) => target)
          : [body.target]
    const inputs = body.kind === 'build' && body.scope ? namedBy(body.scope) : []
    for (const { name } of inputs) if (byName.has(name)) edges.push({ to: byName.get(name)! })
    for (const value of [...targets, ...args.get(service)!])
      walk(
        value,
        (each) =>
          each.kind === 'service' && byName.has(each.name) && edges.push({ to: byName.get(each.name)! }),
      )
    return edges
  })
  const indexes = new Map(services.map(({ name }, index) => [name, index]))
  const names = new Map([...parameters.keys()].map((name, index) => [name, index]))

  const out = new ViewWriter(subject.files, subject.entry, false)
  const viewing: Viewing = { out, constants, parameters, parameterType: (name) => `W$${names.get(name)}` }
  let written = 0
  const standing: Standing = {
    // One that comes later is in a cycle, which TypeScript would not get out of.
    service: (name) =>
      (indexes.get(name) ?? Infinity) < written ? `s$${indexes.get(name)}` : 'given<any>()',
    gotten: (name) => ((indexes.get(name) ?? Infinity) < written ? `typeof s$${indexes.get(name)}` : 'any'),
    parameter: (value) => exactType(viewing, value),
    container: 'any',
  }
  const instanceOf = (value: Value): string => (namesService(value) ? standing.gotten(value.name) : 'any')

  out.write(`${HELPER_TYPES}export {}\n`)
  for (const [name, index] of names) {
    const { body, span } = parameters.get(name)!
    out.write(
      `type W$${index} = ${body.kind === 'input' ? inputType(viewing, body, 'any') : widenedType(viewing, body.value)}\n`,
    )
    out.write(
      `declare const p$${index}: ${exactType(viewing, { kind: 'parameter', name, path: [], span })}\n`,
    )
  }
  subject.tested.forEach((ref, index) => {
    if (!ref) return
    out.write(
      `declare const t$${index}: ${out.export(ref, true)}\ndeclare const v$${index}: Instance<typeof ${out.export(ref, true)}>\n`,
    )
  })
  for (const service of services) {
    const { body } = service
    const instance = `s$${written}`
    if (body.kind === 'input') out.write(`declare const ${instance}: ${inputType(viewing, body, 'any')}\n`)
    else if (body.kind === 'alias') out.write(`declare const ${instance}: ${instanceOf(body.target)}\n`)
    else if (body.kind === 'match')
      out.write(
        `declare const ${instance}: ${body.arms.map(({ target }) => instanceOf(target)).join(' | ') || 'any'}\n`,
      )
    else {
      const { target } = body
      const file = target.kind === 'class' ? swappedFile(subject, target.ref) : undefined
      const running =
        target.kind === 'class' && file
          ? {
              ...target,
              ref: { ...target.ref, module: { ...target.ref.module!, specifier: undefined, file } },
            }
          : target
      out.write(`const c$${written} = ${calleeText(out, { ...body, target: running }, standing)};\n`)
      const bound = { ...body, args: args.get(service)! }
      const generic = genericOf(bound)
      if (generic)
        out.write(
          `const ${instance} = ${genericText(bound, generic, `c$${written}`, (value) => inferable(out, value, standing))};\n`,
        )
      else if (body.form === 'function')
        out.write(`declare const ${instance}: ${boundType(`typeof c$${written}`, bound, standing.gotten)}\n`)
      else out.write(`const ${instance} = ${builtText(out, body, args.get(service)!, standing)};\n`)
    }
    written++
  }
  return { text: out.finish('').text, services, parameters: [...names.keys()] }
}
