import type { Duration } from '@facade/core'
import { show, type Task, type TaskOptions } from '@facade/core/support'
import type { Broker } from './broker.ts'
import { checkId, checkInteger, checkOptions, checkQueueName, DEFAULT_QUEUE } from './checks.ts'
import { invalidArgument, QueueError } from './errors.ts'
import { failedJobOf, type FailedJob, type FailedJobsOptions } from './failures.ts'
import type { Job } from './job.ts'
import { encodeJob, encodeTask, type PushOptions, type PushResult } from './message.ts'
import { submit, submitAll } from './submit.ts'
import type { Worker, WorkOptions } from './worker.ts'

/** Finds the broker anew for each call, since a fake may have come in between. */
export interface Brokers {
  /** For jobs, which either fake catches. */
  forJobs(): Broker
  /** For tasks, workers and questions, which are the business of `Queue` alone. */
  forQueue(): Broker
}

/** The queues of one connection. */
export class QueueClient {
  readonly #brokers: Brokers
  readonly #connection: string | undefined

  /** @internal */
  constructor(brokers: Brokers, connection: string | undefined) {
    this.#brokers = brokers
    this.#connection = connection
  }

  /**
   * Queues a job.
   *
   * @example
   * await Queue.push(new ShipOrder({ orderId: 7 }), { queue: 'shipping' })
   */
  async push(job: Job<unknown>, options?: PushOptions): Promise<PushResult> {
    const broker = this.#brokers.forJobs()
    return await submit(broker, encodeJob(broker, job, this.#here(options)))
  }

  /** Queues a job that is to run after a duration, or at a `Date`. */
  async later(
    delay: Duration | Date,
    job: Job<unknown>,
    options?: Omit<PushOptions, 'delay'>,
  ): Promise<PushResult> {
    if (delay === undefined) throw invalidArgument('later() needs a duration or a Date.')
    return this.push(job, { ...this.#here(options), delay })
  }

  /** Queues many jobs: on each connection, all of them or none. */
  async bulk(jobs: Iterable<Job<unknown>>, options?: PushOptions): Promise<PushResult[]> {
    return submitAll(this.#brokers.forJobs(), jobs, this.#here(options))
  }

  /** Queues the work of another package, such as a mail. Packages call core's `pushTask`, which comes here. */
  async pushTask<Data>(task: Task<Data>, data: Data, options?: TaskOptions): Promise<PushResult> {
    const broker = this.#brokers.forQueue()
    const addressed = encodeTask(broker, task, data, this.#here(options))
    broker.introduce?.(task)
    return submit(broker, addressed)
  }

  /**
   * Starts a worker in this process.
   *
   * @example
   * const worker = await Queue.work({ queues: ['shipping', 'default'], concurrency: 10 })
   */
  async work(options?: WorkOptions): Promise<Worker> {
    return this.#brokers.forQueue().work(this.#here(options) ?? {})
  }

  /** How many jobs of a queue are ready, delayed or running. */
  async size(queue: string = DEFAULT_QUEUE): Promise<number> {
    return this.#open().size(checkQueueName(queue))
  }

  /** The jobs that have failed for good, the latest first. */
  async failed(options?: FailedJobsOptions): Promise<FailedJob[]> {
    const { queue, limit = 100, offset = 0 } = checkOptions(options) ?? {}
    const failures = await this.#open().failed({
      queue: queue === undefined ? undefined : checkQueueName(queue),
      limit: checkInteger(limit, 'limit', 1),
      offset: checkInteger(offset, 'offset', 0),
    })
    return failures.map(failedJobOf)
  }

  /** Queues a failed job again, with all its tries. If it succeeds, its chain goes on and its batch counts it. */
  async retry(id: string): Promise<void> {
    if (!(await this.#open().retry(checkId(id)))) throw notFound(id)
  }

  /** Removes a failed job for good, and with it the rest of its chain. */
  async forget(id: string): Promise<void> {
    if (!(await this.#open().forget(checkId(id)))) throw notFound(id)
  }

  #open() {
    return this.#brokers.forQueue().open(this.#connection)
  }

  #here<Options extends { connection?: string | undefined }>(
    options: Options | undefined,
  ): Options | undefined {
    checkOptions(options)
    if (this.#connection === undefined || options?.connection !== undefined) return options
    return { ...options, connection: this.#connection } as Options
  }
}

function notFound(id: string): QueueError {
  return new QueueError(
    'E_JOB_NOT_FOUND',
    `This connection has no failed job ${show(id)}. It may have been retried or forgotten already.`,
  )
}
