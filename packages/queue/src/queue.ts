import type { Duration } from '@facade/core'
import {
  checkOptions,
  invalidArgument,
  show,
  withoutContext,
  withoutHolding,
  type Task,
  type TaskOptions,
} from '@facade/core/support'
import type { JobProgress, QueueConnection, QueueCounts } from './contract.ts'
import type { QueueBackend } from './dispatch/backend.ts'
import { submit, submitAll } from './dispatch/submit.ts'
import { QueueError, unsupportedByDriver } from './errors.ts'
import { checkId, checkInteger, checkQueueName, DEFAULT_QUEUE } from './jobs/checks.ts'
import type { Job } from './jobs/job.ts'
import { encodeJob, encodeTask } from './jobs/message.ts'
import { PUSH_OPTIONS, type PushOptions, type PushResult } from './jobs/push-options.ts'
import { waitForResult, type ResultOptions } from './jobs/results.ts'
import {
  FAILED_OPTIONS,
  failedJobOf,
  pruneFailures,
  type FailedJob,
  type FailedJobsOptions,
  type PruneOptions,
} from './worker/failures.ts'
import { WORK_OPTIONS, type Worker, type WorkOptions } from './worker/options.ts'

/** Finds the backend anew for each call, since a fake may have come in between. */
export interface Backends {
  /** For jobs, which either fake catches. */
  forJobs(): QueueBackend
  /** For tasks, workers and questions, which only the fake of `Queue` catches. */
  forQueue(): QueueBackend
}

/** The queues of one connection. */
export class QueueClient {
  readonly #backends: Backends
  readonly #connection: string | undefined

  /** @internal */
  constructor(backends: Backends, connection: string | undefined) {
    this.#backends = backends
    this.#connection = connection
  }

