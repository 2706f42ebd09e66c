import { expect, test } from 'vitest'
import { asAnything, asWord } from '../src/runtime/conversion.ts'

test('the small converter gives what the whole one does, for each type that it is used for', () => {
  const kinds = [
    'string',
    'number',
    'boolean',
    { is: 'on' },
    { is: '7' },
    { is: 7 },
    { is: false },
    { is: null },
  ]
  const texts = [
    'on',
    '"on"',
    '7',
    '"7"',
    '7.0',
    '1e999',
    '9007199254740993',
    'NO',
    'null',
    '"null"',
    '[7]',
    '{}',
    '"',
    'x',
  ]
  const others = [7, 1.5, true, false, [7], { a: 1 }]
  for (const conversion of kinds.flatMap((one) => kinds.map((other) => [one, other]))) {
    for (const given of [...texts, ...others.slice(4)])
      expect(asWord(conversion, given), JSON.stringify([conversion, given])).toBe(
        asAnything(conversion, given),
      )
    for (const given of [...texts, ...others])
      expect(asWord(conversion, given, true), JSON.stringify([conversion, given])).toBe(
        asAnything(conversion, given, true),
      )
  }
})
