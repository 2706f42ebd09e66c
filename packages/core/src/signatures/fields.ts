// Which of a class's properties are left for someone else to set.
import type * as oxc from 'oxc-parser'
import type { Field } from './declarations.ts'
import { isPublic, keyOf, pathOf } from './nodes.ts'

/** Stands among the names that a class assigns, if it copies properties onto `this` wholesale. */
export const ANY_NAME = '*'

/** `selves` has the names by which code reaches the instance: `this`, and variables that were given that. */
function isSelf(node: oxc.Node | null | undefined, selves: Set<string>): boolean {
  if (node?.type === 'TSAsExpression' || node?.type === 'ParenthesizedExpression')
    return isSelf(node.expression, selves)
  return node?.type === 'ThisExpression'
    ? selves.has('this')
    : node?.type === 'Identifier' && selves.has(node.name)
}

function addTargets(node: oxc.Node | null, names: Set<string>, selves: Set<string>): void {
  switch (node?.type) {
    case 'MemberExpression': {
      let { object } = node
      while ('expression' in object && object.type.startsWith('TS'))
        object = object.expression as oxc.Expression
      if (isSelf(object, selves) && node.property.type !== 'PrivateIdentifier')
        names.add(keyOf(node.property, node.computed) ?? ANY_NAME)
      return
    }
    case 'ArrayPattern':
      return node.elements.forEach((each) => addTargets(each, names, selves))
    case 'ObjectPattern':
      return node.properties.forEach((each) => addTargets(each, names, selves))
    case 'Property':
      return addTargets(node.value, names, selves)
    case 'AssignmentPattern':
      return addTargets(node.left, names, selves)
    case 'RestElement':
      return addTargets(node.argument, names, selves)
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return addTargets(node.expression, names, selves)
  }
}

/** To assign it is to let go of a value, and not to give one. */
function isEmpty(node: oxc.Expression): boolean {
  if (node.type === 'TSAsExpression' || node.type === 'TSNonNullExpression') return isEmpty(node.expression)
  return node.type === 'Identifier'
    ? node.name === 'undefined'
    : node.type === 'Literal' && node.raw === 'null'
}

function addAssigned(tree: unknown, names: Set<string>, selves = new Set(['this'])): void {
  if (typeof tree !== 'object' || !tree) return
  const node = tree as oxc.Node
  // These have a `this` of their own.
  if (/^(?:Class|Function)(?:Expression|Declaration)$/.test(node.type))
    selves = new Set([...selves].filter((name) => name !== 'this'))
  if (!selves.size) return
  if (node.type === 'VariableDeclarator') {
    if (node.id.type === 'Identifier' && isSelf(node.init, selves)) selves.add(node.id.name)
  } else if (node.type === 'AssignmentExpression') {
    if (!isEmpty(node.right)) addTargets(node.left, names, selves)
  } else if (node.type === 'CallExpression' && isSelf(node.arguments[0], selves)) {
    if (/^(?:Object\.(?:assign|definePropert\w+)|Reflect\.set)$/.test(pathOf(node.callee)?.join('.') ?? ''))
      names.add(ANY_NAME)
  }
  for (const child of Object.values(tree)) addAssigned(child, names, selves)
}

const isInjection = ({ expression }: oxc.Decorator): boolean =>
  /inject|^(?:named|optional|tagged)$/i.test(
    pathOf(expression.type === 'CallExpression' ? expression.callee : expression)?.at(-1) ?? '',
  )

/** The properties that it declares with no initialiser, and all that it sets, where that may matter. */
export function fieldsOf(node: oxc.Class): { fields?: Map<string, Field>; assigns?: Set<string> } {
  const fields = new Map<string, Field>()
  const assigns = new Set<string>()
  const bodies: unknown[] = []
  for (const member of node.body.body) {
    if (!('key' in member) || member.static || member.type.startsWith('TSAbstract')) continue
    const name = keyOf(member.key, member.computed)
    const { value } = member
    const code = value?.type === 'FunctionExpression' ? value.body : value
    if ('kind' in member && member.kind === 'constructor') {
      addAssigned(code, assigns)
      for (const each of member.value.params)
        if (each.type === 'TSParameterProperty')
          assigns.add(pathOf('left' in each.parameter ? each.parameter.left : each.parameter)![0]!)
      continue
    }
    bodies.push(code)
    if (name === undefined) continue
    if (value) assigns.add(name)
    else
      fields.set(name, {
        isPublic: isPublic(member),
        isOptional: member.optional === true,
        isManaged: !member.decorators.every(isInjection),
      })
  }
  // Methods are long, and most classes have nothing left to look for in them.
  if (!node.superClass && [...fields.keys()].every((name) => assigns.has(name)))
    return assigns.size ? { assigns } : {}
  for (const body of bodies) addAssigned(body, assigns)
  return { fields, assigns }
}
