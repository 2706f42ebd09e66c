import { askedIn, type Choice, type Compilation, type Diagnostic } from '@ctn/core'

/** One of the builds that between them take every branch of a container. */
export interface Variant {
  choice: Choice
  result: Compilation
}

const keyOf = ({ span, message }: Diagnostic): string => `${span.source.file}\0${span.start}\0${message}`

/** Entries and builds may share files, and so their mistakes. */
export const distinct = (diagnostics: Diagnostic[]): Diagnostic[] => [
  ...new Map(diagnostics.map((each) => [keyOf(each), each])).values(),
]

/** The diagnostics of all. One that some builds do not have says under which conditions it came up. */
export function diagnosticsOf(variants: Variant[]): Diagnostic[] {
  if (variants.length === 1) return variants[0]!.result.diagnostics
  const keys = variants.map(({ result }) => new Set(result.diagnostics.map(keyOf)))
  return variants.flatMap(({ choice, result }, index) => {
    const holding = [...askedIn(result.guards)]
      .map((name) => (choice[name] ? name : `not ${name}`))
      .join(', ')
    return result.diagnostics.flatMap((diagnostic) => {
      const having = keys.map((each) => each.has(keyOf(diagnostic)))
      if (having.indexOf(true) !== index) return []
      return having.includes(false)
        ? { ...diagnostic, hint: [diagnostic.hint, `in a build with: ${holding}`].filter(Boolean).join('\n') }
        : diagnostic
    })
  })
}
