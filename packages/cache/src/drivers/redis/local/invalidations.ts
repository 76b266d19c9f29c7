import { log, messageOf, realTimers, warnOnce } from '@facade/core/support'
import type { CacheError } from '../../../errors.ts'
import { EVERYTHING } from './changes.ts'
import { Subscription, type SubscriptionOptions } from './subscription.ts'

/** In milliseconds: how long the copy may be used after a heartbeat that came back was sent. */
const HEARTBEAT_LIFE = 1000
const HEARTBEAT_INTERVAL = 250

const FIRST_PAUSE = 50
const MAX_PAUSE = 2000
/** A missing permission is seldom mended within seconds. */
const PAUSE_AFTER_REFUSAL = 30_000

/**
 * Keeps a subscription to the store's changes, and knows whether they are arriving. It has no timer: reads drive it.
 * So an idle process sends nothing, and one that was frozen or blocked checks before it trusts its copy again.
 */
export class Invalidations {
  readonly #options: SubscriptionOptions
  #subscription: Subscription | undefined
  /** The subscription that is connecting, or waiting for a heartbeat. */
  #busy: Subscription | undefined
  #currentUntil = 0
  #nextCheckAt = 0
  #catchUps = 0
  #pause = FIRST_PAUSE
  #hasLoggedNoTracking = false
  #isClosed = false

  constructor(options: SubscriptionOptions) {
    this.#options = options
  }

  /** Whether a change to a value that is read from now on will be heard of. */
  get isListening(): boolean {
    return this.#subscription?.isOpen === true
  }

  /** Whether the copy may be used. It also starts the next heartbeat or attempt to connect, if one is due. */
  areCurrent(now: number): boolean {
    if (now >= this.#nextCheckAt && !this.#busy && !this.#isClosed) void this.#check()
    return now < this.#currentUntil
  }

  /** Keeps the copy out of use until every change that Redis has made so far has been heard. */
  catchUp(): void {
    this.#catchUps++
    this.#currentUntil = 0
    if (this.isListening) this.#nextCheckAt = 0
  }

  close(): void {
    this.#isClosed = true
    this.#subscription?.end()
  }

  async #check(): Promise<void> {
    const subscription = (this.#subscription ??= new Subscription(this.#options, this.#onEnd))
    this.#busy = subscription
    try {
      if (!subscription.isOpen && !(await subscription.open()).isTracking) this.#logNoTracking()
      if (!subscription.isOpen) return
      const [sentAt, catchUps] = [realTimers.now(), this.#catchUps]
      await subscription.heartbeat()
      if (!subscription.isOpen || catchUps !== this.#catchUps) return
      this.#currentUntil = sentAt + HEARTBEAT_LIFE
      this.#nextCheckAt = sentAt + HEARTBEAT_INTERVAL
      this.#pause = FIRST_PAUSE
    } catch (error) {
      subscription.end(error)
    } finally {
      if (this.#busy === subscription) this.#busy = undefined
    }
  }

  readonly #onEnd = (error: unknown): void => {
    this.#subscription = this.#busy = undefined
    this.#currentUntil = 0
    this.#options.onChange(EVERYTHING)
    const isRefused = (error as CacheError | undefined)?.code === 'E_CACHE_FAILED'
    this.#nextCheckAt = realTimers.now() + (isRefused ? PAUSE_AFTER_REFUSAL : this.#pause)
    this.#pause = Math.min(this.#pause * 2, MAX_PAUSE)
    if (!isRefused) return
    warnOnce(
      'redisStore({ local }) cannot hear of changes, so it keeps no copy and reads from Redis. ' +
        `Let its user PUBLISH and SUBSCRIBE on the store's channels. ${messageOf(error)}`,
    )
  }

  #logNoTracking(): void {
    if (this.#hasLoggedNoTracking) return
    this.#hasLoggedNoTracking = true
    log(
      'info',
      'Redis refuses client tracking, so redisStore({ local }) hears only from stores that have local too. ' +
        'What any other writer changes is seen after local.ttl.',
    )
  }
}
