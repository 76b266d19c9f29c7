import type {
  AddedJob,
  BatchError,
  BatchRecord,
  BatchResult,
  NewBatch,
  QueueBatches,
} from '../../contract.ts'
import { withBatchIndex } from '../../jobs/payload.ts'
import { addJobs } from './adding.ts'
import type { Addition, Database } from './database.ts'
import type { Settings } from './settings.ts'
import { guardRealQueue } from './stray-calls.ts'

/** A batch is a record of ours, and ordinary jobs that name it. */
export class BullmqBatches implements QueueBatches {
  readonly #database: Database
  readonly #settings: Settings

  constructor(database: Database, settings: Settings) {
    this.#database = database
    this.#settings = settings
  }

  /** The record comes first, so that no job can run without it. If the jobs are not stored, it expires unseen. */
  async create({ id, name, jobs, allowFailures, callbacks }: NewBatch): Promise<BatchRecord> {
    const isEmpty = jobs.length === 0
    const createdAt = Date.now()
    const times = { createdAt, cancelledAt: undefined, finishedAt: isEmpty ? createdAt : undefined }
    const record = { id, name, total: jobs.length, succeeded: 0, failed: 0, skipped: 0, ...times }
    const delay = jobs.reduce((longest, job) => Math.max(longest, job.delay), 0)
    // An empty batch has no job that would queue its callbacks later.
    const messages = isEmpty ? [callbacks.onSuccess ?? [], callbacks.onFinish ?? []].flat() : jobs

    await this.#records().createBatch({ record, allowFailures, callbacks: isEmpty ? {} : callbacks, delay })
    await this.#database.write((session) => addJobs(session, messages))
    return record
  }

  async find(id: string): Promise<BatchRecord | undefined> {
    return this.#records().findBatch(id)
  }

  async cancel(id: string): Promise<void> {
    await this.#records().cancelBatch(id)
  }

  resultOf(id: string, index: number): Promise<BatchResult | undefined> {
    return this.#database.records.resultOf(id, index)
  }

  /**
   * The record and the jobs cannot be written in one step. So the record counts the jobs and keeps their messages
   * until they are queued. If this worker dies in between, the adding job is delivered again, and however that ends,
   * `settle` queues them.
   */
  async add(id: string, index: number, jobs: readonly AddedJob[]): Promise<boolean> {
    const messages = new Map(jobs.map((job) => [job.key, job.messageAt(0)]))
    const additions = await this.#database.records.addToBatch(id, index, messages)
    for (const addition of additions ?? []) await this.#queueAddition(id, addition)
    return additions !== undefined
  }

  /** Several workers may find a callback due, and one may die before it has removed it. BullMQ adds it once. */
  async settle(id: string, index: number, result: BatchResult, error?: BatchError): Promise<void> {
    const { records } = this.#database
    const { additions, callbacks } = await records.settle(id, index, result, error)
    for (const addition of additions) await this.#queueAddition(id, addition)
    for (const [name, message] of callbacks) {
      await this.#database.call((session) => session.pushCallback(message, this.#settings.batchRetention))
      await records.removeCallback(id, name)
      await records.removeExpiredMarkers?.(message.queue)
    }
  }

  /** An addition may be queued twice. BullMQ ignores a job whose id it has, and a worker does not run one that has succeeded. */
  async #queueAddition(id: string, { first, messages }: Addition): Promise<void> {
    const jobs = messages.map((message, offset) => withBatchIndex(message, first + offset))
    await this.#database.write((session) => addJobs(session, jobs))
    await this.#database.records.removeAddition(id, first)
  }

  #records() {
    guardRealQueue()
    return this.#database.records
  }
}
