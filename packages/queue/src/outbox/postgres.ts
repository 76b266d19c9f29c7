import { guardStrayCall, realTimers, show } from '@facade/core/support'
import {
  checkWritable,
  createTables,
  sqlStateOf,
  type PostgresConnection,
  type Row,
  type Schema,
} from 'internal-postgres'
import { Listener } from '../drivers/bullmq/postgres/listener.ts'
import { QueueError } from '../errors.ts'
import type { Backlog, ClaimedRow, ExecuteSql, NewRow, Outbox } from './contract.ts'
import { CHANNEL, layoutIn, statementsIn, TABLE } from './table.ts'

const UNDEFINED_TABLE = '42P01'
const MAX_ERROR_LENGTH = 500

/** A shared pool must have room for this listener, that of a `postgresConnection`, and a statement. */
const MIN_POOL_TO_LISTEN = 3

/** In milliseconds. */
export interface OutboxSettings {
  readonly pollInterval: number
  readonly stallTimeout: number
  readonly overdueAfter: number
}

export class PostgresOutbox implements Outbox {
  readonly pollInterval: number
  readonly #connection: PostgresConnection
  readonly #schema: Schema
  readonly #settings: OutboxSettings
  readonly #sql: ReturnType<typeof statementsIn>
  readonly #listener: Listener
  #table: Promise<void> | undefined
  #hasTable = false

  constructor(connection: PostgresConnection, schema: Schema, settings: OutboxSettings) {
    this.pollInterval = settings.pollInterval
    this.#connection = connection
    this.#schema = schema
    this.#settings = settings
    this.#sql = statementsIn(schema)
    this.#listener = new Listener(connection)
  }

  /** The errors of `execute` stay as they are, so that the application's retry of a serialization failure still works. */
  async insert({ connection, queue, body }: NewRow, execute: ExecuteSql): Promise<void> {
    guardRealOutbox()
    if (!this.#hasTable) await this.#prepareInsert()
    try {
      await execute(this.#sql.insert, [connection, queue, body, connection])
    } catch (error) {
      // Drizzle has the server's error as its cause.
      if (!this.#noteMissingTable(error) && !this.#noteMissingTable(Object(error).cause)) throw error
      throw new QueueError(
        'E_QUEUE_FAILED',
        `The database of this transaction has no table ${this.#schema.quoted}.${TABLE}. ` +
          'Give postgresOutbox() that same database, and run facade-queue migrate.',
        { cause: error },
      )
    }
  }

  async claim(connection: string): Promise<ClaimedRow[]> {
    const rows = await this.#query(this.#sql.claim, [connection, this.#settings.stallTimeout])
    return rows.map(({ id, body, attempts, age }) => ({
      id: id!,
      body: body!,
      attempts: Number(attempts),
      age: Math.max(Number(age), 0),
    }))
  }

  async remove(ids: readonly string[]): Promise<void> {
    await this.#query(this.#sql.remove, [ids])
  }

  async postpone(failures: ReadonlyMap<string, Error>): Promise<void> {
    // Printable ASCII, which a database takes whatever its encoding is.
    const errors = [...failures.values()].map(({ message }) =>
      message.slice(0, MAX_ERROR_LENGTH).replaceAll(/[^ -~]/g, ' '),
    )
    await this.#query(this.#sql.postpone, [[...failures.keys()], errors])
  }

  listen(onCommit: (connection: string) => void): () => void {
    const listener = this.#listener
    const notify = ({ payload }: { payload: string }) => onCommit(payload)
    let isStopped = false
    const start = async () => {
      guardRealOutbox()
      const { options } = await this.#connection.pool()
      const isTooSmall = this.#connection.usesGivenPool && options?.max < MIN_POOL_TO_LISTEN
      if (!isStopped && !isTooSmall) await listener.query(`LISTEN ${CHANNEL}`)
    }
    // While it listens this does nothing, and otherwise it connects again. The relays report an outage.
    const keepListening = () => void start().catch(() => {})
    const timer = realTimers.setInterval(keepListening, this.pollInterval)
    listener.on('notification', notify)
    keepListening()
    return () => {
      isStopped = true
      realTimers.clearInterval(timer)
      listener.off('notification', notify).stop()
    }
  }

  async hasJob(connection: string, id: string): Promise<boolean> {
    return (await this.#query(this.#sql.contains, [connection, `"id":${JSON.stringify(id)}`])).length > 0
  }

  async backlog(): Promise<Backlog[]> {
    const groups = await this.#query(this.#sql.backlog, [this.#settings.overdueAfter])
    return groups.map(({ connection, queue, rows, overdue, error }) => ({
      connection: connection!,
      queue: queue!,
      rows: Number(rows),
      overdue: Number(overdue),
      error: error ?? undefined,
    }))
  }

  async ping(): Promise<void> {
    const late = (await this.backlog()).filter(({ overdue }) => overdue > 0)
    // All that a process which only dispatches needs. A worker that may not move rows lets them become overdue.
    const needs = { schema: this.#schema, relations: [TABLE], privileges: ['SELECT', 'INSERT'] }
    await this.#connection.withSession((session) => checkWritable(session, needs, this.#connection.errors))
    if (late.length === 0) return
    const places = late.map(
      ({ overdue, queue, connection }) => `${overdue} for the queue ${show(queue)} of ${show(connection)}`,
    )
    throw new QueueError(
      'E_OUTBOX_OVERDUE',
      `Rows have been in the outbox for over ${this.#settings.overdueAfter / 1000} s: ${places.join(', ')}. ` +
        'Check that a worker with this outbox is running. facade-queue status shows why a push has failed.',
    )
  }

  async migrate(): Promise<void> {
    guardRealOutbox()
    return (this.#table ??= this.#connection
      .withSession((session) => createTables(session, layoutIn(this.#schema), this.#connection.errors))
      .then(
        () => void (this.#hasTable = true),
        (error: unknown) => {
          this.#table = undefined
          throw error
        },
      ))
  }

  close(): Promise<void> {
    return this.#connection.close()
  }

  /**
   * Makes the table on another client, because the user's transaction may roll back. If there is no other client, as
   * when such transactions hold all of a shared pool, the INSERT goes ahead: the table is most likely there.
   */
  async #prepareInsert(): Promise<void> {
    const { idleCount, totalCount, options } = await this.#connection.pool()
    const made = this.migrate().catch((error: unknown) => {
      if ((error as QueueError).code !== 'E_QUEUE_UNAVAILABLE') throw error
    })
    const isExhausted = this.#connection.usesGivenPool && idleCount === 0 && totalCount >= options?.max
    if (isExhausted) made.catch(() => {})
    else await made
  }

  async #query(sql: string, values: unknown[]): Promise<Row[]> {
    await this.migrate()
    try {
      return await this.#connection.query(sql, values)
    } catch (error) {
      if (!this.#noteMissingTable(error)) throw error
      await this.migrate()
      return this.#connection.query(sql, values)
    }
  }

  /** Someone may drop the table, as a reset of a development database does. The next call then makes it again. */
  #noteMissingTable(error: unknown): boolean {
    if (sqlStateOf(error) !== UNDEFINED_TABLE) return false
    if (this.#hasTable) this.#table = undefined
    this.#hasTable = false
    return true
  }
}

function guardRealOutbox(): void {
  guardStrayCall('Postgres', 'Queue.fake()')
}
