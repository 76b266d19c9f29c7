import type { Job } from 'bullmq'
import type { FailureQuery, StoredFailure } from '../../contract.ts'
import type { Database } from './database.ts'
import { debouncedJobOf, removeReplaced } from './debounce.ts'
import { isForeign, warnOfForeign } from './foreign.ts'
import { mergedPage } from './merged-page.ts'
import { attemptsOf, notesAfterRetry } from './notes.ts'
import { removeWithChains } from './removing.ts'
import { isStateError, payloadOf, type Session } from './session.ts'

const PRUNE_PAGE = 100

export async function listFailed(
  database: Database,
  { queue, offset, limit }: FailureQuery,
): Promise<StoredFailure[]> {
  const queues = queue === undefined ? (await database.records.queuesWithFailures()).sort() : [queue]
  const lists = queues.map((name) => async (start: number, count: number) => {
    const jobs = await database.call((session) => session.queue(name).getFailed(start, start + count - 1))
    // One may have been retried or forgotten since its id was read.
    return jobs.filter((job) => job?.finishedOn).map(failureOf)
  })
  return mergedPage(lists, ({ failedAt }) => failedAt, offset, limit)
}

export async function retryFailed(database: Database, id: string): Promise<boolean> {
  const queues = await database.records.queuesWithFailures()
  const retried = await database.call(async (session) => {
    try {
      const job = await findFailed(session, queues, id)
      await job?.updateProgress(notesAfterRetry(job))
      await job?.retry('failed', { resetAttemptsMade: true, resetAttemptsStarted: true })
      return job
    } catch (error) {
      if (isStateError(error)) return undefined
      throw error
    }
  })
  // Otherwise its old data could run after that of a later job which is ahead of it in the queue.
  const debounced = retried && debouncedJobOf(retried, retried.queueName)
  if (debounced) await removeReplaced(database, debounced, retried.timestamp)
  return retried !== undefined
}

export async function forgetFailed(database: Database, id: string): Promise<boolean> {
  const queues = await database.records.queuesWithFailures()
  const failed = await database.call((session) => findFailed(session, queues, id))
  return (
    failed !== undefined && (await removeWithChains(database, failed.queueName, [failed], 'finished')) === 1
  )
}

/**
 * Forgets one page of a queue's jobs that failed at the time `latest` or before, the oldest first. Gives the offset of
 * the next page, which is past the foreign jobs, or `undefined` after the last.
 */
export async function pruneOldestFailed(
  database: Database,
  queue: string,
  latest: number,
  offset: number,
): Promise<number | undefined> {
  const page = await database.call(async (session) => {
    const ids = await session.queue(queue).getRanges(['failed'], offset, offset + PRUNE_PAGE - 1, true)
    // Most often not even the oldest is due, and the others need not be read.
    const [oldest] = await session.findJobs(queue, ids.slice(0, 1))
    return (oldest?.finishedOn ?? 0) > latest ? [] : session.findJobs(queue, ids)
  })
  const old = page.filter(({ finishedOn }) => finishedOn && finishedOn <= latest)
  const ours = old.filter((job) => !job.repeatJobKey && !isForeign(payloadOf(job)))
  const removed = ours.length === 0 ? 0 : await removeWithChains(database, queue, ours, 'finished')
  return old.length < PRUNE_PAGE ? undefined : offset + old.length - removed
}

/** Finds none that is foreign. The state is asked first, because `getJob` takes an id such as `'meta'` for one of the queue's own keys. */
async function findFailed(session: Session, queues: readonly string[], id: string): Promise<Job | undefined> {
  const isIn = (name: string) => new session.bullmq.Job(session.queue(name), '', undefined, {}, id).isFailed()
  const queue = queues[(await Promise.all(queues.map(isIn))).indexOf(true)]
  const job = queue === undefined ? undefined : await session.queue(queue).getJob(id)
  if (!job || !isForeign(payloadOf(job))) return job
  warnOfForeign(job.queueName)
  return undefined
}

function failureOf(job: Job): StoredFailure {
  const payload = payloadOf(job)
  return {
    id: job.id!,
    name: job.name,
    queue: job.queueName,
    payload: isForeign(payload) ? undefined : payload,
    attempts: attemptsOf(job),
    failedAt: job.finishedOn!,
    message: job.failedReason ?? '',
    stack: job.stacktrace?.at(-1),
  }
}
