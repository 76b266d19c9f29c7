import { types } from 'node:util'
import { codec, Context, type Duration } from '@facade/core'
import {
  assertionError,
  currentApp,
  isInstanceOf,
  knownOptions,
  show,
  toMilliseconds,
  traceAssertions,
  warnOfUnknownOptions,
  type TaskOptions,
} from '@facade/core/support'
import { payloadLimitOf } from './config.ts'
import type { JobProgress } from './contract.ts'
import type { Batch, JobBatch } from './dispatch/batch.ts'
import { listOfJobs } from './dispatch/limits.ts'
import { checkInteger } from './jobs/checks.ts'
import { encryptionKeysOf } from './jobs/encryption.ts'
import type { Job } from './jobs/job.ts'
import { checkSize, classOf, encodeJob, rebuildJob, type JobRules } from './jobs/message.ts'
import { encodeData, type FinishedStep } from './jobs/payload.ts'
import { policyOf } from './jobs/policy.ts'
import { checkJob } from './jobs/rebuilding.ts'
import { declaredName, nameOf } from './jobs/registry.ts'
import { decodeResult, encodeResult } from './jobs/results.ts'
import { Attempt, runnableOf, type AttemptResult } from './worker/attempt.ts'

export interface RunJobOptions {
  /** By default 1. */
  attempt?: number | undefined
  /** What a scheduled job gets as the instant of its tick. */
  dueAt?: Date | undefined
  /** Aborting this signal aborts the `signal` in the job's context. */
  signal?: AbortSignal | undefined
  /** The batch that the job gets from `batch()`. Jobs that it adds are not queued, but listed in the result's `added`. */
  batch?: Batch | undefined
  /** The results of the steps that earlier attempts have finished, by name. Those steps do not run. */
  steps?: Readonly<Record<string, unknown>> | undefined
}

const RUN_OPTIONS = knownOptions<RunJobOptions>('runJob()', {
  attempt: true,
  dueAt: true,
  signal: true,
  batch: true,
  steps: true,
})

const RULES: JobRules = {
  storedNameOf: nameOf,
  maxPayloadBytes: () => payloadLimitOf(currentApp()),
  encryptionKeys: () => encryptionKeysOf(currentApp()),
}

/**
 * Runs one attempt of a job with no queue: its middleware and `handle`, within its timeout, on a copy of its data
 * that has been through the codec. Rejects with what the job throws. `failed()` is not called.
 *
 * @example
 * const run = await runJob(new ShipOrder({ orderId: 7 }))
 * run.assertReleased('30s')
 */
export async function runJob(job: Job<unknown>, options: RunJobOptions = {}): Promise<JobRun> {
  warnOfUnknownOptions(options, RUN_OPTIONS)
  const { attempt = 1, dueAt, signal, batch } = options
  const Class = classOf(job)
  const data = encodeData(job.data)
  checkJob(job, Class, Class.name, data)
  const { timeout, keepResult } = policyOf(Class as TaskOptions)
  const copy = copyOf(job)
  const added: Job<unknown>[] = []
  const progress: JobProgress[] = []
  let steps: readonly FinishedStep[] = Object.entries(options.steps ?? {}).map(([name, result]) => ({
    name,
    result: codec.pack(result),
  }))
  const id = crypto.randomUUID()
  const current = new Attempt()
  const abort = () => current.interrupt(signal!.reason as Error)
  if (signal?.aborted) abort()
  const start = () =>
    current.run(runnableOf(copy), {
      id,
      name: declaredName(Class) === undefined ? Class.name : nameOf(Class),
      attempt: checkInteger(attempt, 'attempt', 1),
      dueAt,
      timeout,
      storeProgress: (reported) => void progress.push(reported),
      openSteps: () => ({
        load: async () => steps,
        async save(finished) {
          checkSize(
            `${Class.name}, with its steps,`,
            (data ?? '') + JSON.stringify(finished),
            RULES.maxPayloadBytes(),
          )
          steps = finished
        },
      }),
      batch: async () => batch && withRecordedAdditions(batch, added),
    })

  signal?.addEventListener('abort', abort)
  try {
    const result = await (currentApp()?.scope(start) ?? Context.run({}, start))
    if (result.status === 'threw') throw result.error
    const isKept = result.status === 'completed' && keepResult !== undefined
    const returned = isKept
      ? decodeResult(id, encodeResult(id, Class.name, current.returned, RULES), RULES.encryptionKeys())
      : current.returned
    return new JobRun(Class.name, result, {
      added,
      progress,
      steps: Object.fromEntries(steps.map((step) => [step.name, codec.unpack(step.result)])),
      result: returned,
    })
  } finally {
    signal?.removeEventListener('abort', abort)
  }
}

