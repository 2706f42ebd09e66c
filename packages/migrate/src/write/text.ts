import path from 'node:path'
import { printable, relativeSpecifier } from '@ctn/core'
import { slash } from '@ctn/project'
import type { Sources } from '../read/sources.ts'
import type { Export } from '../read/values.ts'
import {
  type Argument,
  type Construction,
  type Definition,
  definitionsIn,
  holdsService,
  isParameter,
  NONE,
  type Scalar,
  type ServiceLine,
} from '../translate/definitions.ts'
import { fileOf, type Group, type Layout, type Manner, wordOf } from './layout.ts'
import type { Names } from './names.ts'
import { patternsFor } from './patterns.ts'

const MAX_WIDTH = 110
const ESCAPES: Record<string, string> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\r': '\\r', '\t': '\\t' }

const quoted = (text: string): string =>
  `'${text.replace(/[\\'\p{C}\p{Zl}\p{Zp}]/gu, (char) => ESCAPES[char] ?? `\\u{${char.codePointAt(0)!.toString(16)}}`)}'`

const scalar = (value: Scalar): string => (typeof value === 'string' ? quoted(value) : String(value))

const key = (name: string): string => (/^[A-Za-z_]\w*$/.test(name) ? name : quoted(name))

/** On one line if that is short, and else one to a line. */
function bracketed(open: string, items: string[], close: string, indent = ''): string {
  const line = items.join(', ')
  return line.length < MAX_WIDTH - 30 && !line.includes('\n')
    ? open + line + close
    : `${open}\n${items.map((item) => `${indent}  ${item.replaceAll('\n', '\n  ')},\n`).join('')}${indent}${close}`
}

/** The text of a container, and the part of it that each definition has. */
export class ContainerText {
  readonly text: string
  readonly blocks: { definition: Definition; start: number; end: number }[] = []
  #names: Names
  #sources: Sources
  #folder: string
  #imports = new Map<string, Map<string, string>>()
  #locals = new Set<string>()

