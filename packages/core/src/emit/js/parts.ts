/**
 * A production container is many small modules, so that a bundler can drop or move each on its own.
 * A part's id is the container's path with a `?ctn=` query.
 */
export type Part =
  /** The default container's state. */
  | { kind: 'state' }
  /** The name table and the whole API. */
  | { kind: 'whole' }
  /** The few members that rewritten importers can call without the whole API. */
  | { kind: 'api' }
  | { kind: 'runtime' }
  /** `get` and `read` are what a rewritten importer calls for a service and a parameter. */
  | { kind: 'service' | 'parameter' | 'get' | 'read'; name: string }
  /** A second copy of a service, for a use that its group was not made for. */
  | { kind: 'spare'; name: string }
  /** One export, imported by the container file that names it, so that it resolves from there. */
  | { kind: 'from'; name: string; specifier: string }

// Only letters, digits and underscores: bundlers match extensions against the end of a query too.
const encode = (text: string): string =>
  text.replace(/[^a-zA-Z\d]/g, (char) => `_${char.charCodeAt(0).toString(36)}_`)

const decode = (text: string): string =>
  text.replace(/_(\w+?)_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 36)))

export function partQuery(part: Part): string {
  const name = 'name' in part ? `-${encode(part.name)}` : ''
  return `?ctn=${part.kind}${name}${part.kind === 'from' ? `-${encode(part.specifier)}` : ''}`
}

export function parsePartQuery(query: string): Part | undefined {
  const match =
    /[?&]ctn=(state|whole|api|runtime|service|spare|parameter|get|read|from)(?:-(\w*))?(?:-(\w*))?/.exec(
      query,
    )
  return match
    ? ({ kind: match[1], name: decode(match[2] ?? ''), specifier: decode(match[3] ?? '') } as Part)
    : undefined
}
