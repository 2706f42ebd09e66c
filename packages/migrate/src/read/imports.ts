// Which imports are left when TypeScript has compiled a script.
import type * as oxc from 'oxc-parser'
import { walkTree } from './tree.ts'

const TYPE_ONLY =
  /^(?:ImportDeclaration|TS(?:TypeAnnotation|TypeParameter\w+|InterfaceDeclaration|TypeAliasDeclaration|ClassImplements|TypeReference|TypeQuery))$/

/** The names that a script may use as values, and those that only its decorators' metadata would use. */
export function namesUsedIn(program: oxc.Program): { values: Set<string>; metadata: Set<string> } {
  const [values, metadata] = [new Set<string>(), new Set<string>()]
  // Metadata has the outermost type: of `A[]` and `Promise<A>`, nothing of `A`.
  const noteTypes = (tree: unknown): void =>
    walkTree(tree, (node) => {
      if (node.type === 'TSTypeReference')
        walkTree(node.typeName, (part) => void (part.type === 'Identifier' && metadata.add(part.name)))
      return !/^(?:BlockStatement|Decorator|TS(?:TypeReference|ArrayType|TupleType|FunctionType|TypeLiteral))$/.test(
        node.type,
      )
    })
  const visit = (node: oxc.Node): boolean => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') values.add(node.name)
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')
      for (const member of node.body.body) {
        const isMethod = member.type === 'MethodDefinition'
        const isDecorated =
          ('decorators' in member && member.decorators.length > 0) ||
          (isMethod && member.kind === 'constructor' && node.decorators.length > 0) ||
          (isMethod && member.value.params.some(({ decorators }) => decorators?.length))
        if (isDecorated) noteTypes(member)
      }
    return !TYPE_ONLY.test(node.type) && !('exportKind' in node && node.exportKind === 'type')
  }
  walkTree(program, visit)
  return { values, metadata }
}

export const declaresOnlyType = (text: string, name: string): boolean => {
  const declares = (words: string): boolean =>
    new RegExp(`\\b(?:${words})\\s+${name.replaceAll('$', '\\$')}\\b`).test(text)
  return declares('interface|type') && !declares('class|const|let|var|function')
}
