import { createContext, useContext } from 'react'
import type { Container, Handle } from '../app.ctn'
import { defineScope } from './scope.tsx'

/** A test or a server puts a container here. Without one, a getter asks the default container. */
export const AppContext = createContext<Container | undefined>(undefined)
export const useApp = <T>(get: (from?: Container) => T): T => get(useContext(AppContext))

export const [BoardScope, useBoard] = defineScope<Handle<'boardId'>>()
export const [CardScope, useCard] = defineScope<Handle<'boardId' | 'cardId'>>()
