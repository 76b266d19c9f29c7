import { codec, type Duration } from '@facade/core'
import {
  log,
  looksMinified,
  messageOf,
  realTimers,
  report,
  restoreContext,
  show,
  toMilliseconds,
  withTimeout,
  type Task,
} from '@facade/core/support'
import type { BatchError, BatchResult, Delivery, JobMessage, Outcome, QueueConnection } from '../contract.ts'
import { BatchAdditions, type AdditionRules } from '../dispatch/batch-additions.ts'
import { findBatch } from '../dispatch/batch.ts'
import { publishPush } from '../dispatch/published.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'
import { SyncConnection } from '../drivers/sync.ts'
import { QueueError, toError, unsupportedByDriver } from '../errors.ts'
import type { JobClass } from '../jobs/job.ts'
import { rebuildJob } from '../jobs/message.ts'
import { decryptPayload, isPayload, unreadablePayload, type Payload } from '../jobs/payload.ts'
import { MINIFIED_ADVICE } from '../jobs/registry.ts'
import { encodeResult } from '../jobs/results.ts'
import { dueAtOf } from '../schedule/tick-id.ts'
import { Attempt, runnableOf, timeoutError, type Runnable } from './attempt.ts'
import { publishAttempt } from './published.ts'
import { expiredError, isTooLate, retryDelayOf } from './retries.ts'
import { lostLockError, PayloadStepStore } from './step-store.ts'
import { jobOfTask } from './task-job.ts'

/** Where jobs run: an application, or a fake that may have none. */
export interface JobEnvironment extends AdditionRules {
  find(name: string): JobClass | Task | undefined
  /** Gives `callback` a `Context` of its own, and a scope if there is an application. */
  scope<Result>(callback: () => Result): Result
}

const RECONNECT_PAUSE = 200

/** A server's refusal may be transient, as a lack of memory is. This many retries take half a minute. */
const MAX_REFUSALS = 150

/** A tick that this worker does not know is offered to the others every 5 seconds, for 15 minutes. */
const UNKNOWN_TICK_DELAY = 5000
const MAX_UNKNOWN_TICK_RELEASES = 180

/** A batch's first error is read with the batch, so its texts are cut to this length. */
const MAX_ERROR_LENGTH = 4000

/**
 * Takes one delivery to its outcome, in the same way on every connection.
 *
 * Whatever follows from a result (a batch's count, a callback job) is stored before the connection learns the
 * outcome, and can be stored twice to no effect. So a worker may die at any point: the job is delivered again,
 * and what was missing is stored then.
 */
export class Run {
  readonly id: string
  readonly #delivery: Delivery
  readonly #connection: QueueConnection
  readonly #environment: JobEnvironment
  #payload: Partial<Payload> = {}
  /** Why the payload cannot be read, if it cannot. */
  #unreadable: Error | undefined
  readonly #attempt: Attempt
  #runnable: Runnable | undefined
  #waitsForConnection = true
  /** What a task asked for with `delayRetry`, in milliseconds. */
  #leastRetryDelay = 0

