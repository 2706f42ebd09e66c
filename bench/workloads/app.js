import { childrenOf, construct, lines, linesUpward } from './tree.js'

// A typed application of `count` services, each with a parameter, on average one dependency, a call and a metadata line.

function classFile(index, count) {
  const children = childrenOf(index, count)
  return `${children.map((child) => `import type { S${child} } from './S${child}.js'`).join('\n')}
export class S${index} {
  size = 0
  constructor(${children.map((child) => `s${child}: S${child}`).join(', ')}) { this.size = 1${children.map((child) => ` + s${child}.size`).join('')} }
  setLimit(limit: number): void { if (limit < 0) throw new Error('S${index}') }
}
`
}

function common(count) {
  const files = {
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        target: 'es2022',
        module: 'preserve',
        allowArbitraryExtensions: true,
        skipLibCheck: true,
        types: [],
      },
    }),
  }
  for (let index = 0; index < count; index++) files[`src/S${index}.ts`] = classFile(index, count)
  return files
}

export function appByCtn(count, { autowire = false } = {}) {
  const args = (index) =>
    autowire
      ? '...'
      : childrenOf(index, count)
          .map((child) => `@s${child}`)
          .join(', ')
  return {
    ...common(count),
    'app.ctn': lines(
      count,
      (index) =>
        `:limit${index}: ${index}\n@s${index}: S${index}(${args(index)})\n  - setLimit(:limit${index})\n  = tag: 'node', ${index}`,
    ),
    'main.ts': "import container from './app.ctn'\nconsole.log(container.s0.size)\n",
  }
}

/** The same classes with nothing but their constructors wired: each on a line, or all found by a pattern. */
export const appByType = (count, { found = false } = {}) => ({
  ...appByCtn(count),
  'app.ctn': found ? "services './src/*.ts'" : lines(count, (index) => `@s${index}: S${index}(...)`),
})

/** Every class is generic, and asks for the others with a type argument. Syntax settles one that is spelt out, and not one that is computed. */
export function appOfGenerics(count, argument) {
  const files = appByType(count)
  for (const name of Object.keys(files).filter((each) => each.startsWith('src/')))
    files[name] = `import type { Item } from './Item.js'\n${files[name]}`
      .replace(/class (S\d+) \{/, 'class $1<T> {\n  item?: T')
      .replace(/(s\d+: S\d+)/g, `$1<${argument}>`)
  return {
    ...files,
    'src/Item.ts': 'export class Item { id = 0 }',
    'app.ctn': lines(count, (index) => `@s${index}: S${index}<${argument}>(...)`),
  }
}

export const appByHand = (count) => ({
  ...common(count),
  'main.ts': `${lines(count, (index) => `import { S${index} } from './src/S${index}.js'`)}
${linesUpward(count, (index) => `const limit${index} = ${index}\nconst s${index} = ${construct(index, count)}\ns${index}.setLimit(limit${index})`)}
console.log(s0.size)`,
})
