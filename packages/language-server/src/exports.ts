import path from 'node:path'
import { type Declaration, relativeSpecifier, Source, type Span, summarize } from '@ctn/core'
import type { TextEdit } from 'vscode-languageserver'
import { filesBelow, isComponent, isSource } from '@ctn/project'
import { editOf } from './convert.ts'
import { commentText, type Outline } from './outline.ts'
import type { Workspace } from './workspace.ts'

interface Place {
  span: Span
  documentation: string
}

/** Something that a script declares at its top. */
export interface TopLevel extends Place {
  name: string
  kind: 'class' | 'function' | 'value' | 'type'
  exported: 'named' | 'default' | undefined
  members: Map<string, Place>
}

/** What may stand between a comment and the name that it describes. */
const LEAD =
  /^(?:\s|\*|@[\w$.]+(?:\([^]*?\))?|(?:export|default|declare|abstract|async|class|function|const|let|var|interface|type|enum|public|private|protected|readonly|static|get|set|override|accessor)\b)*$/

function kindOf({
  isClass,
  hasVariable,
  isEnum,
  calls,
  isShape,
  isTypeAlias,
}: Declaration): TopLevel['kind'] {
  if (isClass) return 'class'
  if (hasVariable || isEnum) return 'value'
  return isShape || isTypeAlias ? 'type' : calls.length ? 'function' : 'value'
}

function declaredIn(source: Source): TopLevel[] {
  const { file, text } = source
  const placeOf = ({ start, end }: { start: number; end: number }): Place => {
    const before = text.slice(Math.max(0, start - 4000), start)
    const close = before.lastIndexOf('*/') + 2
    const comment = before.slice(before.lastIndexOf('/*', close - 3), close)
    const isItsOwn = comment.startsWith('/**') && LEAD.test(before.slice(close))
    return { span: source.span(start, end), documentation: isItsOwn ? commentText(comment) : '' }
  }
  const { locals, exports } = summarize(file, text)
  return [...locals.values()].flatMap((declaration) => {
    const { name, at, members = [] } = declaration
    const isExportedAs = (exported: string): boolean => {
      const reference = exports.get(exported)
      if (reference && 'scope' in reference) return reference.path.join() === name
      return reference !== undefined && 'declaration' in reference && reference.declaration === declaration
    }
    if (!at) return []
    return {
      ...placeOf(at),
      name,
      kind: kindOf(declaration),
      exported: isExportedAs(name) ? 'named' : isExportedAs('default') ? 'default' : undefined,
      members: new Map([...members].map(([member, place]) => [member, placeOf(place)])),
    }
  })
}

/** What the project's scripts declare. A file is parsed again only when its text has changed. */
export class Scripts {
  #workspace: Workspace
  #files = new Map<string, { text: string; declared: TopLevel[] }>()

  constructor(workspace: Workspace) {
    this.#workspace = workspace
  }

  in(file: string): TopLevel[] {
    const text = this.#workspace.textOf(file)
    if (this.#files.get(file)?.text !== text)
      this.#files.set(file, { text, declared: declaredIn(new Source(file, text)) })
    return this.#files.get(file)!.declared
  }

  /** The exports of the package that a container file is in. */
  exportsNear(file: string): TopLevel[] {
    const { project } = this.#workspace
    return filesBelow(project, project.configs.of(file).root)
      .filter((each) => isSource(each) && !isComponent(each))
      .flatMap((each) => this.in(each).filter(({ exported }) => exported))
  }
}

export const specifierOf = (from: string, { span }: TopLevel): string =>
  relativeSpecifier(path.dirname(from), span.source.file)

/** The names that a file's `use` lines bring in. */
export const usedIn = ({ tokens }: Outline): Set<string> =>
  new Set(
    tokens
      .filter(({ statement, kind }) => statement?.kind === 'use' && kind === 'word')
      .map(({ text }) => text),
  )

/** Returns a function that gives the edit which adds a `use` line: after the others, or above the first statement. */
export function useAdder(outline: Outline): (declared: TopLevel) => TextEdit {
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
