import type { DriverFactory } from '@facade/core'
import { brand, report, warnOnce } from '@facade/core/support'
import type {
  Consumer,
  Delivery,
  JobMessage,
  JobProgress,
  JobStatus,
  NewBatch,
  Outcome,
  QueueConnection,
  QueueCounts,
  TaskNote,
  TaskRecord,
  Tick,
  TickResult,
} from '../contract.ts'
import { QueueError } from '../errors.ts'
import { MemoryBatches } from './memory/batches.ts'
import { deliveryOf } from './memory/jobs.ts'
import { ProgressList } from './memory/progress.ts'
import { MemoryResults } from './memory/results.ts'
import { MemoryTicks } from './memory/ticks.ts'

const ADVICE =
  'Set config.queue.default to another of config.queue.connections: a bullmqConnection() or a postgresConnection(), ' +
  'or a memoryConnection() if the worker is in the same process as your server.'

/**
 * Runs each job as it is pushed, once, and rejects with its error. It is the connection without any config.
 * It has no delays, retries, releases, workers or list of failed jobs.
 */
export function syncConnection(): DriverFactory<QueueConnection> {
  return () => new SyncConnection()
}

export class SyncConnection implements QueueConnection {
  static {
    brand(this, '@facade/queue:SyncConnection')
  }

