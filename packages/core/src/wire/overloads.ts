import { isError, type Reporter } from '../diagnostics/reporter.ts'
import type { Span } from '../source/source.ts'
import { notation } from '../view/notation.ts'
import type { Arranger, Target } from './arranger.ts'

/**
 * The first overload that can be filled. A later one that takes the same and more says what optional parameters
 * would, so it is chosen if the first step fills the rest. `undefined` if none can be filled.
 */
export function chooseOverload(
  overloads: Arranger[],
  { result, label }: Target,
  span: Span,
  autowire: Span,
  reporter: Reporter,
): Arranger | undefined {
  const { history } = result
  let chosen: { overload: Arranger; args: string[]; late: number } | undefined
  let passed: string[] | undefined
  for (const overload of overloads) {
    if (chosen && !overload.continues(chosen.overload)) continue
    let args: string[] = []
    const problems = reporter.capture(() => (args = overload.arrange(span, autowire).map(notation)))
    const late = result.history.slice(history.length).filter(({ step = 1 }) => step > 1).length
    result.history = history
    if (problems.some(isError)) continue
    const isLonger =
      chosen && args.length > chosen.args.length && chosen.args.every((arg, index) => arg === args[index])
    if (!chosen || (isLonger && late <= chosen.late)) [chosen, passed] = [{ overload, args, late }, undefined]
    else if (isLonger) passed ??= args
  }
  if (passed)
    reporter.report(
      'autowire-skipped',
      autowire,
      `${label} is called by its shorter overload, though (${passed.join(', ')}) would fit a longer one`,
      {
        hint: 'write out the arguments that are meant, with no ...',
      },
    )
  return chosen?.overload
}
