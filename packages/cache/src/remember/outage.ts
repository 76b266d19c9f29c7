import { FacadeError } from '@facade/core'
import { log, realTimers, report, show } from '@facade/core/support'

/** Writes can fail while reads work, as in a store that is full or has become a replica. Locks count as writes. */
export type Operation = 'read' | 'write'

/** A store that is `refusing` says no at once. One that is `down` may take its whole time-out to fail. */
type State = 'up' | 'refusing' | 'down'

/** The fewest milliseconds between two log entries. A flaky store starts and ends an outage many times a second. */
const MIN_LOG_INTERVAL = 60_000

/** In milliseconds. A probe that never settles must not keep a store out of use for ever. */
const MAX_PROBE_TIME = 10_000

/** Whether a store's error is about the store, and not about the value, the config or a test's guard. */
export function isStoreFailure(error: unknown): boolean {
  const code = codeOf(error)
  if (code === 'E_CACHE_UNAVAILABLE' || code === 'E_CACHE_FAILED') return true
  return !(error instanceof FacadeError) && code !== 'E_VALUE_UNREADABLE'
}

function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code
}

/** What `remember` and `flexible` have learnt about whether one store works. */
export class Outage {
  readonly #storeName: string
  readonly #states: Record<Operation, State> = { read: 'up', write: 'up' }
  #probeStartedAt = -Infinity
  #isLogged = false
  #loggedAt = -Infinity

  constructor(storeName: string) {
    this.#storeName = storeName
  }

  isDown(operation: Operation): boolean {
    return this.#states.read === 'down' || (operation === 'write' && this.#states.write === 'down')
  }

  noteSuccess(operation: Operation): void {
    const states = this.#states
    if (states[operation] === 'up') return
    // After an outage, writes count as working again: their earlier failures say nothing about the recovered store.
    if (states[operation] === 'down') states.write = 'up'
    states[operation] = 'up'
    if (!this.#isLogged || states.read !== 'up' || states.write !== 'up') return
    this.#isLogged = false
    log('info', `The cache store ${show(this.#storeName)} works again.`)
  }

  noteFailure(operation: Operation, error: unknown): void {
    this.#states[operation] = codeOf(error) === 'E_CACHE_FAILED' ? 'refusing' : 'down'
  }

  logOnce(error: unknown): void {
    if (this.#isLogged || realTimers.now() - this.#loggedAt < MIN_LOG_INTERVAL) return
    this.#isLogged = true
    this.#loggedAt = realTimers.now()
    report(
      `The cache store ${show(this.#storeName)} is down or full. Until it works again, remember() and flexible() compute their values without it.`,
      error,
    )
  }

  /** Tries the store with a call that nobody waits for, unless another such call is under way. */
  probe(call: () => unknown): void {
    if (realTimers.now() - this.#probeStartedAt < MAX_PROBE_TIME) return
    this.#probeStartedAt = realTimers.now()
    void new Promise((resolve) => resolve(call()))
      .catch((error: unknown) => report(`Could not use the cache store ${show(this.#storeName)}.`, error))
      .finally(() => (this.#probeStartedAt = -Infinity))
  }
}
