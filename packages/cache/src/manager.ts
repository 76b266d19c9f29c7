import { token } from '@facade/core'
import { followFake, followMocks, processWide, type DriverManager } from '@facade/core/support'
import { CacheRepository } from './cache.ts'
import type { CacheStore } from './contract.ts'
import type { TagScope } from './entries/tag-scope.ts'
import { Lock } from './locks/lock.ts'

export const cacheKey = token.for<CacheManager>('cache', {
  hint: "Add CacheServiceProvider, from '@facade/cache', to the providers of createApp().",
})
export const storesKey = token.for<DriverManager<CacheStore, TagScope>>('cache.stores')

type OpenStore = (name: string | undefined) => TagScope

/**
 * How each manager opens its stores. The map is process-wide, so that a manager from another copy of this package is
 * found.
 */
const openers = processWide('@facade/cache:openers', () => new WeakMap<object, OpenStore>())

/** The function that opens a manager's stores, or `undefined` for a test's own replacement of the manager. */
export function openerOf(manager: unknown): OpenStore | undefined {
  return openers.get(manager as object)
}

/** The service behind the `Cache` facade: the default store, and `store()` for the others. */
export class CacheManager extends CacheRepository {
  static {
    followMocks(cacheKey, [
      { Class: this, derives: { store: CacheRepository } },
      {
        Class: CacheRepository,
        derives: { tags: CacheRepository, lock: Lock, restoreLock: Lock },
        clone: CacheRepository.clone,
      },
      { Class: Lock, prefix: 'lock.', clone: Lock.clone },
    ])
  }

  /** Only a type: the names by which a mock knows the methods of a lock, as in `shouldReceive('lock.get')`. */
  declare readonly '~handleMethods'?: { [Name in keyof Lock as `lock.${Name}`]: Lock[Name] }
  readonly #open: OpenStore

  /** @internal */
  constructor(open: OpenStore) {
    super(() => this.#scopeOf(undefined))
    this.#open = open
    openers.set(this, open)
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

  /**
   * Opens the store on the caller's current fake or real cache, since a handle such as a lock may predate a fake or
   * outlive it.
   */
  #scopeOf(name: string | undefined): TagScope {
    const current = followFake(cacheKey, this)
    return current === this ? this.#open(name) : (openerOf(current) ?? this.#open)(name)
  }
}
