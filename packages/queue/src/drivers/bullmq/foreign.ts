// Jobs that another program has put on one of our queues, as plain BullMQ does during a migration.

import { show, warnOnce } from '@facade/core/support'
import { isPayload, type Payload } from '../../jobs/payload.ts'

/** Other programs version their data with `v` too, so the other fields have to be ours as well. */
const FIELDS: Record<keyof Payload, true> = {
  v: true,
  data: true,
  context: true,
  steps: true,
  encrypted: true,
  keepResult: true,
  debounceKey: true,
  trace: true,
  dueAt: true,
  backoff: true,
  timeout: true,
  retryUntil: true,
  chain: true,
  batch: true,
}

/** Whether a job's payload is another program's, or a later release's. Such a job is never run, changed or removed. */
export function isForeign(payload: unknown): boolean {
  return !isPayload(payload) || Object.keys(payload).some((field) => !Object.hasOwn(FIELDS, field))
}

export function warnOfForeign(queue: string): void {
  warnOnce(
    `The queue ${show(queue)} has jobs that another program or a later release queued, which this process leaves alone. ` +
      'Give each program its own queue or prefix: see node_modules/@facade/queue/docs/from-bullmq.md.',
  )
}
