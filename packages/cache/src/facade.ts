import { Facade } from '@facade/core'
import { brand } from '@facade/core/support'
import { FakeCache } from './fake/cache.ts'
import { fakeRateLimiter } from './fake/rate-limiter.ts'
import { LockRenewal } from './locks/renewal.ts'
import { cacheKey } from './manager.ts'
import { isProcessLocal } from './process-local.ts'
import { ipKey } from './rate-limiter/ip-key.ts'
import { rateLimiterKey } from './rate-limiter/manager.ts'
import { prepareRefund } from './rate-limiter/refund.ts'

/**
 * The application's cache.
 *
 * @example
 * const user = await Cache.remember('user:1', '10m', () => loadUser(1))
 */
export class Cache extends Facade(cacheKey, {
  fake: () => new FakeCache(),
  asyncMethods: {
    get: true,
    many: true,
    has: true,
    missing: true,
    put: true,
    putMany: true,
    add: true,
    forever: true,
    pull: true,
    forget: true,
    flush: true,
    touch: true,
    ttl: true,
    increment: true,
    decrement: true,
    remember: true,
    rememberForever: true,
    flexible: true,
  },
}) {
  static {
    brand(this, '@facade/cache:Cache')
  }

  /** @internal What the queue's middleware needs beyond the public API. It is on the facade so that no mock replaces it. */
  static readonly '~support' = { LockRenewal, isProcessLocal, prepareRefund }
}

/**
 * Limits how often something may happen, across every process that shares the cache's store.
 *
 * @example
 * const { allowed, retryAfter } = await RateLimiter.attempt(`login:${RateLimiter.ipKey(ip)}`, { limit: 5, per: '1m' })
 */
export class RateLimiter extends Facade(rateLimiterKey, {
  fake: () => fakeRateLimiter(),
  asyncMethods: { attempt: true, peek: true, clear: true },
}) {
  static {
    brand(this, '@facade/cache:RateLimiter')
  }

  /**
   * What stands for a client in a key: its address without the port, or for IPv6 its /64 network, in which a client
   * can choose any address. It needs no application, and no mock replaces it.
   *
   * @example
   * RateLimiter.ipKey('[2001:db8:1:2::7]:51234') // '2001:db8:1:2::/64'
   */
  static ipKey(this: void, address: string | null | undefined): string {
    return ipKey(address)
  }
}
