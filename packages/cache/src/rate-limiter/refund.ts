import { processWide, warnOnce } from '@facade/core/support'
import type { CacheRateLimits } from '../contract.ts'
import type { RateLimitRule } from './rule.ts'

/** What an attempt has added to a window. */
interface Charge {
  readonly limits: CacheRateLimits
  readonly key: string
  readonly cost: number
  readonly per: number
  readonly timeLeft: number
}

/** By rule, and not on the result, so that an attempt which needs no refund pays next to nothing for it. */
export const chargeListeners = processWide(
  '@facade/cache:charge-listeners',
  () => new WeakMap<RateLimitRule, (charge: Charge) => void>(),
)

/** Gives a function that undoes the next attempt with this rule object, if that attempt is counted. */
export function prepareRefund(rule: RateLimitRule): () => Promise<void> {
  // Before the attempt, so that a slow answer cannot make its window seem to last into the next one.
  const askedAt = Date.now()
  let charge: Charge | undefined
  chargeListeners.set(rule, (made) => (charge = made))
  return async () => charge && refund(charge, askedAt + charge.timeLeft)
}

async function refund({ limits, key, cost, per }: Charge, windowEnd: number): Promise<void> {
  if (!limits.refund)
    return warnOnce(
      "This cache store's rate limits have no refund(), so a job that did not start still counts.",
    )
  const timeLeft = windowEnd - Date.now()
  // The next window ends at least `per` later than this one. Half of that is the margin for latency and rounding.
  if (timeLeft > 0) await limits.refund(key, cost, Math.floor(timeLeft + per / 2))
}
