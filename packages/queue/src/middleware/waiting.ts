// How long a job waits that may not run yet. If all waited equally long, they would all come back together,
// and all but a few would be released again, over and over. Times are in milliseconds.

import { Cache, type CacheRepository } from '@facade/cache'
import { log, messageOf, warnOnce } from '@facade/core/support'
import type { Job, JobContext } from '../jobs/job.ts'

/** `Cache.fake()` leaves the keys that start with this out of its assertions. */
const PREFIX = 'facade:waiting-jobs:'

const FIRST_BACKOFF = 1000
const MAX_BACKOFF = 30_000

export function cacheOf(store: string | undefined): CacheRepository {
  return store === undefined ? Cache.getFacadeRoot() : Cache.store(store)
}

/** The jobs of all workers that wait for one rate limit or lock. Its keys expire when the last of them is due. */
export class WaitingJobs {
  readonly #cache: CacheRepository
  readonly #name: string

  constructor(store: string | undefined, name: string) {
    this.#cache = cacheOf(store)
    this.#name = name
  }

  /** Adds to a count that expires after `wait`, and says whether it is within `max`. False on a store that keeps no values. */
  async countWithin(max: number, amount: number, wait: number): Promise<boolean> {
    const key = `${PREFIX}count:${this.#name}`
    const [sum, isKept] = await Promise.all([
      this.#cache.increment(key, amount, wait / 1000),
      this.#cache.has(key),
    ])
    return isKept && sum <= max
  }

  /**
   * Reserves `length` after all earlier reservations, and gives the wait until it starts, which is at least
   * `minWait`. Gives `undefined` on a store that keeps no values.
   */
  async reserve(minWait: number, length: number): Promise<number | undefined> {
    const key = `${PREFIX}until:${this.#name}`
    const now = Date.now()
    const ttl = (minWait + length) / 1000
    const [, end] = await Promise.all([
      this.#cache.add(key, now + minWait, ttl),
      this.#cache.increment(key, length, ttl),
    ])
    // An end that has passed, as when the key expired between those two calls, removes the key.
    const isKept = await this.#cache.touch(key, new Date(end))
    return isKept && end > now ? Math.max(Math.round(end - length - now), minWait) : undefined
  }
}

/** Releases a job for the wait that `plan` gives or, if the cache is of no help, for a backoff of at least `minWait`. */
export async function releaseAsPlanned(
  { attempt, release }: JobContext,
  minWait: number,
  plan: () => Promise<number | undefined>,
): Promise<void> {
  const wait = await plan().catch((error: unknown) =>
    warnOnce(
      `Waiting jobs back off at random, because the cache cannot give them turns. ${messageOf(error)}`,
    ),
  )
  release((wait ?? Math.max(backoffOf(attempt), minWait)) / 1000)
}

/** An outage is no fault of the job's, so it uses no try. Any other error is not transient, and fails the attempt. */
export function releaseIfCacheIsDown(
  job: Job<unknown>,
  { id, attempt, release }: JobContext,
  error: unknown,
): void {
  if ((error as { code?: unknown } | undefined)?.code !== 'E_CACHE_UNAVAILABLE') throw error
  log('warn', `${job.constructor.name} is released, because its middleware cannot reach the cache.`, {
    id,
    error,
  })
  release(backoffOf(attempt) / 1000)
}

function backoffOf(attempt: number): number {
  return Math.min(FIRST_BACKOFF * 2 ** (attempt - 1), MAX_BACKOFF) * (0.5 + Math.random() / 2)
}
