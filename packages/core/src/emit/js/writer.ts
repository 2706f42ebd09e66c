import type { Span } from '../../source/source.ts'
import { Identifiers, reservedWords } from '../../view/identifiers.ts'
import { binding, type Import, isNamed } from '../../view/imports.ts'
import { quote } from '../../view/text.ts'
import { lineMap, type MapText, type SourceMap } from './source-map.ts'

export interface Output {
  code: string
  /** Made when asked for. It holds all of the container's text, that of this module's own lines, or none. */
  map(text: MapText): SourceMap
}

export const RESERVED = reservedWords(
  'c root cell cells consumer callback service held steps error value job rest wrap patch module exports require blueprint createContainer options Promise',
)

/** Most modules give a name or two, which are quicker to search than to index. */
const MAX_UNINDEXED = 8
const BATCH = 128

/** Collects the imports and lines of one module. Each line maps to the place in a container that it stands for. */
export class Writer {
  readonly identifiers = new Identifiers(RESERVED)
  /** Code that goes between the imports and the lines. */
  preamble = ''
  /** In CommonJS every import is of a whole module. */
  isCommonJs = false
  #imports = new Map<string, { span: Span | undefined; names: Import[]; index?: Map<string, Import> }>()
  #unshared: Lines | undefined
  #hoisted: Lines | undefined
  #lines = new Lines()
  #shown: Span[] = []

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

  /** Text of several lines, all of which stand for one place. */
  lines(text: string, span?: Span): void {
    for (const line of text.split('\n')) this.line(line, span)
  }

  /** Exports `value` as `name`, by way of a constant. */
  export(name: string, local: string, value: string, span?: Span): void {
    const definition = `const ${local} = ${value}`
    if (this.isCommonJs) this.line(`${definition}; exports.${name} = ${local}`, span)
    else
      this.line(
        local === name ? `export ${definition}` : `${definition}; export { ${local} as ${name} }`,
        span,
      )
  }

  /** A line that goes before the others, whenever it is written. */
  hoist(text: string, span?: Span): void {
    ;(this.#hoisted ??= new Lines()).add(text, span)
  }

  /** Lets a source map quote the container from the start of one span to the end of another. */
  show(from: Span, to: Span = from): void {
    const isOne = from.source === to.source && from.start <= to.start && !from.via && !to.via
    if (isOne) this.#shown.push(from.source.span(from.start, to.end))
    else this.#shown.push(from, to)
  }

  finish(): Output {
    const head = new Lines()
    if (this.isCommonJs)
      head.add(`'use strict'; Object.defineProperty(exports, '__esModule', { value: true })`, undefined)
    this.#imports.forEach(({ span, names }, specifier) =>
      this.isCommonJs
        ? head.add(`const ${names[0]!.local} = require(${quote(specifier)})`, span)
        : addImports(head, specifier, names, span),
    )
    if (this.preamble) for (const line of this.preamble.split('\n')) head.add(line, undefined)
    const blocks = [head, this.#unshared, this.#hoisted, this.#lines].filter((block) => block !== undefined)
    return {
      code: blocks.reduce((code, block) => code + block.text(), ''),
      map: (text) =>
        lineMap(
          blocks.map(({ spans }) => spans),
          text,
          this.#shown,
        ),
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
