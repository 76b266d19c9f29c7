import type { Job } from 'bullmq'
import type { QueueBatches } from '../../contract.ts'
import { batchPlaceOf } from '../../jobs/payload.ts'
import { WAITING_STATES } from './counts.ts'
import type { Database } from './database.ts'
import { isForeign } from './foreign.ts'
import { payloadOf, type StoredJob } from './session.ts'

const CLEAR_PAGE = 200

/**
 * Removes a job and the rest of its chain, and says whether it did: BullMQ keeps a job that is running.
 * Removing a step lets the next one go. A worker that gets it first, or after a crash here, drops it unrun.
 */
export async function removeWithChain(database: Database, job: Job): Promise<boolean> {
  return (await removeWithChains(database, job.queueName, [job])) === 1
}

/** As `removeWithChain`, for jobs of one queue. Gives how many of them it removed. */
async function removeWithChains(database: Database, queue: string, jobs: StoredJob[]): Promise<number> {
  const ids = jobs.map(({ id }) => id!)
  const removed = new Set(await database.call((session) => session.removeJobs(queue, ids)))
  const nextSteps = jobs.flatMap(({ id, parent }) => (parent && removed.has(id!) ? parent : []))
  for (const key of new Set(nextSteps.map(({ queueKey }) => queueKey))) {
    // A queue's name has no colon, so it is the last part of its qualified name.
    const name = key.split(':').at(-1)!
    const stepIds = nextSteps.filter(({ queueKey }) => queueKey === key).map(({ id }) => id!)
    await removeWithChains(database, name, await database.call((session) => session.findJobs(name, stepIds)))
  }
  return removed.size
}

/**
 * Removes the jobs that are waiting now, so it ends however fast new ones come. BullMQ's `drain` would leave their
 * batches unfinished for good, and keep Redis from serving anyone else until it is done.
 */
export async function clearQueue(database: Database, batches: QueueBatches, name: string): Promise<number> {
  const ids = await database.call(async (session) => {
    const queue = session.queue(name)
    // BullMQ 5 moves the jobs of a paused queue to a state of their own, and adds that to the counts.
    const states = Object.keys(await queue.getJobCounts(...WAITING_STATES)) as typeof WAITING_STATES
    return queue.getRanges(states, 0, -1)
  })
  let cleared = 0
  for (let start = 0; start < ids.length; start += CLEAR_PAGE) {
    const page = ids.slice(start, start + CLEAR_PAGE)
    const found = await database.call((session) => session.findJobs(name, page))
    // BullMQ refuses to remove the next tick of a job scheduler.
    const ours = found.filter((job) => !job.repeatJobKey && !isForeign(payloadOf(job)))
    cleared += await removeWithChains(database, name, await skipInBatches(database, batches, name, ours))
  }
  return cleared
}

/**
 * Gives the jobs that may be removed. Their batches count them first, so that none is left waiting for a job if this
 * process dies. No job of a cancelled batch starts, so one that is not running after the cancel is safe to count.
 */
async function skipInBatches(
  database: Database,
  batches: QueueBatches,
  queue: string,
  jobs: StoredJob[],
): Promise<StoredJob[]> {
  const batchIds = new Set(jobs.flatMap((job) => batchPlaceOf(payloadOf(job))?.id ?? []))
  if (batchIds.size === 0) return jobs
  await Promise.all([...batchIds].map((id) => batches.cancel(id)))
  const running = new Set(await database.call((session) => session.queue(queue).getRanges(['active'], 0, -1)))
  const waiting = jobs.filter(({ id }) => !running.has(id!))
  const places = waiting.flatMap((job) => batchPlaceOf(payloadOf(job)) ?? [])
  const skip = async (id: string) => {
    const indexes = places.filter((place) => place.id === id).map(({ index }) => index)
    const unsettled = (await database.records.skipMany?.(id, indexes)) ?? indexes
    await Promise.all(unsettled.map((index) => batches.settle(id, index, 'skipped')))
  }
  await Promise.all([...batchIds].map(skip))
  return waiting
}
