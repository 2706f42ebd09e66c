import { type Diagnostic, LimitReached, Reporter } from '../diagnostics/reporter.ts'
import { isJson } from '../files.ts'
import { LIMITS } from '../limits.ts'
import { decode } from '../source/decode.ts'
import { Source } from '../source/source.ts'
import type { Statement } from './ast.ts'
import { parseCtn } from './ctn.ts'
import { type Json, parseJsonTree } from './json-tree.ts'

/** A JSON file stays a tree until it is imported, because a folder's files are merged first. */
export interface ParsedFile {
  source: Source
  statements: Statement[]
  json?: Json | undefined
  diagnostics: Diagnostic[]
}

export function parseFile(file: string, content: Uint8Array | string): ParsedFile {
  const reporter = new Reporter()
  const tooLarge = content.length > LIMITS.fileBytes
  const { text, fault } = tooLarge
    ? { text: '' }
    : typeof content === 'string'
      ? { text: content }
      : decode(content)
  const source = new Source(file, text)
  const parsed: ParsedFile = { source, statements: [], diagnostics: reporter.diagnostics }
  if (tooLarge) {
    reporter.report('limit', source.span(0, 0), 'this file is larger than the limit of 16 MiB', {
      hint: 'split it and import the parts',
    })
  } else if (fault) {
    const span = source.span(fault.offset, Math.min(fault.offset + 1, text.length))
    reporter.report('encoding', span, `this file cannot be read as text: ${fault.cause}`, {
      hint: 'save it as UTF-8',
    })
  } else {
    try {
      if (isJson(file)) parsed.json = parseJsonTree(source, reporter)
      else parsed.statements = parseCtn(source, reporter)
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error
    }
  }
  return parsed
}
