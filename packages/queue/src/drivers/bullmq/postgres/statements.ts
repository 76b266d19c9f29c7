import { withRealTimers } from '@facade/core/support'
import type { PgQueryable, PgQueryResult } from 'bullmq'
import { retryOnConflict, type PostgresConnection, type Schema, type Session } from 'internal-postgres'
import type { PoolClient } from 'pg'

/** The types of pg that BullMQ counts on, read in the same way whatever parsers the application has set. */
const PARSERS: Readonly<Record<number, (text: string) => unknown>> = {
  16: (text) => text === 't',
  21: Number,
  23: Number,
  114: JSON.parse,
  3802: JSON.parse,
}
const TYPES = { getTypeParser: (oid: number) => PARSERS[oid] ?? String }

/** A session as BullMQ takes it. */
export function queryableOf({ client }: Session): PgQueryable {
  return {
    query: async (text, values) =>
      withRealTimers(() => client.query<never>({ text, values: values as unknown[], types: TYPES })),
  }
}

/**
 * Runs BullMQ's statements, which name their tables without a schema, and so need it on the `search_path`.
 *
 * On a connection that is ours alone, that is set once. One that others use too, in the application's pool or behind
 * PgBouncer, must not keep it. There each statement gets a transaction, which takes two more round trips.
 */
export class Statements {
  readonly #connection: PostgresConnection
  readonly #schema: Schema
  /** Whether each client keeps our `search_path`. */
  readonly #keepsPath = new WeakMap<PoolClient, boolean>()
  /** The failures of statements that had been sent, and so may have been carried out. */
  readonly #failedAfterSending = new WeakSet<object>()

  constructor(connection: PostgresConnection, schema: Schema) {
    this.#connection = connection
    this.#schema = schema
  }

  wasSent(error: unknown): boolean {
    return this.#failedAfterSending.has(error as object)
  }

  async run(text: string, params: readonly unknown[] = []): Promise<PgQueryResult> {
    // Postgres refuses a NUL in any text. One can get here only in an id that is looked up, and then matches none.
    const values = params.map((value) =>
      typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value,
    )
    let isSent = false
    const reply = await this.#connection
      .withSession(async (session) => {
        const keepsPath = this.#keepsPath.get(session.client) ?? (await this.#setPathIfOurs(session))
        const send = () => {
          isSent = true
          return queryableOf(session).query(text, values)
        }
        return retryOnConflict(keepsPath ? send : () => this.#inTransaction(session, send)).catch(keepAnswer)
      })
      .catch((error: Error) => {
        if (isSent) this.#failedAfterSending.add(error)
        throw error
      })
    if ('refusal' in reply) throw reply.refusal
    return reply
  }

  async #setPathIfOurs(session: Session): Promise<boolean> {
    const isOurs = !this.#connection.usesGivenPool && (await isDirect(session))
    const settings = `SET search_path TO ${this.#schema.quoted}; SET default_transaction_isolation TO 'read committed'`
    if (isOurs) await session.query(settings)
    this.#keepsPath.set(session.client, isOurs)
    return isOurs
  }

  async #inTransaction<Result>(session: Session, send: () => Promise<Result>): Promise<Result> {
    await session.query(
      `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL search_path TO ${this.#schema.quoted}`,
    )
    try {
      return await send()
    } finally {
      // After an error, this rolls back.
      await session.query('COMMIT')
    }
  }
}

/** BullMQ's functions answer with this state when they refuse to change a job. The connection is still good then. */
function keepAnswer(error: unknown): { refusal: unknown } {
  if ((error as { code?: unknown }).code === 'BM001') return { refusal: error }
  throw error
}

/** Whether the client talks to a process of Postgres. A pooler makes up the process id that it gives at login. */
export async function isDirect(session: Session): Promise<boolean> {
  const [row] = await session.query('SELECT pg_backend_pid() AS id')
  return Number(row!.id) === (session.client as { processID?: unknown }).processID
}
