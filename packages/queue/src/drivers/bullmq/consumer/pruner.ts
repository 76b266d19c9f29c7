import { realTimers } from '@facade/core/support'
import type { Database } from '../database.ts'
import { pruneOldestFailed } from '../failures.ts'
import type { Recovery } from './recovery.ts'

// In milliseconds.
const MIN_INTERVAL = 100
const MAX_INTERVAL = 60_000

/**
 * Removes the failed jobs of a worker's queues once `keepFailed` has passed. BullMQ's `removeOnFail` would act only
 * when another job fails, take other programs' jobs too, and leave the rest of a chain behind.
 */
export class Pruner {
  readonly #database: Database
  readonly #queues: readonly string[]
  readonly #keepFor: number
  readonly #recovery: Recovery
  #timer: NodeJS.Timeout | undefined
  #isStopped = false

  constructor(database: Database, queues: readonly string[], keepFor: number, recovery: Recovery) {
    this.#database = database
    this.#queues = queues
    this.#keepFor = keepFor
    this.#recovery = recovery
  }

  /** Prunes now, and then at intervals until `stop`. Never rejects. */
  async run(): Promise<void> {
    for (const queue of this.#queues) await this.#prune(queue).catch(this.#recovery.failed)
    const interval = Math.min(Math.max(this.#keepFor, MIN_INTERVAL), MAX_INTERVAL)
    if (!this.#isStopped) this.#timer = realTimers.setTimeout(() => void this.run(), interval)
  }

  stop(): void {
    this.#isStopped = true
    realTimers.clearTimeout(this.#timer)
  }

  async #prune(queue: string): Promise<void> {
    const latest = Date.now() - this.#keepFor
    let offset: number | undefined = 0
    // At least one page, also for a worker that stops at once because its queues are empty.
    do offset = await pruneOldestFailed(this.#database, queue, latest, offset)
    while (offset !== undefined && !this.#isStopped)
  }
}
