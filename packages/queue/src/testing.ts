import { codec, type Duration } from '@facade/core'
import {
  assertionError,
  currentApp,
  show,
  toMilliseconds,
  traceAssertions,
  type TaskOptions,
} from '@facade/core/support'
import { Attempt, runnableOf, type Verdict } from './attempt.ts'
import type { Batch } from './batch.ts'
import { checkInteger } from './checks.ts'
import type { Job } from './job.ts'
import { classOf, rebuildJob } from './message.ts'
import { policyOf } from './policy.ts'

export interface RunJobOptions {
  /** By default 1. */
  attempt?: number | undefined
  /** Aborting it aborts the job's own signal. */
  signal?: AbortSignal | undefined
  /** What the job gets from `batch()`. */
  batch?: Batch | undefined
}

/**
 * Runs one attempt of a job with no queue: its middleware and `handle`, within its timeout, on a copy of its data
 * that has been through the codec. Rejects with what the job throws. `failed()` is not called.
 *
 * @example
 * const run = await runJob(new ShipOrder({ orderId: 7 }))
 * run.assertReleased('30s')
 */
export async function runJob(
  job: Job<unknown>,
  { attempt = 1, signal, batch }: RunJobOptions = {},
): Promise<JobRun> {
  const Class = classOf(job)
  const copy = rebuildJob(Class, codec.restore(codec.snapshot(job.data)))
  const current = new Attempt()
  const abort = () => current.interrupt(signal!.reason as Error)
  if (signal?.aborted) abort()
  const start = () =>
    current.run(runnableOf(copy), {
      id: crypto.randomUUID(),
      name: Class.name,
      attempt: checkInteger(attempt, 'attempt', 1),
      timeout: policyOf(Class as TaskOptions).timeout,
      batch: async () => batch,
    })

  signal?.addEventListener('abort', abort)
  try {
    const verdict = await (currentApp()?.scope(start) ?? start())
    if (verdict.status === 'threw') throw verdict.error
    return new JobRun(Class.name, verdict)
  } finally {
    signal?.removeEventListener('abort', abort)
  }
}

/** How an attempt that {@link runJob} made has ended. */
class JobRun {
  static {
    traceAssertions(this)
  }

  readonly #name: string
  readonly #verdict: Verdict

  /** @internal */
  constructor(name: string, verdict: Verdict) {
    this.#name = name
    this.#verdict = verdict
  }

  /** Asserts that the job called neither `release` nor `fail`. */
  assertCompleted(): void {
    this.#check(this.#verdict.status === 'completed', 'to complete')
  }

  /** Asserts that the job called `release`: with any delay, or this one. */
  assertReleased(delay?: Duration): void {
    const verdict = this.#verdict
    const wanted = delay === undefined ? undefined : toMilliseconds(delay)
    const holds = verdict.status === 'released' && (wanted ?? verdict.delay) === verdict.delay
    this.#check(holds, `to be released${wanted === undefined ? '' : ` for ${wanted / 1000} s`}`)
  }

  assertNotReleased(): void {
    this.#check(this.#verdict.status !== 'released', 'not to be released')
  }

  /** Asserts that the job called `fail`: with anything, with this message, or with an error of this class. */
  assertFailed(expected?: string | RegExp | (abstract new (...args: never) => Error)): void {
    const verdict = this.#verdict
    const fits = (error: Error) => {
      if (typeof expected === 'function') return error instanceof expected
      if (expected instanceof RegExp) return error.message.search(expected) >= 0
      return expected === undefined || expected === error.message
    }
    const wanted = typeof expected === 'function' ? expected.name : show(expected)
    this.#check(
      verdict.status === 'failed' && fits(verdict.error),
      `to fail${expected ? ` with ${wanted}` : ''}`,
    )
  }

  assertNotFailed(): void {
    this.#check(this.#verdict.status !== 'failed', 'not to fail')
  }

  #check(holds: boolean, expectation: string): void {
    if (!holds)
      throw assertionError(`Expected ${this.#name} ${expectation}, but it ${describe(this.#verdict)}.`)
  }
}

function describe(verdict: Verdict): string {
  if (verdict.status === 'completed') return 'completed'
  if (verdict.status === 'released') return `was released for ${verdict.delay / 1000} s`
  return `failed with ${verdict.error.name} ${show(verdict.error.message)}`
}

export type { JobRun }
