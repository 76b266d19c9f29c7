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
] as const)('%j is %i ms', (duration, expected) => expect(toMilliseconds(duration)).toBe(expected))

test.each<[string, unknown]>([
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['a number that is too large', 1e300],
  ['a word', 'soon'],
  ['an empty string', ''],
  ['a string without a unit', '10'],
  ['a space before the unit', '10 m'],
  ['a unit in upper case', '10M'],
  ['a string with two units', '1h30m'],
  ['a unit without a number', 'm'],
  ['null', null],
  ['undefined', undefined],
  ['an object', {}],
  ['a bigint', 10n],
  ['a Date', new Date()],
])('%s is refused', (_, duration) =>
  expect(thrownBy(() => toMilliseconds(duration as never)).code).toBe('E_DURATION_INVALID'),
)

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
      expect(Number.isInteger(milliseconds) && Math.sign(milliseconds) === Math.sign(seconds)).toBe(true)
      expect(Math.abs(milliseconds - seconds * 1000)).toBeLessThanOrEqual(1)
    }),
    { seed: 1, numRuns: 500 },
  )
})
