import type { Parameter } from '../signatures/declarations.ts'
import type { Type } from './typescript.ts'

/** Something that takes a value: a parameter, a key of an object, a property, or the element of a list. */
export interface Slot extends Parameter {
  /** Its type as TypeScript has it. Calling this loads TypeScript; `undefined` if there is none, or no answer. */
  checked(): Type | undefined
  /** Its syntax says nothing of its type, or says all of it. */
  isSettled?: boolean | undefined
  /** Its syntax lets it take anything, but a variable that holds the function may give it a type. */
  isOpen?: boolean | undefined
}

export interface Callable {
  slots: Slot[]
  /** In plain JavaScript nothing says whether a trailing parameter is needed. */
  typed: boolean
}

export type Shape =
  | { kind: 'array' | 'promise' | 'provider'; element: Slot }
  /** An object type with no methods. */
  | { kind: 'record'; keys: Map<string, Slot>; isAnonymous: boolean }
  | { kind: 'anonymous' }
