import { token, type DriverFactory } from '@facade/core'
import { followFake, type DriverManager } from '@facade/core/support'
import { CacheRepository } from './cache.ts'
import type { CacheStore } from './contract.ts'
import type { Region } from './region.ts'

export interface CacheConfig {
  /** The store that `Cache` uses. It may be left out if there is only one. */
  default?: string | undefined
  stores?: Readonly<Record<string, DriverFactory<CacheStore>>>
}

declare module '@facade/core' {
  interface AppConfig {
    cache?: CacheConfig
  }
}

/** The store that exists without any config. */
export const FALLBACK_STORE = 'memory'

export const cacheKey = token.for<CacheManager>('cache', {
  hint: "Add CacheServiceProvider, from '@facade/cache', to the providers of createApp().",
})
export const storesKey = token.for<DriverManager<CacheStore, Region>>('cache.stores')

/** What the `Cache` facade stands for: the default store, and the way to the others. */
export class CacheManager extends CacheRepository {
  readonly #open: (name: string | undefined) => Region

  /** @internal */
  constructor(open: (name: string | undefined) => Region) {
    super(() => this.#regionOf(undefined))
    this.#open = open
  }

  /**
   * A store of `config.cache.stores`.
   *
   * @example
   * await Cache.store('redis').get('user:1')
   */
  store(name?: string): CacheRepository {
    return new CacheRepository(() => this.#regionOf(name))
  }

  /** A store, tags or a lock may be kept for longer than a fake, or from before one, and follows the change. */
  #regionOf(name: string | undefined): Region {
    const current = followFake(cacheKey, this)
    return (typeof current === 'object' && current !== null && #open in current ? current : this).#open(name)
  }
}
