// What a function may change, where it is handed to code that is not in sight and so is never followed.
import { unwrap } from '@ctn/project'
import type { Node } from 'oxc-parser'
import { walkTree } from './tree.ts'
import type { Closure } from './values.ts'

function rootOf(written: Node): Node {
  const node = unwrap(written)
  return node.type === 'MemberExpression' ? rootOf(node.object) : node
}

/** The variables from around it whose members it sets or calls. */
export function touchedBy({ node }: Closure): { variable: Node; method: string | undefined }[] {
  const own = new Set<string>()
  const declare = (pattern: unknown): void =>
    walkTree(pattern, (each) => void (each.type === 'Identifier' && own.add(each.name)))
  const touched: ReturnType<typeof touchedBy> = []
  walkTree(node, (each) => {
    if ('params' in each) declare(each.params)
    if (each.type === 'VariableDeclarator') declare(each.id)
    const isCall = each.type === 'CallExpression'
    const written = isCall
      ? each.callee
      : each.type === 'AssignmentExpression'
        ? each.left
        : each.type === 'UpdateExpression' && each.argument
    const member = written && unwrap(written)
    if (!member || member.type !== 'MemberExpression') return
    const method = isCall && member.property.type === 'Identifier' ? member.property.name : undefined
    touched.push({ variable: rootOf(member), method })
  })
  return touched.filter(({ variable }) => variable.type === 'Identifier' && !own.has(variable.name))
}
