import path from 'node:path'
import {
  type Diagnostic,
  emitView,
  listIn,
  moduleOfBody,
  type Plan,
  Reporter,
  type Segment,
  Source,
  type ts,
  type View,
} from '@ctn/core'
import type { TsConfigResult } from 'get-tsconfig'
import { shown } from '../config.ts'
import { UserError } from '../validate.ts'
import { printError } from '../report/output.ts'
import { findTypeScript } from './setup.ts'
import { findTsconfig } from './tsconfig.ts'
import { runTsc } from './tsc.ts'

const WRONG_COUNT = new Set([2554, 2555, 2556, 2575])
const NO_DECLARATIONS = 7016

/** The files of a container's services, which tell the tsconfig that it belongs to. */
export const sourcesOf = ({ model }: Plan): string[] =>
  [...model.services.values()].flatMap(({ body }) => moduleOfBody(body)?.file ?? [])

/** The type errors in the containers' wiring, at their places in the container files. */
export async function typeErrors(
  plans: Plan[],
  buildsOf: (plan: Plan) => Plan[],
  explicitConfig: string | undefined,
): Promise<Diagnostic[]> {
  const configs = new Map<string, TsConfigResult | undefined>()
  const groups = new Map<string, Plan[]>()
  for (const plan of plans) {
    const tsconfig = findTsconfig(plan.model.entry, sourcesOf(plan), explicitConfig)
    configs.set(tsconfig?.path ?? '', tsconfig)
    listIn(groups, tsconfig?.path ?? '').push(plan)
  }

  const reporter = new Reporter()
  for (const [key, group] of groups) {
    const { entry } = group[0]!.model
    const typescript = findTypeScript(entry)
    if (!typescript && key)
      throw new UserError(`${shown(key)} needs TypeScript: install it, or pass --no-types`)
    if (!typescript) {
      printError(`note: types were not checked, as TypeScript is not installed for ${shown(entry)}`)
      continue
    }
    const views = group.map((plan) =>
      emitView(plan, { wiring: true, isPrivate: true, builds: buildsOf(plan) }),
    )
    const programs = views.map(({ text }, index) => ({
      text,
      folder: path.dirname(group[index]!.model.entry),
    }))
    const errors = await runTsc(typescript.folder, configs.get(key), programs)
    views.forEach((view, index) => {
      const source = new Source('', view.text)
      reportTypeErrors(
        view,
        errors[index]!.map((error) => ({
          ...error,
          start: source.offset({ line: error.line, column: error.column - 1 }),
        })),
        reporter,
      )
    })
  }
  return reporter.diagnostics
}

export function reportTypeErrors({ segments }: View, errors: ts.TypeError[], reporter: Reporter): void {
  for (const { start, code, message } of errors) {
    const origin = segmentAt(segments, start)?.origin
    if (!origin) continue
    const [cause = '', ...details] = message.split('\n')
    if (code === NO_DECLARATIONS) {
      const hint = 'add declarations for it, or set allowJs in tsconfig.json'
      reporter.report(
        'untyped',
        origin.span,
        'this module has no types, so what is wired to it is not checked',
        { hint },
      )
    } else {
      const fault =
        WRONG_COUNT.has(code) && origin.callee
          ? `wrong number of arguments to ${origin.callee}`
          : origin.fault
      reporter.report('type-mismatch', origin.span, `${fault}: ${cause}`, {
        hint:
          [...details.map((detail) => detail.slice(2)), origin.hint].filter(Boolean).join('\n') || undefined,
      })
    }
  }
}

function segmentAt(segments: Segment[], offset: number): Segment | undefined {
  let low = 0
  let high = segments.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (segments[middle]!.end <= offset) low = middle + 1
    else high = middle
  }
  const segment = segments[low]
  return segment && segment.start <= offset ? segment : undefined
}