  /** No job ever waits here, so there is no order to change. */
  readonly supportsPriority = true
  /** It ignores the window, but keeps the runs of a key apart. */
  readonly supportsDebounce = true
  /** So that a worker with `stopWhenEmpty` is refused with the same advice as any other. */
  readonly reportsEmpty = true
  readonly batches = new MemoryBatches({
    start: (batch) => this.#runBatch(batch),
    queueAdded: (id, messages) => messages.forEach((message) => this.#batchJobs.get(id)!.push(message)),
    queueCallback: (message) => this.pushOnce(message),
  })
  readonly #results = new MemoryResults()
  /** The push of a duplicate gives the id of one of these. */
  readonly #unfinished = new Map<string, JobMessage>()
  /** The id of the running job that holds each key. */
  readonly #uniques = new Map<string, string>()
  /** The debounce keys of the running jobs, each with the last job that has been pushed since. */
  readonly #debounced = new Map<string, JobMessage | undefined>()
  /** The jobs of each running batch. Those that are added run after the others. */
  readonly #batchJobs = new Map<string, JobMessage[]>()
  readonly #ticks = new MemoryTicks()
  readonly #progress = new ProgressList()
  #handle!: (delivery: Delivery) => Promise<Outcome>

  /** Sets what runs each job, since there is no worker. */
  runWith(handle: (delivery: Delivery) => Promise<Outcome>): void {
    this.#handle = handle
  }

  /** A failure does not keep the other jobs from running, as on any connection. */
  async push(messages: readonly JobMessage[]): Promise<string[]> {
    const holders = messages.map((message) => this.#claim(message))
    const accepted = messages.filter(({ id }, index) => holders[index] === id)
    const errors = await this.#runAll(this.#withFollowUps(accepted))
    throwFirst(errors)
    return holders
  }

  async chain(messages: readonly JobMessage[]): Promise<void> {
    for (const message of messages) throwFirst(await this.#runAll([message]))
  }

  /** No job is delivered twice here. A callback's error is logged, so that it cannot hide that of the job before. */
  async pushOnce(message: JobMessage): Promise<void> {
    reportAll(await this.#runAll([message]))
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

  async consume(): Promise<Consumer> {
    throw unsupported('runs jobs as they are pushed, so a worker would have nothing to do')
  }

  async size(): Promise<number> {
    return 0
  }

  async failed(): Promise<never[]> {
    return []
  }

  async retry(): Promise<boolean> {
    return false
  }

  async forget(): Promise<boolean> {
    return false
  }

  async counts(): Promise<QueueCounts> {
    return { ready: 0, delayed: 0, running: 0, failed: 0, paused: false }
  }

  async pause(): Promise<void> {
    throw unsupported('runs jobs as they are pushed, so it cannot be paused')
  }

  async resume(): Promise<void> {}

  async clear(): Promise<number> {
    return 0
  }

  async cancel(): Promise<boolean> {
    return false
  }

  async progress(id: string, queue: string): Promise<JobProgress | undefined> {
    return this.#progress.get(id, queue)
  }

  /** A failure is not kept, since the push rejects with it. */
  async findResult(id: string, queue: string): Promise<JobStatus | undefined> {
    const message = this.#unfinished.get(id)
    return message?.queue === queue
      ? { state: 'unfinished', payload: JSON.parse(message.payload) }
      : this.#results.find(id, queue)
  }

  async #runBatch({ id, jobs, allowFailures }: NewBatch): Promise<void> {
    const all = [...jobs]
    this.#batchJobs.set(id, all)
    const errors = await this.#runAll(all)
    this.#batchJobs.delete(id)
    if (allowFailures) reportAll(errors)
    else throwFirst(errors)
  }

  #claim(message: JobMessage): string {
    const key = keyOf(message)
    if (key === undefined) return message.id
    if (!this.#uniques.has(key)) {
      this.#uniques.set(key, message.id)
      this.#unfinished.set(message.id, message)
    }
    return this.#uniques.get(key)!
  }

  /** Keeps a debounced job back while one with its key is running, and gives the last of those after that one. */
  *#withFollowUps(messages: readonly JobMessage[]): Generator<JobMessage> {
    for (const message of messages) {
      if (message.debounceKey === undefined) {
        yield message
        continue
      }
      const key = `${message.queue}:${message.debounceKey}`
      const [isRunning, replaced] = [this.#debounced.has(key), this.#debounced.get(key)]
      if (replaced) this.#unfinished.delete(replaced.id)
      this.#unfinished.set(message.id, message)
      this.#debounced.set(key, message)
      if (isRunning) continue
      for (let next = this.#debounced.get(key); next; next = this.#debounced.get(key)) {
        this.#debounced.set(key, undefined)
        yield next
      }
      this.#debounced.delete(key)
    }
  }

  async #runAll(messages: Iterable<JobMessage>): Promise<Error[]> {
    const errors: Error[] = []
    for (const message of messages) {
      const outcome = await this.#run(message)
      this.#progress.delete(message.id)
      this.#unfinished.delete(message.id)
      if ('error' in outcome) errors.push(outcome.error)
      const key = keyOf(message)
      if (key !== undefined) this.#uniques.delete(key)
    }
    return errors
  }

  async #run(message: JobMessage): Promise<Outcome> {
    if (message.delay > 0) {
      const wait = message.debounceKey === undefined ? 'delay' : 'debounce window'
      warnOnce(`The sync connection ignores the ${wait} of ${message.name}, and runs it at once. ${ADVICE}`)
    }
    const delivery = deliveryOf(
      { message: { ...message, tries: 1 }, attempts: 1, failures: 0 },
      { progress: this.#progress, results: this.#results },
    )
    const outcome = await this.#handle(delivery)
    if (!('delay' in outcome)) return outcome
    // Dropping the job would lose it without a word, so it fails.
    const error =
      outcome.status === 'retrying'
        ? outcome.error
        : unsupported(`cannot run ${message.name} again later, which it asked for with release()`)
    return this.#handle({ ...delivery, condemned: { error, isLethal: false } })
  }
}

function keyOf({ queue, uniqueKey }: JobMessage): string | undefined {
  return uniqueKey && `${queue}:${uniqueKey}`
}

function throwFirst([first, ...others]: readonly Error[]): void {
  reportAll(others)
  if (first) throw first
}

function reportAll(errors: readonly Error[]): void {
  for (const error of errors) report('A job on the sync connection has failed.', error)
}

function unsupported(problem: string): QueueError {
  return new QueueError('E_QUEUE_UNSUPPORTED', `The sync connection ${problem}. ${ADVICE}`)
}
