import type { Driver } from '@facade/core'

type Answer<Value> = Value | Promise<Value>

/**
 * A set of cache entries. Each method but `flush` is atomic, and calls on one key take effect in their order.
 *
 * Keys and numbers arrive checked. A `ttl` is whole milliseconds above zero, or `undefined` for no expiry.
 * Values arrive as the caller gave them: pass them through core's `codec`, and let its errors through.
 */
export interface CacheEntries {
  /** The value, or `undefined` for a miss. */
  get(key: string): unknown
  put(key: string, value: unknown, ttl: number | undefined): Answer<void>
  /** Stores the value only if there is none, and says whether it did. */
  add(key: string, value: unknown, ttl: number | undefined): Answer<boolean>
  /** Removes the value and returns it. */
  pull(key: string): unknown
  /** Says whether there was a value. */
  forget(key: string): Answer<boolean>
  /** Gives the value a new expiry, and says whether there was one. */
  touch(key: string, ttl: number | undefined): Answer<boolean>
  /**
   * Adds to a number and returns the sum. `ttl` is for a new counter: an existing one keeps its expiry.
   * Returns `undefined`, and changes nothing, if the value is no number or the sum is beyond ±(2^53 - 1).
   */
  increment(key: string, by: number, ttl: number | undefined): Answer<number | undefined>
  flush(): Answer<void>
  /** The milliseconds until the value expires: `Infinity` if it never does, and `undefined` for a miss. */
  timeLeft?(key: string): Answer<number | undefined>
}

/** Named locks, kept separately from the entries: neither `flush` nor eviction frees one. */
export interface CacheLocks {
  /** Takes the lock if nobody has it, and says whether it did. */
  acquire(name: string, owner: string, ttl: number): Answer<boolean>
  /** Frees the lock if `owner` has it, and says whether it did. */
  release(name: string, owner: string): Answer<boolean>
  /** Gives the lock a new expiry if `owner` has it, and says whether it did. */
  extend(name: string, owner: string, ttl: number): Answer<boolean>
  /** Frees the lock whoever has it, and says whether anyone did. */
  forceRelease?(name: string): Answer<boolean>
}

/** The current fixed window of a rate limit. */
export interface RateLimitWindow {
  /** The sum of the costs of the attempts that this window has allowed. */
  readonly used: number
  /** The milliseconds until the window ends, above zero. */
  readonly timeLeft: number
}

/**
 * The counters of `RateLimiter`, kept separately from entries and locks, so that `flush` leaves them. Each method is
 * atomic.
 */
export interface CacheRateLimits {
  /**
   * Adds `cost` to the key's window, unless that would take it over `limit`, and gives the window as it then is.
   * If none is open, it opens one for `per` milliseconds. All numbers are whole, and `cost` is from 1 to `limit`.
   */
  consume(
    key: string,
    cost: number,
    limit: number,
    per: number,
  ): Answer<RateLimitWindow & { readonly allowed: boolean }>
  /** The key's window, if one is open. */
  read(key: string): Answer<RateLimitWindow | undefined>
  clear(key: string): Answer<void>
  /**
   * Takes `cost` off the key's window, down to 0 at the least, and leaves its end. It does nothing if no window is open,
   * or if more than `maxTimeLeft` milliseconds are left, as that is a later window than the one that was charged.
   */
  refund?(key: string, cost: number, maxTimeLeft: number): Answer<void>
}

/** What a cache driver implements. Its `flush` removes all of its entries, tagged ones included. */
export interface CacheStore extends CacheEntries, Driver {
  readonly locks: CacheLocks
  readonly rateLimits?: CacheRateLimits
  /**
   * The entries that have exactly these tags, which arrive sorted and unique.
   * Their `flush` removes every entry that has any of the tags.
   */
  tagged?(tags: readonly string[]): CacheEntries
}
