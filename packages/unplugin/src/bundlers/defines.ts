import type { Diagnostic } from '@ctn/core'

const NOTHING = /^\(?(?:undefined|void 0|null|""|''|``)/

/** Whether esbuild's `define` gives a value to `process.env.NAME`. */
export function isDefined(define: Record<string, string> | undefined, name: string): boolean {
  const own = define?.[`process.env.${name}`]
  if (own !== undefined) return !NOTHING.test(own)
  const whole = define?.['process.env'] ?? define?.process
  // Anything but an object written out may hold the variable at run time.
  return whole !== undefined && (!whole.trimStart().startsWith('{') || whole.includes(JSON.stringify(name)))
}

/**
 * The public variables that one build requires. Any plugin may fill them in, by any option, so it is the output
 * that tells whether one did.
 */
export class Defines {
  #required = new Map<string, Diagnostic>()

  expect = (name: string, warning: Diagnostic): false => (this.#required.set(name, warning), false)

  get isWaiting(): boolean {
    return this.#required.size > 0
  }

  /** The warnings for those that a chunk reads and was given no value for. Each is given once. */
  unsetIn(code: string): Diagnostic[] {
    return [...this.#required].flatMap(([name, warning]) => {
      const quoted = `\\\\?["'\`]${name.replace(/\W/g, '\\$&')}\\\\?["'\`]`
      const read = new RegExp(`\\bname:\\s*${quoted}[^]*?\\bread:[^]*?\\(\\(\\)\\s*=>\\s*([^]{0,2000})`).exec(
        code,
      )?.[1]
      if (read === undefined) return []
      const end = read.indexOf(`.${name}`)
      const holder = read.slice(0, Math.max(0, end))
      const isLeft =
        /^[\w$.]*env$/.test(holder) || (/^\(?\{[^]*\}\)?$/.test(holder) && !holder.includes(name))
      this.#required.delete(name)
      return isLeft || NOTHING.test(read.replaceAll('\\"', '"')) ? warning : []
    })
  }
}
