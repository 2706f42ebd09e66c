type Exports = { __esModule?: boolean; default?: unknown; [Symbol.toStringTag]?: string } | null | undefined

/** The default export, given what `require` returns or what Node calls the default export of CommonJS. */
export function defaultOf(loaded: unknown): unknown {
  const exports = loaded as Exports
  const isCompiled = exports?.__esModule === true || exports?.[Symbol.toStringTag] === 'Module'
  return isCompiled && 'default' in exports! ? exports.default : loaded
}