function copyOf(job: Job<unknown>): Job<unknown> {
  return rebuildJob(classOf(job), codec.restore(codec.snapshot(job.data)))
}

/**
 * The batch, with an `add` that records its jobs. It is a proxy, since a test's own batch may have getters or be an
 * instance.
 */
function withRecordedAdditions(batch: Batch, added: Job<unknown>[]): JobBatch {
  const own: Pick<JobBatch, 'add' | 'cancel' | 'fresh'> = {
    async add(jobs) {
      const list = listOfJobs(jobs)
      for (const job of list) encodeJob(RULES, job, undefined, { batch: { id: batch.id } })
      for (const job of list) added.push(copyOf(job))
    },
    cancel: () => batch.cancel(),
    async fresh() {
      const current = await batch.fresh()
      return current && withRecordedAdditions(current, added)
    },
  }
  return new Proxy({ ...batch } as JobBatch, {
    get: (_, name): unknown => Reflect.get(Object.hasOwn(own, name) ? own : batch, name),
  })
}

/** How an attempt that {@link runJob} made has ended. */
class JobRun {
  static {
    traceAssertions(this)
  }

  /** The jobs that this job added to its batch, as a worker would get them. */
  readonly added: readonly Job<unknown>[]
  /** What the job reported with `progress()`, as a connection would have stored it. */
  readonly progress: readonly JobProgress[]
  /** The results of the finished steps by name, which can be the `steps` of the next `runJob`. */
  readonly steps: Readonly<Record<string, unknown>>
  /** What `handle` returned. With `static keepResult`, that is as `Queue.result` would give it. */
  readonly result: unknown
  readonly #name: string
  readonly #result: AttemptResult

  /** @internal */
  constructor(
    name: string,
    result: AttemptResult,
    recorded: Pick<JobRun, 'added' | 'progress' | 'steps' | 'result'>,
  ) {
    this.added = recorded.added
    this.progress = recorded.progress
    this.steps = recorded.steps
    this.result = recorded.result
    this.#name = name
    this.#result = result
  }

  /** Asserts that the job called neither `release` nor `fail`. */
  assertCompleted(): void {
    this.#check(this.#result.status === 'completed', 'to complete')
  }

  /** Asserts that the job called `release`: with any delay, or this one. */
  assertReleased(delay?: Duration): void {
    const result = this.#result
    const wanted = delay === undefined ? undefined : toMilliseconds(delay)
    const holds = result.status === 'released' && (wanted ?? result.delay) === result.delay
    this.#check(holds, `to be released${wanted === undefined ? '' : ` for ${wanted / 1000} s`}`)
  }

  assertNotReleased(): void {
    this.#check(this.#result.status !== 'released', 'not to be released')
  }

  /** Asserts that the job called `fail`: with anything, with this message, or with an error of this class. */
  assertFailed(expected?: string | RegExp | (abstract new (...args: never) => Error)): void {
    const result = this.#result
    const fits = (error: Error) => {
      if (typeof expected === 'function') return isInstanceOf(error, expected)
      if (types.isRegExp(expected)) return error.message.search(expected) >= 0
      return expected === undefined || expected === error.message
    }
    const wanted = typeof expected === 'function' ? expected.name : show(expected)
    this.#check(
      result.status === 'failed' && fits(result.error),
      `to fail${expected ? ` with ${wanted}` : ''}`,
    )
  }

  assertNotFailed(): void {
    this.#check(this.#result.status !== 'failed', 'not to fail')
  }

  #check(holds: boolean, expectation: string): void {
    if (!holds)
      throw assertionError(`Expected ${this.#name} ${expectation}, but it ${describe(this.#result)}.`)
  }
}

function describe(result: AttemptResult): string {
  if (result.status === 'completed') return 'completed'
  if (result.status === 'released') return `was released for ${result.delay / 1000} s`
  return `failed with ${result.error.name} ${show(result.error.message)}`
}

export type { JobRun }
