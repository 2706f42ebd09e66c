import nodePath from 'node:path'
import { CONTAINER, type FileCache, type Files, textFrom } from '../files.ts'
import { camelCase, capitalize } from '../names.ts'
import { createDeclaration, type Declaration, type Reference, type Scope } from './declarations.ts'
import { isScript } from './script.ts'
import { summarize } from './summarize.ts'

/** Stops a ring of aliases or re-exports. */
const MAX_HOPS = 256

/** The `opaque` of a type parameter. */
export const TYPE_PARAMETER = 'a type parameter'

const MAY_BE_CLASS =
  /\bclass\b\s*(?:[{<]|\/[/*]|extends\b|implements\b|[\p{ID_Start}_$][\p{ID_Continue}$]*\s*(?:[{<(]|\/[/*]|extends\b|implements\b))|^[ \t]*(?:export\s+(?:default\s+)?)?class\b/mu

/** What has been read of scripts, kept between compilations. */
export interface ScriptCaches {
  summaries: FileCache<Scope>
  hasClass: FileCache<boolean>
  /** The exports that are seen at a glance. */
  declared: FileCache<string[]>
}

/** Follows references to their declarations. One declaration is always one object, whatever it is called. */
export class Resolver {
  #files: Files
  #cache: ScriptCaches
  #opaque = new Map<string, Declaration>()
  #resolved = new Map<Reference, Declaration>()
  #modules = new Map<Scope, Declaration>()
  #starred = new Map<Scope, Map<string, Reference>>()
  #assignedBy = new Map<Declaration, Scope>()
  #aliases = new Map<Reference, Declaration>()
  /** By each spelling of their files. */
  #named = new Map<string, Declaration>()
  #hasTypeScript: () => boolean
  #asBundled: boolean
  #hops = 0
  #circular = this.#stranger('a circular reference', '')
  /** The outermost alias on the way that was last followed. */
  #alias: Declaration | undefined

  /** `asBundled` follows imports to the files that will run, where those are not the ones that TypeScript sees. */
  constructor(files: Files, cache: ScriptCaches, hasTypeScript: () => boolean, asBundled = false) {
    this.#hasTypeScript = hasTypeScript
    this.#asBundled = asBundled
    this.#files = files
    this.#cache = cache
  }

  resolve(reference: Reference): Declaration {
    let found = this.#resolved.get(reference)
    if (found) {
      this.#alias = this.#aliases.get(reference) ?? this.#alias
      return found
    }
    const before = this.#alias
    this.#alias = undefined
    // Stands in while the reference is followed, in case that leads back here.
    this.#resolved.set(reference, (found = this.#circular))
    if (++this.#hops <= MAX_HOPS) found = this.#follow(this.#lookUp(reference))
    this.#hops--
    if (this.#alias) this.#aliases.set(reference, this.#alias)
    this.#alias ??= before
    this.#resolved.set(reference, found)
    return found
  }

  /** What is likely but not certain stands only in a project that has no TypeScript to ask. */
  guess<T>(likely: T): T | undefined {
    return this.#hasTypeScript() ? undefined : likely
  }

  /** The first type alias on the way, or variable with a type of its own. Either may change what is behind it. */
  aliasOf(reference: Reference): Declaration | undefined {
    this.resolve(reference)
    return this.#aliases.get(reference)
  }

  /** The same, for whatever `find` looks up. */
  following<T>(find: () => T): { result: T; alias: Declaration | undefined } {
    this.#alias = undefined
    return { result: find(), alias: this.#alias }
  }

  /** A script's declarations and exports. `undefined` for any other file, or one that cannot be read. */
  scopeOf(file: string): Scope | undefined {
    try {
      return isScript(file)
        ? this.#files.derive(this.#cache.summaries, file, (content) => summarize(file, textFrom(content)))
        : undefined
    } catch {
      // Reported by whoever needs something from it.
      return undefined
    }
  }

  /** A first look, which spares parsing a file of types or functions. It throws if the file cannot be read. */
  mayHoldClass(file: string): boolean {
    return (
      this.#files.derive(this.#cache.hasClass, file, (content) => MAY_BE_CLASS.test(textFrom(content))) ===
      true
    )
  }

  /** The classes that a file declares and exports, and that can be constructed, in the order written. */
  classesIn(file: string): { name: string; file: string; exported: string; declaration: Declaration }[] {
    const scope = this.#module(file).namespace
    const found = new Map<Declaration, string>()
    const assigned = scope?.assigned && this.resolve(scope.assigned)
    const exports = new Map([...(scope?.exports ?? []), ...(assigned?.namespace?.exports ?? [])])
    if (assigned?.isClass) exports.set('default', scope!.assigned!)
    for (const [exported, reference] of exports) {
      const declaration = 'specifier' in reference ? undefined : this.resolve(reference)
      if (
        declaration?.isClass &&
        !declaration.isAbstract &&
        !declaration.isAmbient &&
        declaration.file === file &&
        (found.get(declaration) ?? 'default') === 'default'
      )
        found.set(declaration, exported)
    }
    const stem = (): string => capitalize(camelCase(nodePath.basename(file).replace(/\.\w+$/, '')))
    return [...found].map(([declaration, exported]) => {
      return {
        name: exported === 'default' ? (declaration.className ?? stem()) : exported,
        file,
        exported,
        declaration,
      }
    })
  }

  global(path: string[]): Declaration {
    return this.#stranger('globalThis', path.join('.'))
  }

  /** The declaration at `path` among the exports of `file`, read from its declaration file if it has one. */
  inFile(written: string, path: string[]): Declaration {
    let module = this.#named.get(written)
    if (!module) {
      const file = this.#files.host.realpath(written)
      const declarations = file.replace(/\.([cm]?)jsx?$/, '.d.$1ts')
      module = this.#module(declarations !== file && this.#files.exists(declarations) ? declarations : file)
      this.#named.set(written, module)
    }
    return this.descend(module, path)
  }

  descend(from: Declaration, path: string[]): Declaration {
    return path.reduce((owner, name) => this.#member(owner, name), from)
  }

  #stranger(origin: string, name: string): Declaration {
    const key = `${origin}#${name}`
    let declaration = this.#opaque.get(key)
    if (!declaration) this.#opaque.set(key, (declaration = createDeclaration(name, { opaque: origin })))
    return declaration
  }

  #follow(declaration: Declaration): Declaration {
    const scope = declaration.namespace
    if (!scope?.assigned) {
      if (!declaration.alias || declaration.isShape) return declaration
      const isTwofold = declaration.isTypeAlias && declaration.hasVariable
      if (isTwofold && (declaration.union || this.#hasTypeScript())) return declaration
      const target = this.resolve(declaration.alias)
      if (declaration.isTypeAlias || declaration.isCast || declaration.annotation) this.#alias = declaration
      return target
    }
    // A module that assigns its export is that export, to whoever requires it.
    const assigned = this.resolve(scope.assigned)
    this.#assignedBy.set(assigned, scope)
    return assigned
  }

  #lookUp(reference: Reference): Declaration {
    if ('declaration' in reference) return reference.declaration
    if ('specifier' in reference) {
      const { specifier, from, path } = reference
      // A container's declarations are our own output; reading them would make it depend on itself.
      if (CONTAINER.test(specifier)) return this.#stranger(specifier, path.join('.'))
      const swapped = this.#asBundled ? this.#files.host.swapped?.(specifier, from) : undefined
      const resolved = swapped ? { file: swapped } : this.#files.resolve(specifier, from, 'types')
      if (resolved?.file) return this.inFile(resolved.file, path)
      const stranger = this.#stranger(specifier.replace(/^node:/, ''), path.join('.'))
      if (!resolved) stranger.unresolved ??= { specifier, from }
      return stranger
    }
    const [first, ...rest] = reference.path
    if (reference.isParameter) return this.#stranger(TYPE_PARAMETER, first!)
    for (let scope: Scope | undefined = reference.scope; scope; scope = scope.parent) {
      const local = scope.locals.get(first!)
      if (local) return this.descend(this.#follow(local), rest)
    }
    return this.global(first === 'globalThis' ? rest : reference.path)
  }

  #module(file: string): Declaration {
    const scope = this.scopeOf(file)
    if (!scope || scope.broken) return this.#stranger(file, '')
    let module = this.#modules.get(scope)
    if (!module) this.#modules.set(scope, (module = createDeclaration(file, { namespace: scope })))
    return module
  }

  #member(owner: Declaration, name: string): Declaration {
    const scope = owner.namespace
    const reference =
      (scope && (scope.exports.get(name) ?? this.#throughStars(scope).get(name))) ??
      this.#assignedBy.get(owner)?.exports.get(name)
    if (reference) return this.resolve(reference)
    if (scope?.assigned) {
      const assigned = this.resolve(scope.assigned)
      if (name === 'default') return assigned
      // `export = Foo` often comes with `Foo.Foo = Foo`, for the sake of named imports.
      const member = assigned === owner ? undefined : this.#member(assigned, name)
      if (member) return member.opaque !== undefined && assigned.name === name ? assigned : member
    }
    if (owner.opaque === undefined) return this.#stranger(scope?.file ?? owner.name, name)
    const member = this.#stranger(owner.opaque, owner.name ? `${owner.name}.${name}` : name)
    member.unresolved ??= owner.unresolved
    return member
  }

  /** Indexed once, so that a barrel of a thousand modules is not searched a thousand times. */
  #throughStars(start: Scope): Map<string, Reference> {
    let index = this.#starred.get(start)
    if (index) return index
    this.#starred.set(start, (index = new Map()))
    const scopes = new Set([start])
    for (const scope of scopes) {
      for (const [name, reference] of scope === start ? [] : scope.exports) {
        if (name !== 'default' && !index.has(name)) index.set(name, reference)
      }
      for (const specifier of scope.stars) {
        const next = this.#lookUp({ from: scope.file, specifier, path: [] }).namespace
        if (next) scopes.add(next)
      }
    }
    return index
  }
}
