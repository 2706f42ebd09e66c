import path from 'node:path'
import type { Bound } from '../bind/index.ts'
import { serviceNameOf } from '../expand/folders.ts'
import type { Service } from '../model/model.ts'
import { TYPE_KEYWORDS } from '../names.ts'
import type { Declaration } from '../signatures/declarations.ts'
import type { Span } from '../source/source.ts'
import type { Types } from '../types/index.ts'
import type { Slot } from '../types/slot.ts'
import { relativeSpecifier } from '../view/text.ts'

/** These need no `use`. */
const GLOBAL_TYPES = /^(?:Partial|Required|Readonly|Record|(?:Readonly)?(?:Array|Map|Set)|Promise|Date|URL)$/
/** The type arguments that a container can write as they are. */
const ARGUMENTS = /^[\w$]+(<[\w$ ,<>[\]|]+>)$/

/** Lines that give a slot what it lacks when they are pasted into the container, if there are any. */
export function definitionFor(
  slot: Slot,
  owner: Service,
  span: Span,
  types: Types,
  { services, parameters }: Bound,
): string | undefined {
  const { name, primitive, type, typeText = '' } = slot
  if (primitive && name && !parameters.has(name)) {
    const variable = name
      .replace(/(?<=[a-z\d])(?=[A-Z])/g, '_')
      .replace(/\W/g, '_')
      .toUpperCase()
    return `define it:\ninput :${name}: ${primitive} from ${variable}`
  }
  const { reader } = types.declared
  const declaration = types.declarationOf(slot)
  const service =
    declaration && [serviceNameOf(declaration.name), name].find((each) => each && !services.has(each))
  if (!type || !declaration || !service) return undefined
  const args = declaration.typeParameters
    ? 'scope' in type && !reader.isAliased(type)
      ? ARGUMENTS.exec(typeText)?.[1]
      : undefined
    : ''
  if (args === undefined) return undefined

  const isClass = declaration.isClass && !declaration.isAbstract
  const needed = new Map<string, Declaration>([[declaration.name, declaration]])
  for (const word of args.match(/[A-Za-z_$][\w$]*/g) ?? []) {
    const each =
      'scope' in type && !TYPE_KEYWORDS.has(word) && reader.resolve({ scope: type.scope, path: [word] })
    if (each && (each.file || !GLOBAL_TYPES.test(word))) needed.set(word, each)
  }
  const uses = services.get(owner.name)?.draft.context.unit.uses
  let lines = ''
  for (const [local, each] of needed) {
    if (!each.file || reader.inFile(each.file, [each.name]) !== each) return undefined
    if (uses?.has(local)) continue
    const binding = local === each.name ? local : `${each.name} as ${local}`
    const from = relativeSpecifier(path.dirname(span.source.file), each.file)
    lines += `use ${isClass && each === declaration ? '' : 'type '}{ ${binding} } from '${from}'\n`
  }
  return isClass
    ? `define it:\n${lines}@${service}: ${declaration.name}${args}(...)`
    : `define a service whose class implements it, or supply one at run time:\n${lines}input @${service}: ${declaration.name}${args}`
}
