import { isIdentifier } from '../../names.ts'
import type { Span } from '../../source/source.ts'
import { Identifiers, reservedWords } from '../identifiers.ts'
import { quote } from '../text.ts'
import { lineMap, type SourceMap } from './source-map.ts'

export interface Output {
  code: string
  /** Made when asked for. */
  map(): SourceMap
}

export const RESERVED = reservedWords(
  'c root service keep rest wrap patch module blueprint createContainer options Promise',
)

/** Most modules give a name or two, which are quicker to search than to index. */
const MAX_UNINDEXED = 8
const BATCH = 128

interface Import {
  name: string
  local: string
}

/** Collects the imports and lines of one module. Each line maps to the place in a container that it stands for. */
export class Writer {
  readonly identifiers = new Identifiers(RESERVED)
  /** Code that goes between the imports and the lines. */
  preamble = ''
  #imports = new Map<string, { span: Span | undefined; names: Import[]; index?: Map<string, Import> }>()
  #unshared: Lines | undefined
  #lines = new Lines()

  import(specifier: string, name: string, hint: string, span?: Span): string {
    const module = this.#imports.get(specifier)
    const known = module?.index ? module.index.get(name) : module?.names.find((each) => each.name === name)
    if (known) return known.local
    const added = { name, local: this.identifiers.claim(hint) }
    if (!module) this.#imports.set(specifier, { span, names: [added] })
    else {
      module.names.push(added)
      if (module.index) module.index.set(name, added)
      else if (module.names.length > MAX_UNINDEXED)
        module.index = new Map(module.names.map((each) => [each.name, each]))
    }
    return added.local
  }

  /** For a module that imports every service: the caller makes the locals unique, so nothing is looked up or kept. */
  importOnce(specifier: string, names: Import[], span?: Span): void {
    addImports((this.#unshared ??= new Lines()), specifier, names, span)
  }

  line(text: string, span?: Span): void {
    this.#lines.add(text, span)
  }

  finish(): Output {
    const head = new Lines()
    this.#imports.forEach(({ span, names }, specifier) => addImports(head, specifier, names, span))
    if (this.preamble) for (const line of this.preamble.split('\n')) head.add(line, undefined)
    const blocks = this.#unshared ? [head, this.#unshared, this.#lines] : [head, this.#lines]
    return {
      code: blocks.reduce((code, block) => code + block.text(), ''),
      map: () => lineMap(blocks.map(({ spans }) => spans)),
    }
  }
}

/** Joins lines in batches. Until it is joined, a line is a tree of fragments that the collector must trace. */
class Lines {
  readonly spans: (Span | undefined)[] = []
  #joined = ''
  #batch: string[] = []

  add(line: string, span: Span | undefined): void {
    this.spans.push(span)
    if (this.#batch.push(line) === BATCH) this.text()
  }

  text(): string {
    if (this.#batch.length) this.#joined += `${this.#batch.join('\n')}\n`
    this.#batch = []
    return this.#joined
  }
}

function addImports(lines: Lines, specifier: string, names: Import[], span: Span | undefined): void {
  const from = quote(specifier)
  let named = ''
  for (let index = 0; index < names.length; index++) {
    const each = names[index]!
    if (isNamed(each)) named += (named && ', ') + binding(each)
    else lines.add(`import ${binding(each)} from ${from}`, span)
  }
  if (named) lines.add(`import { ${named} } from ${from}`, span)
}

const isNamed = ({ name }: Import): boolean => name !== '*' && name !== 'default'

const binding = ({ name, local }: Import): string =>
  name === local || name === 'default'
    ? local
    : `${name === '*' || isIdentifier(name) ? name : quote(name)} as ${local}`

export const importClause = (each: Import): string => (isNamed(each) ? `{ ${binding(each)} }` : binding(each))
