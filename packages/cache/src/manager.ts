import { token } from '@facade/core'
import { followFake, type DriverManager } from '@facade/core/support'
import { CacheRepository } from './cache.ts'
import type { CacheStore } from './contract.ts'
import type { TagScope } from './entries/tag-scope.ts'

export const cacheKey = token.for<CacheManager>('cache', {
  hint: "Add CacheServiceProvider, from '@facade/cache', to the providers of createApp().",
})
export const storesKey = token.for<DriverManager<CacheStore, TagScope>>('cache.stores')

/** What the `Cache` facade stands for: the default store, and the way to the others. */
export class CacheManager extends CacheRepository {
  readonly #open: (name: string | undefined) => TagScope

  /** @internal */
  constructor(open: (name: string | undefined) => TagScope) {
    super(() => this.#scopeOf(undefined))
    this.#open = open
  }

  /**
   * A store of `config.cache.stores`.
   *
   * @example
   * await Cache.store('redis').get('user:1')
   */
  store(name?: string): CacheRepository {
    return new CacheRepository(() => this.#scopeOf(name))
  }

  /** A store, tags or a lock may be kept for longer than a fake, or from before one, and follows the change. */
  #scopeOf(name: string | undefined): TagScope {
    const current = followFake(cacheKey, this)
    return (typeof current === 'object' && current !== null && #open in current ? current : this).#open(name)
  }
}
