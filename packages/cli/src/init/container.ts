import path from 'node:path'
import { filesBelow, findEntries, type Project, slash } from '@ctn/project'
import type { Changes } from './changes.ts'
import { type Style, styleOf } from './config.ts'
import { type Host, SCRIPTS } from './host.ts'

const TESTS = "'**/*.{test,spec}.*', '**/{test,tests,__tests__,__mocks__}'"
const IS_TEST = /\.(?:test|spec)\.[^/]*$|(?:^|\/)(?:tests?|__tests__|__mocks__)\//
const EXPORTS_CLASS = /^\s*export\s+(?:default\s+)?class\s/m
const MAY_EXPORT_CLASS =
  /^\s*(?:export\s+(?:default\s+)?)?class\s[^]*(?:^export\s*(?:\{|default)|\bmodule\.exports\b|^exports\.)/m
const OUTPUT = ['dist', 'build', 'out', 'coverage']

/** Where a project's code is. All paths are relative to its folder, with slashes. */
export interface Sources {
  folders: string[]
  extension: 'ts' | 'js'
  /** The scripts in those folders, but for tests. */
  files: string[]
}

export function sourcesOf(project: Project, changes: Changes, { kind }: Pick<Host, 'kind'>): Sources {
  const all = filesBelow(project, changes.root)
    .map((file) => slash(path.relative(changes.root, file)))
    .filter(
      (file) =>
        /\.[cm]?[jt]sx?$/.test(file) &&
        !/\.d\.(?:\w+\.)?[cm]?ts$|\.ctn\.|\.config\.\w+$/.test(file) &&
        !IS_TEST.test(file),
    )
  const holds = (folder: string): boolean => all.some((file) => file.startsWith(`${folder}/`))
  let folders = ['source', 'app', 'lib', 'server', 'services'].filter(holds)
  if (kind === 'nuxt') folders = ['app', 'shared', 'server']
  else if (changes.has('src')) folders = ['src']
  else if (kind === 'next')
    folders = ['app', 'lib', ...folders.filter((name) => name !== 'app' && name !== 'lib')]
  else if (all.some((file) => !file.includes('/')) && kind !== 'vite') folders = ['.']
  else if (!folders.length) folders = ['src']
  const isTypeScript = changes.has('tsconfig.json') || all.some((file) => /\.[cm]?tsx?$/.test(file))
  const extension = isTypeScript ? 'ts' : 'js'
  const files = all.filter(
    (file) =>
      file.endsWith(`.${extension}`) &&
      folders.some((folder) => folder === '.' || file.startsWith(`${folder}/`)),
  )
  return { folders, extension, files }
}

function starter(isTypeScript: boolean, isModule: boolean, { semicolon, indent, lineEnd }: Style): string {
  return [
    `${isModule ? 'export ' : ''}class Greeter {`,
    `${indent}${isTypeScript ? 'greet(name: string): string' : 'greet(name)'} {`,
    `${indent}${indent}return \`Hello, \${name}\`${semicolon}`,
    `${indent}}`,
    '}',
    ...(isModule ? [] : ['', `module.exports = { Greeter }${semicolon}`]),
    '',
  ].join(lineEnd)
}

export interface Manner {
  host: Host
  /** The folder for the container. */
  home: string
  /** The script that starts the program. Its classes are no services, as it imports the container. */
  entry: string | undefined
  isModule: boolean
}

/** Writes a container, unless the project has one. Gives its name, and whether a first class came with it. */
export function addContainer(
  project: Project,
  changes: Changes,
  { folders, extension, files }: Sources,
  { host, home, entry, isModule }: Manner,
): { file: string; hasStarter: boolean } {
  const [existing] = findEntries(project, changes.root)
  const file = existing ? slash(path.relative(changes.root, existing)) : path.posix.join(home, 'app.ctn')
  if (existing || changes.has(file)) return { file, hasStarter: false }

  const from = (target: string): string => `./${path.posix.relative(home, target)}`.replace(/\/$/, '')
  const patternFor = (names: string[]): string =>
    `'${names.length > 1 ? `./{${names.map((name) => from(name).slice(2)).join(',')}}` : from(names[0]!)}/**/*.${extension}'`
  const withClasses = files.filter((name) =>
    [EXPORTS_CLASS, MAY_EXPORT_CLASS].some((pattern) => pattern.test(changes.read(name)!)),
  )
  // The frameworks keep these from the browser, and so does the container.
  const serverFolder =
    host.kind === 'nuxt' ? 'server' : host.title === 'SvelteKit' ? 'src/lib/server' : undefined
  const servers = withClasses.filter((name) => serverFolder && name.startsWith(`${serverFolder}/`))
  const shared = folders.filter((name) => name !== serverFolder)
  const exceptions = [
    ...(withClasses.includes(entry!) ? [entry!] : []),
    ...(folders[0] === '.' ? OUTPUT : []),
    ...(host.title === 'SvelteKit' ? [serverFolder!] : []),
  ].map((name) => `, '${from(name).replace(/['\\]/g, '\\$&')}'`)

  const hasSides = !['register', 'compiled', 'wrangler', 'bun'].includes(host.kind)
  const forServer = `services ${patternFor([serverFolder ?? '.'])} except ${TESTS}`
  const lines = [
    '# Each class that these files export is a service, and its constructor says what it needs.',
    `services ${patternFor(shared)} except ${TESTS}${exceptions.join('')}`,
    ...(hasSides
      ? ['', '# All that a browser can reach is public. Secrets and their classes go in: if server { … }']
      : []),
    ...(servers.length
      ? ['if server {', `  ${forServer}`, '}']
      : serverFolder
        ? [`# if server { ${forServer} }`]
        : []),
  ]
  changes.write(file, `${lines.join('\n')}\n`)

  // A pattern that finds nothing gets a warning.
  const folder =
    host.title === 'SvelteKit'
      ? 'src/lib'
      : (shared.find((name) => /^(?:lib|shared)$/.test(name)) ?? shared[0]!)
  const first = path.posix.join(folder, `Greeter.${extension}`)
  const hasStarter =
    withClasses.every((name) => name === entry || servers.includes(name)) && !changes.has(first)
  const configs = ['vite', 'next', 'nuxt'].flatMap((name) => changes.find(`${name}.config`, SCRIPTS) ?? [])
  const sample = [...configs, ...files.slice(0, 5)].map((name) => changes.read(name)).join('')
  if (hasStarter)
    changes.write(first, starter(extension === 'ts', isModule || extension === 'ts', styleOf(sample)))
  return { file, hasStarter }
}
