import path from 'node:path'
import { quote, relativeSpecifier } from '@ctn/core'
import type { Node, Program } from 'oxc-parser'
import { exportName, type ModuleHandle, namesOf, OWN_QUERY } from '@ctn/project'

// A dev server loads all that a module re-exports, and esbuild resolves it. So a barrel is two modules: its own
// code, which rewritten importers load, and under its real name a front that adds what it passes on.

const spelt = (name: string): string => (/^[\w$]+$/.test(name) ? name : quote(name))

export function frontOf({ file, exports, hasOwnDefault }: ModuleHandle): string {
  const from = (other: string): string => quote(relativeSpecifier(path.dirname(file), other))
  const own = quote(`./${path.basename(file)}${OWN_QUERY}`)
  const lines = [`export * from ${own}`, ...(hasOwnDefault ? [`export { default } from ${own}`] : [])]
  for (const [name, handle] of exports) {
    const { plan } = handle
    if (handle.kind === 'module') lines.push(`export * as ${spelt(name)} from ${from(handle.file)}`)
    else {
      const original = [...namesOf(plan).module.exports].find(([, each]) => each === handle)![0]
      lines.push(`export { ${original} as ${spelt(name)} } from ${from(plan.model.entry)}`)
    }
  }
  return `${lines.join('\n')}\n`
}

/** The barrel without the exports that its front takes over. Blanks take their place, so nothing moves. */
export function withoutPassedOn(
  code: string,
  program: Program,
  barrel: ModuleHandle,
  modules: Map<string, ModuleHandle>,
): string {
  let text = code
  const blank = (start: number, end: number, first = ' '): void => {
    text =
      text.slice(0, start) + first + text.slice(start + 1, end).replace(/[^\r\n]/g, ' ') + text.slice(end)
  }
  const remove = ({ start, end }: Node): void => blank(start, end, ';')
  // The other barrel's own code must still run, and TypeScript may drop an `export {} from`.
  const onlyLoad = ({ start }: Node, source: Node): void => {
    blank(start, source.start)
    text = `${text.slice(0, start)}import${text.slice(start + 'import'.length)}`
  }
  const isContainer = (source: { value: string } | null): boolean =>
    source !== null && modules.get(source.value)?.isBarrel === false

  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration' && barrel.exports.has('default')) remove(node)
    else if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
      if (isContainer(node.source)) remove(node)
      else if (node.exported && barrel.exports.has(exportName(node.exported))) onlyLoad(node, node.source)
    } else if (node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type') {
      const { declaration, specifiers, source } = node
      const id = declaration?.type === 'VariableDeclaration' ? declaration.declarations[0]!.id : undefined
      const values = specifiers.filter(({ exportKind }) => exportKind !== 'type')
      const passesAll =
        values.length > 0 && values.every(({ exported }) => barrel.exports.has(exportName(exported)))
      if (id?.type === 'Identifier' && barrel.exports.has(id.name)) blank(node.start, declaration!.start, ';')
      else if (isContainer(source)) remove(node)
      else if (source && passesAll) onlyLoad(node, source)
      else
        specifiers.forEach((specifier, index) => {
          const end = specifiers[index + 1]?.start ?? code.lastIndexOf('}', source?.start ?? node.end - 1)
          if (barrel.exports.has(exportName(specifier.exported))) blank(specifier.start, end)
        })
    }
  }
  return text
}
