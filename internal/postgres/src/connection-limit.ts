import { messageOf, realTimers, waitFor, withRealTimers } from '@facade/core/support'
import type { Pool, PoolClient } from 'pg'
import { sqlStateOf } from './errors.ts'

const TOO_MANY_CONNECTIONS = '53300'
const PGBOUNCER_IS_FULL = /^no more connections allowed/

/** How long the first waiting call goes without a free client before it asks the server again, in milliseconds. */
const RETRY_INTERVAL = 250

/** How long after a refusal the server counts as full, in milliseconds. */
const FULL_FOR = 10_000

export interface WaitingCall {
  isOver: boolean
  /** Called when the call times out, or its connection is closed. */
  onAbort?: () => void
}

/**
 * Checks clients out of a pool that is larger than the server allows. A call whose connection is refused waits for a
 * client that the pool already has. Later calls queue behind it, so that the server is not flooded with logins.
 */
export class ConnectionLimit {
  /** The server's last refusal, while calls are waiting. */
  refusal: unknown
  /** Called when the server refuses a pool that has at most one client. */
  onLastClient: (() => void) | undefined
  #lastInQueue: Promise<unknown> | undefined
  #fullUntil = 0

  /** Whether a client that has become free should be closed, because other pools may be waiting for its place. */
  isSpare(pool: Pool): boolean {
    return pool.idleCount > 0 && !this.#lastInQueue && realTimers.now() < this.#fullUntil
  }

  /** Gives nothing if the call ended while it waited. */
  async connect(pool: Pool, call: WaitingCall): Promise<PoolClient | undefined> {
    const client = this.#lastInQueue ? undefined : await this.#connectUnlessFull(pool)
    if (client) return client

    const takeTurn = async () => {
      while (!call.isOver) {
        if (pool.idleCount === 0) await nextRelease(pool)
        const freed = call.isOver ? undefined : await this.#connectUnlessFull(pool)
        if (freed) return freed
      }
      return undefined
    }
    const ahead = Promise.resolve(this.#lastInQueue)
    const turn = ahead.then(takeTurn)
    // A login may hang for minutes in a pool of the application's, so a call that is aborted leaves the queue.
    const ended = new Promise<void>((resolve) => {
      call.onAbort = () => resolve()
      turn.then(call.onAbort, call.onAbort)
    })
    const left: Promise<void> = Promise.all([ahead, ended]).then(() => {
      if (this.#lastInQueue === left) this.#lastInQueue = this.refusal = undefined
    })
    this.#lastInQueue = left
    return turn
  }

  async #connectUnlessFull(pool: Pool): Promise<PoolClient | undefined> {
    try {
      return await withRealTimers(() => pool.connect())
    } catch (error) {
      if (sqlStateOf(error) !== TOO_MANY_CONNECTIONS && !PGBOUNCER_IS_FULL.test(messageOf(error))) throw error
      this.refusal = error
      this.#fullUntil = realTimers.now() + FULL_FOR
      if (pool.totalCount <= 1) this.onLastClient?.()
      return undefined
    }
  }
}

async function nextRelease(pool: Pool): Promise<void> {
  let wake!: () => void
  const released = new Promise<void>((resolve) => pool.on('release', (wake = () => resolve())))
  await waitFor(released, { timeout: RETRY_INTERVAL, clock: 'real' })
  pool.off('release', wake)
}
