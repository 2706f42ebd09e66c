/**
 * A container is many small modules, so that a bundler can drop or move each on its own, and a dev server
 * load each on its own. A part's id is the container's path with a `?ctn=` query.
 */
export type Part =
  | {
      /**
       * `state` is the default container's state, and `whole` the name table with the whole API. `api` has the few
       * members that need no table, and `variables` the list of a bundle's variables. In development, `session`
       * outlives edits, and `hot` is what a dev server updates to tell importers of one. `start` has that export.
       */
      kind: 'state' | 'whole' | 'api' | 'runtime' | 'variables' | 'session' | 'hot' | 'start'
    }
  | {
      /**
       * `get` and `read` are what a rewritten importer calls for a service and a parameter. The `detail` of a
       * `parameter` is a path, as JSON. `from` is one export of the module in `detail`, imported by the container
       * file that names it so that it resolves from there. `refuse` stands for a use, at the place in `detail`, of
       * what this build lacks: it is an error only if the bundler comes to load it.
       */
      kind: 'service' | 'parameter' | 'get' | 'read' | 'from' | 'refuse'
      name: string
      detail?: string | undefined
    }

// Only letters, digits and underscores: bundlers match extensions against the end of a query too.
const encode = (text: string): string =>
  text.replace(/[^a-zA-Z\d]/g, (char) => `_${char.charCodeAt(0).toString(36)}_`)

const decode = (text: string): string =>
  text.replace(/_(\w+?)_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 36)))

export const partQuery = (part: Part): string =>
  `?ctn=${part.kind}${'name' in part ? `-${encode(part.name)}${part.detail ? `-${encode(part.detail)}` : ''}` : ''}`

const QUERY =
  /[?&]ctn=(?:(state|whole|api|runtime|variables|session|hot|start)|(service|parameter|get|read|from|refuse)-(\w*)(?:-(\w+))?)(?:&|$)/

export function parsePartQuery(query: string): Part | undefined {
  const [, plain, kind, name = '', detail] = QUERY.exec(query) ?? []
  if (plain) return { kind: plain } as Part
  return kind ? ({ kind, name: decode(name), detail: detail && decode(detail) } as Part) : undefined
}
