import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { ts } from '@ctn/core'
import { slash } from '../config.ts'
import { configFor, containerOfDeclaration, isLibrary, type Setup, sourcesAmong, STUB } from './setup.ts'

interface SourceFile extends ts.Node {
  fileName: string
}

interface ClassicProgram {
  getTypeChecker(): ts.Checker
  getSourceFile(file: string): SourceFile
  getSourceFiles(): SourceFile[]
  getSemanticDiagnostics(file: SourceFile): { start?: number; code: number; messageText: unknown }[]
}

interface CompilerHost {
  getSourceFile(file: string, language: unknown): SourceFile | undefined
  fileExists(file: string): boolean
  jsDocParsingMode?: number | undefined
}

type Flags = Pick<ts.Program, 'TypeFlags' | 'ObjectFlags' | 'SymbolFlags' | 'ElementFlags' | 'SyntaxKind'>

/** The part of TypeScript 5 and 6 that is used here. */
interface Classic extends Flags {
  sys: object
  JSDocParsingMode?: { ParseForTypeInfo: number }
  parseJsonConfigFileContent(
    json: object,
    host: object,
    folder: string,
    options?: object,
    name?: string,
  ): { options: object; fileNames: string[] }
  readConfigFile(file: string, read: (file: string) => string): { config?: object }
  createCompilerHost(options: object): CompilerHost
  createSourceFile(file: string, text: string, language: unknown, setParents: boolean): SourceFile
  createProgram(options: object): ClassicProgram
  getJSDocImplementsTags(node: ts.Node): { class: ts.Node }[]
  flattenDiagnosticMessageText(text: unknown, newLine: string): string
}

interface Internals {
  aliasSymbol?: ts.Symbol
  aliasTypeArguments?: ts.Type[]
  target: ts.Type
  typeParameters?: ts.Type[]
  types: ts.Type[]
  getSourceFile(): SourceFile
}

const inside = (value: unknown): Internals => value as Internals

/** TypeScript 5 or 6, in this process. It keeps every file that it has parsed until that changes. */
export function classicTypeScript(folder: string): (setup: Setup) => ts.TypeScript {
  const api = createRequire(path.join(folder, 'package.json'))(folder) as Classic
  const parsed = new Map<string, { version: string; file: SourceFile }>()
  const previous = new Map<string, ClassicProgram>()

  function open(setup: Setup, purpose: string, text: string): ts.Program {
    const own = slash(path.join(setup.folder, `.ctn-${purpose}.ts`))
    const base = path.dirname(setup.tsconfig?.path ?? own)
    const read = (file: string): string =>
      setup.unsaved.get(path.resolve(file)) ?? fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '')
    const project =
      setup.tsconfig &&
      api.parseJsonConfigFileContent(
        api.readConfigFile(setup.tsconfig.path, read).config ?? {},
        api.sys,
        base,
      ).fileNames
    const { options, fileNames } = api.parseJsonConfigFileContent(
      configFor(setup, purpose, own, project ?? []),
      api.sys,
      base,
      undefined,
      path.join(base, '.ctn.json'),
    )

    const host = api.createCompilerHost(options)
    const { fileExists } = host
    const isStub = (file: string): boolean => {
      const container = purpose === 'check' ? undefined : containerOfDeclaration(file)
      return container !== undefined && fileExists(container)
    }
    host.jsDocParsingMode = api.JSDocParsingMode?.ParseForTypeInfo
    host.fileExists = (file) =>
      file === own || isStub(file) || setup.unsaved.has(path.resolve(file)) || fileExists(file)
    host.getSourceFile = (file, language) => {
      const virtual = file === own ? text : isStub(file) ? STUB : undefined
      const version = virtual ?? setup.version(path.resolve(file))
      if (version === undefined) return undefined
      const key = `${purpose === 'check' && containerOfDeclaration(file)} ${setup.tsconfig?.path} ${file}`
      if (parsed.get(key)?.version !== version)
        parsed.set(key, { version, file: api.createSourceFile(file, virtual ?? read(file), language, true) })
      return parsed.get(key)!.file
    }
    const program = api.createProgram({ rootNames: fileNames, options, host, oldProgram: previous.get(own) })
    previous.set(own, program)
    const file = program.getSourceFile(own)
    const checker = program.getTypeChecker()
    const { TypeFlags, ObjectFlags, SymbolFlags, ElementFlags, SyntaxKind } = api
    return {
      TypeFlags,
      ObjectFlags,
      SymbolFlags,
      ElementFlags,
      SyntaxKind,
      checker: {
        ...checker,
        // In 5.0 a constraint has one more, for `this`.
        getTypeArguments: (type) =>
          checker.getTypeArguments(type).slice(0, inside(inside(type).target).typeParameters?.length ?? 0),
      },
      file,
      typesAt: (nodes) => nodes.map((node) => checker.getTypeAtLocation(node)),
      signaturesOf: (callees) => callees.map(([type, kind]) => checker.getSignaturesOfType(type, kind)),
      parametersOf: (signatures) =>
        signatures.map((each) =>
          each.getParameters().map((symbol) => ({ symbol, type: checker.getTypeOfSymbol(symbol) })),
        ),
      node: (handle) => handle,
      fileOf: (handle) => inside(handle).getSourceFile().fileName,
      aliasOf(type) {
        const { aliasSymbol: symbol, aliasTypeArguments: args = [] } = inside(type)
        return symbol && { symbol, args }
      },
      targetOf: (type) => inside(type).target,
      membersOf: (type) => inside(type).types,
      documentedContracts: (node) => api.getJSDocImplementsTags(node).map((tag) => tag.class),
      isLibrary,
      sources: () =>
        sourcesAmong(
          program.getSourceFiles().map(({ fileName }) => fileName),
          own,
        ),
      errors: () =>
        program.getSemanticDiagnostics(file).map(({ start = 0, code, messageText }) => ({
          start,
          code,
          message: api.flattenDiagnosticMessageText(messageText, '\n'),
        })),
    }
  }
  return (setup) => ({ open: (purpose, text) => open(setup, purpose, text) })
}
