import { codec } from '@facade/core'
import { invalidArgument, messageOf, show } from '@facade/core/support'
import { QueueError } from '../errors.ts'
import type { FinishedStep } from '../jobs/payload.ts'

/** Where the finished steps of one job are kept. */
export interface StepStore {
  /** Those of earlier attempts. It is called once, before the attempt's first step. */
  load(): Promise<readonly FinishedStep[]>
  /** Replaces them. It is never called twice at once. */
  save(steps: readonly FinishedStep[]): Promise<void>
}

/** What the steps need of their attempt. */
interface StepOwner {
  readonly name: string
  /** Why no further step may start, if there is a reason. */
  stopReason(): Error | undefined
  /** Fails the job for good. */
  fail(error: Error): void
}

/** Another attempt would run the step again, only to end with the same error. */
const PERMANENT: readonly unknown[] = [
  'E_JOB_INVALID',
  'E_JOB_TOO_LARGE',
  'E_JOB_UNREADABLE',
  'E_QUEUE_UNSUPPORTED',
]

/** The steps of one attempt. */
export class Steps {
  readonly #store: StepStore
  readonly #owner: StepOwner
  readonly #names = new Set<string>()
  readonly #running = new Set<Promise<unknown>>()
  #finished: Promise<readonly FinishedStep[]> | undefined
  #saving: Promise<unknown> = Promise.resolve()
  #isClosed = false

  constructor(store: StepStore, owner: StepOwner) {
    this.#store = store
    this.#owner = owner
  }

  run(name: string, work: () => unknown): Promise<unknown> {
    const step = this.#run(name, work)
    this.#running.add(step)
    // The job gets a promise of its own, so that `settle` does not hide a rejection that the job never awaits.
    return step.finally(() => this.#running.delete(step))
  }

  /** Closes once no step is under way. When one of a `Promise.all` throws, the others are thus still stored. */
  async settle(): Promise<void> {
    while (this.#running.size > 0) await Promise.allSettled(this.#running)
    this.#isClosed = true
  }

  /** Stores no more steps, since the job may soon be another attempt's. Waits for a write that is under way. */
  close(): Promise<unknown> {
    this.#isClosed = true
    return this.#saving
  }

  async #run(name: string, work: () => unknown): Promise<unknown> {
    if (typeof name !== 'string' || name === '' || typeof work !== 'function')
      throw invalidArgument(`step() takes a name and a function, not ${show(name)} and ${show(work)}.`)
    const earlier = await this.#failIfPermanent(() => this.#begin(name))
    if (earlier) return this.#failIfPermanent(async () => this.#resultOf(earlier))
    let result: unknown
    try {
      result = await work()
    } catch (error) {
      // The job may catch this, and try the step again.
      this.#names.delete(name)
      throw error
    }
    return this.#failIfPermanent(() => this.#finish(name, result))
  }

  /** Gives the step if an earlier attempt has finished it. */
  async #begin(name: string): Promise<FinishedStep | undefined> {
    if (this.#names.has(name)) {
      throw new QueueError(
        'E_JOB_INVALID',
        `${this.#owner.name} has two steps named ${show(name)}. In a loop, put the item's id in the name.`,
      )
    }
    this.#names.add(name)
    const finished = await (this.#finished ??= this.#store.load())
    const reason = this.#isClosed ? this.#endedError(name) : this.#owner.stopReason()
    if (reason) throw reason
    return finished.find((step) => step.name === name)
  }

  async #finish(name: string, result: unknown): Promise<unknown> {
    const step = this.#pack(name, result)
    if (this.#isClosed) throw this.#endedError(name)
    const saving = this.#saving.then(async () => {
      const finished = [...(await this.#finished!), step]
      await this.#store.save(finished)
      this.#finished = Promise.resolve(finished)
    })
    this.#saving = saving.catch(() => {})
    await saving
    return this.#resultOf(step)
  }

  #pack(name: string, result: unknown): FinishedStep {
    try {
      return result === undefined ? { name } : { name, result: codec.pack(result) }
    } catch (cause) {
      throw new QueueError(
        'E_JOB_INVALID',
        `${this.#describe(name)} has run, but its result cannot be stored. Return only what the job needs of it. ${messageOf(cause)}`,
        { cause },
      )
    }
  }

  /** A copy, so that what the job does to it is not stored with the next step. */
  #resultOf({ name, result }: FinishedStep): unknown {
    try {
      return result === undefined ? undefined : codec.decode(JSON.stringify(result))
    } catch (cause) {
      throw new QueueError(
        'E_JOB_UNREADABLE',
        `${this.#describe(name)} has a result that cannot be read. ${messageOf(cause)}`,
        { cause },
      )
    }
  }

  async #failIfPermanent<Result>(call: () => Promise<Result>): Promise<Result> {
    try {
      return await call()
    } catch (error) {
      if (error instanceof QueueError && PERMANENT.includes(error.code)) this.#owner.fail(error)
      throw error
    }
  }

  #endedError(name: string): QueueError {
    return new QueueError(
      'E_JOB_INTERRUPTED',
      `${this.#describe(name)} is not stored: its attempt has ended.`,
    )
  }

  #describe(name: string): string {
    return `The step ${show(name)} of ${this.#owner.name}`
  }
}
