import { duration } from '@facade/core'
import { millisecondsUntil, toMilliseconds } from '@facade/core/support'
import { travelTo } from '@facade/core/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { thrownBy } from './helpers.ts'

test.each([
  [10, 10_000],
  [0.25, 250],
  [0.0001, 1],
  [0, 0],
  [-5, -5000],
  ['500ms', 500],
  ['1.5s', 1500],
  ['10m', 600_000],
  ['2h', 7_200_000],
  ['7d', 604_800_000],
  ['-.5e1s', -5000],
  ['3600', 3_600_000],
  ['0.5', 500],
  ['0', 0],
  ['-5', -5000],
  [' 10m\n', 600_000],
  ['10 m', 600_000],
  ['10 min', 600_000],
  ['10 Minutes', 600_000],
  ['1 hour', 3_600_000],
  ['24H', 86_400_000],
  ['1w', 604_800_000],
  ['2 weeks', 1_209_600_000],
  ['1h30m', 5_400_000],
  ['-1h30m', -5_400_000],
  ['1 hour 30 minutes', 5_400_000],
  ['1w 1d 1h 1m 1s 1ms', 694_861_001],
] as const)('%j is %i ms', (duration, expected) => expect(toMilliseconds(duration)).toBe(expected))

test.each<[string, unknown]>([
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['a number that is too large', 1e300],
  ['a word', 'soon'],
  ['an empty string', ''],
  ['a sign alone', '-'],
  ['an M in upper case', '10M'],
  ['a last part without a unit', '1h30'],
  ['a unit that is repeated', '1m30m'],
  ['a larger unit after a smaller', '30m1h'],
  ['a sign between parts', '1h-30m'],
  ['a decimal comma', '1,5h'],
  ['a space between digits', '1 000'],
  ['a hexadecimal number', '0x10'],
  ['the word Infinity', 'Infinity'],
  ['a time of day', '1:30'],
  ['a word before it', 'in 1h'],
  ['a word after it', '1h ago'],
  ['a unit without a number', 'm'],
  ['null', null],
  ['undefined', undefined],
  ['an object', {}],
  ['a bigint', 10n],
  ['a Date', new Date()],
])('%s is refused', (_, duration) =>
  expect(thrownBy(() => toMilliseconds(duration as never)).code).toBe('E_DURATION_INVALID'),
)

test.each([
  ['1M', /minutes in some libraries and months in others/],
  ['1H30M', /minutes in some libraries and months in others/],
  ['1 month', /28 to 31 days/],
  ['6mo', /28 to 31 days/],
  ['2 Months 1 day', /28 to 31 days/],
  ['1y', /365 or 366 days/],
  ['2 years', /365 or 366 days/],
  ['', /empty variable/],
])('%j is refused with the reason', (text, reason) =>
  expect(thrownBy(() => toMilliseconds(text as never))).toMatchObject({
    code: 'E_DURATION_INVALID',
    message: expect.stringMatching(reason),
  }),
)

test('duration() checks a variable, and takes one that is unset or empty for absent', () => {
  expect([undefined, '', ' ', '0', 0, '1 hour'].map((text) => duration(text, '10m'))).toEqual([
    '10m',
    '10m',
    '10m',
    '0',
    0,
    '1 hour',
  ])
  expect(duration('')).toBeUndefined()
  expect(thrownBy(() => duration('soon', '10m')).code).toBe('E_DURATION_INVALID')
})

test('a Date is measured from now', () => {
  travelTo(1000)
  expect([
    millisecondsUntil(new Date(3000)),
    millisecondsUntil(new Date(0)),
    millisecondsUntil('1s'),
  ]).toEqual([2000, -1000, 1000])
})

test('an invalid Date is refused', () => {
  expect(thrownBy(() => millisecondsUntil(new Date(NaN))).code).toBe('E_DURATION_INVALID')
})

test('seconds mean the same as a number and as a string, and keep their sign', () => {
  fc.assert(
    fc.property(fc.double({ min: -1e9, max: 1e9, noNaN: true }), (seconds) => {
      const milliseconds = toMilliseconds(seconds)
      expect(toMilliseconds(`${seconds}s`)).toBe(milliseconds)
      expect(toMilliseconds(`${seconds}`)).toBe(milliseconds)
      expect(Number.isInteger(milliseconds) && Math.sign(milliseconds) === Math.sign(seconds)).toBe(true)
      expect(Math.abs(milliseconds - seconds * 1000)).toBeLessThanOrEqual(1)
    }),
    { seed: 1, numRuns: 500 },
  )
})
