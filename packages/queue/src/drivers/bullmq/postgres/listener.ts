import { EventEmitter } from 'node:events'
import { MAX_TIMER_DELAY, realTimers } from '@facade/core/support'
import type { PgQueryResult } from 'bullmq'
import { Deadlines, type PostgresConnection, type Session } from 'internal-postgres'
import { isDirect } from './statements.ts'

/** How often the listener checks that its connection has not gone silent. */
const HEARTBEAT_INTERVAL = 30_000

/** How long workers poll after the listener has given up its connection for their statements. */
const YIELD_FOR = 60_000

/**
 * Tells the idle workers of this process of new jobs, with one client of the pool for all their queues.
 * It never fails: while it cannot listen, behind a pooler or in an outage, they poll.
 */
export class Listener extends EventEmitter {
  /** Whether a notification would arrive now. */
  isListening = false
  /** False once it has found a pooler, or a pool of one client. */
  isPossible = true
  readonly #connection: PostgresConnection
  /** Shared by all runs, because each `Deadlines` keeps a timer for a day, and an outage makes many runs. */
  readonly #lifetimes = new Deadlines(MAX_TIMER_DELAY)
  /** BullMQ's `LISTEN`, once it has asked for it. */
  #statement: string | undefined
  #run: { readonly started: Promise<void>; readonly stop: () => void } | undefined
  #yieldsUntil = 0

  constructor(connection: PostgresConnection) {
    super()
    this.#connection = connection
    this.setMaxListeners(0)
    connection.limit.onLastClient = () => {
      if (!this.isListening) return
      this.#yieldsUntil = realTimers.now() + YIELD_FOR
      this.stop()
    }
  }

  /** How BullMQ subscribes. */
  async query(statement: string): Promise<PgQueryResult> {
    this.#statement = statement
    await this.start()
    return { rows: [] }
  }

  /** Resolves once it listens, or has failed to. */
  async start(): Promise<void> {
    if (this.#statement === undefined || !this.isPossible || realTimers.now() < this.#yieldsUntil) return
    this.#run ??= this.#newRun(this.#statement)
    await this.#inTime(this.#run.started).catch(() => {})
  }

  /** Emits `stopped` if it was listening, since a wait that counts on it would now miss a new job. */
  stop(): void {
    const wasListening = this.isListening
    this.#run?.stop()
    this.#run = undefined
    this.isListening = false
    if (wasListening) this.emit('stopped')
  }

  #newRun(statement: string) {
    let markStarted!: () => void
    let stop!: () => void
    const started = new Promise<void>((resolve) => (markStarted = resolve))
    const stopped = new Promise<void>((resolve) => (stop = resolve))
    const run = { started, stop }
    const end = () => {
      if (this.#run === run) this.stop()
    }

    const listen = async (session: Session) => {
      // Taking the only client of a pool would leave none for the jobs.
      const { options } = await this.#connection.pool()
      this.isPossible = options?.max !== 1 && (await this.#inTime(isDirect(session)))
      if (!this.isPossible || this.#run !== run) return
      session.client.on('notification', (message) => this.emit('notification', message)).on('error', end)
      await this.#inTime(session.query(statement))
      this.isListening = this.#run === run
      markStarted()
      const beat = () => this.#inTime(session.query('SELECT 1')).catch(end)
      const heartbeat = realTimers.setInterval(() => void beat(), HEARTBEAT_INTERVAL)
      await stopped
      realTimers.clearInterval(heartbeat)
      // A failed call destroys its client, which must not go back to the pool while it listens.
      throw new Error('no longer listening')
    }
    void this.#connection
      .withSession(listen, this.#lifetimes)
      .catch(() => {})
      .finally(() => {
        end()
        markStarted()
      })
    return run
  }

  #inTime<Value>(work: Promise<Value>): Promise<Value> {
    return this.#connection.deadlines.limit(work, () => new Error('timed out'))
  }
}