  constructor(delivery: Delivery, connection: QueueConnection, environment: JobEnvironment) {
    this.id = delivery.id
    this.#delivery = delivery
    this.#connection = connection
    this.#environment = environment
    this.#attempt = new Attempt(
      !(connection instanceof MemoryConnection || connection instanceof SyncConnection),
    )
  }

  /** Never rejects. `onOutcome` is called in the job's context, so that what it logs has the job's fields. */
  finish(onOutcome?: (outcome: Outcome) => void): Promise<Outcome> {
    return this.#environment.scope(() => {
      this.#readPayload()
      restoreContext(this.#payload.context)
      return publishAttempt(this.#connection, this.#delivery, this.#payload, () =>
        this.#reachOutcome(onOutcome),
      )
    })
  }

  /** From now on, a connection that is down makes this run give the job up instead of waiting. */
  stopWaitingForConnection(): void {
    this.#waitsForConnection = false
  }

  interrupt(reason: Error): void {
    this.stopWaitingForConnection()
    this.#attempt.interrupt(reason)
  }

  /** Stops waiting for the job's `handle`, and says whether the job is released. */
  release(delay: number): boolean {
    return this.#attempt.release(delay)
  }

  /** An unreadable job fails by itself. Its chain and batch wait for its retry, so that a wrong key cancels nothing. */
  #readPayload(): void {
    const { name, payload } = this.#delivery
    try {
      if (!isPayload(payload)) throw unreadablePayload(name, payload)
      this.#payload =
        payload.encrypted === undefined
          ? payload
          : decryptPayload(payload, this.#environment.encryptionKeys(), this.#delivery)
    } catch (error) {
      this.#unreadable = toError(error)
    }
  }

  async #reachOutcome(onOutcome: ((outcome: Outcome) => void) | undefined): Promise<Outcome> {
    let outcome: Outcome
    try {
      outcome = await this.#decide()
    } catch (error) {
      outcome = { status: 'abandoned', error: toError(error) }
    }
    onOutcome?.(outcome)
    return outcome
  }

  async #decide(): Promise<Outcome> {
    const { id, name, attempt, condemned } = this.#delivery
    const { batch, timeout, retryUntil, keepResult } = this.#payload
    const { batches } = this.#connection

    const dueAt = dueAtOf(id)
    // In a rolling deploy, the task may be one that only the new workers have, or only the old ones.
    if (dueAt && !condemned && attempt <= MAX_UNKNOWN_TICK_RELEASES && !this.#environment.find(name)) {
      if (attempt === 1)
        log(
          'warn',
          `This worker knows no task ${show(name)}, and leaves its tick to the others for 15 minutes.`,
          { id },
        )
      return { status: 'released', delay: UNKNOWN_TICK_DELAY }
    }

    let additions: BatchAdditions | undefined
    if (batch?.index !== undefined) {
      const known = await this.#retryWhileUnavailable(() => batches.resultOf(batch.id, batch.index!))
      if (known === 'succeeded' || (known === 'skipped' && !condemned)) {
        await this.#settle(known)
        return { status: known === 'skipped' ? known : 'completed' }
      }
      additions = new BatchAdditions({ ...batch, index: batch.index }, this.#connection, this.#environment)
    }
    try {
      if (!condemned?.isLethal) this.#runnable = this.#rebuild()
    } catch (error) {
      // Another attempt by this version of the code would end in the same way.
      return this.#fail(condemned?.error ?? toError(error))
    }
    if (condemned) return this.#fail(condemned.error)
    if (attempt > 1 && isTooLate(retryUntil, 0)) return this.#fail(expiredError(name))

    const result = await this.#attempt.run(this.#runnable!, {
      id,
      name,
      attempt,
      dueAt,
      timeout,
      storeProgress: (progress) =>
        this.#delivery.progress
          ? this.#delivery.progress(progress)
          : Promise.reject(unsupportedByDriver('progress()')),
      openSteps: () =>
        new PayloadStepStore(this.#delivery, this.#environment, {
          retry: (call) => this.#retryWhileUnavailable(call),
          interrupt: (reason) => this.interrupt(reason),
        }),
      batch: async () => batch && findBatch(batch.id, batches, additions?.add.bind(additions)),
    })
    if (additions) await additions.close()
    if (result.status === 'completed' && keepResult !== undefined) {
      const refusal = await this.#saveResult(keepResult)
      if (refusal) return this.#fail(refusal)
    }
    if (result.status === 'completed' && batch) await this.#settle('succeeded')
    if (result.status === 'failed') return this.#fail(result.error)
    if (result.status === 'released' && isTooLate(retryUntil, result.delay))
      return this.#fail(expiredError(name))
    if (result.status !== 'threw') return result
    // A job that throws because its worker aborted it uses no try.
    if (this.#attempt.interruption) return { status: 'released', delay: 0 }
    const delay = retryDelayOf(this.#delivery, this.#payload, this.#leastRetryDelay)
    if (delay === undefined) return this.#fail(result.error)
    return { status: 'retrying', delay, error: result.error }
  }

  #rebuild(): Runnable {
    const { name } = this.#delivery
    const payload = this.#payload
    if (this.#unreadable) throw this.#unreadable
    if (payload.keepResult !== undefined && !this.#delivery.saveResult)
      throw unsupportedByDriver('keepResult')
    const target = this.#environment.find(name)
    if (!target) {
      throw new QueueError(
        'E_JOB_UNKNOWN',
        `This process knows no job ${show(name)}. Add it to config.queue.jobs, or add the provider that it comes from, then retry it.` +
          (looksMinified(name) ? ` ${MINIFIED_ADVICE}` : ''),
      )
    }
    let data: unknown
    try {
      data = codec.unpack(payload.data)
    } catch (cause) {
      throw new QueueError('E_JOB_UNREADABLE', `The data of ${name} cannot be read. ${messageOf(cause)}`, {
        cause,
      })
    }
    if (typeof target === 'function') return runnableOf(rebuildJob(target, data))
    const delayRetry = (delay: Duration) => void (this.#leastRetryDelay = toMilliseconds(delay))
    return runnableOf(jobOfTask(target, data, delayRetry))
  }

  /** Gives the error for a result that another attempt could not store either. Rejects if another attempt could. */
  async #saveResult(keepFor: number): Promise<Error | undefined> {
    const { id, name } = this.#delivery
    try {
      const result = encodeResult(id, name, this.#attempt.returned, this.#environment)
      if (await this.#retryWhileUnavailable(() => this.#delivery.saveResult!(result, keepFor)))
        return undefined
    } catch (error) {
      if (error instanceof QueueError && error.code === 'E_QUEUE_UNAVAILABLE') throw error
      return toError(error)
    }
    throw lostLockError(name, 'result')
  }

  async #fail(error: Error): Promise<Outcome> {
    const isOurs = await this.#retryWhileUnavailable(async () => this.#delivery.condemn?.(error) ?? true)
    if (!isOurs) return { status: 'abandoned', error }

    await this.#runFailedHook(error)
    const onFailure = this.#payload.chain?.onFailure
    if (onFailure) await this.#retryWhileUnavailable(() => this.#pushCallback(onFailure))
    await this.#settle('failed', batchErrorOf(this.id, error))
    return { status: 'failed', error }
  }

  #pushCallback(message: JobMessage): Promise<void> {
    const target = this.#connection
    return publishPush({ operation: 'push', target, messages: [message] }, ({ due }) =>
      target.pushOnce(due(message)),
    )
  }

  async #runFailedHook(error: Error): Promise<void> {
    const what = `${this.#delivery.name}.failed()`
    const { timeout } = this.#payload
    try {
      const work = Promise.resolve(this.#runnable?.failed(error))
      await (timeout === undefined
        ? work
        : withTimeout(work, timeout, () => timeoutError(what, timeout), 'fake'))
    } catch (failure) {
      report(`${what} threw.`, failure, { id: this.id })
    }
  }

  async #settle(result: BatchResult, error?: BatchError): Promise<void> {
    const { id, index } = this.#payload.batch ?? {}
    if (index !== undefined)
      await this.#retryWhileUnavailable(() => this.#connection.batches.settle(id!, index, result, error))
  }

  /** Waits through a restart of the server, so that a job that has done its work need not run again. */
  async #retryWhileUnavailable<Result>(call: () => Promise<Result>): Promise<Result> {
    for (let refusals = 0; ;) {
      try {
        return await call()
      } catch (error) {
        const code = error instanceof QueueError ? error.code : undefined
        const isTransient =
          code === 'E_QUEUE_UNAVAILABLE' || (code === 'E_QUEUE_FAILED' && ++refusals < MAX_REFUSALS)
        if (!isTransient || !this.#waitsForConnection) throw error
        await realTimers.sleep(RECONNECT_PAUSE)
      }
    }
  }
}

function batchErrorOf(jobId: string, { name, message, stack }: Error): BatchError {
  const error = { jobId, name, message: message.slice(0, MAX_ERROR_LENGTH) }
  return typeof stack === 'string' ? { ...error, stack: stack.slice(0, MAX_ERROR_LENGTH) } : error
}
