import type { JobType } from 'bullmq'
import type { QueueBatches } from '../../contract.ts'
import { batchPlaceOf } from '../../jobs/payload.ts'
import { WAITING_STATES } from './counts.ts'
import type { Database } from './database.ts'
import { debouncedJobOf, unlist } from './debounce.ts'
import { isForeign } from './foreign.ts'
import { findJob, payloadOf, type Removable, type StoredJob } from './session.ts'

const CLEAR_PAGE = 200

/**
 * Removes those of a queue's jobs that are in such a state, with the rest of their chains, and gives their number.
 * Removing a step lets the next one go. A worker that gets it first, or after a crash here, drops it unrun.
 */
export async function removeWithChains(
  database: Database,
  queue: string,
  jobs: StoredJob[],
  state: Removable,
): Promise<number> {
  const ids = jobs.map(({ id }) => id!)
  const removed = new Set(await database.call((session) => session.removeJobs(queue, ids, state)))
  const debounced = jobs.flatMap((job) => (removed.has(job.id!) && debouncedJobOf(job, queue)) || [])
  await Promise.all(debounced.map((job) => unlist(database, job)))
  const nextSteps = jobs.flatMap(({ id, parent }) => (parent && removed.has(id!) ? parent : []))
  for (const key of new Set(nextSteps.map(({ queueKey }) => queueKey))) {
    // A queue's name has no colon, so it is the last part of its qualified name.
    const name = key.split(':').at(-1)!
    const stepIds = nextSteps.filter(({ queueKey }) => queueKey === key).map(({ id }) => id!)
    const steps = await database.call((session) => session.findJobs(name, stepIds))
    await removeWithChains(database, name, steps, 'unfinished')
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
    cleared += await removeWaiting(database, batches, name, found)
  }
  return cleared
}

/** The state is asked first, so that a job that is running does not have its batch cancelled. */
export async function cancelJob(
  database: Database,
  batches: QueueBatches,
  id: string,
  queue: string,
): Promise<boolean> {
  const waiting = await database.call(async (session) => {
    const job = await findJob(session.queue(queue), id)
    return job && WAITING_STATES.includes((await job.getState()) as JobType) ? job : undefined
  })
  return waiting !== undefined && (await removeWaiting(database, batches, queue, [waiting])) === 1
}

async function removeWaiting(
  database: Database,
  batches: QueueBatches,
  queue: string,
  jobs: StoredJob[],
): Promise<number> {
  // BullMQ refuses to remove the next tick of a job scheduler.
  const ours = jobs.filter((job) => !job.finishedOn && !job.repeatJobKey && !isForeign(payloadOf(job)))
  return removeWithChains(database, queue, await skipInBatches(database, batches, queue, ours), 'unfinished')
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
