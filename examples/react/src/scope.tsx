import { createContext, type ReactNode, useContext, useInsertionEffect, useState } from 'react'

type Closable = { dispose(): Promise<void> }

// React tells nobody of a render that it throws away.
const abandoned = new FinalizationRegistry((handle: Closable) => void handle.dispose())

export function defineScope<Handle extends Closable>() {
  type Held = { handle: Handle; timer?: ReturnType<typeof setTimeout> }
  const Context = createContext<Held | undefined>(undefined)

  function Provider({ open, children }: { open: () => Handle; children: ReactNode }) {
    const [held] = useState(() => {
      const opened: Held = { handle: open() }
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
    return get(held.handle)
  }

  return [Provider, useService] as const
}
