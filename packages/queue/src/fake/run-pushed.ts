import { assertionError } from '@facade/core/support'
import type { Outcome } from '../contract.ts'
import { deliveryOf, type Entry, type MemoryJobs } from '../drivers/memory/jobs.ts'
import { Run } from '../worker/run.ts'
import type { FakeBackend } from './backend.ts'

/** How many pushes the running jobs may make, before that counts as an endless loop. */
const MAX_FOLLOW_UPS = 10_000

/** Runs a fake's jobs one at a time, with no regard for delays, and rejects with the first failure. */
export async function runPushed(backend: FakeBackend): Promise<void> {
  const limit = backend.submissions.length + MAX_FOLLOW_UPS
  // Released jobs are put back only at the end, since what they wait for will not happen during this call.
  const released: [MemoryJobs, Entry, Outcome][] = []
  let failure: Error | undefined
  try {
    for (let next = takeNext(backend); next; next = takeNext(backend)) {
      const { connection, entry } = next
      const outcome = await new Run(deliveryOf(entry, connection.jobs), connection, backend).finish()
      // A retry beyond `tries` comes from `retryUntil`. It would repeat until that deadline, so it is put back like a
      // release.
      const isBeyondTries = outcome.status === 'retrying' && entry.failures + 1 >= entry.message.tries
      if (outcome.status === 'released' || isBeyondTries) released.push([connection.jobs, entry, outcome])
      else connection.jobs.applyOutcome(entry, outcome)
      if (outcome.status === 'failed' || outcome.status === 'abandoned' || isBeyondTries)
        failure ??= outcome.error
      if (backend.submissions.length > limit)
        throw assertionError(
          `Jobs have pushed ${MAX_FOLLOW_UPS} more jobs, and ${entry.message.name} still does.`,
        )
    }
  } finally {
    for (const [jobs, entry, outcome] of released) jobs.applyOutcome(entry, outcome)
  }
  if (failure) throw failure
}

/** Takes a job that is ready, or else the delayed job that is due first. */
function takeNext({ connections }: FakeBackend) {
  const firstDue = Math.min(...connections.map(({ jobs }) => jobs.nextDue(jobs.queues())))
  for (const now of firstDue === Infinity ? [0] : [Date.now(), firstDue]) {
    for (const connection of connections) {
      const entry = connection.jobs.take(connection.jobs.queues(), now)
      if (entry) return { connection, entry }
    }
  }
  return undefined
}
