import { withRealTimers } from '@facade/core/support'
import type { PgQueryable, PgQueryResult } from 'bullmq'
import {
  retryOnConflict,
  sqlStateOf,
  type PostgresConnection,
  type Schema,
  type Session,
} from 'internal-postgres'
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

/** Each of BullMQ's statements has an index that suits it, which the planner misses if its statistics are stale. */
const PLANNER_SETTINGS = {
  // A plan that was made while the queue was empty would scan the whole table once there is a backlog.
  enable_seqscan: 'off',
  // With that off, a scan that cannot be avoided seems so costly that Postgres would compile it.
  jit: 'off',
  // A custom plan takes a queue that was empty at the last ANALYZE for one row, and sorts all of it for each job.
  plan_cache_mode: 'force_generic_plan',
}

/** After a refusal by BullMQ, a serialization failure or a deadlock, the client is used again. */
const KEEPS_CLIENT = /^(BM001|40)/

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
 * On a connection that is ours alone, our settings are made once. One that others use too, in the application's pool
 * or behind PgBouncer, must not keep them. There each statement gets a transaction, which takes two more round trips.
 */
export class Statements {
  readonly #connection: PostgresConnection
  readonly #settings: Record<string, string>
  /** Whether each client keeps our settings. */
  readonly #keepsSettings = new WeakMap<PoolClient, boolean>()
  /** The failures of statements that had been sent, and so may have been carried out. */
  readonly #failedAfterSending = new WeakSet<object>()

  constructor(connection: PostgresConnection, schema: Schema) {
    this.#connection = connection
    this.#settings = { search_path: schema.quoted, ...PLANNER_SETTINGS }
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
        const keepsSettings =
          this.#keepsSettings.get(session.client) ?? (await this.#configureIfOurs(session))
        const send = () => {
          isSent = true
          return queryableOf(session).query(text, values)
        }
        return retryOnConflict(keepsSettings ? send : () => this.#inTransaction(session, send)).catch(
          keepAnswer,
        )
      })
      .catch((error: Error) => {
        if (isSent) this.#failedAfterSending.add(error)
        throw error
      })
    if ('refusal' in reply) throw reply.refusal
    return reply
  }

  async #configureIfOurs(session: Session): Promise<boolean> {
    const isOurs = !this.#connection.usesGivenPool && (await isDirect(session))
    if (isOurs) await session.set({ ...this.#settings, default_transaction_isolation: 'read committed' })
    this.#keepsSettings.set(session.client, isOurs)
    return isOurs
  }

  async #inTransaction<Result>(session: Session, send: () => Promise<Result>): Promise<Result> {
    await session.begin(this.#settings)
    const result = await send().catch(async (error: unknown) => {
      if (KEEPS_CLIENT.test(sqlStateOf(error) ?? '')) await session.query('ROLLBACK')
      throw error
    })
    await session.query('COMMIT')
    return result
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
