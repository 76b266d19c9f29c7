import type { Duration } from '@facade/core'
import {
  checkPriority,
  invalidArgument,
  show,
  readNumber,
  toMilliseconds,
  unlessBlank,
  waitsOf,
} from '@facade/core/support'
import { checkInteger, checkQueueName, DEFAULT_QUEUE, delayOf, timerOf } from './checks.ts'
import type { PushOptions } from './push-options.ts'

/** Where and how often a job runs. Times are in milliseconds. */
export interface Policy {
  readonly connection: string | undefined
  readonly queue: string
  readonly priority: number | undefined
  readonly tries: number
  readonly backoff: readonly number[] | undefined
  readonly timeout: number | undefined
  readonly keepResult: number | undefined
}

/** The options of a call win over the statics of the job's class. */
export function policyOf(statics: PushOptions, options: PushOptions = {}): Policy {
  const queue = options.queue ?? unlessBlank(statics.queue)
  const backoff = options.backoff ?? unlessBlank(statics.backoff)
  const timeout = options.timeout ?? unlessBlank(statics.timeout)
  const keepResult = unlessBlank(options.keepResult) ?? unlessBlank(statics.keepResult)
  return {
    connection: options.connection ?? unlessBlank(statics.connection),
    queue: queue === undefined ? DEFAULT_QUEUE : checkQueueName(queue),
    priority: checkPriority(readNumber(options.priority) ?? readNumber(statics.priority)),
    tries: checkInteger(readNumber(options.tries) ?? readNumber(statics.tries) ?? 1, 'tries', 1),
    backoff: backoff === undefined ? undefined : waitsOf(backoff).map(backoffOf),
    timeout: timeout === undefined ? undefined : timerOf(timeout, 'A timeout'),
    keepResult: keepResult === undefined ? undefined : retentionOf(keepResult),
  }
}

/** How long a result is kept, in whole milliseconds. */
function retentionOf(duration: Duration): number {
  const milliseconds = Math.ceil(toMilliseconds(duration))
  if (milliseconds >= 1000) return delayOf(`${milliseconds}ms`)
  throw invalidArgument(`keepResult must be a second or more, not ${show(duration)}.`)
}

/** One backoff in milliseconds. It has the upper limit of a delay, but cannot be a `Date`. */
function backoffOf(duration: Duration): number {
  return delayOf(`${toMilliseconds(duration)}ms`)
}
