import type { Reporter } from '../diagnostics/reporter.ts'
import type { Context } from '../expand/context.ts'
import type { Draft, ParameterDraft } from '../expand/drafts.ts'
import type { Absence } from '../model/model.ts'
import type { Name } from '../parse/ast.ts'
import { Source, type Span } from '../source/source.ts'
import type { Lowering } from './lowering.ts'
import { eachReference } from './references.ts'
import type { Variables } from './variables.ts'

/** What keeps a definition's value from a browser: a server's branch, or a variable that is not public. */
type Secret = { absence: Absence } | { variable: Name } | undefined

/** A name with nothing else of its file. A dev server may show a warning in the page, and the line may hold a default. */
export function nameAlone({ source, start, end }: Span): Span {
  const blanks = source.text.slice(0, start).replace(/[^\r\n]/g, ' ')
  return new Source(source.file, blanks + source.text.slice(start, end)).span(start, end)
}

/**
 * An override, or the `parameters` option, changes a value and not who may have it. A parameter that was made from
 * what only the server has stays the server's. One that came from a private variable is given, with a warning.
 */
export function guardOverrides(
  drafts: Map<string, ParameterDraft>,
  lowering: Lowering,
  variables: Variables,
): void {
  const { names, expander, reporter } = lowering
  const known = new Map<ParameterDraft, Secret>()

  function secretOfName({ text }: Name, context: Context): Secret {
    const defined = names.findParameter(text, context)
    if (defined) return secretOf(drafts.get(defined.name)!)
    const absence = names.withheld(text, context)
    return absence && { absence }
  }

  function secretOf(draft: ParameterDraft): Secret {
    if (known.has(draft)) return known.get(draft)
    known.set(draft, undefined)
    const { body } = draft.node
    const found: Secret[] = [draft.replaces && secretOf(draft.replaces)].filter(
      (each) => each && 'absence' in each,
    )
    const variable = body.kind === 'input' && body.variable && expander.name(body.variable, draft.context)
    if (variable && variables.whyHidden(variable.text)) found.push({ variable })
    const expression = body.kind === 'input' ? body.fallback : body
    if (expression)
      eachReference(lowering, expression, draft.context, (name, context) =>
        found.push(secretOfName(name, context)),
      )
    known.set(draft, found.find((each) => each && 'absence' in each) ?? found.find(Boolean))
    return known.get(draft)
  }

  for (const draft of drafts.values()) {
    const label = `:${draft.name}`
    const replaced = (isForBothSides(draft) && draft.parted) || draft.replaces
    let secret: Secret
    // The mistakes of a definition that has been replaced do not count.
    reporter.capture(() => (secret = replaced && secretOf(replaced)))
    if (secret && 'absence' in secret) {
      if (replaced === draft.replaces)
        names.absent.set(label, { label, span: draft.span, next: secret.absence })
      else reportShared(label, draft, replaced!, reporter)
    } else if (secret && !secretOf(draft)) {
      const { text } = secret.variable
      reporter.report(
        'server-value',
        nameAlone(draft.span),
        `${giverOf(draft)} gives a browser the value of ${label}, which otherwise comes from ${text}, a variable that only a server may read`,
        {
          hint: `if it is a secret, define ${label} in an \`if server { … }\` block; if not, give ${text} a public prefix, or write the override under \`if browser\``,
        },
      )
    }
  }
}

export const BY_OPTION = 'by the parameters option'

export const giverOf = ({ history }: Draft<unknown>): string =>
  history.at(-1)?.detail === BY_OPTION ? 'the parameters option' : 'an override'

/** Whether it is an override that a server takes just as a browser does. */
export const isForBothSides = ({ node, context }: Draft<{ override: boolean }>): boolean =>
  node.override && !context.guard?.excludesServer

/** Each side had a definition of its own, and one override has replaced both. */
export function reportShared(
  label: string,
  draft: Draft<unknown>,
  servers: Draft<unknown>,
  reporter: Reporter,
): void {
  const giver = giverOf(draft)
  reporter.report(
    'server-value',
    nameAlone(draft.span),
    `${giver} gives a browser the server's value of ${label}, in place of the browser's own`,
    {
      hint: `if it is a secret, define ${label} only under \`if server\`, and give a browser its own with: if browser { override ${label}: … }\nif not, ${giver === 'an override' ? 'repeat the override in both branches of `if server { … } else { … }`' : `define ${label} once, outside any branch`}`,
      related: [{ span: nameAlone(servers.span), label: "the server's definition" }],
    },
  )
}
