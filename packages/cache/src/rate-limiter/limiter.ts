import { isThenable } from '@facade/core/support'
import type { CacheRateLimits, CacheStore, RateLimitWindow } from '../contract.ts'
import { checkName, type CacheKey } from '../entries/checks.ts'
import { CacheError } from '../errors.ts'
import { chargeListeners } from './refund.ts'
import { checkRule, type CheckedRule, type RateLimitRule } from './rule.ts'

/** What a rate limit says to an attempt. */
export interface RateLimitResult {
  readonly allowed: boolean
  /** How much of the limit is left in this window. */
  readonly remaining: number
  /** The seconds until the window ends, rounded up as a `Retry-After` header needs them. 0 if it is allowed. */
  readonly retryAfter: number
  /** The seconds until the window ends, rounded up, also if it is allowed. Only a test's own result may lack it. */
  readonly resetAfter?: number
  /** @internal `retryAfter`, not rounded, for the queue's middleware. It is not enumerable, and a mock has none. */
  readonly retryAfterMilliseconds?: number
}

/**
 * A real limiter always gives `resetAfter`, and one that a test writes may leave it out. So `attempt` and `peek` have two
 * signatures. Calls get the first. A mock is checked against the second, and so is a limiter for `swap`, because the
 * compiler ignores a type parameter when it compares overloads.
 */
type HasResetAfter = { readonly resetAfter: number }

/** The rate limiter's API, over any store. */
export class StoreRateLimiter {
  /** Asked on every call, so that a limiter that was taken earlier follows the config and a fake. */
  readonly #store: () => CacheStore

  /** @internal */
  constructor(store: () => CacheStore) {
    this.#store = store
  }

  /**
   * Counts an attempt, atomically, if the limit has room for it. One that is refused uses none of the limit.
   *
   * @example
   * const { allowed, retryAfter } = await RateLimiter.attempt(`login:${RateLimiter.ipKey(ip)}`, { limit: 5, per: '1m' })
   */
  attempt<Extra extends HasResetAfter = HasResetAfter>(
    key: CacheKey,
    rule: RateLimitRule,
  ): Promise<RateLimitResult & NoInfer<Extra>>
  attempt(key: CacheKey, rule: RateLimitRule): Promise<RateLimitResult>
  async attempt(key: CacheKey, rule: RateLimitRule): Promise<RateLimitResult> {
    const name = checkName(key)
    const checked = checkRule(rule)
    const { cost, limit, per } = checked
    if (cost === 0 || cost > limit) return this.#peek(name, checked)
    const limits = this.#limits()
    const answer = limits.consume(name, cost, limit, per)
    const window = isThenable(answer) ? await answer : answer
    if (window.allowed)
      chargeListeners.get(rule)?.({ limits, key: name, cost, per, timeLeft: window.timeLeft })
    return resultOf(window.allowed, limit, window)
  }

  /** Says whether an attempt would be allowed now, and counts nothing. Another caller may get there first. */
  peek<Extra extends HasResetAfter = HasResetAfter>(
    key: CacheKey,
    rule: RateLimitRule,
  ): Promise<RateLimitResult & NoInfer<Extra>>
  peek(key: CacheKey, rule: RateLimitRule): Promise<RateLimitResult>
  async peek(key: CacheKey, rule: RateLimitRule): Promise<RateLimitResult> {
    return this.#peek(checkName(key), checkRule(rule))
  }

  /** Forgets the key's attempts, so that its whole limit is there again. */
  async clear(key: CacheKey): Promise<void> {
    await this.#limits().clear(checkName(key))
  }

  async #peek(name: string, { cost, limit, per }: CheckedRule): Promise<RateLimitResult> {
    const window = (await this.#limits().read(name)) ?? { used: 0, timeLeft: per }
    return resultOf(window.used + cost <= limit, limit, window)
  }

  #limits(): CacheRateLimits {
    const { rateLimits } = this.#store()
    if (rateLimits) return rateLimits
    throw new CacheError(
      'E_CACHE_UNSUPPORTED',
      'This cache store cannot count rate limits. Choose another with RateLimiter.store(name), or add rateLimits to its driver.',
    )
  }
}

function resultOf(allowed: boolean, limit: number, { used, timeLeft }: RateLimitWindow): RateLimitResult {
  // Below zero if the limit was lowered while the window was open.
  const remaining = Math.max(limit - used, 0)
  const resetAfter = Math.ceil(timeLeft / 1000)
  if (allowed) return { allowed, remaining, retryAfter: 0, resetAfter }
  const refusal = { allowed, remaining, retryAfter: resetAfter, resetAfter }
  return Object.defineProperty(refusal, 'retryAfterMilliseconds', { value: timeLeft })
}
