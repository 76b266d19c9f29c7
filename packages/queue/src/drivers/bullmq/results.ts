import type { JobStatus } from '../../contract.ts'
import type { Database } from './database.ts'
import { isForeign } from './foreign.ts'
import { findJob, payloadOf } from './session.ts'
import { guardRealQueue } from './stray-calls.ts'

/**
 * A result is a record of ours. BullMQ's return value would not do: its `removeOnComplete.age` removes all of a
 * queue's completed jobs of that age, so one job's `keepResult` would cut another's short.
 */
export function saveResult(
  database: Database,
  id: string,
  queue: string,
  result: string,
  keepFor: number,
): Promise<void> {
  return database.records.saveResult(`${queue}:${id}`, result, keepFor)
}

/** The job is read first: its result is stored before it is removed, so no result can be missed in between. */
export async function findResult(
  database: Database,
  id: string,
  queue: string,
): Promise<JobStatus | undefined> {
  guardRealQueue()
  const status = await database.call(async (session): Promise<JobStatus | undefined> => {
    const job = await findJob(session.queue(queue), id)
    const payload = job && payloadOf(job)
    if (!job || isForeign(payload)) return undefined
    // A scheduled job stays for a while after it has completed.
    if (job.finishedOn && (await job.isCompleted())) return undefined
    if (!job.finishedOn || !(await job.isFailed())) return { state: 'unfinished', payload }
    return { state: 'failed', payload, message: job.failedReason ?? '', stack: job.stacktrace?.at(-1) }
  })
  if (status) return status
  const result = await database.records.findResult(`${queue}:${id}`)
  return result === undefined ? undefined : { state: 'completed', result }
}
