import { messageOf } from '@facade/core/support'
import type { PgQueryable } from 'bullmq'
import {
  createTables,
  Deadlines,
  hasSchema,
  sqlStateOf,
  type Layout,
  type PostgresConnection,
  type Schema,
  type Session,
} from 'internal-postgres'
import type { Bullmq } from '../session.ts'
import { queryableOf } from './statements.ts'

/** One server migrates while the others wait, and a new BullMQ may have to index a large table. */
const MIGRATION_TIMEOUT = 10 * 60_000

const INSUFFICIENT_PRIVILEGE = '42501'
const DUPLICATE_TYPE = '42710'
const DUPLICATE_TABLE = '42P07'

const SET_UP_STEP = 'facade-queue migrate'

/** Our tables, beside BullMQ's. Texts from users are JSON, which can hold a NUL. Times are in milliseconds. */
function layoutOf(schema: Schema): Layout {
  const { quoted } = schema
  const batchId = `batch_id text NOT NULL REFERENCES ${quoted}.facade_batches ON DELETE CASCADE`
  const columns = {
    facade_batches: `id text PRIMARY KEY, name text, allow_failures boolean NOT NULL, total integer NOT NULL,
      succeeded integer NOT NULL DEFAULT 0, failed integer NOT NULL DEFAULT 0, skipped integer NOT NULL DEFAULT 0,
      created_at bigint NOT NULL, cancelled_at bigint, finished_at bigint, first_error text,
      on_success text, on_failure text, on_finish text, expires_at timestamptz NOT NULL`,
    facade_batch_results: `${batchId}, index integer NOT NULL, result text NOT NULL,
      replaces_failure boolean NOT NULL DEFAULT false, PRIMARY KEY (batch_id, index)`,
    facade_batch_keys: `${batchId}, key text NOT NULL, PRIMARY KEY (batch_id, key)`,
    facade_batch_additions: `${batchId}, first integer NOT NULL, count integer NOT NULL,
      added_by integer NOT NULL, messages text NOT NULL, PRIMARY KEY (batch_id, first)`,
    facade_notes: `kind text NOT NULL, name text NOT NULL, value bigint, expires_at timestamptz,
      PRIMARY KEY (kind, name)`,
  }
  const statements = [
    ...Object.entries(columns).map(
      ([table, own]) => `CREATE TABLE IF NOT EXISTS ${quoted}.${table} (${own})`,
    ),
    `CREATE INDEX IF NOT EXISTS facade_batches_expiry ON ${quoted}.facade_batches (expires_at)`,
    `CREATE INDEX IF NOT EXISTS facade_notes_expiry ON ${quoted}.facade_notes (expires_at)`,
  ]
  return { schema, version: 1, tables: Object.keys(columns), statements, setUpStep: SET_UP_STEP }
}

/** Made on first use or by a migration, so that a role that may not create tables still runs all other jobs. */
export function resultsLayoutOf(schema: Schema): Layout {
  const table = `${schema.quoted}.facade_results`
  const statements = [
    `CREATE TABLE IF NOT EXISTS ${table} (key text PRIMARY KEY, result text NOT NULL, expires_at timestamptz NOT NULL)`,
    `CREATE INDEX IF NOT EXISTS facade_results_expiry ON ${table} (expires_at)`,
  ]
  return { schema, version: 1, tables: ['facade_results'], statements, setUpStep: SET_UP_STEP }
}

/** What every dispatch needs. The role of a process that runs no worker may have little more. */
export const DISPATCH_NEEDS = {
  relations: ['job', 'event', 'job_seq', 'event_seq'],
  privileges: ['SELECT', 'INSERT'],
  functions: ['add_job'],
}

/** Makes or updates BullMQ's tables and ours. If they are up to date it only reads, and needs no privilege to create. */
export async function prepareTables(
  bullmq: Bullmq,
  connection: PostgresConnection,
  schema: Schema,
): Promise<void> {
  const { errors } = connection
  const explain = (error: unknown): never => {
    if (sqlStateOf(error) === INSUFFICIENT_PRIVILEGE) {
      throw errors.failed(
        `does not let this role make or read the queue's tables in the schema ${schema.quoted} ` +
          `(${messageOf(error)}). Run ${SET_UP_STEP} as a role that may, and grant this one the use of them.`,
        error,
      )
    }
    if (sqlStateOf(error) === DUPLICATE_TYPE) {
      throw errors.failed(
        `has BullMQ's types in the schema ${schema.quoted}, but no record of its migrations (${messageOf(error)}). ` +
          'Its table "migration" was likely truncated, or restored from a schema-only dump. ' +
          'Copy the rows of that table from a database that has them. Or, if the schema holds no job or table ' +
          `that you need, run DROP SCHEMA ${schema.quoted} CASCADE and then ${SET_UP_STEP}.`,
        error,
      )
    }
    if (sqlStateOf(error) === DUPLICATE_TABLE) {
      throw errors.failed(
        `has a table in the schema ${schema.quoted} whose name BullMQ needs (${messageOf(error)}). Give the queue a schema of its own.`,
        error,
      )
    }
    const isFinal =
      error instanceof bullmq.SchemaVersionMismatchError ||
      error instanceof bullmq.UnsupportedPostgresVersionError
    throw isFinal ? errors.failed(`cannot hold the queue. ${error.message}`, error) : error
  }

  const version = await connection.withSession((session) => versionOf(bullmq, session, schema).catch(explain))
  const isBehind = version < bullmq.LATEST_SCHEMA_VERSION
  await connection.withSession(
    async (session) => {
      if (isBehind) await migrate(bullmq, session, schema).catch(explain)
      await createTables(session, layoutOf(schema), errors)
    },
    isBehind ? new Deadlines(MIGRATION_TIMEOUT) : connection.deadlines,
  )
}

async function migrate(bullmq: Bullmq, session: Session, schema: Schema): Promise<void> {
  // BullMQ has no option to leave this statement out, and it needs a privilege on the whole database.
  const query: PgQueryable['query'] = async (text, values) =>
    text.startsWith('CREATE SCHEMA') && (await hasSchema(session, schema))
      ? { rows: [] }
      : queryableOf(session).query(text, values)
  // Under a stricter isolation level, BullMQ's plain BEGIN would not see the migration that it has waited for.
  // Postgres ignores that second BEGIN, and BullMQ's COMMIT ends this transaction.
  await session.begin({ statement_timeout: '0' })
  await bullmq.runMigrations({ query }, schema.name)
}

async function versionOf(bullmq: Bullmq, session: Session, schema: Schema): Promise<number> {
  try {
    return await bullmq.assertSchemaCompatibility(queryableOf(session), schema.name)
  } catch (error) {
    if (error instanceof bullmq.SchemaMigrationRequiredError) return 0
    throw error
  }
}
