import { types } from 'node:util'
import { codec, type Duration } from '@facade/core'
import { invalidArgument, isPlainObject, isThenable, show, type AlsoAccepted } from '@facade/core/support'
import {
  checkName,
  checkStep,
  checkValue,
  hasPassed,
  lifetimeOf,
  type CacheKey,
  type Ttl,
} from './entries/checks.ts'
import { missIfUnreadable, type TagScope } from './entries/tag-scope.ts'
import { CacheError } from './errors.ts'
import { Lock, lockLifetime } from './locks/lock.ts'
import { flexible } from './remember/flexible.ts'
import { remember, type ComputedTtl, type RememberOptions } from './remember/remember.ts'

/** A value for a miss, or a function that makes one. It is not stored. */
export type Fallback<Value> = Value | (() => Value | Promise<Value>)

/** The cache's API, over any store. A miss is `undefined`, and `null` is a value. */
export class CacheRepository {
  /**
   * Finds the store and tags on every call, so that a repository that was taken earlier follows the config and a fake.
   */
  readonly #scope: () => TagScope

  /** @internal */
  constructor(scope: () => TagScope) {
    this.#scope = scope
  }

  /** @internal */
  static clone(this: void, repository: CacheRepository): CacheRepository {
    return new CacheRepository(repository.#scope)
  }

  /**
   * The value at a key.
   *
   * @example
   * const user = await Cache.get<User>('user:1')
   * const theme = await Cache.get('theme', 'light')
   */
  get<Value = unknown>(key: CacheKey): Promise<Value | undefined>
  get<Value = unknown>(key: CacheKey, fallback: null): Promise<Value | null>
  get<Value>(key: CacheKey, fallback: Fallback<Value>): Promise<Value>
  async get(key: CacheKey, fallback?: unknown): Promise<unknown> {
    const { entries } = this.#scope()
    let value: unknown
    // This is `TagScope.read` inlined, which saves a promise on the cache's hottest path.
    try {
      value = entries.get(checkName(key))
      if (isThenable(value)) value = await value
    } catch (error) {
      value = missIfUnreadable(String(key), error)
    }
    return value === undefined ? fallbackValue(fallback) : value
  }

  /** The values of several keys, as an object that has each of them. */
  async many<Value = unknown>(keys: readonly CacheKey[]): Promise<Record<string, Value | undefined>> {
    if (!Array.isArray(keys)) throw invalidArgument('many() takes an array of keys.')
    const values = await Promise.all(keys.map((key: CacheKey) => this.get<Value>(key)))
    return Object.fromEntries(keys.map((key: CacheKey, index) => [key, values[index]]))
  }

  async has(key: CacheKey): Promise<boolean> {
    return (await this.#scope().read(checkName(key))) !== undefined
  }

  async missing(key: CacheKey): Promise<boolean> {
    return !(await this.has(key))
  }

  /**
   * Stores a copy of a value. With no TTL it stays until it is removed or evicted.
   *
   * @example
   * await Cache.put('user:1', user, '10m')
   */
  async put(key: CacheKey, value: unknown, ttl?: Ttl): Promise<void> {
    const scope = this.#scope()
    const lifetime = lifetimeOf(ttl)
    const name = checkName(key)
    checkValue(name, value)
    scope.forChange(name)
    await scope.write(name, value, lifetime)
  }

  /** Stores the values of an object or a `Map`. If one of them cannot be stored, none is. */
  async putMany(values: object, ttl?: Ttl): Promise<void> {
    if (!isPlainObject(values) && !types.isMap(values)) {
      throw invalidArgument('putMany() takes an object or a Map of values by key.')
    }
    const entries = types.isMap(values) ? [...(values as Map<CacheKey, unknown>)] : Object.entries(values)
    for (const [key, value] of entries) {
      checkValue(checkName(key), value)
      codec.snapshot({ [key]: value })
    }
    await Promise.all(entries.map(([key, value]) => this.put(key, value, ttl)))
  }

  /** Stores a value only if the key has none, atomically, and says whether it did. */
  async add(key: CacheKey, value: unknown, ttl?: Ttl): Promise<boolean> {
    const lifetime = lifetimeOf(ttl)
    const name = checkName(key)
    checkValue(name, value)
    return !hasPassed(lifetime) && this.#scope().forChange(name).add(name, value, lifetime)
  }

  /** Stores a value with no expiry. */
  forever(key: CacheKey, value: unknown): Promise<void> {
    return this.put(key, value)
  }

  /** Returns a value and removes it, atomically: of several callers, one gets it. */
  pull<Value = unknown>(key: CacheKey): Promise<Value | undefined>
  pull<Value>(key: CacheKey, fallback: Fallback<Value>): Promise<Value>
  async pull(key: CacheKey, fallback?: unknown): Promise<unknown> {
    const value: unknown = await this.#scope().read(checkName(key), 'pull')
    return value === undefined ? fallbackValue(fallback) : value
  }

  /** Removes a key, and says whether it had a value. */
  async forget(key: CacheKey): Promise<boolean> {
    const name = checkName(key)
    return this.#scope().forChange(name).forget(name)
  }

  /** Removes every entry of this store or, after `tags()`, every entry that has one of the tags. Locks stay. */
  async flush(): Promise<void> {
    await this.#scope().flush()
  }

  /** Gives an entry a new TTL, or none, and says whether it exists. */
  async touch(key: CacheKey, ttl?: Ttl): Promise<boolean> {
    const lifetime = lifetimeOf(ttl)
    return hasPassed(lifetime) ? this.forget(key) : this.#scope().entries.touch(checkName(key), lifetime)
  }

  /**
   * The seconds until an entry expires, rounded up: `Infinity` if it never does, and `undefined` for a miss.
   *
   * @example
   * const seconds = await Cache.ttl('user:1')
   */
  async ttl(key: CacheKey): Promise<number | undefined> {
    const name = checkName(key)
    const { entries } = this.#scope()
    if (!entries.timeLeft) {
      throw new CacheError(
        'E_CACHE_UNSUPPORTED',
        'This cache store cannot tell when an entry expires. Use another store, or add timeLeft() to its driver.',
      )
    }
    const milliseconds = await entries.timeLeft(name)
    // Never 0, which as a TTL would delete an entry that is still there.
    return milliseconds === undefined ? undefined : Math.max(Math.ceil(milliseconds / 1000), 1)
  }

  /**
   * Adds to a counter, atomically, and returns the sum. A new counter starts at 0 and gets `ttl`.
   * An existing one keeps its expiry.
   *
   * @example
   * const attempts = await Cache.increment(`logins:${ip}`, 1, '1m')
   */
  async increment(key: CacheKey, by = 1, ttl?: Ttl): Promise<number> {
    const lifetime = lifetimeOf(ttl)
    const name = checkName(key)
    checkStep(by)
    // If the TTL has passed already, the call still counts, in a counter that expires after 1 ms.
    const sum = await this.#scope()
      .forChange(name)
      .increment(name, by, hasPassed(lifetime) ? 1 : lifetime)
    if (sum !== undefined) return sum
    throw new CacheError(
      'E_CACHE_NOT_A_NUMBER',
      `Cannot count at ${show(key)}: its value is no number, or would go beyond ±(2^53 - 1). Forget it, or use another key.`,
    )
  }

  async decrement(key: CacheKey, by = 1, ttl?: Ttl): Promise<number> {
    return this.increment(key, -checkStep(by), ttl)
  }

  /**
   * The value at a key or, on a miss, what the callback returns, which is then stored. Concurrent misses
   * share one call. A rejection or `undefined` is not stored.
   *
   * @example
   * const user = await Cache.remember(`user:${id}`, '10m', () => loadUser(id))
   * const token = await Cache.remember('token', (token) => token.expiresIn, fetchToken)
   */
  async remember<Value>(
    key: CacheKey,
    ttl: Ttl | AlsoAccepted<ComputedTtl<NoInfer<Value>>> | undefined,
    callback: () => Value | PromiseLike<Value>,
    options?: RememberOptions,
  ): Promise<Value> {
    return remember(this.#scope(), checkName(key), ttl, callback, options) as Value
  }

  rememberForever<Value>(
    key: CacheKey,
    callback: () => Value | PromiseLike<Value>,
    options?: RememberOptions,
  ): Promise<Value> {
    return this.remember(key, undefined, callback, options)
  }

  /**
   * Like `remember`, but a value older than `fresh` is still returned, while one refresh runs in the
   * background. Once it is older than `stale`, it is a miss.
   *
   * @example
   * const rates = await Cache.flexible('rates', ['5m', '1h'], fetchRates)
   */
  async flexible<Value>(
    key: CacheKey,
    ages: readonly [fresh: Duration, stale: Duration],
    callback: () => Value | PromiseLike<Value>,
    options?: RememberOptions,
  ): Promise<Value> {
    return flexible(this.#scope(), checkName(key), ages, callback, options) as Value
  }

  /**
   * The entries that have these tags. They are read with the same tags, in any order, and flushed with any one.
   *
   * @example
   * await Cache.tags(['users', 'team:7']).put('user:1', user)
   * await Cache.tags('team:7').flush()
   */
  tags(names: CacheKey | readonly CacheKey[], ...more: CacheKey[]): CacheRepository {
    const tags = [names, more].flat().map((name) => checkName(name, 'tag'))
    if (tags.length === 0) {
      // If no tags were allowed, `Cache.tags(ids).flush()` would empty the whole store whenever `ids` is empty.
      throw new CacheError('E_CACHE_KEY_INVALID', 'tags() needs at least one tag.')
    }
    return new CacheRepository(() => this.#scope().withTags(tags))
  }

  /** A lock that frees itself after `ttl`. Nothing is taken until `get` or `block` is called on it. */
  lock(name: CacheKey, ttl: Duration): Lock {
    return this.#lock(name, crypto.randomUUID(), lockLifetime(ttl))
  }

  /** The lock that `owner` took, perhaps in another process, so that it can be released or extended. */
  restoreLock(name: CacheKey, owner: string): Lock {
    return this.#lock(name, checkName(owner, 'lock owner'), undefined)
  }

  #lock(name: CacheKey, owner: string, ttl: number | undefined): Lock {
    return new Lock(() => this.#scope().store.locks, checkName(name, 'lock name'), owner, ttl)
  }
}

function fallbackValue(fallback: unknown): unknown {
  return typeof fallback === 'function' ? fallback() : fallback
}
