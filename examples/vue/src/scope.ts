import { defineComponent, inject, type InjectionKey, nextTick, onScopeDispose, provide } from 'vue'

export function defineScope<Handle extends { dispose(): Promise<void> }>() {
  const key: InjectionKey<Handle> = Symbol('scope')

  const Provider = defineComponent(
    (props: { open: () => Handle }, { slots }) => {
      const handle = props.open()
      provide(key, handle)
      // Its children are unmounted after it, and may use their services until then.
      onScopeDispose(() => void nextTick(() => handle.dispose()))
      return () => slots.default?.()
    },
    { props: ['open'] },
  )

  function useService<T>(get: (from: Handle) => T): T {
    const handle = inject(key, undefined)
    if (!handle) throw new Error('this component is outside the provider of its scope')
    return get(handle)
  }

  return [Provider, useService] as const
}
