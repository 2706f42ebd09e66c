import { quote, type SourceMap } from '@ctn/core'
import { exportName, parseModule } from '@ctn/project'

/** jsdom and happy-dom make the test's global object the window. */
const IS_BROWSER = "(globalThis.window === globalThis && typeof document === 'object')"

interface Built {
  code: string
  map: SourceMap
}

/** An ES module as a function's body: its imports awaited, and its exports returned. */
function asBody(code: string): { imports: string; body: string; names: string[] } {
  const edits: [start: number, end: number][] = []
  const fields = new Map<string, string>()
  let imports = ''
  for (const node of parseModule('container.js', code)!.body) {
    if (node.type === 'ImportDeclaration') {
      const module = `await import(${quote(node.source.value)})`
      for (const each of node.specifiers) {
        const name = each.type === 'ImportSpecifier' ? exportName(each.imported) : 'default'
        const target =
          each.type === 'ImportNamespaceSpecifier'
            ? each.local.name
            : `{ ${quote(name)}: ${each.local.name} }`
        imports += `const ${target} = ${module}; `
      }
      edits.push([node.start, node.end])
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const { local, exported } of node.specifiers) fields.set(exportName(exported), exportName(local))
      if (node.declaration?.type === 'VariableDeclaration')
        for (const { id } of node.declaration.declarations)
          if (id.type === 'Identifier') fields.set(id.name, id.name)
      edits.push([node.start, node.declaration?.start ?? node.end])
    }
  }
  // Blanks keep every line and column, and so the source map.
  const kept = edits.map(
    ([start, end], index) => code.slice(edits[index - 1]?.[1] ?? 0, start) + ' '.repeat(end - start),
  )
  const result = [...fields].map(([name, local]) => `${quote(name)}: ${local}`).join(', ')
  return {
    imports,
    body: `${kept.join('')}${code.slice(edits.at(-1)?.[1] ?? 0)}\nreturn { ${result} }`,
    names: [...fields.keys()],
  }
}

/**
 * Jest tells a transformer nothing of a test's `@jest-environment` docblock, and shares the result among all tests.
 * So the module holds both sides, and takes one when it runs. `usual` is for the side of the configuration; `other`
 * is the code for the other side, or why it does not compile.
 */
export function eitherSide(
  usual: Built,
  other: string | Error,
  isBrowser: boolean,
  format: 'esm' | 'cjs',
): Built {
  const isUsual = isBrowser ? IS_BROWSER : `!${IS_BROWSER}`
  const failure = other instanceof Error ? `throw new Error(${quote(other.message)})` : undefined
  const map = { ...usual.map, mappings: `;${usual.map.mappings}` }
  if (format === 'cjs')
    return {
      map,
      code: `'use strict'; if (${isUsual}) {\n${usual.code}} else {\n${failure ?? (other as string)}}\n`,
    }

  // The usual side keeps its imports: an awaited one would never finish if its module imported the container.
  const imports = parseModule('container.js', usual.code)!.body.filter(
    ({ type }) => type === 'ImportDeclaration',
  )
  const first = asBody(usual.code)
  const second = failure ? { imports: '', body: failure, names: [] } : asBody(other as string)
  const names = [...new Set([...first.names, ...second.names])]
  const code = [
    `const ctn$side = ${isUsual} ? (() => {`,
    first.body,
    `})() : await (async () => { ${second.imports}`,
    second.body,
    '})()',
    ...imports.map(({ start, end }) => usual.code.slice(start, end)),
    ...names.map(
      (name, index) => `const ctn$${index} = ctn$side.${name}; export { ctn$${index} as ${name} }`,
    ),
  ]
  return { map, code: `${code.join('\n')}\n` }
}
