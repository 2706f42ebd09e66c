import type { Bound } from '../bind/index.ts'
import type { Declared } from '../bind/services.ts'
import type { Value } from '../model/model.ts'
import type { Types } from '../types/index.ts'
import { notation } from '../view/notation.ts'
import { lowerWritten, needsSignature } from './arguments.ts'
import { isUnwirable, type Wirer } from './wirer.ts'

/** What autowiring passes to a generic callee decides that service's type, which others may be wired by in turn. */
export class Inference {
  #bound: Bound
  #known = new Map<string, Value[]>()

  constructor(bound: Bound) {
    this.#bound = bound
  }

  /** Those that have been worked out, or else those that are written before any name or `...`. */
  argumentsOf({ name, draft: { node, context } }: Declared): Value[] {
    const { lowering } = this.#bound
    const { body } = node
    let found = this.#known.get(name)
    if (!found && body.kind === 'recipe' && !context.guard?.skippedBy)
      lowering.reporter.capture(() => (found = lowerWritten(lowering, body.args, context, false).positional))
    return found ?? []
  }

  /**
   * Works out the types of such services before any other is wired. One that lacks an argument waits until the
   * type of another has changed, so a chain is followed to its end, however long it is and in whatever order it is
   * written. Returns whether any type has changed.
   */
  run(types: Types, wirer: Wirer): boolean {
    const generic = new Set<Declared>()
    const open = [...this.#bound.services.values()].filter(
      ({ draft: { node } }) => node.body.kind === 'recipe' && needsSignature(node.body.args),
    )
    types.each(
      open,
      ({ name }) => `the signature of @${name}`,
      (each) => types.dependsOnArguments(each) && generic.add(each),
    )

    const tried = new Map([...generic].map((each) => [each, new Set([textOf(this.argumentsOf(each))])]))
    for (;;) {
      wirer.run(generic)
      const changed = [...generic].filter((each) => {
        const { service, problems } = wirer.outcomes.get(each.name)!
        const args = service.body.kind === 'build' ? service.body.args : []
        // Arguments that it has had before would only lead round again.
        if (problems.some(isUnwirable) || tried.get(each)!.has(textOf(args))) return false
        tried.get(each)!.add(textOf(args))
        return this.#known.set(each.name, args)
      })
      if (!changed.length) return this.#known.size > 0
      if (!types.refresh(changed)) return true
    }
  }
}

const textOf = (args: Value[]): string => args.map(notation).join()
