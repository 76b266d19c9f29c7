import { Cache, RateLimiter, type RateLimitResult } from '@facade/cache'
import type { Duration } from '@facade/core'
import {
  checkOptions,
  invalidArgument,
  knownOptions,
  report,
  show,
  toMilliseconds,
} from '@facade/core/support'
import type { JobMiddleware } from '../jobs/job.ts'
import { isBeforeHandle } from '../worker/middleware.ts'
import { warnIfStoreIsLocal } from './shared-store.ts'
import { releaseAsPlanned, releaseIfCacheIsDown, WaitingJobs } from './waiting.ts'

export interface RateLimitedOptions {
  /** How many jobs may start in a window. It may be the text of a number, from the environment. */
  limit: number | string
  /** How long a window lasts. */
  per: Duration
  /** How much of the limit this job uses, by default 1. */
  cost?: number | undefined
  /** The cache store that counts, if not the default one. All workers must share it. */
  store?: string | undefined
}

const OPTIONS = knownOptions<RateLimitedOptions>('rateLimited()', {
  limit: true,
  per: true,
  cost: true,
  store: true,
})

/**
 * Lets only so many jobs with this key start in each window. The others are released, which uses none of their tries.
 * A job that a later middleware keeps from starting uses none of the limit.
 *
 * @example
 * middleware() {
 *   return [rateLimited('carrier', { limit: 10, per: '1s' })]
 * }
 */
export function rateLimited(key: string | number, options: RateLimitedOptions): JobMiddleware {
  const { store, limit, per, cost } = { ...checkOptions(options, OPTIONS) }

  return async (job, context, next) => {
    warnIfStoreIsLocal('rateLimited()', store, context)
    const rule = cost === undefined ? { limit, per } : { limit, per, cost }
    const refund = Cache['~support'].prepareRefund(rule)
    let result: RateLimitResult
    try {
      result = await (store === undefined ? RateLimiter : RateLimiter.store(store)).attempt(key, rule)
    } catch (error) {
      return releaseIfCacheIsDown(job, context, error)
    }
    if (result.allowed) {
      try {
        return await next()
      } finally {
        if (isBeforeHandle(context))
          await refund().catch((error: unknown) =>
            report(`Could not refund the rate limit ${show(key)}.`, error, { id: context.id }),
          )
      }
    }

    const [amount, capacity, window] = [Number(cost ?? 1), Number(limit), toMilliseconds(per)]
    if (amount > capacity) {
      throw invalidArgument(
        `${job.constructor.name} can never run: it costs ${amount}, and the rate limit ${show(key)} allows ${capacity}.`,
      )
    }
    const untilNextWindow = result.retryAfterMilliseconds ?? result.retryAfter * 1000
    return releaseAsPlanned(context, untilNextWindow, async () => {
      const waiting = new WaitingJobs(store, `limit:${key}`)
      // The first to be refused fill the next window, so a job that came a moment too early does not go to the back.
      if (await waiting.countWithin(capacity, amount, untilNextWindow)) return untilNextWindow
      return waiting.reserve(untilNextWindow + window, window / Math.floor(capacity / Math.max(amount, 1)))
    })
  }
}
