import { AsyncResource } from 'node:async_hooks'
import { report, withTimeout } from '@facade/core/support'
import type { JobProgress } from '../contract.ts'
import { QueueError, toError } from '../errors.ts'
import { delayOf } from '../jobs/checks.ts'
import type { Job, JobContext, RunningJobContext } from '../jobs/job.ts'
import { markStarted } from '../jobs/started.ts'
import { runInAllMiddleware } from './middleware.ts'
import { progressOf, ProgressWriter } from './progress.ts'
import { Steps, type StepStore } from './steps.ts'

export interface Runnable {
  handle(context: JobContext): unknown
  failed(error: Error): unknown
}

/** How one run of `handle` ended. */
export type AttemptResult =
  | { readonly status: 'completed' }
  | { readonly status: 'released'; readonly delay: number }
  /** It called `fail`. */
  | { readonly status: 'failed'; readonly error: Error }
  | { readonly status: 'threw'; readonly error: Error }

const COMPLETED: AttemptResult = { status: 'completed' }

export function runnableOf(job: Job<unknown>): Runnable {
  markStarted(job)
  return {
    handle: (context) => runInAllMiddleware(job, context),
    failed: (error) => job.failed?.(error),
  }
}

/** A global symbol, because a middleware may come from another copy of this package. */
const ATTEMPT = Symbol.for('@facade/queue:attempt')

type ContextOfAttempt = JobContext & { readonly [ATTEMPT]?: Attempt }

/** Lets a middleware tell the job to stop. A context that a test has made itself belongs to no attempt. */
export function interruptAttempt(context: ContextOfAttempt, reason: Error): void {
  context[ATTEMPT]?.interrupt(reason)
}

/** Whether workers in other processes may take jobs of this job's connection. */
export function isOnSharedQueue(context: ContextOfAttempt): boolean {
  return context[ATTEMPT]?.isOnSharedQueue ?? false
}

export interface AttemptDetails extends Pick<JobContext, 'id' | 'attempt' | 'batch'> {
  readonly name: string
  readonly dueAt: Date | undefined
  readonly timeout: number | undefined
  readonly storeProgress: (progress: JobProgress) => Promise<void> | void
  /** Called at the first step, so that a job without steps pays nothing for them. */
  readonly openSteps: () => StepStore
}

/** One run of a job, which can be told to stop. */
export class Attempt {
  readonly isOnSharedQueue: boolean
  /** What `handle` returned. */
  returned: unknown
  /** Made on demand: most jobs never look at their signal, and a controller costs more than the rest of a run. */
  #controller: AbortController | undefined
  #interruption: Error | undefined
  /** Set while `handle` is awaited. */
  #release: ((delay: number) => boolean) | undefined

  constructor(isOnSharedQueue = false) {
    this.isOnSharedQueue = isOnSharedQueue
  }

  /** Why the worker wants the job to stop, if it does. */
  get interruption(): Error | undefined {
    return this.#interruption
  }

  interrupt(reason: Error): void {
    this.#interruption ??= reason
    this.#control().abort(reason)
  }

  /** Ends the attempt without waiting for the job's code. Says whether it is released: not if it has called `fail`. */
  release(delay: number): boolean {
    return this.#release?.(delay) ?? false
  }

  async run(
    runnable: Runnable,
    { id, name, attempt, dueAt, batch, timeout, storeProgress, openSteps }: AttemptDetails,
  ): Promise<AttemptResult> {
    let result = COMPLETED
    let writer: ProgressWriter | undefined
    let steps: Steps | undefined
    let hasEnded = false
    let errorListeners: ErrorListener[] | undefined
    const signal = () => this.#control().signal
    const context: ContextOfAttempt & RunningJobContext = {
      [ATTEMPT]: this,
      id,
      name,
      attempt,
      dueAt,
      batch,
      get signal() {
        return signal()
      },
      release(delay) {
        if (result.status !== 'failed') result = { status: 'released', delay: delayOf(delay) }
      },
      fail(error) {
        if (result.status !== 'failed') result = { status: 'failed', error: toError(error) }
      },
      onError: (listener) => void (errorListeners ??= []).push(AsyncResource.bind(listener)),
      progress(percent, message) {
        const progress = progressOf(percent, message)
        // A job that runs on after its timeout must not write over what the next attempt stores.
        if (hasEnded) return Promise.resolve()
        return (writer ??= new ProgressWriter({ id, name }, storeProgress)).write(progress)
      },
      step: (stepName, work) => {
        steps ??= new Steps(openSteps(), { name, fail: context.fail, stopReason: () => this.#interruption })
        if (hasEnded) void steps.close()
        return steps.run(stepName, work) as Promise<never>
      },
    }
    let timedOut: Error | undefined
    try {
      const work = new Promise((resolve, reject) => {
        this.#release = (delay) => {
          if (result === COMPLETED) result = { status: 'released', delay }
          resolve(undefined)
          return result.status === 'released'
        }
        const afterSteps = (settle: (value: unknown) => void) => (value: unknown) =>
          steps ? steps.settle().then(() => settle(value)) : settle(value)
        Promise.resolve(runnable.handle(context)).then(afterSteps(resolve), afterSteps(reject))
      })
      this.returned = await (timeout === undefined
        ? work
        : withTimeout(work, timeout, () => (timedOut = timeoutError(name, timeout)), 'fake'))
      if (result.status === 'failed') notify(errorListeners, result.error, id)
      return result
    } catch (thrown) {
      const final: Extract<AttemptResult, { error: Error }> =
        result.status === 'failed' ? result : { status: 'threw', error: toError(thrown) }
      // The signal aborts only once the result is fixed, so that the job's reaction cannot change it.
      if (timedOut) this.#control().abort(timedOut)
      // A job that throws because its worker aborted it is released, and has no error.
      if (final.status === 'failed' || !this.#interruption) notify(errorListeners, final.error, id)
      return final
    } finally {
      hasEnded = true
      this.#release = undefined
      if (steps) await steps.close()
      if (writer) await writer.idle
    }
  }

  #control(): AbortController {
    return (this.#controller ??= new AbortController())
  }
}

type ErrorListener = (error: Error) => unknown

function notify(listeners: readonly ErrorListener[] | undefined, error: Error, id: string): void {
  const call = async (listener: ErrorListener) => listener(error)
  for (const listener of listeners ?? [])
    call(listener).catch((failure: unknown) => report("A job's onError listener threw.", failure, { id }))
}

export function timeoutError(what: string, timeout: number): QueueError {
  return new QueueError(
    'E_JOB_TIMEOUT',
    `${what} was still running after ${timeout} ms. Raise the job's timeout, or split the work.`,
  )
}
