import { invalidArgument } from '../../runtime/errors.ts'
import { checkOptions, knownOptions } from '../../runtime/options/known-options.ts'
import { readBoolean, type BooleanSetting } from '../../runtime/options/settings.ts'
import { duration, toMilliseconds, type Duration, type DurationSetting } from '../../runtime/time/duration.ts'
import { isPlainObject, show } from '../../runtime/values.ts'

/**
 * A wait that doubles with each retry.
 *
 * @example
 * static backoff = { exponential: '1s', max: '10m' }
 */
export interface ExponentialBackoff<Time = Duration> {
  /** The wait before the first retry. */
  readonly exponential: Time
  /** The longest wait. By default a year. */
  readonly max?: Time | undefined
  /** Takes up to half off each wait at random, so that jobs that failed together do not retry together. On by default. */
  readonly jitter?: BooleanSetting
}

const OPTIONS = knownOptions<ExponentialBackoff>('an exponential backoff', {
  exponential: true,
  max: true,
  jitter: true,
})

/**
 * Any backoff as a list of waits, of which the last repeats. Workers of every release read such a list. Call this once
 * for each job, since it draws the random jitter.
 */
export function waitsOf(backoff: Duration | readonly Duration[] | ExponentialBackoff): readonly Duration[] {
  if (!isPlainObject(backoff)) return [backoff as Duration | Duration[]].flat()
  const settings = backoff as unknown as ExponentialBackoff<DurationSetting>
  const first = toMilliseconds(duration(settings.exponential, 0))
  if (first <= 0) {
    throw invalidArgument(
      `An exponential backoff needs a first wait above 0, as in { exponential: '1s', max: '10m' }. Got ${show(backoff)}.`,
    )
  }
  const max = toMilliseconds(duration(checkOptions(settings, OPTIONS).max, '365d'))
  if (max < first)
    throw invalidArgument(`The max of the backoff ${show(backoff)} is shorter than its first wait.`)
  const jitter = readBoolean(settings.jitter, "A backoff's jitter") ?? true

  const waits: number[] = []
  for (let wait = first; wait < max; wait *= 2) waits.push(wait)
  return [...waits, max].map(
    (wait) => `${Math.ceil(jitter ? wait * (1 - Math.random() / 2) : wait)}ms` as const,
  )
}
