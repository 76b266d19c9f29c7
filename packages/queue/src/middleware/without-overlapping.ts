import { Cache, type CacheRepository, type Lock } from '@facade/cache'
import type { Duration, NumberSetting } from '@facade/core'
import { checkOptions, knownOptions, readNumber, report, show } from '@facade/core/support'
import { QueueError } from '../errors.ts'
import { checkInteger, timerOf } from '../jobs/checks.ts'
import type { JobMiddleware } from '../jobs/job.ts'
import { interruptAttempt } from '../worker/attempt.ts'
import { warnIfStoreIsLocal } from './shared-store.ts'
import { cacheOf, releaseAsPlanned, releaseIfCacheIsDown, WaitingJobs } from './waiting.ts'

export interface WithoutOverlappingOptions {
  /** How many jobs with the key may run at a time, by default 1. */
  limit?: NumberSetting
  /** How long the lock outlasts a worker that has died, by default 15 seconds. It does not limit the job. */
  ttl?: Duration | undefined
  /** The cache store that has the lock, if not the default one. All workers must share it. */
  store?: string | undefined
}

const OPTIONS = knownOptions<WithoutOverlappingOptions>('withoutOverlapping()', {
  limit: true,
  ttl: true,
  store: true,
})

/** The milliseconds between two waiting jobs. How long a job takes is not known, so the gap doubles with each attempt. */
const FIRST_GAP = 25
const MAX_GAP = 5000

/**
 * Lets only one job with this key run at a time, or `limit` of them, of any class. The others are released, which uses
 * none of their tries. If the lock is lost while the job runs, the job's `signal` aborts.
 *
 * @example
 * middleware() {
 *   return [withoutOverlapping(`order:${this.data.orderId}`)]
 * }
 */
export function withoutOverlapping(
  key: string | number,
  options: WithoutOverlappingOptions = {},
): JobMiddleware {
  const { limit, store, ttl = '15s' } = checkOptions(options, OPTIONS)
  const slots = checkInteger(readNumber(limit) ?? 1, 'The limit of withoutOverlapping()', 1)
  const lifetime = timerOf(ttl, 'The ttl of withoutOverlapping()')

  return async (job, context, next) => {
    warnIfStoreIsLocal('withoutOverlapping()', store, context)
    let lock: Lock | undefined
    try {
      lock = await takeSlot(cacheOf(store), key, slots, ttl)
      if (!lock) {
        const gap = Math.min(FIRST_GAP * 2 ** (context.attempt - 1), MAX_GAP)
        return await releaseAsPlanned(context, gap, async () =>
          new WaitingJobs(store, `lock:${key}`).reserve(gap, Math.ceil(gap / slots)),
        )
      }
    } catch (error) {
      return releaseIfCacheIsDown(job, context, error)
    }

    const renewal = new Cache['~support'].LockRenewal(lock, lifetime, {
      followsTimeTravel: true,
      // A job that hangs would keep the lock for as long as its worker lives.
      isWanted: () => (context.signal.reason as QueueError | undefined)?.code !== 'E_JOB_TIMEOUT',
      onLost(cause) {
        const error = new QueueError(
          'E_JOB_INTERRUPTED',
          `${job.constructor.name} has lost the lock ${show(key)}, so another job may run beside it. Check that the ` +
            `cache is up and evicts no locks, and that the job neither blocks the event loop for ${lifetime} ms nor outlasts its timeout.`,
          cause === undefined ? undefined : { cause },
        )
        report('A job has lost its lock.', error, { id: context.id })
        interruptAttempt(context, error)
      },
    })
    try {
      await next()
    } finally {
      // The job's outcome matters more, and the lock frees itself anyway.
      await renewal
        .release()
        .catch((error: unknown) =>
          report(`Could not release the lock ${show(key)}.`, error, { id: context.id }),
        )
    }
  }
}

/** Each slot is a lock. The first has the key as its name, so that a job with a lower limit, or none, counts too. */
async function takeSlot(
  cache: CacheRepository,
  key: string | number,
  slots: number,
  ttl: Duration,
): Promise<Lock | undefined> {
  const first = cache.lock(key, ttl)
  // From a random slot on, so that jobs do not all try the taken ones first.
  const start = Math.floor(Math.random() * slots)
  for (let tried = 0; tried < slots; tried++) {
    const slot = (start + tried) % slots
    const lock = slot === 0 ? first : cache.lock(`facade:slot:${slot}:${key}`, ttl)
    if (await lock.get()) return lock
  }
  return undefined
}
