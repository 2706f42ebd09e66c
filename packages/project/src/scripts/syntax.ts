import { lazy } from '@ctn/core'
import type * as oxc from 'oxc-parser'
import type { ModuleExportName, Node, Program } from 'oxc-parser'

export const parser = lazy<typeof oxc>('oxc-parser')

const LANGUAGES = ['js', 'jsx', 'ts', 'tsx'] as const

/** `undefined` when the code is not JavaScript or TypeScript yet. `lang` is what another plugin said it is. */
function parse(id: string, code: string, lang: string | undefined): oxc.ParseResult | undefined {
  const extension = /\.[cm]?(tsx?)$/.exec(id)?.[1] ?? /\.[cm]?(tsx?)\?/.exec(id)?.[1]
  const known =
    LANGUAGES.find((each) => each === lang) ?? LANGUAGES.find((each) => each === extension) ?? 'jsx'
  const result = parser().parseSync('module', code, {
    lang: known,
    sourceType: 'module',
    preserveParens: true,
  })
  return result.errors.length ? undefined : result
}

export const parseModule = (id: string, code: string, lang?: string): Program | undefined =>
  parse(id, code, lang)?.program

export interface ModuleImports {
  /** Every module that it loads by a plain specifier. */
  imported: string[]
  /** Those among them whose exports it passes on. */
  reexported: string[]
  /** Those that it loads, and those of which it takes only types. */
  named: string[]
}

/** From the parser's record of the module. The syntax tree crosses into JavaScript only for a `require` of a container. */
export function importsOf(id: string, code: string, lang: string | undefined): ModuleImports | undefined {
  const result = parse(id, code, lang)
  if (!result) return undefined
  const { staticImports, staticExports, dynamicImports } = result.module
  const reexported = staticExports.flatMap(({ entries }) =>
    entries.flatMap(({ moduleRequest, isType }) => (moduleRequest && !isType ? moduleRequest.value : [])),
  )
  const imported = [
    ...staticImports
      .filter(({ start }) => !code.startsWith('import type {', start))
      .map(({ moduleRequest }) => moduleRequest.value),
    ...reexported,
    ...dynamicImports.flatMap(
      ({ moduleRequest: { start, end } }) =>
        /^(["'`])([^"'`$\\]+)\1$/.exec(code.slice(start, end))?.[2] ?? [],
    ),
  ]
  // The record has neither `require` nor `export {} from`.
  if ((code.includes('require') && code.includes('.ctn')) || /\bexport\s*\{\s*\}\s*from/.test(code)) {
    new (parser().Visitor)({
      CallExpression({ callee, arguments: [first] }) {
        if (callee.type === 'Identifier' && callee.name === 'require')
          imported.push(staticString(first) ?? '')
      },
      ExportNamedDeclaration: ({ source }) => void imported.push(source?.value ?? ''),
    }).visit(result.program)
  }
  const unique = (specifiers: string[]): string[] => [...new Set(specifiers)].filter(Boolean)
  const requests = [...staticImports, ...staticExports.flatMap(({ entries }) => entries)]
  return {
    imported: unique(imported),
    reexported: unique(reexported),
    named: unique([...imported, ...requests.map(({ moduleRequest }) => moduleRequest?.value ?? '')]),
  }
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
