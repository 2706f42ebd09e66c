import type * as oxc from 'oxc-parser'
import type { Declaration, Signature } from './declarations.ts'

// Questions about single nodes of oxc's tree.

export function keyOf(key: oxc.PropertyKey, computed?: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value)
  return key.type === 'Identifier' && !computed ? key.name : undefined
}

export function pathOf(node: oxc.Node | null | undefined): string[] | undefined {
  if (node?.type === 'Identifier') return [node.name]
  const qualified = node?.type === 'TSQualifiedName'
  if (!qualified && node?.type !== 'MemberExpression') return undefined
  const head = pathOf(qualified ? node.left : node.object)
  const last = qualified ? node.right.name : keyOf(node.property, node.computed)
  return head && last !== undefined ? [...head, last] : undefined
}

export const isNullish = (type: oxc.TSType): boolean =>
  type.type === 'TSUndefinedKeyword' || type.type === 'TSNullKeyword'

export const PRIMITIVES: Record<string, string> = {
  TSStringKeyword: 'string',
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
}

const membersOf = (type: oxc.TSType): oxc.TSType[] => (type.type === 'TSUnionType' ? type.types : [type])

export const allows = (type: oxc.TSType | undefined, keyword: oxc.TSType['type']): boolean =>
  type !== undefined && membersOf(type).some((member) => member.type === keyword)

/** `undefined` for a union that has several other members. */
export function withoutNullish(type: oxc.TSType): oxc.TSType | undefined {
  if (type.type !== 'TSUnionType') return type
  const members = type.types.filter((member) => !isNullish(member))
  return members.length === 1 ? members[0] : undefined
}

/** `undefined` unless every member is a literal or a primitive. */
export function unionOf(type: oxc.TSType): Declaration['union'] {
  const members = membersOf(type).map((member) =>
    member.type === 'TSLiteralType' ? scalarOf(member.literal) : PRIMITIVES[member.type],
  )
  return members.every((member) => member !== undefined) ? members : undefined
}

export function scalarOf(node: oxc.Node | null | undefined): { is: string | number | boolean } | undefined {
  const is = node?.type === 'Literal' ? node.value : undefined
  return typeof is === 'string' || typeof is === 'number' || typeof is === 'boolean' ? { is } : undefined
}

/** It may see too much, as TypeScript is then asked. */
export const assignedIn = (text: string): Set<string> =>
  new Set(text.match(/(?<=\bthis\.)[\w$]+(?=\s*[?|]{0,2}=(?!=))/g))

function superCallIn(statement: oxc.Statement | undefined): oxc.CallExpression | undefined {
  const call = statement?.type === 'ExpressionStatement' ? statement.expression : undefined
  return call?.type === 'CallExpression' && call.callee.type === 'Super' ? call : undefined
}

export function forwarding({ params, body }: oxc.Function): Signature['forwards'] {
  const at = body?.body.findIndex((each) => superCallIn(each)) ?? -1
  const passed = superCallIn(body?.body[at])?.arguments ?? []
  const last = passed.at(-1)
  if (last?.type !== 'SpreadElement') return undefined
  const rest = params[0]?.type === 'RestElement' ? pathOf(params[0].argument)?.join() : undefined
  return rest && at === 0 && passed.length === 1 && pathOf(last.argument)?.join() === rest ? 'all' : 'some'
}

export const annotationOf = (node: object): oxc.TSType | undefined =>
  (node as { typeAnnotation?: oxc.TSTypeAnnotation | null }).typeAnnotation?.typeAnnotation

export const isFunction = (
  node: oxc.Node | null | undefined,
): node is oxc.Function | oxc.ArrowFunctionExpression =>
  node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression'

export type Access = { accessibility?: string | null }

export const isPublic = (member: Access): boolean => (member.accessibility ?? 'public') === 'public'
