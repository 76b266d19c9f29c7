import { ArgumentError, type Duration } from '@facade/core'
import { invalidArgument, report, show, sleep, startTimer, toMilliseconds } from '@facade/core/support'
import type { CacheLocks } from '../contract.ts'
import { CacheError, LockTimeoutError } from '../errors.ts'

const FIRST_PAUSE = 5
const MAX_PAUSE = 100

/**
 * A lock that one holder has at a time, across every process that shares the store. It frees itself after
 * its TTL, so that a holder that crashed does not keep it.
 *
 * @example
 * await Cache.lock(`invoice:${id}`, '30s').block('5s', () => issueInvoice(id))
 */
export class Lock {
  readonly #locks: () => CacheLocks
  readonly #name: string
  readonly #owner: string
  readonly #ttl: number | undefined
  #acquisitions = 0

  /** @internal */
  constructor(locks: () => CacheLocks, name: string, owner: string, ttl: number | undefined) {
    this.#locks = locks
    this.#name = name
    this.#owner = owner
    this.#ttl = ttl
  }

  /** @internal */
  static clone(this: void, lock: Lock): Lock {
    return new Lock(lock.#locks, lock.#name, lock.#owner, lock.#ttl)
  }

  /** The token with which `Cache.restoreLock` can release or extend this lock, from any process. */
  owner(): string {
    return this.#owner
  }

  /** Tries once to take the lock, and says whether it did. */
  get(): Promise<boolean>
  /** Tries once. Runs the callback under the lock and returns its result, or `false` if the lock was held. */
  get<Result>(callback: () => Result): Promise<Awaited<Result> | false>
  async get(callback?: () => unknown): Promise<unknown> {
    return (await this.#acquire()) && this.#hold(callback)
  }

  /** Waits for the lock, and throws a `LockTimeoutError` if it is still held after `wait`. */
  block(wait: Duration): Promise<true>
  /** Waits for the lock, runs the callback under it and returns its result. */
  block<Result>(wait: Duration, callback: () => Result): Promise<Awaited<Result>>
  async block(wait: Duration, callback?: () => unknown): Promise<unknown> {
    const maxWait = toMilliseconds(wait)
    if (!(await this.#acquireWithin(maxWait))) throw new LockTimeoutError(show(this.#name), maxWait)
    return this.#hold(callback)
  }

  /** Frees the lock, and says whether this owner still had it. */
  async release(): Promise<boolean> {
    return this.#locks().release(this.#name, this.#owner)
  }

  /** Frees the lock whoever has it, and says whether anyone did. That holder is not told, and may still be working. */
  async forceRelease(): Promise<boolean> {
    const locks = this.#locks()
    if (locks.forceRelease) return locks.forceRelease(this.#name)
    throw new CacheError(
      'E_CACHE_UNSUPPORTED',
      "This cache store's locks have no forceRelease(). Use Cache.restoreLock(name, owner).release(), or wait for the TTL.",
    )
  }

  /** Makes the lock last for `ttl` from now, by default its own, and says whether this owner still had it. */
  async extend(ttl?: Duration): Promise<boolean> {
    const lifetime = ttl === undefined ? this.#ownTtl() : lockLifetime(ttl)
    return this.#locks().extend(this.#name, this.#owner, lifetime)
  }

  async #acquire(): Promise<boolean> {
    return this.#locks().acquire(this.#name, this.#owner, this.#ownTtl())
  }

  async #acquireWithin(maxWait: number): Promise<boolean> {
    if (maxWait <= 0) return this.#acquire()
    const timeUp = new AbortController()
    const { signal } = timeUp
    // A timer and not `Date`, under which a test that froze the time would wait for ever.
    const deadline = startTimer(() => timeUp.abort(), maxWait, 'either')
    try {
      for (let pause = FIRST_PAUSE; !(await this.#acquire()); pause = Math.min(pause * 2, MAX_PAUSE)) {
        if (signal.aborted) return false
        // At random, so that those who wait do not all ask at the same moment. The deadline brings one last try.
        await sleep(pause * (0.5 + Math.random() / 2), { signal }).catch(() => {})
      }
      return true
    } finally {
      deadline.cancel()
    }
  }

  async #hold(callback: (() => unknown) | undefined): Promise<unknown> {
    const acquisition = ++this.#acquisitions
    if (callback === undefined) return true
    try {
      return await callback()
    } finally {
      // The callback's outcome matters more to the caller, and the lock frees itself anyway.
      // If it expired and this same object took it again, it is the later caller's to release.
      if (acquisition === this.#acquisitions)
        await this.release().catch((error: unknown) =>
          report(`Could not release the lock ${show(this.#name)}.`, error),
        )
    }
  }

  #ownTtl(): number {
    if (this.#ttl !== undefined) return this.#ttl
    throw invalidArgument(
      'A restored lock has no TTL. Pass one to extend(), or use Cache.lock(name, ttl) to take the lock anew.',
    )
  }
}

export function lockLifetime(ttl: Duration): number {
  const lifetime = toMilliseconds(ttl)
  if (lifetime > 0) return lifetime
  throw new ArgumentError('E_DURATION_INVALID', `A lock needs a TTL above zero, not ${show(ttl)}.`)
}
