import type { Reporter } from '../diagnostics/reporter.ts'
import { camelCase, capitalize, isIdentifier } from '../names.ts'
import type { Node } from './index.ts'

/** What a container has besides its getters. With `then`, awaiting the container would build a service. */
const MEMBERS = new Set([
  ...'get has available getTyped getClassForService isResolved release set remove alias bind register'.split(
    ' ',
  ),
  ...'getParameter hasParameter setParameter allParameters createScope dispose then'.split(' '),
  ...'serviceNamesWithMetaData getMetaData getMetaDataKeys addMetaData setMetaData'.split(' '),
  ...Object.getOwnPropertyNames(Object.prototype),
])

/** Gives each service its getter and its named export, where its name allows them. */
export function assignGetters(nodes: Iterable<Node>, reporter: Reporter): void {
  const claims = new Map<string, Node[]>()
  for (const node of nodes) {
    const getter = camelCase(node.service.name)
    if (!node.service.wrappedBy && !claims.get(getter)?.push(node)) claims.set(getter, [node])
  }

  for (const [getter, claimants] of claims) {
    for (const node of claimants) {
      const { name, span } = node.service
      const rival = claimants[claimants[0] === node ? 1 : 0]?.service
      const cause = !isIdentifier(getter)
        ? 'is not an identifier'
        : MEMBERS.has(getter)
          ? 'is a member of the container'
          : rival && `is also the getter of @${rival.name}`
      if (!cause) node.getter = getter
      else {
        reporter.report('no-getter', span, `@${name} gets no getter, because '${getter}' ${cause}`, {
          hint: `reach it with get(${JSON.stringify(name)}), or rename it`,
        })
      }
    }
  }
  for (const [getter, [node]] of claims) {
    // `@mailer` and `@Mailer` have two getters, but would share getMailer: the lower-case one has it.
    const lowered = getter.charAt(0).toLowerCase() + getter.slice(1)
    const yields = lowered !== getter && claims.get(lowered)?.[0]!.getter !== undefined
    if (node!.getter && !yields) node!.exportName = `get${capitalize(getter)}`
  }
}