  constructor(layout: Layout, names: Names, sources: Sources, file: string) {
    this.#names = names
    this.#sources = sources
    this.#folder = path.dirname(file)
    const groups = layout.groups()
    const all = [...layout.manners]
      .map(([definition, manner]) => ({ definition, manner, text: this.#definition(definition, manner) }))
      .filter(({ text }) => text)
    const helpers = [...layout.helpers].map(([name, argument]) => ({ text: this.#helper(name, argument) }))
    const isInput = ({ body }: Definition): boolean => body.kind === 'input'
    const sections: { text: string; definition?: Definition }[][] = [
      this.#uses().map((text) => ({ text })),
      all.filter(({ definition }) => isInput(definition)),
      all.filter(({ definition }) => isParameter(definition)),
      ...groups.map((group, index) => [{ text: this.#statement(group, groups.slice(0, index), layout) }]),
      helpers,
      all.filter(({ definition }) => !isInput(definition) && !isParameter(definition)),
    ]
    let text = ''
    for (const section of sections.filter((each) => each.length)) {
      if (text) text += '\n'
      for (const { text: block, definition } of section) {
        if (definition) this.blocks.push({ definition, start: text.length, end: text.length + block.length })
        text += `${block}\n`
      }
    }
    this.text = text
  }

  #statement({ word, files, isOpen }: Group, earlier: Group[], layout: Layout): string {
    const sources = this.#sources
    const spoken = new Set([files, ...earlier.map((each) => each.files)].flat())
    // A written class is not found again, and a plain statement takes nothing from it.
    const written = new Set(word || isOpen ? [] : [...layout.manners.keys()].map(fileOf))
    const forbidden = sources.all.filter((file) => {
      const { text, program } = sources.get(file)
      const count = text.match(/^[^/*\n]*(?<!\babstract\s+)\bclass\b/gm)?.length ?? 0
      return !spoken.has(file) && (!program || count > Number(written.has(file)))
    })
    const { included, excepted } = patternsFor(sources.root, this.#folder, files, forbidden)
    const head = `${word ? `${word} ` : ''}services `
    const joined = (patterns: string[]): string =>
      patterns.map(quoted).join(patterns.join().length < MAX_WIDTH - 30 ? ', ' : ',\n  ')
    const both = `${joined(included)}${excepted.length ? `\n  except ${joined(excepted)}` : ''}`
    return (
      head +
      (both.length < MAX_WIDTH - 20 ? both.replace('\n  except', ' except') : both) +
      (isOpen ? '\n  - ...' : '')
    )
  }

  #uses(): string[] {
    return [...this.#imports].flatMap(([source, names]) => {
      const named = [...names]
        .filter(([name]) => name !== 'default')
        .map(([name, local]) => (name === local ? name : `${name} as ${local}`))
      return [
        ...(names.has('default') ? [`use ${names.get('default')} from ${source}`] : []),
        ...(named.length ? [`use { ${named.join(', ')} } from ${source}`] : []),
      ]
    })
  }

  #export({ file, specifier, from, name, path: members }: Export, hint = 'imported'): string {
    const relative = file ?? (specifier?.startsWith('.') ? path.join(from!, '..', specifier) : undefined)
    const source = relative
      ? quoted(relativeSpecifier(this.#folder, relative))
      : specifier
        ? quoted(specifier)
        : 'globalThis'
    if (!this.#imports.has(source)) this.#imports.set(source, new Map())
    const names = this.#imports.get(source)!
    if (!names.has(name)) {
      const stem = name === 'default' ? (/([A-Za-z]\w*)(?:\.\w+)*'$/.exec(source)?.[1] ?? hint) : name
      let local = stem
      for (let number = 2; this.#locals.has(local); number++) local = stem + number
      this.#locals.add(local)
      names.set(name, local)
    }
    return [names.get(name), ...members].join('.')
  }

  #value(argument: Argument): string {
    switch (argument.kind) {
      case 'definition':
        return this.#names.referenceTo(argument.of)
      case 'provider':
        return `provider(${this.#names.referenceTo(argument.of)})`
      case 'scalar':
        return scalar(argument.value)
      case 'list':
        return bracketed(
          '[',
          argument.items.map((each) => this.#value(each)),
          ']',
        )
      case 'map':
        return argument.entries.length
          ? bracketed(
              '{',
              argument.entries.map(([name, each]) => `${key(name)}: ${this.#value(each)}`),
              '}',
            )
          : '{:}'
      case 'export':
        return `${this.#export(argument.ref)}::class`
      case 'none':
        throw new Error('what is left out has no text')
    }
  }

  /** A list is made anew if any member is, so that each user gets its own, as it did. */
  #helper(name: string, argument: Argument): string {
    const value = this.#value(argument)
    if (!holdsService(argument)) return `:${name}: ${value}`
    if (argument.kind === 'definition') return `@${name}: ${value}`
    const isLasting = definitionsIn(argument).every(({ lifetime }) => lifetime === 'singleton')
    return `${isLasting ? '' : 'transient '}@${name}: value ${value}`
  }

  #arguments({ args, names }: Construction, { level, written }: Manner): string {
    const named = (index: number): string => `${key(names[index]!)}: ${this.#value(args[index]!)}`
    const given = [...args.keys()].filter((index) => args[index] !== NONE)
    const items =
      level === 'explicit'
        ? given.map((index, position) => (index === position ? this.#value(args[index]!) : named(index)))
        : [
            ...given.filter((index) => written.has(index)).map(named),
            ...(given.every((index) => written.has(index)) && given.length === names.length ? [] : ['...']),
          ]
    return items.length ? bracketed('(', items, ')') : ''
  }

  #step({ kind, name, args, isAwaited }: ServiceLine): string {
    const values = args.map((each) => this.#value(each))
    if (kind === 'set') return `\n  - ${name}: ${values[0]!.replaceAll('\n', '\n  ')}`
    return `\n  ${kind === 'dispose' ? '~' : '-'} ${isAwaited ? 'await ' : ''}${name}${bracketed('(', values, ')', '  ')}`
  }

  #definition(definition: Definition, manner: Manner): string {
    const { body, steps, at } = definition
    const reference = this.#names.referenceTo(definition)
    const word = wordOf(definition)
    const head = `${word ? `${word} ` : ''}${reference}: `
    const targetOf = (target: Export | Definition, member: string | undefined): string =>
      (target.kind === 'export' ? this.#export(target) : this.#names.referenceTo(target)) +
      (member === undefined ? '' : `::${member}`)
    const isLeft = ({ kind, name }: ServiceLine): boolean =>
      kind === 'set' && manner.isOpen && !manner.written.has(name)
    const lines =
      (manner.isOpen && manner.level !== 'found' && steps.some(isLeft) ? '\n  - ...' : '') +
      steps
        .filter((step) => !isLeft(step))
        .map((step) => this.#step(step))
        .join('')
    switch (body.kind) {
      case 'input': {
        const line = this.#sources.get(at.file).text.slice(0, at.start).split('\n').length
        return `input ${reference} # not carried over: ${printable(slash(path.relative(this.#folder, at.file)))}:${line}`
      }
      case 'variable': {
        const type = body.isNumber ? 'number' : typeof (body.fallback ?? '')
        const hasDefault = body.fallback !== undefined && body.fallback !== null
        return `input ${reference}: ${type}${hasDefault || body.isNumber ? '' : ' | undefined'} from ${body.name}${hasDefault ? ` = ${scalar(body.fallback!)}` : ''}`
      }
      case 'data':
        return isParameter(definition)
          ? `${reference}: ${this.#value(body.value)}`
          : `${head}value ${this.#value(body.value)}`
      case 'value':
        return `${head}value ${targetOf(body.target, body.member)}${lines}`
      case 'call':
        return `${head}${body.isAwaited ? 'await ' : ''}factory ${targetOf(body.target, body.method)}${bracketed(
          '(',
          body.args.map((each) => this.#value(each)),
          ')',
        )}${lines}`
      case 'new':
        if (manner.level === 'found') return lines && reference + lines
        return `${head}${body.isFunction ? 'function new ' : ''}${this.#export(body.ref)}${this.#arguments(body, manner)}${lines}`
    }
  }
}
