import { token } from '@facade/core'
import { followFake, followMocks, processWide, replacementOf } from '@facade/core/support'
import type { CacheStore } from '../contract.ts'
import { cacheKey, openerOf } from '../manager.ts'
import { StoreRateLimiter } from './limiter.ts'

export const rateLimiterKey = token.for<RateLimiterManager>('cache.rate-limiter', {
  hint: "Add CacheServiceProvider, from '@facade/cache', to the providers of createApp().",
  standIn() {
    const open = openerOf(replacementOf(cacheKey))
    return open && new RateLimiterManager((name) => (openerOf(replacementOf(cacheKey)) ?? open)(name).store)
  },
})

type FindStore = (name: string | undefined) => CacheStore

/** By manager, so that one from another copy of this package is recognised. */
const finders = processWide('@facade/cache:rate-limit-stores', () => new WeakMap<object, FindStore>())

/** What the `RateLimiter` facade stands for: the limiter on the default store, and the way to the others. */
export class RateLimiterManager extends StoreRateLimiter {
  static {
    followMocks(rateLimiterKey, [
      { Class: this, derives: { store: StoreRateLimiter } },
      { Class: StoreRateLimiter },
    ])
  }

  readonly #find: FindStore

  /** @internal */
  constructor(find: FindStore) {
    super(() => this.#storeOf(undefined))
    this.#find = find
    finders.set(this, find)
  }

  /**
   * The limiter that counts in a store of `config.cache.stores`.
   *
   * @example
   * await RateLimiter.store('redis').attempt('exports', { limit: 10, per: '1h' })
   */
  store(name?: string): StoreRateLimiter {
    return new StoreRateLimiter(() => this.#storeOf(name))
  }

  #storeOf(name: string | undefined): CacheStore {
    const current = followFake(rateLimiterKey, this)
    return current === this ? this.#find(name) : (finders.get(current as object) ?? this.#find)(name)
  }
}
