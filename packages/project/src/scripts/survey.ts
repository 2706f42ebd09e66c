import { decode, isInstalled, listIn, type Plan, Source, type Span } from '@ctn/core'
import type { Program } from 'oxc-parser'
import { filesBelow, isSource } from '../entries.ts'
import type { Project } from '../project.ts'
import { type Handle, type ModuleHandle, namesOf } from './handles.ts'
import { type Mention, MentionReader, type Reading } from './mentions.ts'
import { barrelOf } from './passing.ts'
import { isComponent, scriptsIn } from './scan.ts'
import { Scopes } from './scopes.ts'
import { importsOf, parseModule, staticKey, staticString } from './syntax.ts'

/** A place that may be a use, with why that cannot be told. */
export interface Doubt {
  span: Span
  cause: string
}

/** What a project's scripts do with its containers. */
export interface Survey {
  mentions: Mention[]
  /** Where else a service or a parameter may be meant. `getter` is a service's, if it has one. */
  doubtsAbout(label: string, getter: string | undefined): Doubt[]
}

interface Script {
  source: Source
  /** The files that it imports, by their specifiers. */
  imports: Map<string, string>
  reading?: Reading
}

const languageOf = (file: string): string | undefined => (isComponent(file) ? 'ts' : undefined)

const programsOf = ({ file, text }: Source): [code: string, Program | undefined][] =>
  scriptsIn(file, text).map((code) => [code, parseModule(file, code, languageOf(file))])

/**
 * Follows containers through the scripts below `roots`, and those that they import. Only a script that leads
 * to a container gets a syntax tree. Of several plans for one container the first is used.
 */
export function readScripts(project: Project, plans: Plan[], roots: Iterable<string>): Survey {
  const scripts = scriptsBelow(project, roots)
  const importers = new Map<string, Script[]>()
  for (const script of scripts)
    for (const file of script.imports.values()) listIn(importers, file).push(script)

  const modules = new Map(plans.toReversed().map((plan) => [plan.model.entry, withTypes(plan)]))
  // A script is read again whenever one that it imports turns out to export more, so circles lose nothing.
  const pending = new Set([...modules.keys()].flatMap((file) => importers.get(file) ?? []))
  for (const script of pending) {
    pending.delete(script)
    const { source, imports } = script
    const sources = new Map([...imports].map(([specifier, file]) => [specifier, modules.get(file)]))
    const reading: Reading = { mentions: [], computed: [], escapes: false, exports: new Map() }
    for (const [, program] of programsOf(source))
      if (program) new MentionReader(source, program, sources, reading).read()
    script.reading = reading
    if (reading.exports.size <= (modules.get(source.file)?.exports.size ?? 0)) continue
    const barrel = barrelOf(source.file, { exports: reading.exports, hasOwnDefault: false })!
    modules.set(source.file, Object.assign(modules.get(source.file) ?? barrel, barrel))
    for (const importer of importers.get(source.file) ?? []) pending.add(importer)
  }

  const readings = scripts.flatMap(({ reading }) => reading ?? [])
  const keyOf = ({ start, source }: Span): string => `${start} ${source.file}`
  const mentions = new Map(readings.flatMap((each) => each.mentions).map((each) => [keyOf(each.span), each]))
  const escapes =
    readings.some((each) => each.escapes) ||
    plans.some(({ order }) => order.some(({ container }) => container))
  return {
    mentions: [...mentions.values()],
    doubtsAbout: (label, getter) => [
      ...readings
        .flatMap(({ computed }) => computed)
        .filter(({ sigil }) => sigil.includes(label[0]!))
        .map(({ span }) => ({ span, cause: 'the name is computed' })),
      ...scripts
        .flatMap(({ source }) => lookalikesIn(source, label.slice(1), getter, escapes))
        .filter(({ span }) => !mentions.has(keyOf(span))),
    ],
  }
}

function withTypes(plan: Plan): ModuleHandle {
  const { module } = namesOf(plan)
  const type: Handle = { kind: 'type', plan }
  return { ...module, exports: new Map([...module.exports, ['Container', type], ['Scope', type]]) }
}

function scriptsBelow(project: Project, roots: Iterable<string>): Script[] {
  const { host } = project
  const files = new Set([...roots].flatMap((root) => filesBelow(project, root)))
  const scripts: Script[] = []
  for (const file of files) {
    if (!isSource(file) || isInstalled(file) || host.version(file) === undefined) continue
    const content = host.read(file)
    const source = new Source(file, typeof content === 'string' ? content : decode(content).text)
    const imports = new Map<string, string>()
    for (const code of scriptsIn(file, source.text))
      for (const specifier of importsOf(file, code, languageOf(file))?.named ?? []) {
        const found = host.resolveAlone(specifier, file, 'code')?.file
        if (found === undefined) continue
        imports.set(specifier, found)
        files.add(found)
      }
    scripts.push({ source, imports })
  }
  return scripts
}

/** Reads of a name from anything matter once a container has been passed out of sight. */
function lookalikesIn(source: Source, name: string, getter: string | undefined, escapes: boolean): Doubt[] {
  if (!source.text.includes(name) && !source.text.includes(getter ?? name)) return []
  return programsOf(source).flatMap(([code, program]): Doubt[] => {
    const at = code.indexOf(getter ?? name)
    if (!program) return at < 0 ? [] : [{ span: source.span(at, at), cause: 'the file has a syntax error' }]
    return [...(escapes ? new Scopes(program).parents : [])].flatMap(([node, parent]) => {
      const [key, computed] =
        node.type === 'MemberExpression' && node.object.type !== 'ThisExpression'
          ? [node.property, node.computed]
          : node.type === 'Property' && parent.type === 'ObjectPattern'
            ? [node.key, node.computed]
            : []
      const isAlike = key
        ? getter !== undefined && staticKey(key, computed!) === getter
        : parent.type === 'CallExpression' && staticString(node) === name
      const { start, end } = key ?? node
      return isAlike
        ? { span: source.span(start, end), cause: 'it may be a container that was passed on' }
        : []
    })
  })
}
