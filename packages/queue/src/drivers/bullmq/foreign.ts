// Jobs that another program has put on one of our queues, as plain BullMQ does during a migration.

import { show, warnOnce } from '@facade/core/support'
import type { Job } from 'bullmq'
import { isPayload, type Payload } from '../../jobs/payload.ts'

/** Other programs version their data with `v` too, so the other fields have to be ours as well. */
const FIELDS: Record<keyof Payload, true> = {
  v: true,
  data: true,
  context: true,
  trace: true,
  dueAt: true,
  backoff: true,
  timeout: true,
  retryUntil: true,
  chain: true,
  batch: true,
}

/** In milliseconds. */
const DELAY_PER_START = 500
const MAX_DELAY = 10_000

/** Whether a job's payload is another program's, or a later release's. Such a job is never run, changed or removed. */
export function isForeign(payload: unknown): boolean {
  return !isPayload(payload) || Object.keys(payload).some((field) => !Object.hasOwn(FIELDS, field))
}

/** How long a worker puts a foreign job off. It grows, so that jobs which nobody takes keep no worker busy. */
export function delayForForeign({ attemptsStarted }: Job): number {
  // At random, so that the job's own workers do not lose every race for it.
  return Math.ceil(Math.random() * Math.min(attemptsStarted * DELAY_PER_START, MAX_DELAY))
}

export function warnOfForeign(queue: string): void {
  warnOnce(
    `The queue ${show(queue)} has jobs that another program or a later release queued, which this process leaves alone. ` +
      'Give each program its own queue or prefix: see docs/from-bullmq.md.',
  )
}
