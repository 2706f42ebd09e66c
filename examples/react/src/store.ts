import { useSyncExternalStore } from 'react'

/** The least that stands in for MobX, Zustand and the like. */
export abstract class Store {
  #listeners = new Set<() => void>()
  #version = 0

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  version = (): number => this.#version

  protected changed(): void {
    this.#version++
    for (const listener of this.#listeners) listener()
  }
}

export function useStore<T extends Store>(store: T): T {
  useSyncExternalStore(store.subscribe, store.version, store.version)
  return store
}
