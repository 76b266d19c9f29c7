import type { Duration } from '@facade/core'
import { show, toMilliseconds } from '@facade/core/support'
import { configError } from '../config.ts'

const DAY = 86_400_000

/** Nodemailer takes zero for its own long default, and a timer fires at once when given weeks. */
export function toTimeout(duration: Duration, option: string): number {
  const milliseconds = toMilliseconds(duration)
  if (milliseconds > 0 && milliseconds <= DAY) return milliseconds
  throw configError(
    `\`${option}\` of a mail transport is ${show(duration)}. Give more than zero, and at most a day.`,
  )
}
