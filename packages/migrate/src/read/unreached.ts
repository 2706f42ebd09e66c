// What a project does with its container in code that was not followed.
import { unwrap } from '@ctn/project'
import type { Node } from 'oxc-parser'
import { keyOfPlace, type Place } from '../places.ts'
import { MAY_BIND, type Program } from './program.ts'
import { type Binding, isUnknownToken } from './registry.ts'
import { placeOf, walkTree } from './sources.ts'
import { type FunctionNode, labelOf } from './values.ts'

const MAY_ASK = /container\s*\.(?:resolve|get)\w*\s*[(<]/i

export const writtenIn = ({ wiring }: Program): Binding[] =>
  wiring.registries.flatMap(({ bindings }) => bindings.filter(({ isImplicit }) => !isImplicit))

export const sitesOf = (program: Program): Set<string> =>
  new Set(writtenIn(program).map(({ at }) => keyOfPlace(at)))

/** A class that asks the old container for itself would get other instances than everyone else. */
function noteRequest(program: Program, file: string, node: Node): void {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return
  const { sources, wiring } = program
  const [written, other] = node.arguments
  const isRequest = /container\s*\.(?:resolve|get)(?:All|Named|Tagged)*(?:Async)?$/i.test(
    sources.textAt(placeOf(file, node.callee)),
  )
  const scope = program.scopes.get(file)
  const text = written && sources.textAt(placeOf(file, written))
  if (!isRequest || !written || !scope) return
  const at = placeOf(file, node)
  const isPlain =
    !other &&
    /^(?:[\w$.]+|'[^']*'|"[^"]*")$/.test(text!) &&
    !/All/.test(sources.textAt(placeOf(file, node.callee)))
  const token =
    isPlain && (written.type === 'Literal' || scope.cells.has(text!.split('.')[0]!))
      ? program.evaluate(written, scope)
      : undefined
  if (isUnknownToken(token))
    wiring.gaps.add(
      at,
      'this asks the old container while the program runs',
      'take the service as a parameter, or a provider of it',
    )
  else wiring.gets.push({ kind: 'got', request: { at, token }, ...program.traits(at), label: labelOf(token) })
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
  for (const file of sources.files) {
    const { text, program } = sources.get(file)
    if (!program)
      wiring.gaps.add(
        { file, start: 0, end: 0 },
        'this script cannot be read or does not parse, so nothing in it is carried over',
        'mend it, and migrate again',
      )
    const visit =
      (isRun: boolean) =>
      (node: Node): boolean => {
        if (/^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type)) {
          walkTree(
            (node as FunctionNode).body,
            visit(programs.some(({ visited }) => visited.has(node as FunctionNode))),
          )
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
        if (!isRun || strayed.has(keyOfPlace(placeOf(file, node)))) noteRequest(programs[0]!, file, node)
        return true
      }
    if (MAY_BIND.test(text) || MAY_ASK.test(text)) walkTree(program, visit(true))
  }
}
