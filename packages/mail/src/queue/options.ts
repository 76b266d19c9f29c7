import {
  knownTaskOptions,
  mergeTaskOptions,
  queuedOptionsOf,
  warnOfIgnoredTaskOptions,
  type TaskSettings,
} from '@facade/core/support'
import type { Mailable } from '../compose/mailable.ts'
import type { MailQueueOptions } from '../config.ts'

export interface QueuedWith extends MailQueueOptions {}

export const QUEUE_OPTIONS = knownTaskOptions('Mail.queue() and later()')

/** Long enough to outlast greylisting and a short outage. */
const DEFAULTS = { tries: 5, backoff: ['1m', '5m', '15m', '1h'] } as const

/** Merges and checks the options of a queued mail here, so that the fake refuses bad ones too. */
export function queueOptionsOf(
  mailable: Mailable,
  configured: TaskSettings | undefined,
  given: QueuedWith,
): QueuedWith {
  for (const target of [mailable, mailable.constructor ?? Object]) warnOfIgnoredTaskOptions(target, adviceOn)
  return mergeTaskOptions(DEFAULTS, configured, queuedOptionsOf(mailable), given)
}

function adviceOn(name: string): string {
  const advice = `Pass it as an option: Mail.queue(mail, { ${name} }). Or write static queued = { ${name}: … }.`
  return name === 'priority' ? `${advice} To mark the mail as urgent, return it from envelope().` : advice
}
