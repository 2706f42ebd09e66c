export type Severity = 'error' | 'warning'

/**
 * Every diagnostic. Codes are stable; so are the numbers, which TypeScript shows in place of a code.
 * docs/errors.md has a section for each, and a test holds the two together.
 */
export const CATALOGUE = {
  encoding: { number: 101, severity: 'error' },
  syntax: { number: 102, severity: 'error' },
  unclosed: { number: 103, severity: 'error' },
  'curly-quote': { number: 104, severity: 'error' },
  'inexact-number': { number: 105, severity: 'error' },
  'duplicate-key': { number: 106, severity: 'error' },
  'json-shape': { number: 107, severity: 'error' },
  limit: { number: 108, severity: 'error' },
  'unreadable-file': { number: 109, severity: 'error' },

  'unknown-import': { number: 201, severity: 'error' },
  'import-cycle': { number: 202, severity: 'error' },
  'duplicate-definition': { number: 203, severity: 'error' },
  'reserved-name': { number: 204, severity: 'error' },
  'invalid-update': { number: 205, severity: 'error' },
  'unknown-service': { number: 206, severity: 'error' },
  'unknown-parameter': { number: 207, severity: 'error' },
  'unknown-class': { number: 208, severity: 'error' },
  'unknown-module': { number: 209, severity: 'error' },
  'invalid-value': { number: 210, severity: 'error' },
  'unknown-argument': { number: 211, severity: 'error' },
  'missing-argument': { number: 212, severity: 'error' },
  'duplicate-argument': { number: 213, severity: 'error' },
  'unreadable-signature': { number: 214, severity: 'error' },
  'autowire-missing': { number: 215, severity: 'error' },
  'autowire-ambiguous': { number: 216, severity: 'error' },
  'unknown-macro': { number: 217, severity: 'error' },
  'macro-argument': { number: 218, severity: 'error' },
  'recursive-macro': { number: 219, severity: 'error' },
  'unknown-condition': { number: 220, severity: 'error' },
  'unknown-side': { number: 221, severity: 'error' },
  'invalid-match': { number: 222, severity: 'error' },
  'needs-typescript': { number: 223, severity: 'error' },
  'autowire-skipped': { number: 224, severity: 'warning' },
  'autowire-doubtful': { number: 225, severity: 'warning' },
  'empty-pattern': { number: 226, severity: 'warning' },
  'no-effect': { number: 227, severity: 'warning' },
  'server-value': { number: 228, severity: 'warning' },
  'server-class': { number: 229, severity: 'warning' },
  'worker-side': { number: 230, severity: 'warning' },
  'unset-variable': { number: 231, severity: 'warning' },
  'unchecked-variable': { number: 232, severity: 'warning' },
  'unset-in-template': { number: 233, severity: 'warning' },
  'built-sibling': { number: 234, severity: 'warning' },

  cycle: { number: 301, severity: 'error' },
  'captive-scope': { number: 302, severity: 'error' },
  'no-getter': { number: 303, severity: 'warning' },
  'empty-collection': { number: 304, severity: 'warning' },
  'never-disposed': { number: 305, severity: 'warning' },
  unavailable: { number: 306, severity: 'error' },
  'set-aside': { number: 307, severity: 'error' },
  'whole-in-browser': { number: 308, severity: 'warning' },
  'not-rewritten': { number: 309, severity: 'warning' },

  'type-mismatch': { number: 401, severity: 'error' },
  untyped: { number: 402, severity: 'warning' },
} as const satisfies Record<string, { number: number; severity: Severity }>

export type Code = keyof typeof CATALOGUE
