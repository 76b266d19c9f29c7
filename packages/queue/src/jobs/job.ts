import type { Duration } from '@facade/core'
import { brand, type ExponentialBackoff } from '@facade/core/support'
import type { JobBatch } from '../dispatch/batch.ts'
import { GivenData } from './given-data.ts'
import type { InjectionOf } from './injection.ts'
import type { PushOptions, PushResult } from './push-options.ts'

/** What a job gets for one attempt. It may be destructured. */
export interface JobContext {
  /** The same in every attempt, so it can serve as an idempotency key. */
  readonly id: string
  /** From 1. Every start counts, also one after a release or after a worker died. */
  readonly attempt: number
  /** Aborts at the job's `timeout`, at the end of a stopping worker's grace, and if another worker takes the job. */
  readonly signal: AbortSignal
  /** Puts the job back once `handle` has returned. This uses none of its `tries`. */
  readonly release: (delay?: Duration | Date) => void
  /** Fails the job for good once `handle` has returned, whatever `tries` it has left. */
  readonly fail: (error: Error | string) => void
  /** The batch that the job is in, or is a callback of, as it is now. */
  readonly batch: () => Promise<JobBatch | undefined>
  /** The instant at which a scheduled task was due, the same in every attempt. `undefined` for any other job. */
  readonly dueAt?: Date | undefined
  /** Workers always pass `progress`. To call it without `?.`, type the context as {@link RunningJobContext}. */
  readonly progress?: RunningJobContext['progress']
  /** Workers always pass `step`, `name` and `onError`, as they do `progress`. */
  readonly step?: RunningJobContext['step']
  readonly name?: RunningJobContext['name']
  readonly onError?: RunningJobContext['onError']
}

/**
 * The {@link JobContext} that a worker passes. Members that are optional there, for the sake of tests, are required
 * here.
 */
export interface RunningJobContext extends JobContext {
  /**
   * Reports how far the job is, from 0 to 100, for `Queue.progress()` and dashboards. The promise never rejects,
   * and need not be awaited.
   *
   * @example
   * await progress((100 * done) / rows.length, 'Importing rows')
   */
  readonly progress: (percent: number, message?: string) => Promise<void>
  /**
   * Runs `work`, and stores its result with the job. A later attempt gets that result, and does not run `work` again.
   * A step that is under way when its worker dies does run again.
   *
   * @example
   * const chargeId = await step('charge', () => payments.charge(order))
   */
  readonly step: <Result>(name: string, work: () => Result) => Promise<Awaited<Result>>
  /** The job's stored name, such as `'ShipOrder'` or `'facade:mail'`. */
  readonly name: string
  /**
   * Calls `listener` if this attempt ends with an error: one that was thrown, given to `fail`, or its timeout.
   * A `catch` around `next()` sees only the first. The listener runs in the async context of this call.
   *
   * @example
   * onError((error) => Sentry.captureException(error))
   */
  readonly onError: (listener: (error: Error) => unknown) => void
}

/**
 * Runs around `handle`. One that does not call `next` ends the attempt without it.
 *
 * @example
 * const whenOpen: JobMiddleware = (job, { release }, next) => (isOpen() ? next() : release('10m'))
 */
export type JobMiddleware<J = Job<unknown>, Context extends JobContext = JobContext> = (
  job: J,
  context: Context,
  next: () => Promise<void>,
) => unknown

/** A class that extends {@link Job}. */
export type JobClass<J extends Job<unknown> = Job<unknown>> = new (data: never) => J

export type DispatchArguments<Data> = undefined extends Data
  ? [data?: Data, options?: PushOptions]
  : [data: Data, options?: PushOptions]

let bus: { dispatch(job: Job<unknown>, options?: PushOptions): Promise<PushResult> }

/** Gives `Job.dispatch` the `Bus` facade. All of the queue imports this file, so it cannot import the facade. */
export function dispatchJobsThrough(facade: typeof bus): void {
  bus = facade
}

/**
 * Work for the queue. Only `data` is stored: a worker makes the job again with `new ShipOrder(data)`.
 *
 * A job may also have these, written without `override`:
 * - `static inject`: the keys of the services that `handle` gets after its context.
 * - `static delay`: how long it waits before its first attempt.
 * - `static debounce`: how long it waits for a later job with its `uniqueId()` to replace it, so that the last data runs.
 * - `static keepResult`: how long what `handle` returns is kept for `Queue.result`.
 * - `retryUntil()`: the duration or `Date` until which it is retried, in place of `tries`.
 *
 * @example
 * class ShipOrder extends Job<{ orderId: number }> {
 *   static override tries = 3
 *   async handle({ signal }: JobContext) { await ship(this.data.orderId, signal) }
 * }
 */
export abstract class Job<Data = void> {
  static {
    brand(this, '@facade/queue:Job')
  }

  // Durations are typed `string` here because that is what `static timeout = '30s'` infers. They are checked at boot.

  /** The stored name, by default that of the class. It is not inherited. Set it if your build renames classes. */
  declare static jobName?: string
  /** How many attempts may throw or time out before the job has failed. By default 1. */
  declare static tries?: number
  /** The wait before a retry: one duration, a list whose last repeats, or `{ exponential: '1s', max: '10m' }`. */
  declare static backoff?:
    | number
    | string
    | readonly (number | string)[]
    | ExponentialBackoff<number | string>
  /** How long one attempt may take. By default there is no limit. */
  declare static timeout?: number | string
  /** From 1 to 2,097,151. Of a queue's ready jobs a lower number goes first, and a job with none before all. */
  declare static priority?: number
  declare static queue?: string
  declare static connection?: string

  // The members that the class's comment lists are not declared: under `noImplicitOverride`, older classes that have
  // one would not compile.

  readonly data: Data

  constructor(data: Data) {
    this.data = data
    if (data !== undefined) GivenData.mark(this)
  }

  /**
   * Makes the job and queues it.
   *
   * @example
   * await ShipOrder.dispatch({ orderId: 7 }, { delay: '5m' })
   */
  static async dispatch<J extends Job<unknown>>(
    this: JobClass<J> & InjectionOf<J>,
    ...[data, options]: DispatchArguments<J['data']>
  ): Promise<PushResult> {
    const job = new this(data as never)
    return options === undefined ? bus.dispatch(job) : bus.dispatch(job, options)
  }

  /** Does the work. After the context come the services of `static inject`. */
  abstract handle(context: JobContext, ...services: never[]): unknown

  /** Runs after the last attempt, and again if its worker dies meanwhile. */
  failed?(error: Error): unknown

  /** While a job of this class with the same id is on the queue, waiting or running, another is skipped. */
  uniqueId?(): string | undefined

  /** What runs around `handle`, the outermost first. */
  middleware?(): readonly JobMiddleware<never>[]
}
