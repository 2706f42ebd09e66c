// What a project does with its container in code that was not followed.
import { unwrap } from '@ctn/project'
import type { Node } from 'oxc-parser'
import { keyOfPlace, type Place } from '../places.ts'
import { MAY_BIND, type Program } from './program.ts'
import { type Binding, isUnknownToken } from './registry.ts'
import { placeOf } from './sources.ts'
import { walkTree } from './tree.ts'
import { type FunctionNode, isContainer, labelOf, type Value } from './values.ts'

const MAY_ASK = /\.(?:resolve|get|tryGet)\w*\s*[(<]/

export const writtenIn = ({ wiring }: Program): Binding[] =>
  wiring.registries.flatMap(({ bindings }) => bindings.filter(({ isImplicit }) => !isImplicit))

export const sitesOf = (program: Program): Set<string> =>
  new Set(writtenIn(program).map(({ at }) => keyOfPlace(at)))

/** A class that asks the old container for itself would get other instances than everyone else. */
function noteRequest(program: Program, file: string, node: Node, isInClass: boolean): void {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return
  const { sources, wiring } = program
  const { object, property } = node.callee
  const [written, other] = node.arguments
  const method = property.type === 'Identifier' ? property.name : ''
  if (!written || !/^(?:resolve|get|tryGet)(?:All|Named|Tagged)*(?:Async)?$/.test(method)) return
  const scope = program.scopes.get(file)
  const textOf = (part: Node): string => sources.textAt(placeOf(file, part))
  const valueOf = (part: Node): Value =>
    scope && (part.type === 'Literal' || scope.cells.has(/^([\w$]+)[\w$.]*$/.exec(textOf(part))?.[1] ?? ''))
      ? program.evaluate(part, scope)
      : undefined
  if (
    !/container\W*$/i.test(textOf(object)) &&
    !(object.type === 'Identifier' && isContainer(valueOf(object)))
  )
    return
  const at = placeOf(file, node)
  const token = valueOf(unwrap(written))
  wiring.later.push({
    got: { kind: 'got', request: { at, token }, ...program.traits(at), label: labelOf(token) },
    isKnown: !other && !method.includes('All') && !isUnknownToken(token),
    isInClass,
  })
}

function isBindingCall(node: Node, text: (node: Node) => string): Node | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { object, property } = node.callee
  const name = property.type === 'Identifier' ? property.name : ''
  const isRegistration =
    name === 'register'
      ? (/container/i.test(text(object)) || /\buse(?:Class|Value|Factory|Token)\b/.test(text(node))) &&
        node.arguments.length > 1
      : /^register(?:Singleton|Type|Instance)$/.test(name)
  if (isRegistration) return node
  const start = unwrap(object.type === 'AwaitExpression' ? object.argument : object)
  return /^to(?:[A-Z]\w+)?$/.test(name) &&
    start.type === 'CallExpression' &&
    /\b(?:re)?bind\w*$/.test(text(start.callee))
    ? start
    : undefined
}

/** A binding in a function that nothing was seen to call, or on a container that is not known. */
export function reportUnreached(programs: Program[]): void {
  const { sources, wiring, strayed } = programs[0]!
  const reached = new Set(programs.flatMap((each) => [...sitesOf(each)]))
  const asked = new Set(
    programs.flatMap((each) => each.wiring.gets.map(({ request }) => keyOfPlace(request.at))),
  )
  for (const file of sources.files) {
    const { text, program } = sources.get(file)
    if (!program)
      wiring.gaps.add(
        { file, start: 0, end: 0 },
        'this script cannot be read or does not parse, so nothing in it is carried over',
        'mend it, and migrate again',
      )
    const visit =
      (isRun: boolean, isInClass: boolean) =>
      (node: Node): boolean => {
        if (/^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type)) {
          walkTree(
            [(node as FunctionNode).params, (node as FunctionNode).body],
            visit(
              programs.some(({ visited }) => visited.has(node as FunctionNode)),
              isInClass,
            ),
          )
          return false
        }
        if (node.type === 'ClassBody') {
          walkTree(node.body, visit(isRun, true))
          return false
        }
        const site = isBindingCall(node, ({ start, end }) => text.slice(start, end))
        const at: Place | undefined = site && placeOf(file, site)
        if (at && !reached.has(keyOfPlace(at)) && (!isRun || strayed.has(keyOfPlace(at))))
          wiring.gaps.add(
            at,
            'this binds while the program runs, or in code that nothing in sight calls',
            'define the service, or supply it as an input',
          )
        const key = node.type === 'CallExpression' && keyOfPlace(placeOf(file, node))
        const isPassed = isRun && !isInClass && programs.some(({ scopes }) => scopes.has(file))
        if (key && !asked.has(key) && (!isPassed || strayed.has(key)))
          noteRequest(programs[0]!, file, node, isInClass)
        return true
      }
    if (MAY_BIND.test(text) || MAY_ASK.test(text)) walkTree(program, visit(true, false))
  }
}
