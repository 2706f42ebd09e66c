import type { Node, Plan } from '../../analyze/index.ts'
import { quote } from '../text.ts'
import type { Groups } from './groups.ts'
import { exportedAs, PartModule, type SplitOptions } from './part-module.ts'
import { writeService } from './services.ts'
import type { Output } from './writer.ts'

/** A module that must bring no more than it needs, even of a service that was not expected to be asked for. */
export class SparingModule extends PartModule {
  #groups: Groups | undefined

  constructor(plan: Plan, options: SplitOptions) {
    super(plan, options)
    this.#groups = options.groups
  }

  override service(node: Node): string {
    // A group holds nothing but what its first member needs.
    if (!this.#groups || this.#groups.get(node)?.members[0] === node) return super.service(node)
    const { name } = node.service
    return this.from({ kind: 'spare', name }, exportedAs(node), name)
  }
}

/** Both copies of a service keep its instance in the same slot, so a singleton stays single. */
export function emitSpare(plan: Plan, node: Node, options: SplitOptions): Output {
  const module = new SparingModule(plan, options)
  const { out } = module
  const { name } = node.service
  const local = out.identifiers.claim(name)
  const copy = out.identifiers.claim('copy')
  writeService(module, node, `const ${copy}`)
  out.line(`export const ${local} = /* @__PURE__ */ ${module.helper('spare')}(${quote(name)}, ${copy})`)
  return out.finish()
}
