import type { Match } from '../../model/model.ts'
import { literal, quote } from '../../view/text.ts'
import type { Module } from './module.ts'
import { expression } from './values.ts'

/** A function of the state that gives `resultOf` the arm which is chosen. */
export function choosing(
  module: Module,
  name: string,
  { subject, arms }: Match,
  resultOf: (arm: Match['arms'][number]) => string,
): string {
  const otherwise = arms.find(({ values }) => !values.length)
  const expected = arms.flatMap(({ values }) => values.map(({ value }) => literal(value))).join(', ')
  const tests = arms.map((arm) =>
    arm.values.length
      ? `${arm.values.map(({ value }) => `value === ${literal(value)}`).join(' || ')} ? ${resultOf(arm)} : `
      : '',
  )
  const last = otherwise
    ? resultOf(otherwise)
    : `${module.helper('unmatched')}(${quote(name)}, ${quote([subject.name, ...subject.path].join('/'))}, ${quote(expected)})`
  return `(c) => { const value = ${expression(subject, { module, state: 'c' })}; return ${tests.join('')}${last} }`
}
