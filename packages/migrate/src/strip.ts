// Takes the library's decorators and imports out of scripts, and changes no other byte.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { parseModule, shown, UserError } from '@ctn/project'
import type * as oxc from 'oxc-parser'
import type { Library, Sources } from './read/sources.ts'
import { walkTree } from './read/tree.ts'

type Range = [start: number, end: number]

/** With its line if it stands alone on one, or else with the blanks after it. */
function rangeOf(text: string, { start, end }: { start: number; end: number }): Range {
  const lineStart = text.lastIndexOf('\n', start - 1) + 1 || (text[0] === '\ufeff' ? 1 : 0)
  const [blanks, lineEnd] = /^[ \t]*(\r?\n)?/.exec(text.slice(end, end + 200))!
  if (lineEnd === undefined) return [start, end + blanks.length]
  return /^[ \t]*$/.test(text.slice(lineStart, start)) ? [lineStart, end + blanks.length] : [start, end]
}

/** From the end, one at a time, so that a line which held several goes with the last of them. */
const without = (text: string, nodes: { start: number; end: number }[]): string =>
  nodes
    .toSorted((a, b) => b.start - a.start)
    .reduce((rest, node) => {
      const [start, end] = rangeOf(rest, node)
      return rest.slice(0, start) + rest.slice(end)
    }, text)

const importsIn = (program: oxc.Program, library: Library): oxc.ImportDeclaration[] =>
  program.body
    .filter((node) => node.type === 'ImportDeclaration')
    .filter(({ source }) => source.value === library)

function rootOf(node: oxc.Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  return node.type === 'CallExpression'
    ? rootOf(node.callee)
    : node.type === 'MemberExpression'
      ? rootOf(node.object)
      : undefined
}

function usesIn(program: oxc.Program): Set<string> {
  const names = new Set<string>()
  walkTree(program, (node) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name)
    return node.type !== 'ImportDeclaration'
  })
  return names
}

/** In a class with no semicolons, a decorator may be all that parts two members. */
function countMembers(program: oxc.Program | undefined): number {
  let count = 0
  walkTree(program, (node) => void (count += node.type === 'ClassBody' ? 1 + node.body.length : 0))
  return count
}

function stripScript(
  file: string,
  text: string,
  program: oxc.Program,
  library: Library,
  isDone: (node: oxc.Class) => boolean,
): string {
  const locals = new Set(
    importsIn(program, library).flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)),
  )
  const decorators = new Map<number, oxc.Decorator>()
  const visit =
    (isStripped: boolean) =>
    (node: oxc.Node): boolean => {
      if (node.type === 'Decorator' && isStripped && locals.has(rootOf(node.expression)!))
        decorators.set(node.start, node)
      if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return true
      walkTree([node.decorators, node.body], visit(isDone(node)))
      return false
    }
  walkTree(program, visit(false))
  if (!decorators.size) return text
  let result = without(text, [...decorators.values()])
  const after = parseModule(file, result)
  const members = countMembers(program)
  if (!after || countMembers(after) !== members) {
    const all = [...decorators.values()].sort((a, b) => a.start - b.start)
    const { start } = all.find(
      (_, index) => countMembers(parseModule(file, without(text, all.slice(0, index + 1)))) !== members,
    )!
    throw new UserError(
      `without the decorator at ${shown(file)}:${text.slice(0, start).split('\n').length}, its member would join the line before, so nothing is changed; end that line with a semicolon`,
    )
  }
  const [usedBefore, used] = [usesIn(program), usesIn(after)]
  for (const node of importsIn(after, library).toReversed()) {
    const { specifiers } = node
    if (specifiers.length && specifiers.every(({ local }) => !used.has(local.name))) {
      result = without(result, [node])
      continue
    }
    const isGone = specifiers.map(
      ({ type, local }) => type === 'ImportSpecifier' && usedBefore.has(local.name) && !used.has(local.name),
    )
    const lastKept = isGone.lastIndexOf(false)
    for (let index = specifiers.length - 1; index >= 0; index--) {
      const { start, end } = specifiers[index]!
      const [from, to] =
        index > lastKept && specifiers[index - 1]?.type === 'ImportSpecifier'
          ? [specifiers[index - 1]!.end, end]
          : [start, specifiers[index + 1]?.start ?? end]
      if (isGone[index]) result = result.slice(0, from) + result.slice(to)
    }
  }
  return result
}

/** The new text of each script that has decorators to lose. */
export function stripped(
  sources: Sources,
  library: Library,
  isDone: (node: oxc.Class) => boolean,
): Map<string, string> {
  const changed = new Map<string, string>()
  for (const file of sources.files) {
    const { text, program } = sources.get(file)
    const result =
      program && text.includes(library) ? stripScript(file, text, program, library, isDone) : text
    if (result === text) continue
    if (!fs.readFileSync(file).equals(Buffer.from(text)))
      throw new UserError(`${shown(file)} is not UTF-8, so nothing is changed; save it as UTF-8 first`)
    changed.set(file, result)
  }
  return changed
}

/** Throws unless git has each of these files just as it is. */
export function assertUndoable(root: string, files: string[]): void {
  const listed = (...args: string[]): Set<string> => {
    const { status, stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity })
    if (status !== 0)
      throw new UserError(
        '--strip changes your classes, and git could not undo that here; commit the project first',
      )
    return new Set(stdout.split('\0'))
  }
  // A lower-case tag, or S, marks a file whose changes git has been told not to see.
  const watched = listed('ls-files', '-z', '-v')
  const changed = listed('diff', '-z', '--name-only', '--relative', 'HEAD')
  const unsafe = files
    .map((file) => path.relative(root, file).replaceAll(path.sep, '/'))
    .filter((name) => !watched.has(`H ${name}`) || changed.has(name))
  if (unsafe.length)
    throw new UserError(
      `--strip would change ${unsafe[0]}${unsafe.length > 1 ? ` and ${unsafe.length - 1} more` : ''}, and git could not undo that; commit ${unsafe.length > 1 ? 'them' : 'it'} first`,
    )
}
