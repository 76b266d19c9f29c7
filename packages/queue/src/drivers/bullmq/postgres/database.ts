import { ConfigError } from '@facade/core'
import { missingPeer } from '@facade/core/support'
import {
  checkWritable,
  createTables,
  Deadlines,
  PostgresConnection,
  sqlStateOf,
  type PoolSource,
  type Schema,
} from 'internal-postgres'
import { QueueError } from '../../../errors.ts'
import { OpenCalls, withDoubt } from '../calls.ts'
import type { Database } from '../database.ts'
import type { Bullmq } from '../session.ts'
import type { Settings } from '../settings.ts'
import { PostgresRecords } from './records.ts'
import { PostgresSession } from './session.ts'
import { DISPATCH_NEEDS, prepareTables, resultsLayoutOf } from './tables.ts'

const DRIVER = 'postgresConnection()'

/** How long a first call waits for the tables. A server that does not answer at all fails it within its time-out. */
const MAX_MIGRATION_WAIT = 30_000

/** A table, a function or the schema is gone, as after a test has reset its database. */
const MISSING = new Set<string | undefined>(['42P01', '42883', '3F000'])

type Work<Result> = (session: PostgresSession) => Promise<Result>

/** Postgres under BullMQ. Each statement has its own time-out, and the pool replaces a connection that has failed. */
export class PostgresDatabase implements Database {
  readonly records: PostgresRecords
  readonly #connection: PostgresConnection
  readonly #schema: Schema
  readonly #calls: OpenCalls
  #session: PostgresSession | undefined
  #hasTables = false
  #opening: Promise<PostgresSession> | undefined

  constructor(source: PoolSource, schema: Schema, { timeout, batchRetention }: Settings) {
    this.#schema = schema
    this.#calls = new OpenCalls(timeout)
    this.#connection = new PostgresConnection({
      source,
      timeout,
      driver: DRIVER,
      createError: (kind, message, options) => new QueueError(`E_QUEUE_${kind}`, message, options),
    })
    const query = (text: string, values: unknown[]) => this.call(() => this.#connection.query(text, values))
    this.records = new PostgresRecords(query, schema, batchRetention, () => this.#createResultsTable())
  }

  call<Result>(work: Work<Result>): Promise<Result> {
    return this.#call(work, false)
  }

  write<Result>(work: Work<Result>): Promise<Result> {
    return this.#call(work, true)
  }

  ping(): Promise<unknown> {
    const connection = this.#connection
    const needs = { schema: this.#schema, ...DISPATCH_NEEDS }
    return this.call(() =>
      connection.withSession((session) => checkWritable(session, needs, connection.errors)),
    )
  }

  async migrate(): Promise<void> {
    await this.#open()
    await this.#createResultsTable()
  }

  async close(): Promise<void> {
    await this.#calls.close()
    this.#session?.close()
    await this.#connection.close()
  }

  async #call<Result>(work: Work<Result>, addsJobs: boolean): Promise<Result> {
    if (this.#calls.isClosed) throw this.#connection.errors.closed()
    this.#calls.begin()
    try {
      return await work(this.#hasTables ? this.#session! : await this.#openInTime())
    } catch (cause) {
      if (MISSING.has(sqlStateOf(cause))) this.#hasTables = false
      const error = this.#connection.errors.explain(cause)
      const mayHaveRun = this.#session?.wasSent(cause) && sqlStateOf(cause) === undefined
      throw addsJobs && mayHaveRun ? withDoubt(error) : error
    } finally {
      this.#calls.end()
    }
  }

  #createResultsTable(): Promise<void> {
    const connection = this.#connection
    return this.call(() =>
      connection.withSession((session) =>
        createTables(session, resultsLayoutOf(this.#schema), connection.errors),
      ),
    )
  }

  /** A migration goes on when the caller has given up. */
  #openInTime(): Promise<PostgresSession> {
    const { deadlines, errors } = this.#connection
    const wait = Math.max(deadlines.timeout, MAX_MIGRATION_WAIT)
    return new Deadlines(wait).limit(this.#open(), () => errors.timedOut(wait))
  }

  #open(): Promise<PostgresSession> {
    return (this.#opening ??= this.#prepare().finally(() => (this.#opening = undefined)))
  }

  async #prepare(): Promise<PostgresSession> {
    const bullmq = await loadBullmq()
    await prepareTables(bullmq, this.#connection, this.#schema)
    this.#hasTables = true
    return (this.#session ??= new PostgresSession(bullmq, this.#connection, this.#schema))
  }
}

async function loadBullmq(): Promise<Bullmq> {
  const bullmq = await import('bullmq').catch(missingPeer(DRIVER, 'bullmq', 'pg'))
  if ('assertSchemaCompatibility' in bullmq) return bullmq
  throw new ConfigError(
    'E_PEER_MISSING',
    `${DRIVER} needs BullMQ 6.1 or later, and an older version is installed. Run: npm install bullmq@6 pg`,
  )
}
