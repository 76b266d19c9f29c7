import type { Duration } from '@facade/core'
import { invalidArgument, isBlank, show, toMilliseconds, type TaskOptions } from '@facade/core/support'
import { checkInteger, checkQueueName, DEFAULT_QUEUE, delayOf, timerOf } from './checks.ts'

/** BullMQ's limit holds on every connection. */
const MAX_PRIORITY = 2 ** 21 - 1

/** Where and how often a job runs. Times are in milliseconds. */
export interface Policy {
  readonly connection: string | undefined
  readonly queue: string
  readonly priority: number | undefined
  readonly tries: number
  readonly backoff: readonly number[] | undefined
  readonly timeout: number | undefined
}

/** The options of a call win over the statics of the job's class. */
export function policyOf(statics: TaskOptions, options: TaskOptions = {}): Policy {
  const queue = options.queue ?? statics.queue
  const backoff = options.backoff ?? (isBlank(statics.backoff) ? undefined : statics.backoff)
  const timeout = options.timeout ?? (isBlank(statics.timeout) ? undefined : statics.timeout)
  return {
    connection: options.connection ?? statics.connection,
    queue: queue === undefined ? DEFAULT_QUEUE : checkQueueName(queue),
    priority: priorityOf(options.priority ?? statics.priority),
    tries: checkInteger(options.tries ?? statics.tries ?? 1, 'tries', 1),
    backoff: backoff === undefined ? undefined : [backoff].flat().map(waitOf),
    timeout: timeout === undefined ? undefined : timerOf(timeout, 'A timeout'),
  }
}

/** Unlike a delay, a backoff cannot be a `Date`. */
function waitOf(duration: Duration): number {
  return delayOf(`${toMilliseconds(duration)}ms`)
}

/** As in BullMQ, 0 is no priority. That lets a call take away the priority of a class. */
function priorityOf(priority: number | undefined): number | undefined {
  if (priority === undefined || priority === 0) return undefined
  if (Number.isInteger(priority) && priority > 0 && priority <= MAX_PRIORITY) return priority
  throw invalidArgument(`priority must be a whole number from 1 to ${MAX_PRIORITY}, not ${show(priority)}.`)
}
