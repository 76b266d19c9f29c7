import { MAX_TIMER_DELAY, messageOf, withRealTimers } from '@facade/core/support'
import { Deadlines } from 'internal-timing'
import type { Pool, PoolClient } from 'pg'
import { cancelStatement, destroyClient } from './clients.ts'
import { ConnectionLimit, type WaitingCall } from './connection-limit.ts'
import { PostgresErrors, sqlStateOf, type CreateError } from './errors.ts'
import { ignoreError, loadPg, OwnPool, poolConfig } from './pool.ts'
import { Session, type Row } from './session.ts'
import type { PoolSource } from './source.ts'

/** A serialization failure or a deadlock. Postgres has rolled the statement back. */
const CONFLICT = new Set<string | undefined>(['40001', '40P01'])

/** Postgres has closed a session for being idle, inside a transaction or not. It has committed nothing more of it. */
const IDLE_IN_TRANSACTION = '25P03'
const IDLE_SESSION = '57P05'

/** What pg's pool says after its `connectionTimeoutMillis`. */
const CONNECT_TIMEOUT = /^timeout e|connection timeout$/

export interface ConnectionOptions {
  readonly source: PoolSource
  /** In milliseconds. */
  readonly timeout: number
  /** The driver's function, such as `'postgresStore()'`. */
  readonly driver: string
  readonly createError: CreateError
}

interface Call extends WaitingCall {
  /** While the call has it checked out. */
  client?: PoolClient | undefined
  reject(error: Error): void
}

/** A driver's connection pool, with time-outs. It connects on first use, and turns the errors of pg into the service's. */
export class PostgresConnection {
  readonly errors: PostgresErrors
  readonly deadlines: Deadlines
  readonly limit = new ConnectionLimit()
  readonly #options: ConnectionOptions
  readonly #calls = new Set<Call>()
  /** For each client, how many calls had timed out when it last answered. */
  readonly #lastAnswers = new WeakMap<PoolClient, number>()
  #timeouts = 0
  /** At first half the time-out, so that a call which waits for the locks of a silent client still ends in time. */
  #maxIdleInTransaction: number
  #own: OwnPool | undefined
  #isClosed = false

  constructor(options: ConnectionOptions) {
    this.#options = options
    this.errors = new PostgresErrors(options.source, options.createError)
    this.deadlines = new Deadlines(options.timeout)
    this.#maxIdleInTransaction = Math.ceil(options.timeout / 2)
    // Without a listener, an error of a client that we left idle in the user's pool would crash the process.
    options.source.pool?.on('error', ignoreError)
  }

  get usesGivenPool(): boolean {
    return this.#options.source.pool !== undefined
  }

  /** The user's pool, or ours, which is made now if need be. */
  async pool(): Promise<Pool> {
    const { source, timeout, driver } = this.#options
    if (!source.pool && !this.#own) {
      const pg = await loadPg(driver)
      if (!this.#isClosed)
        this.#own ??= new OwnPool(pg, poolConfig(source.url, source.maxConnections, timeout))
    }
    if (this.#isClosed) throw this.errors.closed()
    return source.pool ?? this.#own!.pool
  }

  /** Runs one statement, as its own transaction. */
  query<Result = Row>(text: string, values?: unknown[]): Promise<Result[]> {
    return this.withSession((session) => retryOnConflict(() => session.query<Result>(text, values)))
  }

  /**
   * Runs `work` on one client. The time-out covers all of it, and the wait for the client. After any failure the
   * client is destroyed, so nothing more is sent, and nobody inherits a transaction or a late answer. If Postgres
   * has closed the session for being idle, as it does while our event loop is blocked, `work` runs again on a new one.
   */
  withSession<Value>(work: (session: Session) => Promise<Value>, deadlines = this.deadlines): Promise<Value> {
    return new Promise((resolve, reject) => {
      const call: Call = { isOver: false, reject }
      const deadline = deadlines.start(() => {
        if (call.client) this.#timeouts++
        this.#abort(
          call,
          this.errors.timedOut(deadlines.timeout, call.client ? undefined : this.limit.refusal),
        )
      })
      this.#calls.add(call)
      void this.#run(call, work)
        .then(resolve, (error: unknown) => reject(this.errors.explain(error)))
        .finally(() => {
          deadlines.cancel(deadline)
          this.#calls.delete(call)
        })
    })
  }

  /** Fails the calls that are under way. The user's pool stays open. */
  async close(): Promise<void> {
    if (this.#isClosed) return
    this.#isClosed = true
    for (const call of this.#calls) this.#abort(call, this.errors.closed())
    this.#options.source.pool?.off('error', ignoreError)
    await this.#own?.close()
  }

  async #run<Value>(call: Call, work: (session: Session) => Promise<Value>): Promise<Value> {
    const client = await this.#checkOut(call)
    // The server's reason for closing a session comes as an event, unless a query is under way.
    const states = new Set<string | undefined>()
    const noteState = (error: unknown) => void states.add(sqlStateOf(error))
    client.on('error', noteState)
    try {
      const value = await work(new Session(client, this.#maxIdleInTransaction))
      if (call.client) {
        call.client = undefined
        this.#lastAnswers.set(client, this.#timeouts)
        const isSpare = this.#own && this.limit.isSpare(this.#own.pool)
        withRealTimers(() => client.off('error', noteState).release(isSpare))
      }
      return value
    } catch (error) {
      noteState(error)
      if (call.isOver || !(states.has(IDLE_IN_TRANSACTION) || states.has(IDLE_SESSION))) throw error
      // This process is alive, but blocks its event loop. If it keeps doing so, it needs longer to commit anything.
      if (states.has(IDLE_IN_TRANSACTION))
        this.#maxIdleInTransaction = Math.min(Math.ceil(2 * this.#options.timeout), MAX_TIMER_DELAY)
    } finally {
      if (call.client) destroyClient(client)
      call.client = undefined
    }
    return this.#run(call, work)
  }

  async #checkOut(call: Call): Promise<PoolClient> {
    const pool = await this.pool()
    while (!call.isOver) {
      const client = await this.limit.connect(pool, call).catch((error: unknown) => {
        // The pool's own timer blames Postgres for a blocked event loop, so our deadline decides.
        if (!this.#own || !CONNECT_TIMEOUT.test(messageOf(error))) throw error
      })
      if (!client) continue
      if (call.isOver) withRealTimers(() => client.release())
      // A client that has been idle since another timed out is likely dead too, and would cost this call a time-out.
      else if ((this.#lastAnswers.get(client) ?? Infinity) < this.#timeouts) destroyClient(client)
      else return (call.client = client)
    }
    throw this.errors.closed()
  }

  #abort(call: Call, error: Error): void {
    const { client } = call
    call.isOver = true
    call.client = undefined
    call.reject(error)
    call.onAbort?.()
    if (!client) return
    cancelStatement(client)
    destroyClient(client)
  }
}

/** Repeats a statement that is its own transaction. A time-out ends this too, since the client then refuses the next attempt. */
export async function retryOnConflict<Value>(attempt: () => Promise<Value>): Promise<Value> {
  for (;;) {
    try {
      return await attempt()
    } catch (error) {
      if (!CONFLICT.has(sqlStateOf(error))) throw error
    }
  }
}
