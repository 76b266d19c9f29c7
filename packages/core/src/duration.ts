import { types } from 'node:util'
import { ArgumentError } from './errors.ts'
import { show } from './values.ts'

const MILLISECONDS_PER = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }
const WITH_UNIT = /^(-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(ms|s|m|h|d)$/

// Half of the range of `Date`, about 137,000 years, so that now plus any duration is still a date.
const MAX_MILLISECONDS = 4.32e15

/** A length of time: seconds, or a number with a unit, such as `'500ms'`, `'10m'`, `'2h'` or `'7d'`. */
export type Duration = number | `${number}${'ms' | 's' | 'm' | 'h' | 'd'}`

/**
 * Converts a duration to whole milliseconds. The sign is kept, and only zero becomes zero.
 *
 * @example
 * toMilliseconds('1.5s') // 1500
 */
export function toMilliseconds(duration: Duration): number {
  const exact = typeof duration === 'number' ? duration * 1000 : parse(duration)
  if (!(Math.abs(exact) <= MAX_MILLISECONDS)) {
    throw new ArgumentError(
      'E_DURATION_INVALID',
      `${show(duration)} is not a duration. Give a number of seconds, or a string such as '500ms', '10m', '2h' or '7d'.`,
    )
  }
  return Math.round(exact) || Math.sign(exact) || 0
}

/** Like {@link toMilliseconds}, and also takes a point in time. One in the past gives a negative result. */
export function millisecondsUntil(when: Duration | Date): number {
  if (typeof when !== 'object' || !types.isDate(when)) return toMilliseconds(when)
  if (Number.isNaN(when.getTime())) {
    throw new ArgumentError(
      'E_DURATION_INVALID',
      'An Invalid Date is no point in time. Check what it was made from.',
    )
  }
  return when.getTime() - Date.now()
}

// Programs use the same few strings, often on a hot path such as `Cache.remember(key, '10m', load)`.
const parsed = new Map<string, number>()

function parse(text: unknown): number {
  if (typeof text !== 'string' || text.length > 40) return NaN
  let milliseconds = parsed.get(text)
  if (milliseconds === undefined) {
    const match = WITH_UNIT.exec(text)
    milliseconds = match
      ? Number(match[1]) * MILLISECONDS_PER[match[2] as keyof typeof MILLISECONDS_PER]
      : NaN
    if (parsed.size >= 256) parsed.clear()
    parsed.set(text, milliseconds)
  }
  return milliseconds
}
