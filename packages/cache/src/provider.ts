import { ServiceProvider } from '@facade/core'
import {
  brand,
  declareConfig,
  DriverManager,
  nameService,
  replacementOf,
  report,
  withTimeout,
} from '@facade/core/support'
import { CACHE_CONFIG, configuredWhenDown, FALLBACK_STORE } from './config.ts'
import type { CacheStore } from './contract.ts'
import { memoryStore } from './drivers/memory.ts'
import { storeNames } from './entries/published.ts'
import { TagScope } from './entries/tag-scope.ts'
import { CacheError } from './errors.ts'
import { cacheKey, CacheManager, openerOf, storesKey } from './manager.ts'
import { rateLimiterKey, RateLimiterManager } from './rate-limiter/manager.ts'

const REFRESH_GRACE = 5000

/** Makes the `Cache` and `RateLimiter` facades work, on the stores of `config.cache`. */
export class CacheServiceProvider extends ServiceProvider {
  static {
    brand(this, '@facade/cache:CacheServiceProvider')
  }

  readonly #scopes: TagScope[] = []

  override register(): void {
    declareConfig(this.app, 'cache', CACHE_CONFIG)
    const stores = new DriverManager<CacheStore, TagScope>(this.app, {
      section: 'cache',
      collection: 'stores',
      fallback: { name: FALLBACK_STORE, factory: memoryStore() },
      wrap: (store, name) => {
        storeNames.set(store, name)
        const scope = TagScope.of(store, name, () => configuredWhenDown(this.app))
        this.#scopes.push(scope)
        return scope
      },
    })
    this.app.instance(storesKey, stores)
    this.app.singleton(cacheKey, () => new CacheManager((name) => stores.get(name)))
    nameService(this.app, 'cache', cacheKey)
    // The rate limiter uses the stores of `Cache.fake()` if there is one, and bypasses a mock of `Cache`.
    const openStore = (name: string | undefined) =>
      openerOf(replacementOf(cacheKey))?.(name) ?? stores.get(name)
    this.app.singleton(rateLimiterKey, () => new RateLimiterManager((name) => openStore(name).store))
  }

  override boot(): void {
    // Checks `config.cache.whenDown` now, as a typo would otherwise show only in the first outage.
    configuredWhenDown(this.app)
  }

  /** Lets the refreshes of `flexible` finish while the services that their callbacks use are still there. */
  override async drain(): Promise<void> {
    const refreshes = this.#scopes.flatMap(({ pending }) => [...pending.background])
    const timeoutError = () =>
      new CacheError('E_CACHE_FAILED', `It was still running after ${REFRESH_GRACE} ms.`)
    await withTimeout(Promise.all(refreshes), REFRESH_GRACE, timeoutError).catch((error: unknown) =>
      report('Shutting down without waiting for a cache refresh.', error),
    )
  }
}
