import path from 'node:path'
import { relativeSpecifier, Source, type Span } from '@ctn/core'
import type { Node } from 'oxc-parser'
import type { TextEdit } from 'vscode-languageserver'
import { filesBelow, isComponent, isSource, parseModule, staticKey } from '@ctn/project'
import { editOf } from './convert.ts'
import { commentText, type Outline } from './outline.ts'
import type { Workspace } from './workspace.ts'

/** Something that a script declares at its top. */
export interface Declared {
  name: string
  kind: 'class' | 'function' | 'value' | 'type'
  exported: 'named' | 'default' | undefined
  span: Span
  documentation: string
  members: Map<string, { span: Span; documentation: string }>
}

const KINDS: Record<string, Declared['kind']> = {
  ClassDeclaration: 'class',
  FunctionDeclaration: 'function',
  TSDeclareFunction: 'function',
  VariableDeclarator: 'value',
  TSEnumDeclaration: 'value',
  TSInterfaceDeclaration: 'type',
  TSTypeAliasDeclaration: 'type',
}

function declaredIn(source: Source): Declared[] {
  const { file, text } = source
  const documentationAt = (start: number): string => {
    const before = text.slice(Math.max(0, start - 4000), start).trimEnd()
    const comment = before.endsWith('*/') ? before.slice(before.lastIndexOf('/*')) : ''
    return comment.startsWith('/**') ? commentText(comment) : ''
  }
  return (parseModule(file, text)?.body ?? []).flatMap((statement) => {
    const exported =
      statement.type === 'ExportNamedDeclaration'
        ? 'named'
        : statement.type === 'ExportDefaultDeclaration'
          ? 'default'
          : undefined
    const inner = ('declaration' in statement ? statement.declaration : statement) as Node | null
    return (inner?.type === 'VariableDeclaration' ? inner.declarations : [inner]).flatMap(
      (node): Declared[] => {
        const kind = node && KINDS[node.type]
        const id = kind && 'id' in node ? (node.id as Node | null) : undefined
        if (!kind || id?.type !== 'Identifier') return []
        const members: Declared['members'] = new Map()
        for (const member of node.type === 'ClassDeclaration' || node.type === 'TSInterfaceDeclaration'
          ? node.body.body
          : []) {
          if (!('key' in member)) continue
          const span = source.span(member.key.start, member.key.end)
          members.set(staticKey(member.key, member.computed) ?? '', {
            span,
            documentation: documentationAt(member.start),
          })
        }
        const span = source.span(id.start, id.start + id.name.length)
        return [
          { name: id.name, kind, exported, span, members, documentation: documentationAt(statement.start) },
        ]
      },
    )
  })
}

/** What the project's scripts declare. A file is parsed again only when its text has changed. */
export class Scripts {
  #workspace: Workspace
  #files = new Map<string, { text: string; declared: Declared[] }>()

  constructor(workspace: Workspace) {
    this.#workspace = workspace
  }

  in(file: string): Declared[] {
    const text = this.#workspace.textOf(file)
    if (this.#files.get(file)?.text !== text)
      this.#files.set(file, { text, declared: declaredIn(new Source(file, text)) })
    return this.#files.get(file)!.declared
  }

  /** The exports of the package that a container file is in. */
  exportsNear(file: string): Declared[] {
    const { project } = this.#workspace
    return filesBelow(project, project.configs.of(file).root)
      .filter((each) => isSource(each) && !isComponent(each))
      .flatMap((each) => this.in(each).filter(({ exported }) => exported))
  }
}

export const specifierOf = (from: string, { span }: Declared): string =>
  relativeSpecifier(path.dirname(from), span.source.file)

/** The names that a file's `use` lines bring in. */
export const usedIn = ({ tokens }: Outline): Set<string> =>
  new Set(
    tokens
      .filter(({ statement, kind }) => statement?.kind === 'use' && kind === 'word')
      .map(({ text }) => text),
  )

/** Returns a function that gives the edit which adds a `use` line: after the others, or above the first statement. */
export function useAdder(outline: Outline): (declared: Declared) => TextEdit {
  const { source, statements } = outline
  const lineEnd = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n'
  const last = statements.findLast(({ kind, parent }) => kind === 'use' && !parent)
  const { line } = source.position(last?.end ?? 0)
  const at = last ? source.offset({ line, column: source.line(line).length }) : 0
  return (declared) => {
    const { name, kind, exported } = declared
    const specifier = specifierOf(source.file, declared).replace(/['\\]/g, '\\$&')
    const text = `use ${kind === 'type' ? 'type ' : ''}${exported === 'default' ? name : `{ ${name} }`} from '${specifier}'`
    return editOf(source.span(at, at), last ? lineEnd + text : text + lineEnd)
  }
}
