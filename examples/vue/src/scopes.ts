import { inject, type InjectionKey } from 'vue'
import type { Container, Handle } from '../app.ctn'
import { defineScope } from './scope.ts'

/** A test or a server provides a container. Without one, a getter asks the default container. */
export const appKey: InjectionKey<Container> = Symbol('container')
export const useApp = <T>(get: (from?: Container) => T): T => get(inject(appKey, undefined))

export const [LineScope, useLine] = defineScope<Handle<'product'>>()
