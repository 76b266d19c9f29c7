import { warnOnce } from '@facade/core/support'
import type { BatchError, BatchRecord, NewBatch } from '../contract.ts'
import { QueueError } from '../errors.ts'
import type { Job } from '../jobs/job.ts'
import type { Destination } from './published.ts'

/** A batch as it was when it was read. `fresh()` reads it again. */
export interface Batch {
  readonly id: string
  readonly name?: string | undefined
  readonly total: number
  /** The jobs that have no result yet. */
  readonly pending: number
  readonly succeeded: number
  readonly failed: number
  /** The jobs that did not start, because the batch was cancelled. */
  readonly skipped: number
  /** The share of jobs that have a result, as a whole number from 0 to 100. */
  readonly progress: number
  readonly cancelled: boolean
  /** Whether every job has a result. */
  readonly finished: boolean
  readonly createdAt: Date
  readonly finishedAt: Date | undefined
  /** The error of the first job that failed for good. It stays if that job is retried. */
  readonly firstError?: BatchError | undefined
  /** Makes workers skip the jobs that have not started. The batch still finishes, but does not succeed. */
  cancel(): Promise<void>
  /** The batch as it is now, or `undefined` once its record is no longer kept. */
  fresh(): Promise<Batch | undefined>
}

/** A batch as a job gets it from `batch()`. */
export interface JobBatch extends Batch {
  /**
   * Adds jobs to the batch, which does not finish without them. Only a running job of the batch can, and no callback.
   * Jobs that an earlier attempt added, of the same class and with the same data, are not added again.
   *
   * @example
   * await (await batch())?.add(rows.map((row) => new ImportRow(row)))
   */
  add(jobs: Iterable<Job<unknown>>): Promise<void>
  fresh(): Promise<JobBatch | undefined>
}

export function batchClosedError(problem: string): QueueError {
  return new QueueError(
    'E_BATCH_CLOSED',
    `Cannot add jobs to the batch: ${problem}. Await add() in handle() of one of its jobs, on what batch() gives there.`,
  )
}

/**
 * Only a batch's own job may add to it: the batch cannot finish while that job runs, and the job runs again after a
 * crash.
 */
async function refuseToAdd(): Promise<void> {
  throw batchClosedError('it was not read by one of its own jobs')
}

function stateOf(record: BatchRecord): Omit<Batch, 'cancel' | 'fresh'> {
  const { id, name, total, succeeded, failed, skipped, finishedAt, firstError } = record
  const settled = succeeded + failed + skipped
  return {
    id,
    name,
    total,
    pending: total - settled,
    succeeded,
    failed,
    skipped,
    progress: total === 0 ? 100 : Math.floor((settled * 100) / total),
    cancelled: record.cancelledAt !== undefined,
    finished: finishedAt !== undefined,
    createdAt: new Date(record.createdAt),
    finishedAt: finishedAt === undefined ? undefined : new Date(finishedAt),
    firstError,
  }
}

export function batchOf(
  record: BatchRecord,
  batches: Destination['batches'],
  add: JobBatch['add'] = refuseToAdd,
): JobBatch {
  const { id } = record
  return {
    ...stateOf(record),
    add,
    cancel: async () => batches.cancel(id),
    fresh: () => findBatch(id, batches, add),
  }
}

export async function createBatch(batch: NewBatch, batches: Destination['batches']): Promise<Batch> {
  const record = await batches.create(batch)
  if (batch.name && record.name === undefined)
    warnOnce('This queue connection does not keep the name of a batch.')
  return batchOf(record, batches)
}

/** What is known of a batch that has not reached its connection. */
export function unsentRecordOf({ id, name, jobs }: NewBatch): BatchRecord {
  const counts = { total: jobs.length, succeeded: 0, failed: 0, skipped: 0 }
  return { id, name, ...counts, createdAt: Date.now(), cancelledAt: undefined, finishedAt: undefined }
}

/** A batch that `Queue.afterCommit` holds. It has no record until `created` gives one. */
export function heldBatch(held: NewBatch, created: () => Batch | undefined): Batch {
  return {
    ...stateOf(unsentRecordOf(held)),
    fresh: async () => created()?.fresh(),
    async cancel() {
      const batch = created()
      if (batch) return batch.cancel()
      throw new QueueError(
        'E_QUEUE_UNSUPPORTED',
        'This batch has not been queued, so it cannot be cancelled. To drop it, throw inside Queue.afterCommit().',
      )
    },
  }
}

export async function findBatch(
  id: string,
  batches: Destination['batches'],
  add?: JobBatch['add'],
): Promise<JobBatch | undefined> {
  const record = await batches.find(id)
  return record && batchOf(record, batches, add)
}
