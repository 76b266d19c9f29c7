import { freezeSecond, freezeTime, isolate, travel, travelBack, travelTo } from '@facade/core/testing'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { sleep, thrownBy } from './helpers.ts'

const EarlierDate = Date
const loadedAt = Date.now()
const DAY = 86_400_000
const iso = () => new Date().toISOString()
const daysAhead = () => Math.round((Date.now() - loadedAt) / DAY) || 0

test.each([
  ['milliseconds', '2024-01-31T00:00:00.001Z'],
  ['seconds', '2024-01-31T00:00:01.000Z'],
  ['minutes', '2024-01-31T00:01:00.000Z'],
  ['hour', '2024-01-31T01:00:00.000Z'],
  ['days', '2024-02-01T00:00:00.000Z'],
  ['weeks', '2024-02-07T00:00:00.000Z'],
  ['months', '2024-02-29T00:00:00.000Z'],
  ['year', '2025-01-31T00:00:00.000Z'],
] as const)('travel(1).%s() from 2024-01-31 leads to %s', (unit, expected) => {
  travelTo('2024-01-31')
  travel(1)[unit]()
  expect(iso()).toBe(expected)
})

test('travel adds up and keeps the clock running, until travelBack', async () => {
  travel(5).days()
  travel(-2).days()
  const before = Date.now()
  await sleep(5)
  expect(Date.now()).toBeGreaterThan(before)
  expect(daysAhead()).toBe(3)
  travelBack()
  expect(Date).toBe(EarlierDate)
})

test('freezing stops Date and not timers', async () => {
  freezeTime()
  const frozen = Date.now()
  await sleep(5)
  expect(new Date().getTime()).toBe(frozen)
})

test('freezeSecond goes back to the start of the second', () => {
  travelTo(1999)
  freezeSecond()
  expect(Date.now()).toBe(1000)
})

test('a callback has frozen time, and restores the time before it', async () => {
  travel(1).day()
  const drift = await travel(2).days(async (now) => {
    await sleep(5)
    return [daysAhead(), Date.now() - now.getTime()]
  })
  expect([drift, daysAhead()]).toEqual([[3, 0], 1])
})

test('travelTo and freezeSecond return the result of their callback, and restore the time', () => {
  travel(1).day()
  expect(travelTo(7, () => Date.now())).toBe(7)
  expect(freezeSecond((now) => now.getMilliseconds())).toBe(0)
  expect(daysAhead()).toBe(1)
})

test('a callback that throws or rejects restores the time before it', async () => {
  travel(1).day()
  expect(() => travelTo(7, () => JSON.parse('{'))).toThrow(SyntaxError)
  await expect(freezeTime(() => Promise.reject(new Error('late')))).rejects.toThrow('late')
  expect(daysAhead()).toBe(1)
})

test('during a travel, Date keeps instanceof, subclasses, its statics and its call without new', () => {
  const before = new Date()
  travelTo(0)
  class Deadline extends Date {}
  expect([
    before instanceof Date,
    new Date() instanceof EarlierDate,
    new Deadline() instanceof Deadline,
  ]).toEqual([true, true, true])
  expect([new Deadline().getTime(), new Date(5).getTime(), Date.UTC(1970), Date.parse('1970-01-02')]).toEqual(
    [0, 5, 0, DAY],
  )
  expect(Date()).toBe(new EarlierDate(0).toString())
})

test("travelBack leaves an outer test's travel to that test", async () => {
  travel(2).days()
  expect(await isolate(() => (travelBack(), daysAhead()))).toBe(0)
  expect(daysAhead()).toBe(2)
})

test.each<[string, () => unknown]>([
  ['an amount that is NaN', () => travel(NaN)],
  ['a string that is no date', () => travelTo('soon')],
  ['half a month', () => travel(0.5).months()],
  ['a time outside the range of Date', () => travel(1e9).years()],
])('%s is refused', (_, attempt) => {
  expect(thrownBy(attempt).code).toBe('E_ARGUMENT_INVALID')
})

describe("with Vitest's fake timers", () => {
  afterEach(() => void vi.useRealTimers())

  test('installed first, a travel adds to their time until travelBack', () => {
    vi.useFakeTimers({ now: 0 })
    travel(1).day()
    vi.advanceTimersByTime(5)
    expect([Date.now(), new Date().getTime()]).toEqual([DAY + 5, DAY + 5])
    travelBack()
    expect(Date.now()).toBe(5)
  })

  test('installed between two travels, both travels and their time add up', () => {
    travel(1).day()
    vi.useFakeTimers()
    travel(1).day()
    vi.advanceTimersByTime(DAY)
    expect(daysAhead()).toBe(3)
  })

  test('the next test has the earlier Date again', () => expect(Date).toBe(EarlierDate))
})
