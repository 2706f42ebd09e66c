import { isBuiltin } from 'node:module'
import { isInstalled } from '../../files.ts'
import type { Declaration } from '../../signatures/declarations.ts'

const ERRORS = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)Error$/

/** Classes that have no ancestors, and that no other class of a platform extends. */
const LEAVES =
  /^(?:Date|RegExp|URL|URLSearchParams|Headers|Request|Response|AbortController|(?:Weak)?(?:Map|Set))$/

/** Those that have no ancestors, or that only lend a class their members. */
const ROOTS = /^(?:Error|EventTarget|Array|Promise|(?:Async)?(?:Disposable|Iterable)|Readonly(?:Map|Set))$/

/** Type operators that may give a class or an interface back. */
const OPERATORS = /^(?:Readonly|NonNullable|Awaited|ReturnType|InstanceType|Extract|Exclude|NoInfer)$/

/** Those that make a type with no declaration. */
const MAPPED = /^(?:Partial|Required|Pick|Omit|Record)$/

const PACKAGE = /^(?:@[\w.-]+\/)?[a-z\d][\w.-]*$/

export const isGlobal = ({ opaque, name }: Declaration, names: RegExp): boolean =>
  opaque === 'globalThis' && names.test(name)

export const isLeaf = (declaration: Declaration): boolean => isGlobal(declaration, LEAVES)
export const isOperator = (declaration: Declaration): boolean => isGlobal(declaration, OPERATORS)
export const isError = (declaration: Declaration): boolean =>
  isGlobal(declaration, ERRORS) || isGlobal(declaration, /^Error$/)

/** Whether there is nothing to learn of its ancestors. */
export const hasNoParent = (declaration: Declaration): boolean =>
  isLeaf(declaration) || isGlobal(declaration, ROOTS)

/** A global, or an export of a module such as `node:stream` or `cloudflare:workers`. */
export const isPlatforms = ({ opaque = '' }: Declaration): boolean =>
  opaque === 'globalThis' || isBuiltin(opaque) || /^[a-z][\w+.-]+:/i.test(opaque)

/** An export of a package that has no types, or that is not installed. No class of the project's is its ancestor. */
export const isUntyped = ({ opaque, file = opaque ?? '' }: Declaration): boolean =>
  isInstalled(file) ? /\.[cm]?js$/.test(file) : opaque !== 'globalThis' && PACKAGE.test(opaque ?? '')

/** A class of every platform. */
export const isPlatformClass = (declaration: Declaration): boolean =>
  isLeaf(declaration) || isError(declaration) || isGlobal(declaration, /^EventTarget$/)

/** Whether a global is sure to be declared, whatever the project's options are. */
export const isKnownGlobal = (declaration: Declaration): boolean =>
  hasNoParent(declaration) ||
  isOperator(declaration) ||
  isGlobal(declaration, MAPPED) ||
  declaration.name.split('.')[0]! in globalThis
