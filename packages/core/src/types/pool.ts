import { listIn } from '../collections.ts'
import type { Service } from '../model/model.ts'
import type { Declaration } from '../signatures/declarations.ts'
import type { Checked } from './checked.ts'
import type { Declared } from './declared.ts'
import type { Symbol, Type } from './typescript.ts'

/** The services that are one type, in order of definition. */
export interface Kin<Key> {
  all: Service[]
  /** By their type arguments. */
  byArguments: Map<Key, Service[]>
}

function add<Type, Key>(index: Map<Type, Kin<Key>>, type: Type, keys: Iterable<Key>, service: Service): void {
  let kin = index.get(type)
  if (!kin) index.set(type, (kin = { all: [], byArguments: new Map() }))
  kin.all.push(service)
  for (const key of keys) listIn(kin.byArguments, key).push(service)
}

/** The services that autowiring chooses among, indexed by what they are when that is first asked. */
export class Pool {
  readonly services: Service[]
  #declared: Map<Declaration, Kin<string | undefined>> | undefined
  #checked: Map<Symbol, Kin<Type | undefined>> | undefined

  constructor(services: Iterable<Service>) {
    this.services = [...services].filter(({ body }) => body.kind !== 'alias' && body.kind !== 'match')
  }

  byDeclaration(declared: Declared, declaration: Declaration): Kin<string | undefined> | undefined {
    if (!this.#declared) {
      this.#declared = new Map()
      for (const service of this.services) {
        const instance = declared.instanceOf(service)
        for (const ancestor of instance ? declared.ancestors(instance).values() : [])
          add(this.#declared, ancestor.declaration, [declared.argumentsKey(ancestor)], service)
      }
    }
    return this.#declared.get(declaration)
  }

  /** The key is the first type argument. */
  bySymbol(checked: Checked, symbol: Symbol): Kin<Type | undefined> | undefined {
    if (!this.#checked) {
      this.#checked = new Map()
      for (const service of this.services) {
        const instance = checked.instanceOf(service)
        for (const ancestor of instance ? checked.nominal.ancestors(instance).values() : [])
          add(this.#checked, ancestor.symbol, new Set(ancestor.variants.map(([first]) => first)), service)
      }
    }
    return this.#checked.get(symbol)
  }
}
