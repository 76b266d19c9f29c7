import type {
  Consumer,
  ConsumerOptions,
  FailureQuery,
  JobMessage,
  JobProgress,
  JobStatus,
  QueueConnection,
  QueueCounts,
  StoredFailure,
  TaskNote,
  TaskRecord,
  Tick,
  TickResult,
} from '../../contract.ts'
import { addChain } from './adding.ts'
import { BullmqBatches } from './batches.ts'
import { BullmqConsumer } from './consumer/consumer.ts'
import { countJobs, countUnfinished } from './counts.ts'
import type { Database } from './database.ts'
import { DebouncedPushes, isDebounced } from './debounce.ts'
import { forgetFailed, listFailed, retryFailed } from './failures.ts'
import { findProgress } from './notes.ts'
import { cancelJob, clearQueue } from './removing.ts'
import { findResult } from './results.ts'
import { LONG_RETENTION, type Settings } from './settings.ts'
import { guardRealQueue } from './stray-calls.ts'
import { pushTick, readTask } from './ticks.ts'

/** A queue connection on BullMQ's public API. Its traits are in `lazy-connection.ts`, which stands in front of it. */
export class BullmqConnection implements QueueConnection {
  readonly batches: BullmqBatches
  readonly #database: Database
  readonly #settings: Settings
  readonly #debounced: DebouncedPushes
  readonly #consumers = new Set<Consumer>()

  constructor(database: Database, settings: Settings) {
    this.#database = database
    this.#settings = settings
    this.#debounced = new DebouncedPushes(database)
    this.batches = new BullmqBatches(database, settings)
  }

  push(messages: readonly JobMessage[]): Promise<string[]> {
    const database = this.#guarded()
    if (messages.some(isDebounced)) return this.#debounced.push(messages)
    return database.write((session) => session.push(messages))
  }

  chain(messages: readonly JobMessage[]): Promise<void> {
    return this.#guarded().write((session) => addChain(session, messages))
  }

  /** BullMQ's deduplication adds the job once. `wasQueued` and `noteQueued` are for workers of 0.1, which use only those. */
  async pushOnce(message: JobMessage): Promise<void> {
    const { records } = this.#database
    if (await records.wasQueued(message.id)) return
    await this.#database.call((session) => session.pushCallback(message, LONG_RETENTION))
    await records.noteQueued(message.id, LONG_RETENTION)
    await records.removeExpiredMarkers?.(message.queue)
  }

  pushTick(message: JobMessage, tick: Tick): Promise<TickResult> {
    return pushTick(this.#guarded(), message, tick)
  }

  readTask(task: string): Promise<TaskRecord> {
    return readTask(this.#guarded(), task)
  }

  noteTask(task: string, note: TaskNote): Promise<void> {
    return this.#guarded().records.noteTask(task, note)
  }

  async consume(options: ConsumerOptions): Promise<Consumer> {
    const consumer = await BullmqConsumer.start(this.#guarded(), this.#settings, options)
    this.#consumers.add(consumer)
    return {
      pause: () => consumer.pause(),
      close: () => consumer.close().finally(() => this.#consumers.delete(consumer)),
    }
  }

  size(queue: string): Promise<number> {
    return this.#guarded().call((session) => countUnfinished(session.queue(queue)))
  }

  failed(query: FailureQuery): Promise<StoredFailure[]> {
    return listFailed(this.#guarded(), query)
  }

  retry(id: string): Promise<boolean> {
    return retryFailed(this.#guarded(), id)
  }

  forget(id: string): Promise<boolean> {
    return forgetFailed(this.#guarded(), id)
  }

  counts(queue: string): Promise<QueueCounts> {
    return this.#guarded().call((session) => countJobs(session.queue(queue)))
  }

  pause(queue: string): Promise<void> {
    return this.#guarded().call((session) => session.queue(queue).pause())
  }

  resume(queue: string): Promise<void> {
    return this.#guarded().call((session) => session.queue(queue).resume())
  }

  clear(queue: string): Promise<number> {
    return clearQueue(this.#guarded(), this.batches, queue)
  }

  cancel(id: string, queue: string): Promise<boolean> {
    return cancelJob(this.#guarded(), this.batches, id, queue)
  }

  progress(id: string, queue: string): Promise<JobProgress | undefined> {
    return this.#guarded().call((session) => findProgress(session.queue(queue), id))
  }

  findResult(id: string, queue: string): Promise<JobStatus | undefined> {
    return findResult(this.#database, id, queue)
  }

  async has(id: string, queue: string): Promise<boolean> {
    return (await this.#guarded().call((session) => session.findJobs(queue, [id]))).length > 0
  }

  async migrate(): Promise<void> {
    await this.#guarded().migrate?.()
  }

  ping(): Promise<unknown> {
    return this.#guarded().ping()
  }

  /** A shutdown whose deadline has passed closes this while its workers are still putting their jobs back. */
  async close(): Promise<void> {
    await Promise.all([...this.#consumers].map((consumer) => consumer.close()))
    await this.#database.close()
  }

  #guarded(): Database {
    guardRealQueue()
    return this.#database
  }
}
