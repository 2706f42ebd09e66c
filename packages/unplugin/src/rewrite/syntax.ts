import { type ModuleExportName, type Node, parseSync, type Program } from 'oxc-parser'

const LANGUAGES = ['js', 'jsx', 'ts', 'tsx'] as const

/** `undefined` when the code is not JavaScript or TypeScript yet. `lang` is what another plugin said it is. */
export function parseModule(id: string, code: string, lang?: string): Program | undefined {
  const extension = /\.[cm]?(tsx?)$/.exec(id)?.[1] ?? /\.[cm]?(tsx?)\?/.exec(id)?.[1]
  const known =
    LANGUAGES.find((each) => each === lang) ?? LANGUAGES.find((each) => each === extension) ?? 'jsx'
  const { program, errors } = parseSync('module', code, {
    lang: known,
    sourceType: 'module',
    preserveParens: true,
  })
  return errors.length ? undefined : program
}

export const exportName = (node: ModuleExportName): string =>
  node.type === 'Literal' ? node.value : node.name

export function staticString(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined
  return node?.type === 'TemplateLiteral' && !node.expressions.length
    ? (node.quasis[0]!.value.cooked ?? undefined)
    : undefined
}

export const staticKey = (key: Node, computed: boolean): string | undefined =>
  !computed && key.type === 'Identifier' ? key.name : staticString(key)

/** Syntax around an expression that leaves its value as it is. */
export const isTransparent = (node: Node): node is Node & { expression: Node } =>
  /^(?:ParenthesizedExpression|ChainExpression|TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion)$/.test(
    node.type,
  )

export function unwrap(node: Node): Node {
  return isTransparent(node) ? unwrap(node.expression) : node
}
