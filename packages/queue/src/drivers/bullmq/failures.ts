import type { Job } from 'bullmq'
import type { FailureQuery, StoredFailure } from '../../contract.ts'
import type { Database } from './database.ts'
import { isForeign, warnOfForeign } from './foreign.ts'
import { mergedPage } from './merged-page.ts'
import { attemptsOf, notesAfterRetry } from './notes.ts'
import { removeWithChain } from './removing.ts'
import { isStateError, payloadOf, type Session } from './session.ts'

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
  return database.call(async (session) => {
    try {
      const job = await findFailed(session, queues, id)
      await job?.updateProgress(notesAfterRetry(job))
      await job?.retry('failed', { resetAttemptsMade: true, resetAttemptsStarted: true })
      return job !== undefined
    } catch (error) {
      if (isStateError(error)) return false
      throw error
    }
  })
}

export async function forgetFailed(database: Database, id: string): Promise<boolean> {
  const queues = await database.records.queuesWithFailures()
  const failed = await database.call((session) => findFailed(session, queues, id))
  return failed !== undefined && removeWithChain(database, failed)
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
