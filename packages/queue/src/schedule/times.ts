import { duration, type DurationSetting } from '@facade/core'
import { show, toMilliseconds, unlessBlank } from '@facade/core/support'
import { shortDigest } from '../jobs/digest.ts'
import { parseCron } from './cron.ts'

/** When a task is due. Every server works out the same instants, which are in milliseconds. */
export interface Times {
  /** As the user gave them. */
  readonly rule: { readonly cron: string; readonly timezone: string } | { readonly every: number | string }
  /** Stands for the rule, so that a server can tell that a task has been retimed. */
  readonly digest: number
  /** The first instant after `time`. */
  next(time: number): number
}

export interface TimeOptions {
  cron?: string | undefined
  timezone?: string | undefined
  every?: DurationSetting
}

const MIN_INTERVAL = 100

/** Throws a plain error that says what is wrong with the options. */
export function timesOf(options: TimeOptions): Times {
  const [cron, timezone] = [unlessBlank(options.cron), unlessBlank(options.timezone)]
  const every = duration(options.every)
  if ((cron === undefined) === (every === undefined))
    throw new Error("Give it either { cron: '0 8 * * *' } or { every: '10m' }.")
  if (cron !== undefined) return cronTimes(cron, timezone ?? 'UTC')
  if (timezone !== undefined)
    throw new Error('An interval is the same in every time zone. For a time of day, use cron.')

  const interval = toMilliseconds(every!)
  if (interval < MIN_INTERVAL)
    throw new Error(`every must be at least ${MIN_INTERVAL} ms, not ${show(every)}.`)
  return {
    rule: { every: every! },
    digest: shortDigest(String(interval)),
    next: (time) => (Math.floor(time / interval) + 1) * interval,
  }
}

function cronTimes(cron: string, timezone: string): Times {
  const next = parseCron(cron, timezone)
  if (next(Date.now()) === Infinity) throw new Error(`The cron expression ${show(cron)} is never due.`)
  return { rule: { cron, timezone }, digest: shortDigest(`${cron} ${timezone}`), next }
}

/** The instants after `after`, up to and including `until`. */
export function instantsBetween(times: Times, after: number, until: number): number[] {
  const instants: number[] = []
  for (let at = times.next(after); at <= until; at = times.next(at)) instants.push(at)
  return instants
}

/** The last of `instantsBetween`. It looks back ever further, so as not to go through every second of a week. */
export function latestBetween(times: Times, after: number, until: number): number | undefined {
  for (let span = 1000; ; span *= 4) {
    const latest = instantsBetween(times, Math.max(until - span, after), until).at(-1)
    if (latest !== undefined || until - span <= after) return latest
  }
}
