import { type Reporter, stopAtLimit } from '../diagnostics/reporter.ts'
import { LIMITS } from '../limits.ts'
import { type Expression, type MacroCall, type MacroStatement, nameAt, type Statement } from '../parse/ast.ts'
import {
  type Bound,
  type Context,
  type Expander,
  type Expansion,
  isSkipped,
  locate,
  lookUp,
} from './context.ts'
import { define, type Draft } from './drafts.ts'

/** The least that a macro call counts towards the expansion limit, so that empty macros are bounded too. */
const CALL_COST = 64

/** The macros that have been defined so far. */
export class Macros {
  #taken = new Map<string, Draft<MacroStatement>>()
  #skipped = new Map<string, Draft<MacroStatement>>()
  #expander: Expander
  #reporter: Reporter

  constructor(expander: Expander, reporter: Reporter) {
    this.#expander = expander
    this.#reporter = reporter
  }

  define(node: MacroStatement, context: Context): void {
    const known = isSkipped(context) ? this.#skipped : this.#taken
    define(known, 'macro ', this.#expander.name(node.name, context), { node, context }, this.#reporter)
  }

  /** The macro's body under the context of this call. What a skipped macro would define is skipped too. */
  expand(call: MacroCall, context: Context): Bound<Statement[]> | undefined {
    const reporter = this.#reporter
    const { text } = this.#expander.name(call.name, context)
    const span = locate(call.span, context)
    const [first, second] = isSkipped(context) ? [this.#skipped, this.#taken] : [this.#taken, this.#skipped]
    const found =
      first.get(lookUp(text, context, first) ?? text) ?? second.get(lookUp(text, context, second) ?? text)
    if (!found) {
      const { hint = 'a macro is defined before it is called' } = reporter.didYouMean(
        '',
        text,
        this.#taken.keys(),
      )
      return void reporter.report('unknown-macro', span, `no macro is named ${text}`, { hint })
    }
    const macro = found.node
    if (call.args.length !== macro.parameters.length) {
      const message = `the macro ${text} takes ${macro.parameters.length} arguments, but is given ${call.args.length}`
      const hint = `call it as ${text}(${macro.parameters.map((parameter) => parameter.text).join(', ')})`
      return void reporter.report('macro-argument', span, message, {
        hint,
        related: [{ span: found.span, label: 'the macro' }],
      })
    }
    const ring = recursion(macro, context.expansion)
    if (ring) {
      return void reporter.report(
        'recursive-macro',
        span,
        `the macro ${text} calls itself: ${ring.join(' -> ')}`,
        {
          hint: 'no argument can stop a macro, so this would never end; remove the call or write the repeats out',
        },
      )
    }
    const depth = (context.expansion?.depth ?? 0) + 1
    if (depth > LIMITS.macroDepth)
      stopAtLimit(
        reporter,
        span,
        `macros are nested deeper than the limit of ${LIMITS.macroDepth}`,
        'flatten some of them',
      )
    this.#expander.charge(Math.max(CALL_COST, macro.span.end - macro.span.start), span)

    const args = new Map(
      macro.parameters.map(({ text: name }, index) => [name, this.#bind(call.args[index]!, context)]),
    )
    return {
      node: macro.body,
      context: {
        unit: found.context.unit,
        prefixes: context.prefixes,
        expansion: { macro, args, parent: context.expansion, depth },
        via: { span, label: `in this call of the macro ${text}` },
        guard: isSkipped(found.context) && !isSkipped(context) ? found.context.guard : context.guard,
      },
    }
  }

  /** Names in an argument are settled at the call, so that a chain of macros never has to be walked back. */
  #bind(node: Expression, context: Context): Bound<Expression> {
    if (node.kind === 'variable')
      return this.#expander.argument(node.name.text, node.span, context) ?? { node, context }
    if (!('name' in node)) return { node, context }
    const name = nameAt(this.#expander.name(node.name, context).text, node.name, true)
    return { node: { ...node, name }, context }
  }
}

/** The macros from an outer call of `macro` down to this one, if there is such a call. */
function recursion(macro: MacroStatement, innermost: Expansion | undefined): string[] | undefined {
  let outer = innermost
  while (outer && outer.macro !== macro) outer = outer.parent
  if (!outer) return undefined
  const ring = [macro.name.text]
  for (let step = innermost; step !== outer.parent; step = step!.parent) ring.unshift(step!.macro.name.text)
  return ring
}
