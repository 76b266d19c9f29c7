import { realTimers } from '@facade/core/support'
import { warnOfForeign } from '../foreign.ts'
import type { HeldJob } from './held-job.ts'
import type { Fetched } from './reader.ts'
import type { Recovery } from './recovery.ts'

// In milliseconds.
const OFFER_INTERVAL = 500
const OFFER_DURATION = 50
const DELAY_PER_START = 500
const MAX_DELAY = 10_000

/**
 * Leaves foreign jobs to their own workers. Most are delayed, since at the front of the queue they would hold up ours.
 * But this worker may win every race for a job that becomes due, so now and then it puts one at the front and pauses.
 */
export class ForeignJobs {
  readonly #recovery: Recovery
  #nextOfferAt = 0

  constructor(recovery: Recovery) {
    this.#recovery = recovery
  }

  /** Whether a job is at the front for its own worker. None of this worker's slots may fetch meanwhile. */
  get isOffering(): boolean {
    return this.#nextOfferAt === Infinity
  }

  async leave(held: HeldJob, { job }: Fetched): Promise<void> {
    warnOfForeign(job.queueName)
    if (realTimers.now() < this.#nextOfferAt) {
      // The delay grows, so that jobs which nobody takes keep no worker busy.
      const delay = Math.ceil(Math.random() * Math.min(job.attemptsStarted * DELAY_PER_START, MAX_DELAY))
      await this.#recovery.retry(() => held.store({ status: 'released', delay }, false))
      return
    }
    this.#nextOfferAt = Infinity
    try {
      await this.#recovery.retry(() => held.giveBack())
      await this.#recovery.pause(OFFER_DURATION)
    } finally {
      this.#nextOfferAt = realTimers.now() + OFFER_INTERVAL
    }
  }
}
