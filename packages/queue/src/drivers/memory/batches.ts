import type {
  AddedJob,
  BatchCallback,
  BatchError,
  BatchRecord,
  BatchResult,
  JobMessage,
  NewBatch,
  QueueBatches,
} from '../../contract.ts'

const MAX_FINISHED = 1000

interface Entry {
  readonly record: { -readonly [Name in keyof BatchRecord]: BatchRecord[Name] }
  readonly allowFailures: boolean
  /** The callbacks that have not been queued yet. */
  readonly callbacks: Partial<Record<BatchCallback, JobMessage>>
  /** One byte for each job, so that the records that are kept stay small. */
  results: Uint8Array
  /** The keys of the jobs that were added. */
  added?: Set<string>
}

const RESULTS = [undefined, 'succeeded', 'failed', 'skipped'] as const

export interface BatchQueue {
  start(batch: NewBatch): unknown
  queueAdded(id: string, messages: readonly JobMessage[]): void
  queueCallback(message: JobMessage): unknown
}

/** The batches of a connection that lives in this process. It keeps the latest of those that have finished. */
export class MemoryBatches implements QueueBatches {
  readonly #queue: BatchQueue
  readonly #entries = new Map<string, Entry>()
  readonly #finished: string[] = []

  constructor(queue: BatchQueue) {
    this.#queue = queue
  }

  async create(batch: NewBatch): Promise<BatchRecord> {
    const { id, name, jobs, allowFailures, callbacks } = batch
    if (this.#entries.has(id)) return { ...this.#entries.get(id)!.record }
    const times = { createdAt: Date.now(), cancelledAt: undefined, finishedAt: undefined }
    const record = { id, name, total: jobs.length, succeeded: 0, failed: 0, skipped: 0, ...times }
    const entry = { record, allowFailures, callbacks: { ...callbacks }, results: new Uint8Array(jobs.length) }
    this.#entries.set(id, entry)
    await this.#queue.start(batch)
    await this.#advance(entry)
    return { ...record }
  }

  async find(id: string): Promise<BatchRecord | undefined> {
    const entry = this.#entries.get(id)
    return entry && { ...entry.record }
  }

  async cancel(id: string): Promise<void> {
    const record = this.#entries.get(id)?.record
    if (record && record.finishedAt === undefined) record.cancelledAt ??= Date.now()
  }

  async resultOf(id: string, index: number): Promise<BatchResult | undefined> {
    const entry = this.#entries.get(id)
    if (!entry) return undefined
    return RESULTS[entry.results[index]!] ?? (entry.record.cancelledAt === undefined ? undefined : 'skipped')
  }

  async add(id: string, index: number, jobs: readonly AddedJob[]): Promise<boolean> {
    const entry = this.#entries.get(id)
    if (!entry || (RESULTS[entry.results[index]!] ?? 'failed') !== 'failed') return false
    const { record, results } = entry
    const added = (entry.added ??= new Set())
    const unknown = jobs.filter(({ key }) => !added.has(key))
    if (unknown.length === 0) return true

    for (const { key } of unknown) added.add(key)
    const messages = unknown.map((job) => job.messageAt(record.total++))
    if (record.total > results.length) {
      entry.results = new Uint8Array(record.total * 2)
      entry.results.set(results)
    }
    if (record.finishedAt !== undefined) this.#finished.splice(this.#finished.indexOf(id), 1)
    record.finishedAt = undefined
    this.#queue.queueAdded(id, messages)
    return true
  }

  async settle(id: string, index: number, result: BatchResult, error?: BatchError): Promise<void> {
    const entry = this.#entries.get(id)
    if (!entry) return
    const { record, results } = entry
    const earlier = RESULTS[results[index]!]
    if (earlier === undefined || (earlier === 'failed' && result === 'succeeded')) {
      results[index] = RESULTS.indexOf(result)
      record[result]++
      if (earlier) record[earlier]--
      if (error) record.firstError ??= error
      if (result === 'failed' && !entry.allowFailures) record.cancelledAt ??= Date.now()
    }
    await this.#advance(entry)
  }

  async #advance({ record, callbacks }: Entry): Promise<void> {
    const isFinished = record.succeeded + record.failed + record.skipped === record.total
    if (isFinished && record.finishedAt === undefined) {
      record.finishedAt = Date.now()
      if (this.#finished.push(record.id) > MAX_FINISHED) this.#entries.delete(this.#finished.shift()!)
    }
    const due = [
      ['onFailure', record.failed > 0],
      ['onSuccess', record.succeeded === record.total && record.cancelledAt === undefined],
      ['onFinish', isFinished],
    ] as const
    for (const [name, isDue] of due) {
      const message = callbacks[name]
      if (!isDue || !message) continue
      callbacks[name] = undefined
      await this.#queue.queueCallback(message)
    }
  }
}
