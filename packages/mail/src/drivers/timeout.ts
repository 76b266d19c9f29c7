import { duration, type Duration, type DurationSetting } from '@facade/core'
import { show, toMilliseconds } from '@facade/core/support'
import { configError } from '../errors.ts'

const MAX_TIMEOUT = 24 * 60 * 60 * 1000

/** Nodemailer takes zero for its own long default, and a timer fires at once when given weeks. */
export function toTimeout(setting: DurationSetting, fallback: Duration, option: string): number {
  const milliseconds = toMilliseconds(duration(setting, fallback))
  if (milliseconds > 0 && milliseconds <= MAX_TIMEOUT) return milliseconds
  throw configError(
    `\`${option}\` of a mail transport is ${show(setting)}. Give more than zero, and at most a day.`,
  )
}
