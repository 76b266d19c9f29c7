import type { Delivery, JobMessage, JobStatus, Outcome, QueueCounts, StoredFailure } from '../../contract.ts'
import { Heap } from './heap.ts'
import { ProgressList } from './progress.ts'
import { MemoryResults } from './results.ts'

export interface Entry {
  message: JobMessage
  /** The step of its chain that waits for it. */
  readonly next: Entry | undefined
  attempts: number
  failures: number
  /** For a debounced job, where it comes among the pushes. */
  readonly order?: number
  /** When a debounced job is due. Set only while it waits for an earlier one that is running. */
  dueAt?: number | undefined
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
  /** The jobs of each debounce key: one, or one that is running and one that waits for it. */
  readonly debounced = new Map<string, Entry[]>()
  /** The jobs that are ready, delayed or running. */
  readonly byId = new Map<string, Entry>()
  size = 0

  makeReady(entry: Entry): void {
    this.ready.add(entry, entry.message.priority)
  }

  /** Says whether the job was ready or delayed. */
  withdraw(entry: Entry): boolean {
    return this.delayed.delete(entry) || this.ready.delete(entry)
  }
}

export function deliveryOf(
  entry: Omit<Entry, 'next'>,
  { progress, results }: Pick<MemoryJobs, 'progress' | 'results'>,
): Delivery {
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
    async saveResult(result, keepFor) {
      results.save(id, queue, result, keepFor)
      return true
    },
  }
}

/** The jobs of a memory connection, in all their states. */
export class MemoryJobs {
  /** Called when a job may have become ready. */
  readonly watchers = new Set<() => void>()
  readonly progress = new ProgressList()
  readonly results = new MemoryResults()
  readonly #paused = new Set<string>()
  readonly #byQueue = new Map<string, QueueJobs>()
  readonly #failed = new Map<string, Failure>()
  #debouncedPushes = 0

  /** Gives the id of the job that is on the queue: this one, or the one that holds its key. */
  add(message: JobMessage, next?: Entry): string {
    const { id, queue, uniqueKey, delay } = message
    if (message.debounceKey !== undefined) {
      this.#debounce({ message, next, attempts: 0, failures: 0, order: this.#debouncedPushes++ }, delay)
      return id
    }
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
    if (failure?.details.queue !== queue) return this.results.find(id, queue)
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
    for (const message of messages) this.#discard(jobs, message)
    return messages
  }

  /** Removes one job that waits, and gives its message. */
  cancel(id: string, queue: string): JobMessage | undefined {
    const jobs = this.#byQueue.get(queue)
    const entry = jobs?.byId.get(id)
    if (!entry || !jobs!.withdraw(entry)) return undefined
    this.#discard(jobs!, entry.message)
    return entry.message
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
    const { id, name, queue, debounceKey } = entry.message
    const jobs = this.#byQueue.get(queue)!
    if (outcome.status === 'retrying') entry.failures++
    if ('delay' in outcome) {
      const isReplaced = debounceKey !== undefined && jobs.debounced.get(debounceKey)!.length > 1
      return isReplaced ? this.#discard(jobs, entry.message) : this.#schedule(jobs, entry, outcome.delay)
    }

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
    if (!failure) return false
    const entry = { ...failure.entry, attempts: 0, failures: 0 }
    if (entry.order === undefined) this.#enter(entry, 0)
    else this.#debounce(entry, 0)
    return this.forget(id)
  }

  forget(id: string): boolean {
    if (this.#failed.has(id)) this.progress.delete(id)
    return this.#failed.delete(id)
  }

  #unlessPaused(queue: string): QueueJobs | undefined {
    return this.#paused.has(queue) ? undefined : this.#byQueue.get(queue)
  }

  /** Queues a debounced job in place of the one that waits, unless it is an earlier one that is being retried. */
  #debounce(entry: Entry, delay: number): void {
    const { queue, debounceKey } = entry.message
    const before = this.#byQueue.get(queue)
    const others = before?.debounced.get(debounceKey!) ?? []
    if (others.some(({ order }) => order! > entry.order!)) return
    const replaced = others.filter((other) => before!.withdraw(other))
    const isBlocked = replaced.length < others.length
    if (isBlocked) entry.dueAt = Date.now() + delay
    const jobs = this.#enter(entry, isBlocked ? Infinity : delay)
    jobs.debounced.set(debounceKey!, [...others, entry])
    for (const { message } of replaced) this.#discard(jobs, message)
  }

  /** Takes a job off its debounce key, and lets the one go that waited for it. */
  #leaveKey(jobs: QueueJobs, key: string, id: string): void {
    const rest = jobs.debounced.get(key)!.filter(({ message }) => message.id !== id)
    const [first] = rest
    if (!first) return void jobs.debounced.delete(key)
    jobs.debounced.set(key, rest)
    if (first.dueAt === undefined) return
    jobs.withdraw(first)
    this.#schedule(jobs, first, first.dueAt - Date.now())
    first.dueAt = undefined
  }

  #discard(jobs: QueueJobs, message: JobMessage): void {
    this.progress.delete(message.id)
    this.#leave(jobs, message)
  }

  #leave(jobs: QueueJobs, { id, queue, uniqueKey, debounceKey }: JobMessage): void {
    if (debounceKey !== undefined) this.#leaveKey(jobs, debounceKey, id)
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
