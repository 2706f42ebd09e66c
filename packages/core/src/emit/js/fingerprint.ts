import type { Node } from '../../analyze/index.ts'
import type { ExportRef, Parameter, Value } from '../../link/model.ts'
import { childrenOf, walk, walkService } from '../../link/values.ts'

/** What a hot update compares. Places, comments and metadata are no part of it. */
export interface Fingerprint {
  hash: string
  /** The services and parameters that it reads, as `@name` and `:name`. */
  needs: Set<string>
  /** The imports that it reads; a new identity means that their module was edited. */
  uses: ExportRef[]
}

/** Counts edits to a module that is imported lazily, and so has no identity to compare. */
export type VersionOf = (file: string) => number

class Hasher implements Fingerprint {
  needs = new Set<string>()
  uses: ExportRef[] = []
  #low = 0x811c9dc5
  #high = 0x9e3779b9

  get hash(): string {
    return (this.#high >>> 0).toString(36) + (this.#low >>> 0).toString(36).padStart(7, '0')
  }

  add(...fields: (string | number | boolean | undefined)[]): void {
    for (const field of fields) {
      const text = String(field)
      for (let index = 0; index <= text.length; index++) {
        // The length closes each field, so that no two lists of fields read alike.
        const code = index < text.length ? text.charCodeAt(index) : 0x10000 + index
        this.#low = Math.imul(this.#low ^ code, 0x01000193)
        this.#high = Math.imul(this.#high ^ code, 0x5bd1e995) ^ (this.#high >>> 15)
      }
    }
  }

  visit = (value: Value): void => {
    this.add(value.kind)
    if (value.kind === 'literal') this.add(typeof value.value, String(value.value))
    else if (value.kind === 'template')
      for (const part of value.parts) this.add(typeof part === 'string' && `"${part}`)
    else if (value.kind === 'map') for (const { key } of value.entries) this.add(key && `"${key.text}`)
    else if (value.kind === 'parameter') this.add(value.name, ...value.path)
    else if (value.kind === 'service' || value.kind === 'provider') this.add(value.name)
    else if (value.kind === 'class')
      this.add(value.ref.module?.file ?? value.ref.module?.specifier, value.ref.name, ...value.ref.members)
    if (value.kind !== 'literal') this.add(childrenOf(value).length)

    if (value.kind === 'class') this.uses.push(value.ref)
    else if (value.kind === 'service') this.needs.add(`@${value.name}`)
    else if (value.kind === 'parameter') this.needs.add(`:${value.name}`)
  }
}

export function fingerprintService({ service, async }: Node, versionOf: VersionOf | undefined): Fingerprint {
  const hasher = new Hasher()
  const { body, lifetime, steps, disposers } = service
  hasher.add(body.kind, lifetime, async, steps.length)
  for (const step of [...steps, ...disposers]) {
    if (step.kind === 'property') hasher.add(step.kind, step.name.text)
    else hasher.add(step.kind, step.method.text, step.awaited, step.args.length)
  }
  walkService(service, hasher.visit)
  if (body.kind !== 'build') return hasher
  hasher.add(body.form, body.member?.text, body.awaited, body.lazy, body.args.length)
  if (body.lazy && body.target.kind === 'class') {
    const file = hasher.uses.shift()!.module?.file
    hasher.add(file && versionOf?.(file))
  }
  return hasher
}

export function fingerprintParameter({ body }: Parameter): Fingerprint {
  const hasher = new Hasher()
  if (body.kind === 'value') walk(body.value, hasher.visit)
  return hasher
}
