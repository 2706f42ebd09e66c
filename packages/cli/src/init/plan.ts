import module from 'node:module'
import path from 'node:path'
import { relativeSpecifier } from '@ctn/core'
import { type Manifest, type Project, slash } from '@ctn/project'
import { Changes, Unsafe } from './changes.ts'
import { addContainer, sourcesOf } from './container.ts'
import { type Host, hostOf, isPrebuilt, manifestOf, rangeOf } from './host.ts'
import { setJson } from './json.ts'
import { addPlugins } from './plugins.ts'
import { editScripts } from './scripts.ts'
import { optionsOf } from './steps.ts'
import { lineEndOf } from './text.ts'
import { allowContainers, optionsOfProject, tsconfigOf, typeScriptOffer } from './typescript.ts'
import { editWrangler, workerOf } from './wrangler.ts'

/** Filled in by the build. */
declare const VERSION: string

export interface Plan {
  host: Host
  changes: Changes
  needsInstall: boolean
  /** The arguments of the `ctn` command that writes the declarations. */
  declare: string[]
  /** Lines for a first script, and the folder that they are written for. */
  example: { folder: string; lines: string[] }
}

export function planFor(project: Project, root: string, offersTypeScript: boolean): Plan {
  const changes = new Changes(root)
  const manifest = manifestOf(changes)
  const guess = sourcesOf(project, changes, hostOf(changes, manifest, false))
  const tsconfig = tsconfigOf(changes, [...guess.files, ...guess.folders.map((folder) => `${folder}/_.ts`)])
  const builds = Object.entries(manifest.scripts ?? {})
    .filter(([name]) => /^(?:build|compile)\b/.test(name))
    .map(([, script]) => script)
  const [own] = optionsOf(builds, 'tsc', '-p|--project')
  const options = (own && optionsOfProject(changes, own)) || tsconfig?.options
  const { noEmit, emitDeclarationOnly, outDir = 'dist', rootDir } = options ?? {}
  const host = hostOf(changes, manifest, options !== undefined && !noEmit && !emitDeclarationOnly)
  const isOutput = (file: string): boolean =>
    [outDir, 'dist', 'build', 'node_modules'].some((folder) =>
      path.posix.join(file, '/').startsWith(path.posix.join(folder, '/')),
    )
  const folders = guess.folders.filter((folder) => !isOutput(folder))
  const sources = { ...guess, folders: folders.length ? folders : guess.folders }
  const [folder = '.'] = sources.folders

  const scripts = Object.values(manifest.scripts ?? {}).join(' ')
  const entry = [workerOf(changes) ?? [], ...(scripts.match(/[\w./-]+\.[cm]?[jt]s\b/g) ?? [])]
    .flat()
    .map((file) => path.posix.normalize(file))
    .find((file) => sources.files.includes(file))
  const isModule = manifest.type === 'module' || !/^(?:register|compiled)$/.test(host.kind)
  // tsc's output holds only what is below its root.
  const home =
    host.kind !== 'compiled'
      ? '.'
      : rootDir
        ? path.posix.normalize(rootDir)
        : folders.length === 1
          ? folder
          : '.'
  const { file, hasStarter } = addContainer(project, changes, sources, { host, home, entry, isModule })

  const declare = !isPrebuilt(host)
    ? ['types']
    : host.kind === 'wrangler'
      ? ['build', '--out', `${file}.js`, '--format', 'esm', '--extension', 'ts']
      : ['build', ...(own ? ['--project', own] : [])]
  const generate = `ctn ${declare.join(' ')}`

  for (const [name, set] of host.kind === 'compiled'
    ? Object.entries({ outDir: options?.outDir, rootDir })
    : [])
    for (const given of optionsOf(builds, 'tsc', `--${name}`))
      if (set === undefined || path.relative(set, given))
        changes.tasks.push({
          file: own ?? tsconfig?.name ?? 'tsconfig.json',
          why: `a script gives tsc --${name}, and ctn build reads that from here`,
          lines: [`"compilerOptions": { "${name}": "${given}" }`],
        })
  addPlugins(changes, manifest, host)
  if (host.title.startsWith('Cloudflare'))
    editWrangler(
      changes,
      host.kind === 'wrangler' ? generate : undefined,
      folder === '.' ? [file] : [file, ...folders],
    )
  if (tsconfig && !isPrebuilt(host) && host.kind !== 'nuxt') allowContainers(changes, tsconfig)
  ignore(
    changes,
    isPrebuilt(host) ? ['*.ctn.*js', '*.ctn.*js.map', '*.ctn.d.*ts', '*.d.ctn.ts'] : ['*.d.ctn.ts'],
  )

  const offer = typeScriptOffer(changes, manifest)
  const lacksTypes = offer?.isMissing && !offersTypeScript
  editScripts(changes, manifest, {
    host,
    generate,
    check: lacksTypes ? 'ctn check --no-types' : 'ctn check',
    isSource: (word) =>
      (word === '.' && host.kind === 'register') ||
      ((/\.[cm]?[jt]sx?$/.test(word) ||
        folders.some((name) => path.posix.join(word, '/').startsWith(`${name}/`))) &&
        !isOutput(word)),
  })

  const before = changes.read('package.json')
  if (offer && offersTypeScript) depend(changes, manifest, 'typescript', offer.range, 'devDependencies')
  if (offer)
    changes.notes.push(
      offersTypeScript
        ? `${offer.why}, so this sets ${offer.range}; --no-typescript declines that`
        : offer.why,
    )
  const runsWithUs = host.kind === 'register' || host.kind === 'bun'
  if (!rangeOf(manifest, 'unplugin-ctn') && !isInstalled(root))
    depend(changes, manifest, 'unplugin-ctn', `^${VERSION}`, runsWithUs ? 'dependencies' : 'devDependencies')
  else if (runsWithUs && manifest.devDependencies?.['unplugin-ctn'])
    changes.notes.push(
      'the container is compiled as the program starts, so production needs unplugin-ctn and TypeScript too',
    )

  const suffix = isPrebuilt(host) ? '.js' : ''
  const specifier = slash(relativeSpecifier(path.join(root, folder), path.join(root, file + suffix)))
  const lines = [
    isModule || sources.extension === 'ts'
      ? `import container from '${specifier}'`
      : `const container = require('${specifier}').default`,
    ...(hasStarter ? ["console.log(container.greeter.greet('you'))"] : []),
  ]
  return {
    host,
    changes,
    needsInstall: changes.read('package.json') !== before,
    declare,
    example: { folder, lines },
  }
}

/** As by the root of a workspace. */
function isInstalled(root: string): boolean {
  try {
    return Boolean(module.createRequire(path.join(root, '_')).resolve('unplugin-ctn/package.json'))
  } catch {
    return false
  }
}

function depend(
  changes: Changes,
  manifest: Manifest,
  name: string,
  range: string,
  usual: 'dependencies' | 'devDependencies',
): void {
  const field = manifest.dependencies?.[name] ? 'dependencies' : usual
  changes.edit('package.json', [`"${name}": "${range}"`], (text) => {
    if (rangeOf(manifest, name)?.includes(':'))
      throw new Unsafe(`the version of ${name} is set somewhere else`)
    return setJson(text, [field, name], range, true)
  })
}

function ignore(changes: Changes, patterns: string[]): void {
  changes.edit('.gitignore', patterns, (text) => {
    const lines = text.split('\n').map((line) => line.trim().replace(/^\*\*\//, ''))
    const missing = patterns.filter((pattern) => !lines.includes(pattern))
    const end = lineEndOf(text)
    const gap = text.trim() ? end.repeat(text.endsWith('\n') ? 1 : 2) : ''
    return missing.length ? text + gap + ['# Written by ctn', ...missing, ''].join(end) : text
  })
}
