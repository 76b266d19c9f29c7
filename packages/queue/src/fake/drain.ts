import { assertionError } from '@facade/core/support'
import type { Outcome } from '../contract.ts'
import { deliveryOf, type Entry, type MemoryJobs } from '../drivers/memory/jobs.ts'
import { Run } from '../run.ts'
import type { FakeBroker } from './broker.ts'

/** How many more pushes the jobs may make, before they are taken to be pushing each other without end. */
const MOST_FOLLOW_UPS = 10_000

/** Runs a fake's jobs one at a time, with no regard for delays, and rejects with the first failure. */
export async function drain(broker: FakeBroker): Promise<void> {
  const limit = broker.submissions.length + MOST_FOLLOW_UPS
  // Put back only at the end: what a released job waits for will not happen during this call.
  const released: [MemoryJobs, Entry, Outcome][] = []
  let failure: Error | undefined
  try {
    for (let next = takeNext(broker); next; next = takeNext(broker)) {
      const { connection, entry } = next
      const outcome = await new Run(deliveryOf(entry), connection, broker).finish()
      if (outcome.status === 'released') released.push([connection.jobs, entry, outcome])
      else connection.jobs.conclude(entry, outcome)
      if (outcome.status === 'failed' || outcome.status === 'abandoned') failure ??= outcome.error
      if (broker.submissions.length > limit)
        throw assertionError(
          `Jobs have pushed ${MOST_FOLLOW_UPS} more jobs, and ${entry.message.name} still does.`,
        )
    }
  } finally {
    for (const [jobs, entry, outcome] of released) jobs.conclude(entry, outcome)
  }
  if (failure) throw failure
}

/** A job that is ready, or else the one that is due first. */
function takeNext({ connections }: FakeBroker) {
  const firstDue = Math.min(...connections.map(({ jobs }) => jobs.nextDue(jobs.queues())))
  for (const now of firstDue === Infinity ? [0] : [Date.now(), firstDue]) {
    for (const connection of connections) {
      const entry = connection.jobs.take(connection.jobs.queues(), now)
      if (entry) return { connection, entry }
    }
  }
  return undefined
}
