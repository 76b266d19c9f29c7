import { messageOf, show } from '@facade/core/support'
import loadCroner from '#load-croner'
import { TimeZone } from './time-zone.ts'

/** By this rule `30 1,2 * * *` has fixed times, as in Vixie cron. `sloppyRanges` allows `5/15`. */
const DIALECT = { mode: '5-or-6-parts', fixedTimeRule: 'no-wildcard', sloppyRanges: true } as const

/** Croner knows days and months only by their first three letters. */
const FULL_NAME =
  /\b(?:(?:sun|mon|tues|wednes|thurs|fri|satur)day|january|february|march|april|june|july|august|september|october|november|december)\b/gi

/** Gives the first instant after a time at which the expression is due. Throws a plain error for a wrong one. */
export function parseCron(cron: string, timezone: string): (time: number) => number {
  // A fixed offset spares the process the time-zone data, which takes a while to load.
  const zone = timezone === 'UTC' ? undefined : new TimeZone(timezone)
  // Croner would take a text with a colon for the date of a single run.
  if (typeof cron !== 'string' || cron.includes(':'))
    throw new Error(`${show(cron)} is not a cron expression, such as '0 8 * * 1-5'.`)
  refuseAwsForm(cron)

  const expression = cron.replace(FULL_NAME, (name) => name.slice(0, 3))
  try {
    const inUtc = nextOf(expression, { utcOffset: 0 })
    if (!zone) return inUtc
    const { CronPattern } = loadCroner()
    const { isFixedTime } = new CronPattern(expression, undefined, DIALECT)
    return isFixedTime ? onceByWallClock(inUtc, zone) : nextOf(expression, { timezone })
  } catch (cause) {
    throw new Error(`${show(cron)} is not a cron expression. ${messageOf(cause)}`, { cause })
  }
}

function nextOf(expression: string, zone: { utcOffset: 0 } | { timezone: string }): (time: number) => number {
  const { Cron } = loadCroner()
  // With no callback, croner starts no timer.
  const cron = new Cron(expression, { ...DIALECT, ...zone })
  return (time) => cron.nextRun(new Date(time))?.getTime() ?? Infinity
}

/** Croner's own rule for fixed times skips a day where a daylight-saving gap ends at midnight, as in Greenland. */
function onceByWallClock(
  nextWallTime: (wallTime: number) => number,
  zone: TimeZone,
): (time: number) => number {
  return (time) => {
    for (let wall = nextWallTime(zone.wallTimeAt(time)); wall < Infinity; wall = nextWallTime(wall)) {
      const instant = zone.instantOf(wall)
      // In the second pass through a repeated hour, the times of that hour have already been.
      if (instant > time) return instant
    }
    return Infinity
  }
}

/** AWS has the year last where we have the seconds first. It always has a `?` where we have the hour or the month. */
function refuseAwsForm(cron: string): void {
  const fields = cron
    .replace(/^\s*cron\((.*)\)\s*$/, '$1')
    .trim()
    .split(/\s+/)
  if (fields.length !== 6 || (fields[2] !== '?' && fields[4] !== '?')) return
  // AWS counts Sunday as 1. A number after # or / is no weekday.
  const weekdays = fields[4]!.replace(/(?<![#/])[1-7]/g, (day) => String(Number(day) - 1))
  const ours = [...fields.slice(0, 4), weekdays].join(' ').replaceAll('?', '*')
  throw new Error(
    `${show(cron)} is in the form of AWS, whose sixth field is the year. Here six fields start with the seconds, ` +
      `and there is no year. Write ${show(ours)}.`,
  )
}
