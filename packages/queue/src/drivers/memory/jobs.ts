import type { Delivery, JobMessage, JobStatus, Outcome, QueueCounts, StoredFailure } from '../../contract.ts'
import { Heap } from './heap.ts'
import { ProgressList } from './progress.ts'

export interface Entry {
  message: JobMessage
  /** The step of its chain that waits for it. */
  readonly next: Entry | undefined
  attempts: number
  failures: number
}

interface Failure {
  readonly entry: Entry
  readonly details: Omit<StoredFailure, 'payload'>
}

/** A queue that has jobs. An empty one is dropped, so that made-up names do not pile up. */
class QueueJobs {
  readonly ready = new Heap<Entry>()
  readonly delayed = new Heap<Entry>()
  /** The id of the job that holds each key. */
  readonly uniques = new Map<string, string>()
  /** The jobs that are ready, delayed or running. */
  readonly byId = new Map<string, Entry>()
  size = 0

  makeReady(entry: Entry): void {
    this.ready.add(entry, entry.message.priority)
  }
}

export function deliveryOf(entry: Omit<Entry, 'next'>, progress: ProgressList): Delivery {
  const { message, attempts, failures } = entry
  const { id, name, queue, tries } = message
  return {
    id,
    name,
    queue,
    tries,
    payload: JSON.parse(message.payload),
    attempt: attempts,
    failures,
    progress: async (reported) => progress.set(id, queue, reported),
    readPayload: async (): Promise<unknown> => JSON.parse(entry.message.payload),
    async replacePayload(payload) {
      entry.message = { ...message, payload }
      return true
    },
  }
}

/** The jobs of a memory connection, in all their states. */
export class MemoryJobs {
  /** Called when a job may have become ready. */
  readonly watchers = new Set<() => void>()
  readonly progress = new ProgressList()
  readonly #paused = new Set<string>()
  readonly #byQueue = new Map<string, QueueJobs>()
  readonly #failed = new Map<string, Failure>()

  /** Gives the id of the job that is on the queue: this one, or the one that holds its key. */
  add(message: JobMessage, next?: Entry): string {
    const { id, queue, uniqueKey, delay } = message
    const holder = uniqueKey === undefined ? undefined : this.#byQueue.get(queue)?.uniques.get(uniqueKey)
    if (holder !== undefined) return holder
    const jobs = this.#enter({ message, next, attempts: 0, failures: 0 }, delay)
    if (uniqueKey !== undefined) jobs.uniques.set(uniqueKey, id)
    return id
  }

  addChain([first, ...rest]: readonly JobMessage[]): void {
    const link = (next: Entry | undefined, message: JobMessage) => ({
      message,
      next,
      attempts: 0,
      failures: 0,
    })
    this.add(first!, rest.reduceRight<Entry | undefined>(link, undefined))
  }

  queues(): string[] {
    return [...this.#byQueue.keys()]
  }

  size(queue: string): number {
    return this.#byQueue.get(queue)?.size ?? 0
  }

  statusOf(id: string, queue: string): JobStatus | undefined {
    const unfinished = this.#byQueue.get(queue)?.byId.get(id)
    if (unfinished) return { state: 'unfinished', payload: JSON.parse(unfinished.message.payload) }
    const failure = this.#failed.get(id)
    if (failure?.details.queue !== queue) return undefined
    const { message, stack } = failure.details
    return { state: 'failed', payload: JSON.parse(failure.entry.message.payload), message, stack }
  }

  counts(queue: string): QueueCounts {
    const { ready, delayed, size } = this.#byQueue.get(queue) ?? new QueueJobs()
    const due = delayed.countUpTo(Date.now())
    return {
      ready: ready.size + due,
      delayed: delayed.size - due,
      running: size - ready.size - delayed.size,
      failed: this.failures().filter(({ details }) => details.queue === queue).length,
      paused: this.#paused.has(queue),
    }
  }

  pause(queue: string): void {
    this.#paused.add(queue)
  }

  resume(queue: string): void {
    this.#paused.delete(queue)
    for (const watcher of this.watchers) watcher()
  }

  /** Removes the jobs that wait, and gives their messages. */
  clear(queue: string): JobMessage[] {
    const jobs = this.#byQueue.get(queue)
    if (!jobs) return []
    const messages = [...jobs.ready.clear(), ...jobs.delayed.clear()].map(({ message }) => message)
    for (const message of messages) {
      this.progress.delete(message.id)
      this.#leave(jobs, message)
    }
    return messages
  }

  /** Starts the next job that is ready at the time `now`. */
  take(queues: readonly string[], now: number): Entry | undefined {
    for (const queue of queues) {
      const jobs = this.#unlessPaused(queue)
      if (!jobs) continue
      while (jobs.delayed.lowestRank <= now) jobs.makeReady(jobs.delayed.take()!)
      const entry = jobs.ready.take()
      if (!entry) continue
      entry.attempts++
      return entry
    }
    return undefined
  }

  /** When the next delayed job is due, or `Infinity`. */
  nextDue(queues: readonly string[]): number {
    return Math.min(...queues.map((queue) => this.#unlessPaused(queue)?.delayed.lowestRank ?? Infinity))
  }

  applyOutcome(entry: Entry, outcome: Outcome): void {
    const { id, name, queue } = entry.message
    const jobs = this.#byQueue.get(queue)!
    if (outcome.status === 'retrying') entry.failures++
    if ('delay' in outcome) return this.#schedule(jobs, entry, outcome.delay)

    // An abandoned job ends here too: no worker died, so delivering it again would only repeat the error.
    if ('error' in outcome) {
      const { message, stack } = outcome.error
      const details = { id, name, queue, attempts: entry.attempts, failedAt: Date.now(), message, stack }
      this.#failed.set(id, { entry, details })
    } else {
      this.progress.delete(id)
      if (entry.next) this.#enter(entry.next, entry.next.message.delay)
    }
    this.#leave(jobs, entry.message)
  }

  /** The latest first. */
  failures(): Failure[] {
    return [...this.#failed.values()].reverse()
  }

  retry(id: string): boolean {
    const failure = this.#failed.get(id)
    if (failure) this.#enter({ ...failure.entry, attempts: 0, failures: 0 }, 0)
    return this.forget(id)
  }

  forget(id: string): boolean {
    if (this.#failed.has(id)) this.progress.delete(id)
    return this.#failed.delete(id)
  }

  #unlessPaused(queue: string): QueueJobs | undefined {
    return this.#paused.has(queue) ? undefined : this.#byQueue.get(queue)
  }

  #leave(jobs: QueueJobs, { id, queue, uniqueKey }: JobMessage): void {
    if (uniqueKey !== undefined && jobs.uniques.get(uniqueKey) === id) jobs.uniques.delete(uniqueKey)
    jobs.byId.delete(id)
    if (--jobs.size === 0) this.#byQueue.delete(queue)
  }

  #enter(entry: Entry, delay: number): QueueJobs {
    const { queue } = entry.message
    const jobs = this.#byQueue.get(queue) ?? new QueueJobs()
    this.#byQueue.set(queue, jobs)
    jobs.size++
    jobs.byId.set(entry.message.id, entry)
    this.#schedule(jobs, entry, delay)
    return jobs
  }

  #schedule(jobs: QueueJobs, entry: Entry, delay: number): void {
    if (delay > 0) jobs.delayed.add(entry, Date.now() + delay)
    else jobs.makeReady(entry)
    for (const watcher of this.watchers) watcher()
  }
}
