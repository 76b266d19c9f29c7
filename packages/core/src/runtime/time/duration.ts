import { types } from 'node:util'
import { ArgumentError } from '../errors.ts'
import { isBlank, show } from '../values.ts'

const UNITS = [
  [1, ['ms', 'msec', 'msecs', 'millisecond', 'milliseconds']],
  [1000, ['s', 'sec', 'secs', 'second', 'seconds']],
  [60_000, ['m', 'min', 'mins', 'minute', 'minutes']],
  [3_600_000, ['h', 'hr', 'hrs', 'hour', 'hours']],
  [86_400_000, ['d', 'day', 'days']],
  [604_800_000, ['w', 'wk', 'wks', 'week', 'weeks']],
] as const

type Unit = (typeof UNITS)[number][1][number]

const AMOUNT = String.raw`(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?`
const SECONDS = new RegExp(`^-?${AMOUNT}$`)
const PART = new RegExp(`(${AMOUNT}) *([a-zA-Z]+) *`, 'gy')

// Half of the range of `Date`, about 137,000 years, so that now plus any duration is still a date.
const MAX_MILLISECONDS = 4.32e15
const MAX_LENGTH = 100

/**
 * A length of time: seconds, or a string such as `'500ms'`, `'10m'`, `'1 hour'`, `'1h30m'` or `'2w'`.
 * Make one from any other string, such as an environment variable, with {@link duration}.
 */
export type Duration = number | `${number}` | `${number}${Unit}` | `${number}${Unit}${number}${string}`

/** A duration in the config, which may come straight from the environment. An empty string is absent. */
export type DurationSetting = number | string | undefined

/**
 * Checks a duration that the compiler cannot, such as an environment variable. One that is unset or empty
 * gives the fallback.
 *
 * @example
 * const ttl = duration(process.env.CACHE_TTL, '10m')
 */
export function duration(setting: DurationSetting, fallback: Duration): Duration
export function duration(setting: DurationSetting, fallback?: Duration): Duration | undefined
export function duration(setting: DurationSetting, fallback?: Duration): Duration | undefined {
  const chosen = isBlank(setting) ? fallback : ((setting as Duration | undefined) ?? fallback)
  if (chosen !== undefined) toMilliseconds(chosen)
  return chosen
}

/**
 * Converts a duration to whole milliseconds. The sign is kept, and only zero becomes zero.
 *
 * @example
 * toMilliseconds('1.5s') // 1500
 */
export function toMilliseconds(duration: Duration): number {
  const exact = typeof duration === 'number' ? duration * 1000 : parseOnce(duration)
  if (!(Math.abs(exact) <= MAX_MILLISECONDS))
    throw new ArgumentError(
      'E_DURATION_INVALID',
      `${show(duration)} is not a duration. ${adviceOn(duration)}`,
    )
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

function parseOnce(text: unknown): number {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return NaN
  let milliseconds = parsed.get(text)
  if (milliseconds === undefined) {
    milliseconds = parse(text.trim())
    if (parsed.size >= 256) parsed.clear()
    parsed.set(text, milliseconds)
  }
  return milliseconds
}

function parse(text: string): number {
  if (SECONDS.test(text)) return Number(text) * 1000
  return text.startsWith('-') ? -sumOfParts(text.slice(1)) : sumOfParts(text)
}

function sumOfParts(text: string): number {
  let sum = 0
  let consumed = 0
  let previousUnit = Infinity
  for (const [part, amount, name] of text.matchAll(PART)) {
    const unit = millisecondsPer(name!)
    // Each unit is smaller than the last, because '1m30m' is more likely a typo than 31 minutes.
    if (!(unit < previousUnit)) return NaN
    sum += Number(amount) * unit
    consumed += part.length
    previousUnit = unit
  }
  return consumed > 0 && consumed === text.length ? sum : NaN
}

function millisecondsPer(unit: string): number {
  if (unit === 'M') return NaN
  return UNITS.find(([, names]) => names.some((name) => name === unit.toLowerCase()))?.[0] ?? NaN
}

function adviceOn(refused: unknown): string {
  const text = typeof refused === 'string' ? refused : ''
  if (/\d ?M(?![a-zA-Z])/.test(text))
    return "'M' is minutes in some libraries and months in others. Write 'm' for minutes, or days such as '30d'."
  if (/\d ?(?:mos?|mons?|mths?|months?)(?![a-z])/i.test(text))
    return "A month has 28 to 31 days. Give days, such as '30d'."
  if (/\d ?(?:y|yrs?|years?)(?![a-z])/i.test(text))
    return "A year has 365 or 366 days. Give days, such as '365d'."
  if (isBlank(refused))
    return "To let an empty variable mean a default, write duration(process.env.NAME, '10m')."
  return "Give a number of seconds, or a string such as '500ms', '10m', '1 hour' or '1h30m'."
}
