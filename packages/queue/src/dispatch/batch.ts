import type { BatchRecord, QueueBatches } from '../contract.ts'

/** A batch as it was when it was read. `fresh()` reads it again. */
export interface Batch {
  readonly id: string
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
  /** Makes workers skip the jobs that have not started. The batch still finishes, but does not succeed. */
  cancel(): Promise<void>
  /** The batch as it is now, or `undefined` once its record is no longer kept. */
  fresh(): Promise<Batch | undefined>
}

export function batchOf(record: BatchRecord, batches: QueueBatches): Batch {
  const { id, total, succeeded, failed, skipped, finishedAt } = record
  const settled = succeeded + failed + skipped
  return {
    id,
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
    cancel: async () => batches.cancel(id),
    fresh: () => findBatch(id, batches),
  }
}

export async function findBatch(id: string, batches: QueueBatches): Promise<Batch | undefined> {
  const record = await batches.find(id)
  return record && batchOf(record, batches)
}
