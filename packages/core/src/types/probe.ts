import path from 'node:path'
import { postorder } from '../graph.ts'
import { type ExportRef, namesService, type Parameter, type Service, type Value } from '../model/model.ts'
import { type Constants, walk } from '../model/values.ts'
import type { Files } from '../files.ts'
import { relativeSpecifier } from '../view/text.ts'
import {
  boundType,
  builtText,
  calleeText,
  exactType,
  HELPER_TYPES,
  inputType,
  type Standing,
  type Viewing,
  widenedType,
} from '../view/value-types.ts'
import { ViewWriter } from '../view/writer.ts'

/** A container as far as it is known when its types are needed. */
export interface Subject {
  entry: string
  files: Files
  services: ReadonlyMap<string, Service>
  parameters: ReadonlyMap<string, Parameter>
  constants: Constants
  /** The services of the branches that are not taken. */
  skipped(): Service[]
  /** What rules test for. */
  tested: ExportRef[]
  /** The arguments that are known to stand in their places. */
  argumentsOf(service: Service): Value[]
}

/** A TypeScript module that declares one constant for each thing that may be asked about. */
export interface Probe {
  text: string
  /** Dependencies first. The constants of the nth are `s$n` for its instance and `c$n` for its callee. */
  services: Service[]
  /** Those of the nth parameter and the nth tested name are `p$n`, and `t$n` with `v$n`. */
  parameters: string[]
}

/** The file that the bundler loads in place of an export's module, if it loads another. */
export function swappedFile(
  { files, entry }: Pick<Subject, 'files' | 'entry'>,
  { module }: ExportRef,
): string | undefined {
  if (!module || !files.host.swapped) return undefined
  if (module.specifier !== undefined) return files.host.swapped(module.specifier, module.from)
  if (files.host.keeps?.(module.file!, entry)) return undefined
  return files.host.swapped(relativeSpecifier(path.dirname(entry), module.file!), entry)
}

export function writeProbe(subject: Subject, isPlainClass: (service: Service) => boolean): Probe {
  const { constants, parameters } = subject
  const byName = new Map([
    ...subject.skipped().map((service) => [service.name, service] as const),
    ...subject.services,
  ])
  const args = new Map(
    [...byName.values()].map((service) => [
      service,
      isPlainClass(service) ? [] : subject.argumentsOf(service),
    ]),
  )
  const services = postorder(byName.values(), (service) => {
    const { body } = service
    const edges: { to: Service }[] = []
    const targets =
      body.kind === 'input'
        ? []
        : body.kind === 'match'
          ? body.arms.map(({ target }) => target)
          : [body.target]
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
      if (body.form === 'function')
        out.write(
          `declare const ${instance}: ${boundType(`typeof c$${written}`, { ...body, args: args.get(service)! })}\n`,
        )
      else out.write(`const ${instance} = ${builtText(out, body, args.get(service)!, standing)};\n`)
    }
    written++
  }
  return { text: out.finish('').text, services, parameters: [...names.keys()] }
}
