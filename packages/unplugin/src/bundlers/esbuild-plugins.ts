import type { Plugin } from 'esbuild'
import type { Node } from 'oxc-parser'
import { parseModule, Scopes, staticKey, staticString, unwrap } from '@ctn/project'

const ANYTHING = [/(?:)/]

/**
 * The filters that another plugin may register for files. esbuild gives a file to the first plugin that
 * wants it, and tells no plugin of another's hooks; running `setup` twice could start a server twice. So its
 * source is read, and anything but a literal filter counts as matching every file.
 */
export function filtersOf({ setup }: Plugin, hook: 'onLoad' | 'onResolve'): RegExp[] {
  const text = Function.prototype.toString.call(setup)
  const program = /\barguments\b|\beval\b/.test(text)
    ? undefined
    : (parseModule('', `(${text})`) ?? parseModule('', `({${text}})`))
  const [statement] = program?.body ?? []
  let callee: Node | undefined =
    statement?.type === 'ExpressionStatement' ? unwrap(statement.expression) : undefined
  if (callee?.type === 'ObjectExpression') callee = (callee.properties[0] as { value: Node }).value
  if (callee?.type !== 'FunctionExpression' && callee?.type !== 'ArrowFunctionExpression') return ANYTHING
  const [build] = callee.params
  if (!build) return []
  if (build.type === 'ObjectPattern')
    return build.properties.every(
      (each) => each.type === 'Property' && (staticKey(each.key, each.computed) ?? hook) !== hook,
    )
      ? []
      : ANYTHING
  if (build.type !== 'Identifier') return ANYTHING

  const scopes = new Scopes(program!)
  return scopes.referencesTo(build).flatMap((reference) => {
    const member = scopes.parents.get(reference)!
    const name =
      member.type === 'MemberExpression' && member.object === reference
        ? staticKey(member.property, member.computed)
        : undefined
    if (name !== hook) return name === undefined ? ANYTHING : []
    const call = scopes.parents.get(member)!
    const [options] = call.type === 'CallExpression' && call.callee === member ? call.arguments : []
    if (options?.type !== 'ObjectExpression' || options.properties.some(({ type }) => type !== 'Property'))
      return ANYTHING
    const option = (key: string): Node | undefined =>
      options.properties
        .flatMap((each) =>
          each.type === 'Property' && staticKey(each.key, each.computed) === key ? each.value : [],
        )
        .at(-1)
    const filter = option('filter')
    if ((staticString(option('namespace')) || 'file') !== 'file') return []
    return filter?.type === 'Literal' && 'regex' in filter
      ? [new RegExp(filter.regex.pattern, filter.regex.flags.replace(/[gy]/g, ''))]
      : ANYTHING
  })
}
