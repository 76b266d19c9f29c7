import type { PostgresErrors } from './errors.ts'
import type { Schema } from './schema.ts'
import type { Session } from './session.ts'

/** `$1` is the schema, `$2` its tables and sequences, `$3` its functions, and `$4` the tables' privileges. A missing table is an error. */
const CHECK = `
  SELECT current_setting('transaction_read_only') AS read_only, string_agg(privilege || ' on ' || name, ', ') AS missing
  FROM (
    SELECT privilege, relname AS name
    FROM unnest($2::text[]) AS given JOIN pg_class ON oid = ($1 || '.' || given)::regclass,
      unnest(CASE relkind WHEN 'S' THEN '{USAGE}' ELSE $4::text[] END) AS privilege
    WHERE NOT CASE relkind WHEN 'S' THEN has_sequence_privilege(oid, 'USAGE, UPDATE') ELSE has_table_privilege(oid, privilege) END
    UNION ALL
    SELECT 'EXECUTE', proname FROM pg_proc
    WHERE proname = ANY($3) AND pronamespace = $1::text::regnamespace AND NOT has_function_privilege(oid, 'EXECUTE')
  ) AS lacking`

/** What a driver needs the use of. The names need no quotes. */
export interface Needs {
  readonly schema: Schema
  readonly relations: readonly string[]
  /** On each table. By default all that read or change rows. */
  readonly privileges?: readonly string[]
  readonly functions?: readonly string[]
}

/** Rejects if the server is read-only or the role lacks a grant. It writes nothing, so a probe may call it often. */
export async function checkWritable(
  session: Session,
  { schema, relations, privileges = ['SELECT', 'INSERT', 'UPDATE', 'DELETE'], functions = [] }: Needs,
  errors: PostgresErrors,
): Promise<void> {
  const [row] = await session.query(CHECK, [schema.quoted, relations, functions, privileges])
  if (row!.read_only === 'on')
    throw errors.unavailable('is read-only', 'Connect to a primary that takes writes.')
  if (row!.missing)
    throw errors.failed(
      `has not granted this role ${row!.missing} in the schema ${schema.quoted}. Grant what is missing.`,
    )
}