  /** @internal */
  static clone(this: void, client: QueueClient): QueueClient {
    return new QueueClient(client.#backends, client.#connection)
  }

  /**
   * Queues a job.
   *
   * @example
   * await Queue.push(new ShipOrder({ orderId: 7 }), { queue: 'shipping' })
   */
  async push(job: Job<unknown>, options?: PushOptions): Promise<PushResult> {
    const backend = this.#backends.forJobs()
    return await submit(backend, encodeJob(backend, job, this.#withConnection(options)))
  }

  /** Queues a job that is to run after a duration, or at a `Date`. */
  async later(
    delay: Duration | Date,
    job: Job<unknown>,
    options?: Omit<PushOptions, 'delay'>,
  ): Promise<PushResult> {
    if (delay === undefined) throw invalidArgument('later() needs a duration or a Date.')
    return this.push(job, { ...this.#withConnection(options), delay })
  }

  /** Queues many jobs: on each connection, all of them or none. */
  async bulk(jobs: Iterable<Job<unknown>>, options?: PushOptions): Promise<PushResult[]> {
    return submitAll(this.#backends.forJobs(), jobs, this.#withConnection(options))
  }

  /** Queues the work of another package, such as a mail. Packages call core's `pushTask`, which comes here. */
  async pushTask<Data>(task: Task<Data>, data: Data, options?: TaskOptions): Promise<PushResult> {
    const backend = this.#backends.forQueue()
    const encoded = encodeTask(backend, task, data, this.#withConnection(options))
    backend.registerTask?.(task)
    return submit(backend, encoded)
  }

  /**
   * Starts a worker in this process.
   *
   * @example
   * const worker = await Queue.work({ queues: ['shipping', 'default'], concurrency: 10 })
   */
  async work(options?: WorkOptions): Promise<Worker> {
    const checked = this.#withConnection(options, WORK_OPTIONS) ?? {}
    return withoutHolding(() => withoutContext(() => this.#backends.forQueue().work(checked)))
  }

  /** How many jobs of a queue are ready, delayed or running. */
  async size(queue: string = DEFAULT_QUEUE): Promise<number> {
    return this.#open().size(checkQueueName(queue))
  }

  /**
   * How many jobs of a queue are in each state, and whether it is paused.
   *
   * @example
   * const { ready, delayed, running, failed, paused } = await Queue.counts('shipping')
   */
  async counts(queue: string = DEFAULT_QUEUE): Promise<QueueCounts> {
    const { ready, delayed, running, failed, paused } = await this.#openFor('counts').counts(
      checkQueueName(queue),
    )
    return { ready, delayed, running, failed, paused }
  }

  /** Keeps all workers from starting jobs of a queue, until `resume`. Running jobs finish, and new ones wait. */
  async pause(queue: string = DEFAULT_QUEUE): Promise<void> {
    await this.#openFor('pause').pause(checkQueueName(queue))
  }

  /** Lets workers start the jobs of a paused queue again. */
  async resume(queue: string = DEFAULT_QUEUE): Promise<void> {
    await this.#openFor('resume').resume(checkQueueName(queue))
  }

  /**
   * Removes the ready and delayed jobs of a queue, and gives their number. The rest of their chains goes with them,
   * and their batches are cancelled. Running and failed jobs stay.
   */
  async clear(queue: string = DEFAULT_QUEUE): Promise<number> {
    return this.#openFor('clear').clear(checkQueueName(queue))
  }

  /**
   * Removes a job that is ready or delayed, as `clear` would, and says whether it did. A running or failed job stays.
   *
   * @example
   * const { id } = await SendReminder.dispatch({ userId }, { delay: '1d' })
   * await Queue.cancel(id)
   */
  async cancel(id: string, queue: string = DEFAULT_QUEUE): Promise<boolean> {
    return this.#openFor('cancel').cancel(checkId(id), checkQueueName(queue))
  }

  /** What a job last passed to `progress()`, or `undefined` before that, and once the job has succeeded. */
  async progress(id: string, queue: string = DEFAULT_QUEUE): Promise<JobProgress | undefined> {
    return this.#openFor('progress').progress(checkId(id), checkQueueName(queue))
  }

  /**
   * Waits for a job that has `keepResult`, and gives what its `handle` returned. Rejects if the job has failed for good.
   *
   * @example
   * const { id } = await BuildReport.dispatch({ month }, { keepResult: '1h' })
   * const url = await Queue.result<string>(id, { timeout: '30s' })
   */
  async result<Result = unknown>(id: string, options?: ResultOptions): Promise<Result> {
    const backend = this.#backends.forJobs()
    const connection = backend.connectionOfJob?.(checkId(id), this.#connection) ?? this.#open()
    return (await waitForResult(connection, checkId(id), options, backend.encryptionKeys())) as Result
  }

  /** The jobs that have failed for good, the latest first. */
  async failed(options?: FailedJobsOptions): Promise<FailedJob[]> {
    const { queue, limit = 100, offset = 0 } = checkOptions(options, FAILED_OPTIONS) ?? {}
    const failures = await this.#open().failed({
      queue: queue === undefined ? undefined : checkQueueName(queue),
      limit: checkInteger(limit, 'limit', 1),
      offset: checkInteger(offset, 'offset', 0),
    })
    const keys = this.#backends.forQueue().encryptionKeys()
    return failures.map((failure) => failedJobOf(failure, keys))
  }

  /** Queues a failed job again, with all its tries. If it succeeds, its chain goes on and its batch counts it. */
  async retry(id: string): Promise<void> {
    if (!(await this.#open().retry(checkId(id)))) throw notFound(id)
  }

  /** Removes a failed job for good, and with it the rest of its chain. */
  async forget(id: string): Promise<void> {
    if (!(await this.#open().forget(checkId(id)))) throw notFound(id)
  }

  /**
   * Forgets the jobs that failed at least this long ago, and gives their number.
   *
   * @example
   * await Queue.pruneFailed({ olderThan: '30d' })
   */
  async pruneFailed(options: PruneOptions): Promise<number> {
    return pruneFailures(this.#open(), options)
  }

  #openFor<Method extends keyof QueueConnection>(method: Method) {
    const connection = this.#open()
    if (!connection[method]) throw unsupportedByDriver(`Queue.${method}()`)
    return connection as QueueConnection & Required<Pick<QueueConnection, Method>>
  }

  #open() {
    return this.#backends.forQueue().open(this.#connection)
  }

  #withConnection<Options extends { connection?: string | undefined }>(
    options: Options | undefined,
    known = PUSH_OPTIONS,
  ): Options | undefined {
    checkOptions(options, known)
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
