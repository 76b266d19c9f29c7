import { invalidArgument } from '../../runtime/errors.ts'
import type { TravelledTime } from '../../runtime/layers/layer.ts'
import { writableLayer } from '../../runtime/layers/layers.ts'
import { show, withCleanup } from '../../runtime/values.ts'
import { currentClock, sourceDate, timeOf } from './now.ts'
import { setClock } from './travelled-clocks.ts'

/** Changes the time for the rest of the test or, given a callback, holds it there while that runs. */
export interface TimeChange {
  (): void
  <Result>(callback: (now: Date) => Result): Result
}

type Unit = 'millisecond' | 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year'

/** The units of {@link travel}. Days are 24 hours; months and years follow the UTC calendar. */
export type Travel = { readonly [Name in Unit | `${Unit}s`]: TimeChange }

type Callback = (now: Date) => unknown

const STEPS: Record<Unit, (from: number, amount: number) => number> = {
  millisecond: (from, amount) => from + amount,
  second: (from, amount) => from + amount * 1000,
  minute: (from, amount) => from + amount * 60_000,
  hour: (from, amount) => from + amount * 3_600_000,
  day: (from, amount) => from + amount * 86_400_000,
  week: (from, amount) => from + amount * 604_800_000,
  month: addMonths,
  year: (from, amount) => addMonths(from, amount * 12),
}

/**
 * Moves `Date` for this test, forwards or backwards. A running clock keeps running, and a frozen one
 * stays frozen. Timers are not affected.
 *
 * @example
 * travel(5).days()
 * await travel(-1).hour(async () => { ... })
 */
export function travel(amount: number): Travel {
  if (!Number.isFinite(amount)) throw invalidArgument(`travel() takes a finite number, not ${show(amount)}.`)
  const methods = Object.entries(STEPS).flatMap(([unit, step]) => {
    const move = (callback?: Callback) => {
      const target = checked(step(Date.now(), amount))
      const clock = currentClock()
      const source = sourceDate()
      const freezes = callback !== undefined || (clock !== undefined && 'frozenAt' in clock)
      return change(freezes ? { frozenAt: target } : { offset: target - timeOf(source), source }, callback)
    }
    return [unit, `${unit}s`].map((name) => [name, move])
  })
  return Object.fromEntries(methods) as Travel
}

/**
 * Freezes `Date` at a point in time: for the rest of the test, or while the callback runs.
 *
 * @example
 * travelTo('2030-01-01T09:00:00Z')
 */
export function travelTo(date: Date | string | number): void
export function travelTo<Result>(date: Date | string | number, callback: (now: Date) => Result): Result
export function travelTo(date: Date | string | number, callback?: Callback): unknown {
  const time = date === null ? NaN : new Date(date).getTime()
  if (Number.isNaN(time)) throw invalidArgument(`travelTo() takes a valid date, not ${show(date)}.`)
  return change({ frozenAt: time }, callback)
}

/** Returns this test to the real time, also if its suite has travelled. */
export function travelBack(): void {
  const layer = writableLayer('travelBack()')
  setClock(layer, undefined)
  if (currentClock()) setClock(layer, { offset: 0, source: sourceDate() })
}

/** Stops `Date` at the current time. */
export const freezeTime = ((callback?: Callback) => change({ frozenAt: Date.now() }, callback)) as TimeChange

/** Stops `Date` at the start of the current second, for comparing with times stored without milliseconds. */
export const freezeSecond = ((callback?: Callback) =>
  change({ frozenAt: Math.floor(Date.now() / 1000) * 1000 }, callback)) as TimeChange

function change(clock: TravelledTime, callback: Callback | undefined): unknown {
  const layer = writableLayer('time travel')
  const previous = layer.clock
  setClock(layer, clock)
  if (!callback) return undefined
  return withCleanup(
    () => callback(new Date()),
    () => setClock(layer, layer.open ? previous : undefined),
  )
}

/** A day that the target month lacks becomes its last: 31 January plus a month is the end of February. */
function addMonths(from: number, months: number): number {
  if (!Number.isInteger(months))
    throw invalidArgument('Months differ in length, so travel by whole ones, or by days.')
  const date = new Date(from)
  const day = date.getUTCDate()
  date.setUTCMonth(date.getUTCMonth() + months)
  if (date.getUTCDate() !== day) date.setUTCDate(0)
  return date.getTime()
}

function checked(time: number): number {
  if (Number.isNaN(new Date(time).getTime())) throw invalidArgument('That travels beyond the range of Date.')
  return Math.round(time)
}
