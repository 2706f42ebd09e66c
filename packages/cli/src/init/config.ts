import type { Node, ObjectExpression, Program } from 'oxc-parser'
import { parseModule, Scopes, staticKey, staticString, unwrap } from '@ctn/project'
import { Unsafe } from './changes.ts'
import { indentOf, lineEndOf, prepend, splice } from './text.ts'

export interface Style {
  quote: string
  semicolon: string
  indent: string
  lineEnd: string
}

export const styleOf = (code: string): Style => ({
  quote: /\b(?:from |require\(|import )(['"])/.exec(code)?.[1] ?? /[:[] ?(['"])/.exec(code)?.[1] ?? "'",
  semicolon: /;\r?$/m.test(code) ? ';' : '',
  indent: indentOf(code),
  lineEnd: lineEndOf(code),
})

/** A configuration that is a script. Each edit gives the whole new text. */
export class Config {
  #code: string
  #program: Program
  #scopes: Scopes
  #style: Style

  constructor(name: string, code: string) {
    const program = parseModule(name, code)
    if (!program) throw new Unsafe('it does not parse')
    this.#code = code
    this.#program = program
    this.#scopes = new Scopes(program)
    this.#style = styleOf(code)
  }

  /** Whether it names a module, other than in a comment. */
  mentions(pattern: RegExp): boolean {
    const sources = this.#program.body.flatMap((node) => ('source' in node && node.source) || [])
    return [...sources, ...this.#scopes.parents.keys()].some((node) => pattern.test(staticString(node) ?? ''))
  }

  /** Puts a call of the default export of `module` first in the list at `keys`. */
  withPlugin(keys: string[], module: string): string {
    const local = this.#freeName('ctn')
    return this.#withImport(this.#withItem(keys, `${local}()`), local, module)
  }

  withString(keys: string[], text: string): string {
    return this.#withItem(keys, this.#style.quote + text + this.#style.quote)
  }

  /** Passes what it exports to the default export of `module`. */
  wrappedIn(name: string, module: string): string {
    const exported = this.#exported()
    const value = this.#valueOf(exported)
    const callee = value.type === 'CallExpression' ? this.#valueOf(value.callee) : undefined
    if (
      value.type === 'NewExpression' ||
      callee?.type === 'MemberExpression' ||
      (callee && 'async' in callee && callee.async)
    )
      throw new Unsafe('what it exports may be a promise')
    const isNamed =
      exported.type === 'FunctionDeclaration' && exported.id && this.#scopes.referencesTo(exported.id).length
    if (isNamed) throw new Unsafe('the function that it exports is used by its name too')
    const local = this.#freeName(name)
    const { start, end } = exported
    const semicolon = exported.type === 'FunctionDeclaration' ? this.#style.semicolon : ''
    return this.#withImport(
      splice(this.#code, start, `${local}(${this.#code.slice(start, end)})${semicolon}`, end),
      local,
      module,
    )
  }

  #freeName(wanted: string): string {
    const imports = this.#program.body.flatMap((node) =>
      node.type === 'ImportDeclaration' ? node.specifiers.map(({ local }) => local) : [],
    )
    const taken = new Set(
      [...imports, ...this.#scopes.parents.keys()].map((node) => node.type === 'Identifier' && node.name),
    )
    let name = wanted
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
    return name
  }

  #exported(): Node {
    const found = this.#program.body.flatMap((node): Node[] => {
      if (node.type === 'ExportDefaultDeclaration') return [node.declaration]
      const assignment = node.type === 'ExpressionStatement' ? node.expression : undefined
      if (assignment?.type !== 'AssignmentExpression') return []
      return this.#code.slice(assignment.left.start, assignment.left.end) === 'module.exports'
        ? [assignment.right]
        : []
    })
    if (found.length !== 1) throw new Unsafe('it has no plain default export')
    return found[0]!
  }

  /** Follows a constant to its value. */
  #valueOf(written: Node, seen = new Set<Node>()): Node {
    const node = unwrap(written)
    const declaration = node.type === 'Identifier' ? this.#scopes.declarationOf(node) : undefined
    const parent = declaration && this.#scopes.parents.get(declaration)
    if (!parent || seen.has(parent)) return node
    if (parent.type === 'FunctionDeclaration' && parent.id === declaration) return parent
    const statement = this.#scopes.parents.get(parent)
    const isConstant = statement?.type === 'VariableDeclaration' && statement.kind === 'const'
    return isConstant && parent.type === 'VariableDeclarator' && parent.init
      ? this.#valueOf(parent.init, seen.add(parent))
      : node
  }

  /** The same, for a value that we are to add to. */
  #ownValueOf(written: Node): Node {
    const node = unwrap(written)
    const declaration = node.type === 'Identifier' ? this.#scopes.declarationOf(node) : undefined
    if (declaration && this.#scopes.referencesTo(declaration).length > 1)
      throw new Unsafe(`${this.#code.slice(node.start, node.end)} is used in several places`)
    return this.#valueOf(node)
  }

  /** The object behind `defineConfig(…)`, or that a function returns. */
  #objectOf(written: Node | null | undefined, depth = 0): ObjectExpression {
    const node = written && depth < 10 ? this.#ownValueOf(written) : undefined
    if (node?.type === 'ObjectExpression') return node
    if (
      node?.type === 'CallExpression' &&
      node.callee.type === 'Identifier' &&
      /^(?:define\w*(?:Config|Project)|mergeConfig)$/.test(node.callee.name)
    )
      return this.#objectOf(node.arguments.at(-1), depth + 1)
    if (
      node?.type === 'ArrowFunctionExpression' ||
      node?.type === 'FunctionExpression' ||
      node?.type === 'FunctionDeclaration'
    ) {
      if (node.body?.type !== 'BlockStatement') return this.#objectOf(node.body, depth + 1)
      const returns = [...this.#scopes.parents.keys()].filter(
        (each) => each.type === 'ReturnStatement' && this.#functionAround(each) === node,
      )
      if (returns.length > 1) throw new Unsafe('it returns several configurations')
      return this.#objectOf(
        returns[0]?.type === 'ReturnStatement' ? returns[0].argument : undefined,
        depth + 1,
      )
    }
    throw new Unsafe('its configuration is not an object that is written in place')
  }

  #functionAround(node: Node): Node | undefined {
    const parent = this.#scopes.parents.get(node)
    return !parent || parent.type.includes('Function') ? parent : this.#functionAround(parent)
  }

  #withItem(keys: string[], item: string): string {
    let node: Node = this.#exported()
    for (const [depth, key] of keys.entries()) {
      const object = this.#objectOf(node)
      const { properties } = object
      const last = properties.findLast(
        (each) => each.type !== 'Property' || (staticKey(each.key, each.computed) ?? key) === key,
      )
      if (!last) {
        const text = keys.slice(depth + 1).reduceRight((inner, name) => `{ ${name}: ${inner} }`, `[${item}]`)
        return prepend(this.#code, object, properties[0], `${key}: ${text}`, ',')
      }
      if (last.type !== 'Property' || staticKey(last.key, last.computed) === undefined)
        throw new Unsafe(`its ${key} may come from another object`)
      node = last.value
    }
    let list = this.#ownValueOf(node)
    // As in `[a, isDev && b].filter(Boolean)`.
    if (
      list.type === 'CallExpression' &&
      list.callee.type === 'MemberExpression' &&
      /^\s*\.filter\(Boolean\)$/.test(this.#code.slice(list.callee.object.end, list.end))
    )
      list = unwrap(list.callee.object)
    if (list.type !== 'ArrayExpression')
      throw new Unsafe(`its ${keys.at(-1)} is not a list that is written in place`)
    return prepend(this.#code, list, list.elements.find(Boolean) ?? undefined, item, ',')
  }

  /** `code` has been edited, but only further down. */
  #withImport(code: string, local: string, module: string): string {
    const { quote, semicolon, lineEnd } = this.#style
    const { body } = this.#program
    const isModule = body.some(({ type }) => /^(?:Import|Export)/.test(type))
    const specifier = quote + module + quote
    const line =
      (isModule ? `import ${local} from ${specifier}` : `const ${local} = require(${specifier})`) + semicolon
    const isImport = (node: Node): boolean =>
      node.type === 'ImportDeclaration' ||
      ('directive' in node && typeof node.directive === 'string') ||
      /^(?:const|var)[^=]+= require\([^)]*\);?$/.test(this.#code.slice(node.start, node.end))
    const head = body.slice(
      0,
      body.findIndex((node) => !isImport(node)),
    )
    // Linters that sort imports find it in its place.
    const next = head.find(
      (node) =>
        node.type === 'ImportDeclaration' &&
        node.specifiers.length &&
        !node.source.value.startsWith('node:') &&
        (node.source.value > module || node.source.value[0] === '.'),
    )
    const previous = next ? head[head.indexOf(next) - 1] : head.at(-1)
    if (!previous && next) return splice(code, next.start, line + lineEnd)
    if (previous) {
      const rest = /^[ \t]*(?:\/\/.*)?(?=\r?\n)/.exec(code.slice(previous.end))?.[0]
      return splice(
        code,
        previous.end + (rest?.length ?? 0),
        lineEnd + line + (rest === undefined ? lineEnd : ''),
      )
    }
    // A comment may belong to the first statement, as `@type` does, but these must stay on top.
    const top = /^\ufeff?(?:#!.*\r?\n)?(?:\/\/(?:\/| ?@ts-).*\r?\n)*/.exec(code)![0]
    return splice(code, top.length, line + lineEnd + lineEnd)
  }
}
