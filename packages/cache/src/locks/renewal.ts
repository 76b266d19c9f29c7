import { AsyncResource } from 'node:async_hooks'
import { onTimeTravel, realTimers, startTimer, type Timer } from '@facade/core/support'
import type { Lock } from './lock.ts'

/** So that one renewal can fail, and the next still comes in time. */
const RENEWALS_PER_TTL = 3

export interface LockHolder {
  /** Whether the lock is taken again when it has expired because a test jumped ahead. */
  readonly followsTimeTravel?: boolean
  /** Asked before each renewal. Once it gives `false`, the lock is left to expire. */
  isWanted(): boolean
  /** Called for each renewal that the store has failed to answer. */
  onError?(error: unknown): void
  /** Called at most once: when the store says that the lock is gone, or has not confirmed it for a whole TTL. */
  onLost?(cause: unknown): void
}

/** Keeps extending a lock that has just been taken. Its timers keep no process alive. */
export class LockRenewal {
  readonly #lock: Lock
  readonly #ttl: number
  readonly #holder: LockHolder
  readonly #stopWatchingTime: (() => void) | undefined
  #timer: Timer | undefined
  #expiry: NodeJS.Timeout | undefined
  #lastError: unknown
  #isLost = false
  #isStopped = false

  constructor(lock: Lock, ttl: number, holder: LockHolder) {
    this.#lock = lock
    this.#ttl = ttl
    this.#holder = holder
    this.#stopWatchingTime = holder.followsTimeTravel ? onTimeTravel(this.#followTimeTravel) : undefined
    this.#noteHeldAt(realTimers.now())
    this.#schedule()
  }

  /** Ends the renewals, and leaves the lock held. */
  stop(): void {
    this.#isStopped = true
    this.#stopWatchingTime?.()
    this.#timer?.cancel()
    realTimers.clearTimeout(this.#expiry)
  }

  async release(): Promise<void> {
    this.stop()
    if (!(await this.#lock.release())) this.#lose()
  }

  /** Bound, because a fake clock calls back in the async context of whoever moves it. */
  readonly #renew = AsyncResource.bind(() => {
    if (!this.#holder.isWanted()) return
    this.#schedule()
    const askedAt = realTimers.now()
    this.#lock.extend().then(
      (isHeld) => {
        if (this.#isStopped) return
        if (isHeld) this.#noteHeldAt(askedAt)
        else this.#lose()
      },
      (error: unknown) => {
        this.#lastError = error
        this.#holder.onError?.(error)
      },
    )
  })

  /** A lock in memory expires when a test jumps ahead, although its holder would have renewed it on the way. */
  readonly #followTimeTravel = AsyncResource.bind(() => {
    if (this.#isLost || !this.#holder.isWanted()) return
    this.#lock.get().catch((error: unknown) => (this.#lastError = error))
    this.#renew()
  })

  /** Under fake timers, a lock in memory expires by the fake clock, and one on a server by the real one. */
  #schedule(): void {
    this.#timer?.cancel()
    this.#timer = startTimer(this.#renew, this.#ttl / RENEWALS_PER_TTL, 'either').unref()
  }

  #noteHeldAt(time: number): void {
    this.#lastError = undefined
    realTimers.clearTimeout(this.#expiry)
    const left = Math.max(time + this.#ttl - realTimers.now(), 0)
    this.#expiry = realTimers.setTimeout(() => this.#lose(), left).unref()
  }

  /** Renewals go on: a lock that was only not confirmed in time may still be ours, and its holder may still be working. */
  #lose(): void {
    if (this.#isLost) return
    this.#isLost = true
    this.#holder.onLost?.(this.#lastError)
  }
}
