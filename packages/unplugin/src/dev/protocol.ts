import type { HotPayload } from 'vite'

/** To the program: one of Vite's messages, or a signal, which Windows could not deliver as one. */
export type Order = { payload: HotPayload } | { signal: 'SIGINT' | 'SIGTERM' }

/** From the program: one of Vite's messages, or why an update needs a restart after all. */
export type Notice = { payload: HotPayload } | { restart: string }
