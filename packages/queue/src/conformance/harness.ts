import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Application, Duration } from '@facade/core'
import { Queue } from '../facade.ts'
import { Job, type JobClass, type JobMiddleware, type RunningJobContext } from '../jobs/job.ts'
import type { StopReason } from '../worker/limits.ts'
import type { Worker, WorkOptions } from '../worker/options.ts'

export type Cases = Record<string, (harness: Harness, app: Application) => Promise<void>>

interface Behaviour {
  handle?(context: RunningJobContext, value: unknown): unknown
  failed?(error: Error): unknown
  middleware?: JobMiddleware[]
  retryUntil?: Duration | Date
}

interface TestJobData {
  label: string
  value?: unknown
  unique?: string | undefined
}

export const boom = (): never => {
  throw new Error('boom')
}

/** Gives one conformance case its own queue and a job class whose behaviour it sets, and records what ran. */
export class Harness {
  readonly queue = `conformance-${crypto.randomUUID()}`
  /** The label of each attempt, in the order in which they started. */
  readonly ran: string[] = []
  /** The calls of `failed()`. */
  readonly failures: [label: string, error: Error][] = []
  readonly logged: string[] = []
  readonly TestJob: JobClass<Job<TestJobData>>
  readonly #behaviours = new Map<string, Behaviour>()
  readonly isSync: boolean

  constructor(isSync: boolean) {
    this.isSync = isSync
    const { queue, ran, failures } = this
    const behaviours = this.#behaviours
    this.TestJob = class extends Job<TestJobData> {
      static override jobName = 'TestJob'
      static override queue = queue

      handle(context: RunningJobContext) {
        ran.push(this.data.label)
        return behaviours.get(this.data.label)?.handle?.(context, this.data.value)
      }

      override failed(error: Error) {
        failures.push([this.data.label, error])
        return behaviours.get(this.data.label)?.failed?.(error)
      }

      override uniqueId() {
        return this.data.unique
      }

      retryUntil() {
        return behaviours.get(this.data.label)?.retryUntil
      }

      override middleware() {
        return behaviours.get(this.data.label)?.middleware ?? []
      }
    }
  }

  job(
    label: string,
    behaviour?: Behaviour | Behaviour['handle'],
    data?: Omit<TestJobData, 'label'>,
  ): Job<unknown> {
    if (behaviour)
      this.#behaviours.set(label, typeof behaviour === 'function' ? { handle: behaviour } : behaviour)
    return new this.TestJob({ label, ...data } as never)
  }

  /** The three callbacks of a batch, labelled with their names. */
  callbacks() {
    return {
      onSuccess: this.job('onSuccess'),
      onFailure: this.job('onFailure'),
      onFinish: this.job('onFinish'),
    }
  }

  work(options?: WorkOptions): Promise<Worker> {
    return Queue.work({ queues: [this.queue], ...options })
  }

  /** Runs a worker that is to stop by itself, and gives its reason. */
  async workUntilStop(options: WorkOptions): Promise<StopReason> {
    let reason: StopReason | undefined
    await this.work({ ...options, onStop: (given) => (reason = given) })
    await eventually(() => reason)
    return reason!
  }

  /** Runs jobs until the queue is empty. */
  async drain(options?: WorkOptions): Promise<void> {
    if (this.isSync) return
    const worker = await this.work(options)
    await eventually(async () => (await Queue.size(this.queue)) === 0)
    await worker.stop()
  }

  /** Awaits a push whose job fails. The sync connection rejects with the job's error, and the others resolve. */
  async failing(call: Promise<unknown>, expected: RegExp): Promise<void> {
    await (this.isSync ? assert.rejects(call, expected) : call)
  }

  failedJobs() {
    return Queue.failed({ queue: this.queue })
  }
}

/** Waits for something that happens in a worker. */
export async function eventually(condition: () => unknown): Promise<void> {
  const deadline = AbortSignal.timeout(20_000)
  while (!(await condition())) {
    if (deadline.aborted) assert.fail(`Gave up waiting for ${String(condition)}`)
    await sleep(5)
  }
}

/** A promise that a case resolves when it chooses. */
export function gate(): { readonly passed: Promise<void>; readonly open: () => void } {
  let open!: () => void
  return { passed: new Promise((resolve) => (open = resolve)), open }
}
