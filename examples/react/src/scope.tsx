import { createContext, type ReactNode, useContext, useInsertionEffect, useState } from 'react'

type Closable = { dispose(): Promise<void> }

// React tells nobody of a render that it throws away.
const abandoned = new FinalizationRegistry((handle: Closable) => void handle.dispose())

export function defineScope<Handle extends Closable>() {
  type Held = { handle: Handle; failed: WeakMap<object, unknown>; timer?: ReturnType<typeof setTimeout> }
  const Context = createContext<Held | undefined>(undefined)

  function Provider({ open, children }: { open: () => Handle; children: ReactNode }) {
    const [held] = useState(() => {
      const opened: Held = { handle: open(), failed: new WeakMap() }
      abandoned.register(opened, opened.handle)
      return opened
    })
    useInsertionEffect(() => {
      clearTimeout(held.timer)
      return () => void (held.timer = setTimeout(() => held.handle.dispose()))
    }, [held])
    return <Context.Provider value={held}>{children}</Context.Provider>
  }

  function useService<T>(get: (from: Handle) => T): T {
    const held = useContext(Context)
    if (!held) throw new Error('this component is outside the provider of its scope')
    const service = (held.failed.get(get) as T | undefined) ?? get(held.handle)
    // A failed build is tried again whenever it is asked for, so `use` would never see it fail.
    if (service instanceof Promise) service.catch(() => held.failed.set(get, service))
    return service
  }

  return [Provider, useService] as const
}
