import path from 'node:path'
import { isInstalled, type Plan } from '@ctn/core'
import { createFilesMatcher } from 'get-tsconfig'
import {
  filesBelow,
  findTsconfig,
  findTypeScript,
  isInside,
  packageTypeOf,
  type Project,
  sourcesOf,
  statOf,
} from '@ctn/project'

/** Where a project's code is when it runs, and in which kind of module. */
export interface Layout {
  /** The `type` of the container's package. */
  packageType: string | undefined
  /** Whether tsc turns its TypeScript into CommonJS. */
  emitsCommonJs: boolean
  /** Whether tsc copies JavaScript to `outDir` too. */
  copiesScripts: boolean
  /** The place in `outDir` that stands for a path below `rootDir`. */
  mirror(file: string): string | undefined
  /** What runs for a source file: itself, or what tsc emits for it. */
  running(file: string): string
}

/** Nest's command builds with a tsconfig of its own. */
function nestTsconfig(root: string): string | undefined {
  const file = path.join(root, 'tsconfig.build.json')
  return statOf(path.join(root, 'nest-cli.json')) && statOf(file) ? file : undefined
}

export function layoutOf(
  project: Project,
  plan: Plan,
  extension: string | undefined,
  explicit: string | undefined,
): Layout {
  const { entry } = plan.model
  const packageType = packageTypeOf(project, entry)
  const tsconfig = findTsconfig(
    entry,
    sourcesOf(plan),
    explicit ?? nestTsconfig(project.configs.of(entry).root),
  )
  const {
    noEmit,
    emitDeclarationOnly,
    outDir,
    rootDir,
    composite,
    allowJs = false,
    module,
    target = 'es5',
  } = tsconfig?.config.compilerOptions ?? {}
  const emits = tsconfig !== undefined && !noEmit && !emitDeclarationOnly
  if (extension ? extension === 'ts' : !emits)
    return {
      packageType,
      emitsCommonJs: false,
      copiesScripts: false,
      mirror: () => undefined,
      running: (file) => file,
    }

  const base = path.dirname(tsconfig?.path ?? entry)
  const isOld = Number.parseInt(findTypeScript(entry)?.version ?? '5') < 6
  const kind = module?.toLowerCase() ?? (isOld && /^es[35]$/i.test(target) ? 'commonjs' : 'esnext')

  /** With no rootDir, TypeScript 5 leaves out the folders that all sources share. */
  function sharedFolder(): string {
    const isSource = createFilesMatcher(tsconfig!)
    const sources = filesBelow(project, base).filter(
      (file) => !/\.d\.(?:\w+\.)?[cm]?ts$|\.ctn\.[cm]?js$/.test(file) && isSource(file),
    )
    let folder = path.dirname(sources[0] ?? entry)
    while (!sources.every((file) => isInside(folder, file))) folder = path.dirname(folder)
    return folder
  }
  const root =
    rootDir !== undefined
      ? path.resolve(base, rootDir)
      : outDir && isOld && !composite
        ? sharedFolder()
        : base
  const mirror = (file: string): string | undefined =>
    outDir && isInside(root, file) ? path.resolve(base, outDir, path.relative(root, file)) : undefined
  return {
    packageType,
    emitsCommonJs: emits && (kind === 'commonjs' || (kind.startsWith('node') && packageType !== 'module')),
    copiesScripts: allowJs,
    mirror,
    running(file) {
      if (isInstalled(file) || !(/\.[cm]?tsx?$/.test(file) || allowJs)) return file
      const compiled = file.replace(/\.([cm]?)[jt]sx?$/, '.$1js')
      return mirror(compiled) ?? compiled
    },
  }
}
