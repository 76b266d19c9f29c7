import { brand } from '@facade/core/support'
import type {
  Consumer,
  ConsumerOptions,
  FailureQuery,
  JobMessage,
  JobProgress,
  JobStatus,
  NewBatch,
  QueueConnection,
  QueueCounts,
  StoredFailure,
  TaskNote,
  TaskRecord,
  Tick,
  TickResult,
} from '../../contract.ts'
import { batchPlaceOf } from '../../jobs/payload.ts'
import { MemoryBatches } from './batches.ts'
import { MemoryConsumer } from './consumer.ts'
import { MemoryJobs } from './jobs.ts'
import { MemoryTicks } from './ticks.ts'

/** How many failed chains are remembered as having had their callback. */
const MAX_PUSHED_ONCE = 10_000

export class MemoryConnection implements QueueConnection {
  static {
    brand(this, '@facade/queue:MemoryConnection')
  }

  readonly supportsPriority = true
  readonly supportsDebounce = true
  readonly reportsEmpty = true
  readonly jobs = new MemoryJobs()
  readonly batches = new MemoryBatches({
    start: (batch) => this.startBatch(batch),
    queueAdded: (_, messages) => void this.push(messages),
    queueCallback: (message) => this.push([message]),
  })
  readonly #ticks = new MemoryTicks()
  readonly #pushedOnce = new Set<string>()

  async push(messages: readonly JobMessage[]): Promise<string[]> {
    return messages.map((message) => this.jobs.add(message))
  }

  async chain(messages: readonly JobMessage[]): Promise<void> {
    this.jobs.addChain(messages)
  }

  async pushOnce(message: JobMessage): Promise<void> {
    const ids = this.#pushedOnce
    if (ids.has(message.id)) return
    if (ids.add(message.id).size > MAX_PUSHED_ONCE) ids.delete(ids.values().next().value!)
    await this.push([message])
  }

  pushTick(message: JobMessage, tick: Tick): Promise<TickResult> {
    return this.#ticks.pushOnce(message, tick, (messages) => this.push(messages))
  }

  readTask(task: string): TaskRecord {
    return this.#ticks.read(task)
  }

  async noteTask(task: string, note: TaskNote): Promise<void> {
    this.#ticks.note(task, note)
  }

  async consume(options: ConsumerOptions): Promise<Consumer> {
    return new MemoryConsumer(this.jobs, options)
  }

  async size(queue: string): Promise<number> {
    return this.jobs.size(queue)
  }

  async failed({ queue, offset, limit }: FailureQuery): Promise<StoredFailure[]> {
    return this.jobs
      .failures()
      .filter(({ details }) => queue === undefined || details.queue === queue)
      .slice(offset, offset + limit)
      .map(({ entry, details }) => ({ ...details, payload: JSON.parse(entry.message.payload) as unknown }))
  }

  async retry(id: string): Promise<boolean> {
    return this.jobs.retry(id)
  }

  async forget(id: string): Promise<boolean> {
    return this.jobs.forget(id)
  }

  async counts(queue: string): Promise<QueueCounts> {
    return this.jobs.counts(queue)
  }

  async pause(queue: string): Promise<void> {
    this.jobs.pause(queue)
  }

  async resume(queue: string): Promise<void> {
    this.jobs.resume(queue)
  }

  async clear(queue: string): Promise<number> {
    const messages = this.jobs.clear(queue)
    await this.#skipInBatches(messages)
    return messages.length
  }

  async cancel(id: string, queue: string): Promise<boolean> {
    const message = this.jobs.cancel(id, queue)
    if (message) await this.#skipInBatches([message])
    return message !== undefined
  }

  async progress(id: string, queue: string): Promise<JobProgress | undefined> {
    return this.jobs.progress.get(id, queue)
  }

  async findResult(id: string, queue: string): Promise<JobStatus | undefined> {
    return this.jobs.statusOf(id, queue)
  }

  protected startBatch({ jobs }: NewBatch): void {
    for (const message of jobs) this.jobs.add(message)
  }

  async #skipInBatches(messages: readonly JobMessage[]): Promise<void> {
    for (const { id, index } of messages.flatMap(({ payload }) => batchPlaceOf(JSON.parse(payload)) ?? [])) {
      await this.batches.cancel(id)
      await this.batches.settle(id, index, 'skipped')
    }
  }
}
