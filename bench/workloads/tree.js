// A tree of classes, one to a file, in which node i depends on nodes 2i+1 and 2i+2.

export const range = (count) => Array.from({ length: count }, (_, index) => index)

export const childrenOf = (index, count) => [2 * index + 1, 2 * index + 2].filter((child) => child < count)

export const lines = (count, line) => range(count).map(line).join('\n')

/** Dependencies first. */
export const linesUpward = (count, line) => range(count).reverse().map(line).join('\n')

export const imports = (count) => lines(count, (index) => `import { S${index} } from './src/S${index}.js'`)

/** A class that stores its dependencies under their own names. `style` adds what a container wants of it. */
export function classSource(
  index,
  count,
  {
    head = () => '',
    decorator = '',
    parameter = (child) => `s${child}`,
    parameters = (all) => all.join(', '),
    body = () => '',
    tail = () => '',
  } = {},
) {
  const children = childrenOf(index, count)
  return `${head(index, children)}
${decorator} export class S${index} {
  ${body(index, children)}
  constructor(${parameters(children.map(parameter))}) { ${children.map((child) => `this.s${child} = s${child}`).join('; ')} }
}
${tail(index, children)}`
}

export const treeFiles = (count, style) =>
  Object.fromEntries(range(count).map((index) => [`src/S${index}.js`, classSource(index, count, style)]))

/** Prints how many objects `root` leads to, so that a result can be checked. */
export const printSize = (root) =>
  `const size = (node) => Object.values(node).reduce((sum, child) => sum + size(child), 1)\nconsole.log(size(${root}))`

export const construct = (index, count, refer = (child) => `s${child}`) =>
  `new S${index}(${childrenOf(index, count).map(refer).join(', ')})`

export const byHand = (count) => ({
  'main.js': `${imports(count)}\n${linesUpward(count, (index) => `const s${index} = ${construct(index, count)}`)}\n${printSize('s0')}`,
})

export const containerSource = (count, lifetimeOf = () => 'singleton') =>
  lines(
    count,
    (index) =>
      `${lifetimeOf(index).replace('singleton', '')} @s${index}: S${index}(${childrenOf(index, count)
        .map((child) => `@s${child}`)
        .join(', ')})`,
  )

export const byCtn = (count) => ({
  'app.ctn': containerSource(count),
  'main.js': `import container from './app.ctn'\n${printSize('container.s0')}`,
})
