import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { isolate, travel, travelBack, travelTo } from '@facade/core/testing'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { sleep } from './helpers.ts'

const makeFormatter = () => new Intl.DateTimeFormat('en', { year: 'numeric', timeZone: 'UTC' })
const yearOf = (time: number | string | Date) => new Date(time).getUTCFullYear()
const thisYear = yearOf(Date.now())

// As a library takes them when it is loaded.
const [{ now }, EarlierDate, formatter] = [Date, Date, makeFormatter()]
const format = Reflect.get(formatter, 'format')

describe.each<[string, () => number]>([
  ['a Date.now that was taken earlier', () => yearOf(now())],
  ['a Date that was taken earlier', () => yearOf(new EarlierDate())],
  ["a date's constructor", () => yearOf(Reflect.construct(new Date(0).constructor, []))],
  ['a new formatter', () => Number(makeFormatter().format())],
  ['an earlier formatter', () => Number(formatter.format(undefined))],
  ['a format that was taken earlier', () => Number(format())],
  ['formatToParts', () => Number(formatter.formatToParts()[0]!.value)],
])('%s', (name, year) => {
  afterEach(() => void vi.useRealTimers())

  test('travels with each of several tests, and comes back', async () => {
    const visit = (to: string) => isolate(() => (travelTo(to), sleep(1).then(year)))
    expect(await Promise.all([visit('1970-01-01'), visit('2050-06-01')])).toEqual([1970, 2050])
    travel(2).years()
    expect(year()).toBe(thisYear + 2)
    travelBack()
    expect(year()).toBe(thisYear)
  })

  if (name.includes('constructor')) return
  test("travels from the time of Vitest's fake timers, and not after them", () => {
    vi.useFakeTimers({ now: new Date('2001-06-01') })
    travel(2).years()
    expect(year()).toBe(2003)
    vi.useRealTimers()
    expect(year()).toBe(thisYear)
  })
})

describe('beside stubs', () => {
  afterEach(() => void (vi.useRealTimers(), vi.restoreAllMocks()))

  test('a formatter from between the fake timers and the travel follows it', () => {
    vi.useFakeTimers({ now: new Date('2001-06-01') })
    const between = makeFormatter()
    travel(2).years()
    expect([between.format(), between.format(1)]).toEqual(['2003', '1970'])
  })

  test('a travel adds to a stub of Date.now', () => {
    vi.spyOn(Date, 'now').mockReturnValue(1000)
    travel(1).second()
    expect([Date.now(), new Date().getTime()]).toEqual([2000, 2000])
  })

  test('a spy that calls Date.now does not double a travel', () => {
    travel(1).year()
    vi.spyOn(Date, 'now')
    travel(1).year()
    expect([yearOf(Date.now()), yearOf(now())]).toEqual([thisYear + 2, thisYear + 2])
  })
})

test('a formatter keeps the date that it is given, and its one format function', () => {
  travelTo('2050-06-01')
  expect([formatter.format(0), formatter.formatToParts(0)[0]!.value]).toEqual(['1970', '1970'])
  expect(Reflect.get(formatter, 'format')).toBe(format)
})

test('Date looks as it does without the set-up file', () => {
  expect([Date.name, Date.length, new Date().constructor === Date]).toEqual(['Date', 7, true])
  expect(structuredClone(new Date(5))).toStrictEqual(new Date(5))
})

test('Temporal.Now travels, and with no set-up file the clocks are replaced only meanwhile', async () => {
  const flags = ['--conditions=@facade/source', ...('Temporal' in globalThis ? [] : ['--harmony-temporal'])]
  const script = join(import.meta.dirname, 'fixtures/temporal.ts')
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, script])
  expect(JSON.parse(stdout)).toEqual({
    untouched: [true, true],
    travelled: [
      '2050-06-01T23:00:00Z',
      '2050-06-02T08:00:00+09:00[Asia/Tokyo]',
      '2050-06-02T08:00:00',
      '2050-06-02',
      '08:00:00',
      '2050',
      '2050',
    ],
  })
})
