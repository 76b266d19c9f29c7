import type { Duration } from '@facade/core'
import { messageOf, millisecondsUntil, unlessBlank, warnOnce } from '@facade/core/support'
import { QueueError } from '../errors.ts'
import { delayOf } from './checks.ts'
import type { Job } from './job.ts'

/**
 * A job class's `static delay` in milliseconds. A value that is no duration may serve another purpose, so it only gets
 * a warning.
 */
export function staticDelayOf(Class: object): number {
  const { delay } = Class as { delay?: Duration }
  if (delay === undefined) return 0
  try {
    return delayOf(unlessBlank(delay))
  } catch (error) {
    warnOnce(`The static 'delay' of ${(Class as { name?: string }).name} is ignored. ${messageOf(error)}`)
    return 0
  }
}

/** The time that a job's `retryUntil()` names, if it has that method. */
export function retryDeadlineOf(job: Job<unknown>, name: string): number | undefined {
  const { retryUntil } = job as { retryUntil?: () => Duration | Date | undefined }
  if (typeof retryUntil !== 'function') return undefined
  const until = retryUntil.call(job) ?? undefined
  try {
    return until === undefined ? undefined : Date.now() + millisecondsUntil(until)
  } catch (cause) {
    throw new QueueError(
      'E_JOB_INVALID',
      `${name}.retryUntil() must return a duration or a Date. ${messageOf(cause)}`,
      { cause },
    )
  }
}
