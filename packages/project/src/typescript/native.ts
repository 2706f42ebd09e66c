import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { ts } from '@ctn/core'
import type * as Ast from 'typescript/ast'
import type * as Fs from 'typescript/fs'
import type * as Sync from 'typescript/sync'
import { slash } from '../config.ts'
import { configFor, containerOfDeclaration, isLibrary, type Setup, sourcesAmong, STUB } from './setup.ts'

/** One of our programs, as TypeScript last had it. */
interface Opened {
  snapshot: Sync.Snapshot
  /** The versions of the project's files in it. */
  versions: Map<string, string | undefined>
  virtual: Map<string, string>
}

const theirs = <T>(value: unknown): T => value as T

/** TypeScript 7.1 and later, which runs in a process of its own and is told what has changed. */
export function nativeTypeScript(folder: string): (setup: Setup) => ts.TypeScript {
  const require = createRequire(path.join(folder, 'package.json'))
  const sync = require('typescript/sync') as typeof Sync
  const ast = require('typescript/ast') as typeof Ast
  const { createFileSystemLayer } = require('typescript/fs') as typeof Fs
  const api = new sync.API({ cwd: folder })
  const opened = new Map<string, Opened>()

  function open(setup: Setup, purpose: string, text: string): ts.Program {
    const own = slash(path.join(setup.folder, `.ctn-${purpose}.ts`))
    const config = slash(
      path.join(
        path.dirname(setup.tsconfig?.path ?? own),
        `.ctn-${purpose}-${Buffer.from(setup.folder).toString('hex').slice(-40)}.json`,
      ),
    )
    const projectFiles = setup.tsconfig ? api.parseConfigFile(setup.tsconfig.path).fileNames : []
    const virtual = new Map([...setup.unsaved].map(([file, unsaved]) => [slash(file), unsaved]))
    virtual.set(own, text).set(config, JSON.stringify(configFor(setup, purpose, own, projectFiles)))
    for (const name of purpose === 'check' ? [] : fs.readdirSync(setup.folder))
      if (name.endsWith('.ctn'))
        virtual.set(slash(path.join(setup.folder, name.replace(/\.ctn$/, '.d.ctn.ts'))), STUB)

    const before = opened.get(config)
    const fileSystem = createFileSystemLayer([...virtual])
    const edited = [...(before?.versions ?? [])]
      .filter(([file, version]) => setup.version(file) !== version)
      .map(([file]) => slash(file))
    const replaced = [...new Set([...virtual.keys(), ...(before?.virtual.keys() ?? [])])].filter(
      (file) => virtual.get(file) !== before?.virtual.get(file),
    )
    // A file that has come or gone may change what any import means.
    const isIntact =
      before?.versions.get(LISTING) === projectFiles.join() &&
      edited.every((file) => file === LISTING || fs.existsSync(file))
    const snapshot =
      before && isIntact
        ? before.snapshot.update({
            fileSystem,
            fileNotifications: { changed: [...edited.filter((file) => file !== LISTING), ...replaced] },
            ensurePrograms: true,
          })
        : api.createSnapshot({ fileSystem, openProjects: [config] })
    const project = snapshot.getConfiguredProject(config)!
    const { program, checker } = project
    const sources = sourcesAmong(program.getSourceFileNames(), own)
    const versions = new Map(
      [...sources, ...(setup.tsconfig ? [setup.tsconfig.path] : [])].map((file) => [
        file,
        setup.version(file),
      ]),
    )
    opened.set(config, { snapshot, virtual, versions: versions.set(LISTING, projectFiles.join()) })
    before?.snapshot.dispose()

    const messageOf = ({ text: first, messageChain = [] }: Sync.Diagnostic, indent = '  '): string =>
      [first, ...messageChain.map((next) => indent + messageOf(next, `${indent}  `))].join('\n')
    return {
      TypeFlags: sync.TypeFlags,
      ObjectFlags: sync.ObjectFlags,
      SymbolFlags: sync.SymbolFlags,
      ElementFlags: sync.ElementFlags,
      SyntaxKind: ast.SyntaxKind,
      checker: theirs(checker),
      file: theirs(program.getSourceFile(own)),
      typesAt: (nodes) => theirs(checker.getTypeAtLocation(theirs<Ast.Node[]>(nodes))),
      signaturesOf: (callees) =>
        api.batch(
          ...callees.map(([type, kind]) => checker.getSignaturesOfType.gen(theirs<Sync.Type>(type), kind)),
        ),
      parametersOf(signatures) {
        const lists = api.batch(...signatures.map((each) => theirs<Sync.Signature>(each).getParameters.gen()))
        const symbols = lists.flat()
        const types = symbols.length ? checker.getTypeOfSymbol(symbols) : []
        let next = 0
        return lists.map((list) => list.map((symbol) => ({ symbol, type: types[next++]! })))
      },
      node: (handle) => theirs(theirs<Sync.NodeHandle>(handle).resolve(project)),
      fileOf: (handle) => theirs<Sync.NodeHandle>(handle).path,
      aliasOf(type) {
        const symbol = theirs<Sync.Type>(type).getAliasSymbol()
        return symbol && { symbol, args: theirs<Sync.Type>(type).getAliasTypeArguments() }
      },
      targetOf: (type) => theirs<Sync.TypeReference>(type).getTarget(),
      membersOf: (type) => theirs<Sync.UnionType>(type).getTypes(),
      // It turns those into a clause by itself.
      documentedContracts: () => [],
      isLibrary,
      sources: () => sources.filter((file) => !containerOfDeclaration(file)),
      errors: () =>
        program
          .getSemanticDiagnostics(own)
          .map((each) => ({ start: each.pos, code: each.code, message: messageOf(each) })),
    }
  }
  return (setup) => ({ open: (purpose, text) => open(setup, purpose, text) })
}

/** The key under which the project's list of files is kept among the versions. */
const LISTING = ''
