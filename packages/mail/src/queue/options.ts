import type { Duration } from '@facade/core'
import { invalidArgument, show, toMilliseconds } from '@facade/core/support'
import type { MailQueueOptions } from '../config.ts'

export interface QueuedWith extends MailQueueOptions {
  delay?: Duration | Date | undefined
}

/** Long enough to outlast greylisting and a short outage. */
const DEFAULTS = { tries: 5, backoff: ['1m', '5m', '15m', '1h'] } as const

/** Merges and checks the options of a queued mail here, so that the fake refuses bad ones too. */
export function queueOptionsOf(
  configured: MailQueueOptions | undefined,
  given: QueuedWith | undefined,
): QueuedWith {
  const entries = [DEFAULTS, configured, given].flatMap((options) => Object.entries(options ?? {}))
  const options: QueuedWith = Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  if (!Number.isInteger(options.tries) || options.tries! < 1) {
    throw invalidArgument(`\`tries\` of a queued mail is ${show(options.tries)}. Give a whole number from 1.`)
  }
  for (const duration of [options.backoff, options.timeout].flat()) {
    if (duration !== undefined) toMilliseconds(duration)
  }
  return options
}
