import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { expect } from 'vitest'
import { bundle } from '../support/bundlers.js'
import { CLI, exec, MODES, node, PACKAGES, project, read, succeed, write } from '../support/project.js'

const ts = createRequire(path.join(PACKAGES, '_'))('typescript-5.9')

const OPTIONS = {
  strict: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  useDefineForClassFields: false,
}

/** Prints all that some objects reach. An object that was met before is given by its number, which shows lifetimes. */
const PRINT = `
export function print(roots) {
  const seen = new Map()
  const show = (value) => {
    if (typeof value === 'function') return /^class/.test(String(value)) ? value.name : \`gives \${show(value('first', 'second'))}\`
    if (typeof value !== 'object' || !value) return JSON.stringify(value)
    if (Array.isArray(value)) return \`[\${value.map(show).join(', ')}]\`
    if (seen.has(value)) return \`#\${seen.get(value)}\`
    seen.set(value, seen.size)
    const entries = (value instanceof Map ? [...value] : Object.entries(value).sort()).filter(([, each]) => each !== undefined)
    return \`\${value.constructor.name.replace(/^_|\\d+$/g, '')}#\${seen.get(value)}(\${entries.map(([key, each]) => \`\${key}: \${show(each)}\`).join(', ')})\`
  }
  for (const root of roots) console.log(show(root))
}`

export const LIBRARIES = {
  tsyringe: 'tsyringe',
  'inversify 6': 'inversify=inversify-6',
  'inversify 8': 'inversify',
}

export const projectWith = (library, files, withTypeScript = true) =>
  project(
    {
      'tsconfig.json': { compilerOptions: { ...OPTIONS, module: 'preserve', target: 'es2022', types: [] } },
      ...files,
    },
    {
      packages: [
        LIBRARIES[library],
        'reflect-metadata',
        ...(withTypeScript ? ['typescript=typescript-5.9'] : []),
      ],
    },
  )

export const migrate = (root, ...args) => exec(process.execPath, [CLI, 'migrate', ...args], root)

export async function commitAll(root) {
  write(root, { '.gitignore': 'node_modules' })
  await succeed('git', ['init', '-q'], root)
  await succeed('git', ['add', '.'], root)
  await succeed(
    'git',
    [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      'commit',
      '-qm',
      'all',
    ],
    root,
  )
}

/** Runs the project under its library. Its `src/main.ts` exports `roots`. */
async function runOriginal(root) {
  for (const name of fs
    .readdirSync(path.join(root, 'src'), { recursive: true })
    .filter((each) => each.endsWith('.ts'))) {
    const { outputText } = ts.transpileModule(read(root, `src/${name}`), {
      compilerOptions: { ...OPTIONS, module: 'esnext', target: 'es2022' },
    })
    write(root, { [`dist/original/${name.replace(/ts$/, 'js')}`]: outputText })
  }
  write(root, {
    'dist/print.js': PRINT,
    'dist/run.js':
      "import 'reflect-metadata'\nimport { print } from './print.js'\nprint((await import('./original/main.js')).roots)",
  })
  return succeed(process.execPath, ['dist/run.js'], root)
}

/** Migrates and strips a project, and expects `roots`, an expression over the container `c`, to print what the original did. */
export async function expectSameWiring(root, roots) {
  await commitAll(root)
  const original = await runOriginal(root)
  const { status, stdout, stderr } = await migrate(root, '--strip')
  const text = read(root, 'app.ctn')
  expect({ status, stderr }, text).toEqual({ status: 0, stderr: '' })
  expect(stdout, text).toContain('compiled and compared')
  const starts = /^eager /m.test(text)
  write(root, {
    'main.js': `import c${starts ? ', { start }' : ''} from './app.ctn'\n${PRINT}\n${starts ? 'await start(c)' : ''}\nprint(${roots})`,
  })
  for (const mode of MODES) {
    await bundle('esbuild', root, { development: mode === 'development' })
    expect(read(root, 'dist/main.js')).not.toMatch(/tsyringe|inversify/)
    expect(await node(root, 'dist/main.js'), text).toBe(original)
  }
  return text
}
