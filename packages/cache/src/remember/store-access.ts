import { codec } from '@facade/core'
import { invalidArgument, isThenable, report, show, unlessBlank } from '@facade/core/support'
import { isWhenDown, type WhenDown } from '../config.ts'
import type { CacheLocks } from '../contract.ts'
import { hasPassed } from '../entries/checks.ts'
import { missIfUnreadable, type TagScope } from '../entries/tag-scope.ts'
import { isStoreFailure, type Operation } from './outage.ts'

const PROBE_KEY = 'facade:probe'
const PROBE_TTL = 1000

/**
 * How one call of `remember` or `flexible` reaches its store. With `whenDown: 'compute'`, a read that fails is a miss,
 * and a write or lock that fails is left out. Only calls to the store pass through here, so an error of the callback
 * is never taken for an outage.
 */
export class StoreAccess {
  readonly scope: TagScope
  /** The failure of the store that was passed on to the caller, if one was. */
  failure: unknown
  readonly #whenDown: WhenDown | undefined

  constructor(scope: TagScope, whenDown: WhenDown | undefined) {
    this.scope = scope
    this.#whenDown = whenDown === undefined ? undefined : checkWhenDown(whenDown)
  }

  /** This getter is read only once the store has failed, so that a hit never reads the config. */
  get computesWhenDown(): boolean {
    return (this.#whenDown ?? this.scope.whenDown()) === 'compute'
  }

  /** Whether the store is known to be down, and this caller does not wait for it. */
  skips(operation: Operation): boolean {
    return this.scope.outage.isDown(operation) && this.computesWhenDown
  }

  /** The value or `undefined`, at once if the store answers at once. */
  read(key: string): unknown {
    if (!this.skips('read')) return this.#read(key)
    this.scope.outage.probe(() => this.#read(key))
    return undefined
  }

  /** Says whether the value was stored. */
  async write(key: string, value: unknown, lifetime: number | undefined): Promise<boolean> {
    if (this.skips('write')) {
      checkStorable(value, lifetime)
      this.#probeWrites()
      return false
    }
    try {
      await this.scope.write(key, value, lifetime)
      return this.#succeeded('write', true)
    } catch (error) {
      // The error of a getter in the value looks like one of the store.
      if (isStoreFailure(error)) checkStorable(value, lifetime)
      this.#writeFailed(error)
      return false
    }
  }

  /**
   * The store's locks, for one fill lock. If an outage keeps the lock from being acquired, the fill goes ahead without
   * it.
   */
  fillLocks(): CacheLocks {
    const { locks } = this.scope.store
    let isHeld = false
    return {
      acquire: async (...args) => {
        if (this.skips('write')) return true
        const isTaken = await this.#ask(() => locks.acquire(...args))
        isHeld = isTaken === true
        return isTaken ?? true
      },
      release: async (...args) => {
        if (!isHeld) return false
        const releasing = this.#ask(() => locks.release(...args))
        if (!this.skips('write')) return (await releasing) === true
        // The release is sent but not awaited. Without it, other processes would wait for the lock to expire after a
        // brief outage.
        releasing.catch((error: unknown) => report('Could not release a cache lock.', error))
        return false
      },
      extend: async (...args) => isHeld && (await this.#ask(() => locks.extend(...args))) === true,
    }
  }

  #read(key: string): unknown {
    try {
      const found = this.scope.entries.get(key)
      if (!isThenable(found)) return this.#succeeded('read', found)
      return Promise.resolve(found).then(
        (value) => this.#succeeded('read', value),
        (error: unknown) => this.#readFailed(key, error),
      )
    } catch (error) {
      return this.#readFailed(key, error)
    }
  }

  #readFailed(key: string, error: unknown): undefined {
    if (isStoreFailure(error)) return this.#failed('read', error)
    return this.#succeeded('read', missIfUnreadable(key, error))
  }

  /**
   * A probe writes its own key and not the caller's value: nobody awaits a probe, so it could arrive after a later
   * `forget`.
   */
  #probeWrites(): void {
    const { outage, store } = this.scope
    if (!outage.isDown('read')) outage.probe(() => this.#ask(() => store.put(PROBE_KEY, true, PROBE_TTL)))
  }

  /** The store's yes or no to a change, or `undefined` if it has failed. */
  async #ask(change: () => unknown): Promise<boolean | undefined> {
    try {
      const answer = Boolean(await change())
      // A full Redis still gives locks, so an answer shows only that the store is no longer down.
      return this.scope.outage.isDown('write') ? this.#succeeded('write', answer) : answer
    } catch (error) {
      return this.#writeFailed(error)
    }
  }

  #writeFailed(error: unknown): undefined {
    if (!isStoreFailure(error)) throw error
    return this.#failed('write', error)
  }

  #succeeded<Result>(operation: Operation, result: Result): Result {
    this.scope.outage.noteSuccess(operation)
    return result
  }

  #failed(operation: Operation, error: unknown): undefined {
    const { outage } = this.scope
    outage.noteFailure(operation, error)
    if (!this.computesWhenDown) {
      this.failure = error
      throw error
    }
    outage.logOnce(error)
  }
}

/** Throws for a value that cannot be stored, as a working store would. */
function checkStorable(value: unknown, lifetime: number | undefined): void {
  if (!hasPassed(lifetime)) codec.snapshot(value)
}

function checkWhenDown(option: unknown): WhenDown | undefined {
  const chosen = unlessBlank(option) ?? undefined
  if (chosen === undefined || isWhenDown(chosen)) return chosen
  throw invalidArgument(`whenDown is 'throw' or 'compute', not ${show(option)}.`)
}
