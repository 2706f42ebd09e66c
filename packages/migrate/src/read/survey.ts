// Where a project's wiring starts, and which of its containers is the one to carry over.
import path from 'node:path'
import { shown, UserError } from '@ctn/project'
import type { MethodDefinition } from 'oxc-parser'
import { keyOfPlace } from '../places.ts'
import { keyText } from './machine.ts'
import { MAY_BIND, Program } from './program.ts'
import { bindingsOf, chainOf, type Registry } from './registry.ts'
import { LIBRARIES, type Library, placeOf, type Script, type Sources } from './sources.ts'
import { walkTree } from './tree.ts'
import { reportUnreached, sitesOf, writtenIn } from './unreached.ts'
import { type FunctionNode, is, isThing, labelOf, scriptOf, type Value } from './values.ts'

export interface Survey {
  program: Program
  /** The container that is carried over, with those that it inherits from. */
  registry: Registry
  /** The scripts from which the wiring was followed. */
  entries: string[]
  /** Those that set the container up too, perhaps with other arguments. */
  others: string[]
}

const MAY_START = /@(?:\w+\.)?registry|(?<!\b(?:Promise|path|require|meta))\.resolve(?:All)?\s*[(<]/

function libraryOf(sources: Sources): Library {
  const counts = LIBRARIES.map((name) => {
    const specifier = new RegExp(`(?:from|require\\()\\s*['"]${name}['"]`)
    return sources.files.filter((file) => specifier.test(sources.get(file).text)).length
  })
  if (!counts.some(Boolean))
    throw new UserError(
      'no script in this folder imports tsyringe or inversify; for a project with no container, run: ctn init',
    )
  return LIBRARIES[counts.indexOf(Math.max(...counts))]!
}

/** The scripts that nothing imports and that bind something, or else ask for something, the likeliest to be the application first. */
function entriesOf(sources: Sources): { file: string; program: Program }[] {
  const imported = new Set(sources.files.flatMap((file) => sources.importsOf(file)))
  const { main = '', scripts } = sources.manifestOf(sources.root)
  const mentioned = new Set(sources.files.flatMap((file) => sources.mentionedBy(file)))
  const isNamed = (name: string): boolean => `${main} ${scripts?.start ?? ''}`.includes(`/${name}.`)
  const isUsual = (name: string): boolean => /^(?:main|index|server|app)$/i.test(name)
  const all = sources.files
    .filter(
      (file) =>
        !imported.has(file) &&
        [...sources.reachedFrom(file)].some(
          (each) => MAY_BIND.test(sources.get(each).text) || MAY_START.test(sources.get(each).text),
        ),
    )
    .map((file) => {
      const program = new Program(sources)
      program.load(file)
      return { file, program, count: writtenIn(program).length }
    })
  const active = all.filter(({ count, program }) => count || program.wiring.gets.length)
  // One that is imported for its types is hardly an entry.
  const likely = active.filter(
    ({ file }) => !mentioned.has(file) || [isNamed, isUsual].some((test) => test(path.parse(file).name)),
  )
  const found = likely.length ? likely : active
  const most = Math.max(0, ...found.map(({ count }) => count))
  const rank = ({ file, count }: (typeof found)[number]): number => {
    const { name } = path.parse(file)
    const tests = [
      count * 2 > most,
      isNamed(name),
      !/(?:^|[\\/])(?:tools|scripts)[\\/]/.test(path.relative(sources.root, file)),
      isUsual(name),
    ]
    return tests.reduce((sum, holds) => sum * 2 + Number(holds), 0) + count / (most + 1)
  }
  return found.filter(({ count }) => count || !most).sort((a, b) => rank(b) - rank(a))
}

/** Calls an exported function, or a method of an exported class, as nothing in sight does. */
function callExport(program: Program, library: Library, file: string, name: string, method?: string): void {
  const at = { file, start: 0, end: 0 }
  const imitation = program[library]
  const argumentsFor = ({ params }: FunctionNode): Value[] =>
    params.map((param) => {
      const target = param.type === 'TSParameterProperty' ? param.parameter : param
      if (target.type === 'AssignmentPattern') return undefined
      const type =
        target.typeAnnotation && program.sources.textAt(placeOf(file, target.typeAnnotation.typeAnnotation))
      const registry = (): Registry =>
        library === 'tsyringe'
          ? program.tsyringe.root(at)
          : (program.wiring.registries[0] ?? imitation.createRegistry(at))
      const isWiring = type && /Container|Bind|Unbind|IsBound|Rebind/.test(type)
      return (isWiring && imitation.standIn(type, registry(), at)) || program.opaque(placeOf(file, target))
    })
  let holder: Value = program.load(file)
  if (method !== undefined) {
    holder = program.member(holder, name, at)
    if (!is(holder, 'class')) return
    const members = holder.node.body.body.filter(
      (each): each is MethodDefinition => each.type === 'MethodDefinition',
    )
    const creator = members.find(({ kind }) => kind === 'constructor')
    if (!members.some((each) => each.static && keyText(each.key, each.computed) === method))
      holder = program.construct(holder, creator ? argumentsFor(creator.value) : [], at)
  }
  const callee = method === 'constructor' ? undefined : program.member(holder, method ?? name, at)
  if (is(callee, 'function')) program.call(callee, argumentsFor(callee.node), { at, isOwn: true }, holder)
}

/** For a project whose entry is out of sight: the exports that bind most go first, and the rest if they bind anything new. */
function callSetUps(program: Program, library: Library): void {
  const { sources } = program
  const candidates = sources.files
    .filter((file) => MAY_BIND.test(sources.get(file).text))
    .flatMap((file) => {
      const exports = program.load(file)
      return [...exports.properties.keys()].flatMap((name): [string, string, string?][] => {
        const value = program.member(exports, name, exports.born.at)
        if (!isThing(value) || value.born.at.file !== file) return []
        if (value.kind !== 'class') return value.kind === 'function' ? [[file, name]] : []
        return value.node.body.body.flatMap((member): [string, string, string][] => {
          const isOpen =
            !value.node.abstract &&
            member.type === 'MethodDefinition' &&
            (member.accessibility ?? 'public') === 'public'
          const method = isOpen && keyText(member.key, member.computed)
          return method ? [[file, name, method]] : []
        })
      })
    })
    .map((address) => {
      const trial = new Program(sources)
      callExport(trial, library, ...address)
      return { address, sites: [...sitesOf(trial)] }
    })
  for (const { address, sites } of candidates.sort((a, b) => b.sites.length - a.sites.length)) {
    const known = sitesOf(program)
    if (sites.length && !sites.some((site) => known.has(site))) callExport(program, library, ...address)
  }
}

/** Of containers that are made side by side, as for each request, only their parent is carried over. */
function chooseRegistry(program: Program, library: Library): Registry {
  const { registries, gaps } = program.wiring
  const used = registries.filter((each) => each.library === library && each.bindings.length)
  const isOneOfSeveral = ({ parent, born }: Registry): boolean =>
    parent !== undefined &&
    (born.doubt !== parent.born.doubt || used.filter((each) => each.parent === parent).length > 1)
  const size = (registry: Registry): number => chainOf(registry).flatMap(({ bindings }) => bindings).length
  const start = { file: program.sources.files[0]!, start: 0, end: 0 }
  const chosen =
    registries
      .filter((each) => each.library === library && !chainOf(each).some(isOneOfSeveral))
      .sort((a, b) => size(b) - size(a))[0] ??
    (library === 'tsyringe' ? program.tsyringe.root(start) : program.inversify.createRegistry(start))
  const chain = chainOf(chosen)
  for (const { born, bindings, parent } of registries.filter(
    (each) => each.bindings.length && !chain.includes(each),
  ))
    gaps.add(
      born.at,
      `this is another container, and its bindings are not carried over: ${[...new Set(bindings.map(({ token }) => labelOf(token)))].join(', ')}`,
      parent
        ? 'make what it is given a scoped input, and open a scope in its place'
        : 'name its script, and another file: ctn migrate <script> --out <file>',
    )
  for (const { bindings, parent } of chain)
    for (const { token, at } of parent ? bindings : [])
      if (bindingsOf(parent!, token).length)
        gaps.add(
          at,
          `a child container binds ${labelOf(token)} anew, and now everyone gets the child's`,
          "pass the parent's by name to those that should keep it",
        )
  return chosen
}

/** They only fill in what is not bound otherwise. */
function loadStrayModules(program: Program, registry: Registry): void {
  const stray = program.wiring.modules.filter(({ isLoaded }) => !isLoaded)
  if (!stray.length) return
  const top = chainOf(registry).at(-1)!
  const below = program.inversify.createRegistry(stray[0]!.at, { defaultLifetime: top.defaultLifetime })
  for (const module of stray) {
    program.wiring.gaps.add(
      module.at,
      'nothing in sight loads this module, so its bindings count only where no other has their token',
      'if it is for a child container, make its services scoped; if it is not used, remove them',
    )
    module.load(below)
  }
  top.parent = below
}

/** Takes the classes that only another entry binds, and reports the rest of what only that binds. */
function adopt(
  program: Program,
  registry: Registry,
  { file, program: other }: { file: string; program: Program },
): void {
  const known = sitesOf(program)
  const own = (value: Value): Value => {
    if (!is(value, 'class')) return isThing(value) ? undefined : value
    const isRun = program.scopes.has(value.scope.file) || value.scope.file !== file
    if (isRun) program.load(value.scope.file)
    return program.classes.find(({ node }) => node === value.node)
  }
  for (const binding of writtenIn(other).filter(({ at }) => !known.has(keyOfPlace(at)))) {
    const [token, type] = [
      own(binding.token),
      binding.target.kind === 'class' ? own(binding.target.type) : undefined,
    ]
    if (
      token !== undefined &&
      type &&
      !binding.doubt &&
      !binding.accepts &&
      !bindingsOf(registry, token).length
    )
      registry.bindings.push({
        ...binding,
        ...program.now(binding.at),
        token,
        target: { kind: 'class', type },
        isImplicit: true,
      })
    else
      program.wiring.gaps.add(
        binding.at,
        `only another entry, such as ${shown(file)}, binds this`,
        `for that program's container, run: ctn migrate <its script> --out <file>`,
      )
  }
}

/** Whether it may have a decorated class, or a module. */
function mayDeclare({ text, program }: Script, library: Library): boolean {
  if (!text.includes('@')) return false
  let isFound = /^\s*(?:export\s+)?@[\w$.]+[(<]|ContainerModule/m.test(text)
  if (text.includes(library)) walkTree(program, ({ type }) => !(isFound ||= type === 'Decorator'))
  return isFound
}

/** A script binds only if it runs. One that is imported for its types alone does not. */
function reportUnimported({ sources, wiring }: Program, run: Set<string>): void {
  const mentioned = new Set([...run].flatMap((file) => sources.mentionedBy(file)))
  for (const binding of wiring.registries.flatMap(({ bindings }) => bindings)) {
    const { at, call, token, target, isImplicit } = binding
    const script = scriptOf(call)
    if (!script || run.has(script) || (isImplicit && target.kind === 'class' && target.type === token))
      continue
    if (mentioned.has(script)) binding.until = binding.time
    wiring.gaps.add(
      at,
      mentioned.has(script)
        ? `this script is imported only for its types, so it does not run, and its binding of ${labelOf(token)} is left out`
        : `nothing in sight imports this script, and its binding of ${labelOf(token)} now holds always`,
      'if the program does run it, import it with no names, and migrate again; if not, remove the binding',
    )
  }
}

/** Follows the project from `given`, or else from the script that seems to start it. */
export function survey(sources: Sources, given: string[]): Survey {
  const library = libraryOf(sources)
  const found = given.length ? [] : entriesOf(sources)
  const program = found[0]?.program ?? new Program(sources)
  const entries = found[0] ? [found[0].file] : given
  for (const file of entries) program.load(file)
  const others = found.slice(1).filter(({ file, program: other }) => {
    const known = sitesOf(program)
    // tsyringe has one container that all scripts share.
    if (library !== 'tsyringe' || [...sitesOf(other)].some((site) => known.has(site))) return true
    entries.push(file)
    program.load(file)
    return false
  })
  const foreign = new Set(others.flatMap(({ file }) => [...sources.reachedFrom(file)]))
  const run = new Set(program.scopes.keys())
  for (const file of given.length ? [] : sources.files)
    if (!foreign.has(file) && mayDeclare(sources.get(file), library)) program.load(file)
  if (entries.length && library === 'tsyringe') reportUnimported(program, run)
  if (!writtenIn(program).length) {
    for (const file of sources.files) if (MAY_BIND.test(sources.get(file).text)) program.load(file)
    callSetUps(program, library)
  }
  const registry = chooseRegistry(program, library)
  loadStrayModules(program, registry)
  for (const other of others) adopt(program, registry, other)
  reportUnreached([program, ...others.map((each) => each.program)])
  if (program.isExhausted)
    program.wiring.gaps.add(
      registry.born.at,
      'the code that sets this container up is too long to follow to its end',
      'name a script that only binds: ctn migrate <script>',
    )
  return { program, registry, entries, others: others.map(({ file }) => file) }
}
