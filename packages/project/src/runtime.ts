import fs from 'node:fs'
import { fileURLToPath } from 'node:url'

/** The build puts the bundled runtime beside our own code. */
export const RUNTIME_FILE = fileURLToPath(new URL('./runtime.js', import.meta.url))

let code: string | undefined

export const runtimeCode = (): string => (code ??= fs.readFileSync(RUNTIME_FILE, 'utf8'))
