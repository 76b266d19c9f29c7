import { messageOf, realTimers, warnOnce } from '@facade/core/support'
import { atEndOfTick } from 'internal-redis'
import type { CacheError } from '../../../errors.ts'
import type { Batcher } from '../batcher.ts'
import type { Keys } from '../keys.ts'
import { encodeChanges, EVERYTHING, type Change } from './changes.ts'

/** In characters of keys. Beyond this, telling other processes to drop everything bounds the message and our memory. */
const MAX_BACKLOG = 1_000_000
/** In milliseconds: how long a change waits for the writes that follow it, to share their message. */
const MAX_DELAY = 2
const RETRY_PAUSE = 250

/** Tells the other processes what this one has changed. */
export class Announcer {
  readonly id = crypto.randomUUID()
  readonly #redis: Batcher
  readonly #keys: Keys
  #unsent: Change[] = []
  #backlog = 0
  #writesUnderWay = 0
  #onIdle: (() => void) | undefined
  #timer: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(redis: Batcher, keys: Keys) {
    this.#redis = redis
    this.#keys = keys
  }

  startWrite(): void {
    this.#writesUnderWay++
  }

  /**
   * Called once Redis has answered. On a cluster, a message that was sent with the write could overtake it, and the
   * others would read the old value again. A write that failed is announced too, as it may have been carried out.
   */
  endWrite(change: Change): void {
    this.#add(change)
    this.#sendWithin(MAX_DELAY)
    if (--this.#writesUnderWay > 0) return
    // The last write of a run waits for no timer, because a serverless process may be frozen right after it.
    atEndOfTick(this.#sendIfIdle)
    this.#onIdle?.()
  }

  /** Hands what is unsent to the connection now, ahead of any later command. */
  readonly send = (): void => {
    realTimers.clearTimeout(this.#timer)
    this.#timer = undefined
    if (this.#unsent.length === 0 || this.#isClosed) return
    const changes = this.#backlog > MAX_BACKLOG ? [EVERYTHING] : this.#unsent
    this.#unsent = []
    this.#backlog = 0
    void this.#publish(changes)
  }

  /** Announces the writes under way as they end, which the time-out bounds. */
  async close(): Promise<void> {
    if (this.#writesUnderWay > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve))
    this.send()
    this.#isClosed = true
  }

  readonly #sendIfIdle = (): void => {
    if (this.#writesUnderWay === 0) this.send()
  }

  #sendWithin(milliseconds: number): void {
    this.#timer ??= realTimers.setTimeout(this.send, milliseconds).unref()
  }

  #add(change: Change): void {
    for (const name of change) this.#backlog += (name?.length ?? 0) + 1
    if (this.#backlog <= MAX_BACKLOG || this.#unsent.length === 0) this.#unsent.push(change)
  }

  async #publish(changes: readonly Change[]): Promise<void> {
    const message = encodeChanges(this.id, changes)
    try {
      await this.#redis.use(({ client }) =>
        client.call('publish', [this.#keys.channel(client.options.keyPrefix ?? ''), message]),
      )
    } catch (error) {
      const { code } = error as CacheError
      if (code === 'E_CACHE_UNAVAILABLE') this.#retryLater(changes)
      if (code === 'E_CACHE_FAILED') {
        warnOnce(
          'redisStore({ local }) cannot tell other processes of its writes, so their copies may stay until local.ttl. ' +
            `Let its user PUBLISH on the store's channels. ${messageOf(error)}`,
        )
      }
    }
  }

  /** Other processes may still be connected to Redis and using their copies, so the changes must reach them. */
  #retryLater(changes: readonly Change[]): void {
    if (this.#isClosed) return
    for (const change of changes) this.#add(change)
    this.#sendWithin(RETRY_PAUSE)
  }
}
