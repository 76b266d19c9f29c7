import { messageOf } from '@facade/core/support'
import { sqlStateOf, type PostgresErrors } from './errors.ts'
import type { Schema } from './schema.ts'
import type { Session } from './session.ts'

/** 'facade' in ASCII. One lock serves all layouts, since two of them may need the same new schema. */
const ADVISORY_LOCK = 0x66_61_63_61_64_65

const INSUFFICIENT_PRIVILEGE = '42501'

/** A driver's tables. Each has the version in its comment, which any role may read. */
export interface Layout {
  readonly schema: Schema
  readonly version: number
  /** Names that need no quotes. */
  readonly tables: readonly string[]
  /** They make the tables and their indexes, each with `IF NOT EXISTS`. */
  readonly statements: readonly string[]
  /** What a user can run to make them, such as `'the SQL that postgresStoreSql() returns'`. */
  readonly setUpStep: string
}

/** All that `createTables` would run, for a migration. It may be run twice. */
export function sqlOf(layout: Layout): string {
  return [createSchema(layout), ...statementsOf(layout)].map((statement) => `${statement};\n`).join('')
}

/** Makes the tables, unless they exist. Then it only reads the catalog, and so needs no privilege. */
export async function createTables(session: Session, layout: Layout, errors: PostgresErrors): Promise<void> {
  if (await hasTables(session, layout, errors)) return
  try {
    await session.begin()
    // `IF NOT EXISTS` alone fails when two run it at once. A lock of the transaction also works behind PgBouncer.
    await session.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCK])
    if (!(await hasTables(session, layout, errors))) {
      if (!(await hasSchema(session, layout.schema))) await session.query(createSchema(layout))
      for (const statement of statementsOf(layout)) await session.query(statement)
    }
    await session.query('COMMIT')
  } catch (error) {
    if (sqlStateOf(error) !== INSUFFICIENT_PRIVILEGE) throw error
    throw errors.failed(
      `does not let this role create tables in the schema ${layout.schema.quoted} (${messageOf(error)}). ` +
        `Run ${layout.setUpStep} as a role that may, and grant this one the use of them.`,
      error,
    )
  }
}

/** Ask before `CREATE SCHEMA`, which needs a privilege on the whole database even with `IF NOT EXISTS`. */
export async function hasSchema(session: Session, { name }: Schema): Promise<boolean> {
  return (await session.query('SELECT 1 FROM pg_namespace WHERE nspname = $1', [name])).length > 0
}

async function hasTables(session: Session, layout: Layout, errors: PostgresErrors): Promise<boolean> {
  const found = await session.query(
    `SELECT relname, obj_description(pg_class.oid, 'pg_class') AS comment
     FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = $1 AND relname = ANY($2)`,
    [layout.schema.name, layout.tables],
  )
  for (const { relname, comment } of found) {
    // A dump or a migration tool may have dropped the comment.
    const version = Number(/^Facade layout (\d+)/.exec(comment ?? '')?.[1] ?? 1)
    if (version > layout.version)
      throw errors.failed(
        `has layout ${version} of the table ${layout.schema.quoted}.${relname}, and this version of Facade ` +
          `knows layout ${layout.version}. Upgrade Facade, or configure another schema.`,
      )
  }
  return found.length === layout.tables.length
}

function createSchema({ schema }: Layout): string {
  return `CREATE SCHEMA IF NOT EXISTS ${schema.quoted}`
}

function statementsOf({ schema, version, tables, statements }: Layout): string[] {
  const comments = tables.map(
    (table) => `COMMENT ON TABLE ${schema.quoted}.${table} IS 'Facade layout ${version}'`,
  )
  return [...statements, ...comments]
}
