import { codec } from '@facade/core'
import { IS_LIVE, IS_ROW, MAX_ROWS, TIME_LEFT, timeIn, type Statement } from './statement.ts'

export type EntryStatements = ReturnType<typeof entryStatements>

/** The stored value as a double, like ours, or null if it is no number. */
const OLD_NUMBER = `CASE
  WHEN found.value ~ '^-?[0-9]+([.][0-9]+)?(e[+-]?[0-9]+)?$' THEN found.value::float8
  WHEN found.value = '${codec.encode(-0)}' THEN 0 END`

/** A double as JSON. A plain cast would round it on a server that has `extra_float_digits = 0`. */
const SUM_AS_JSON = `CASE
  WHEN sum = trunc(sum) THEN sum::bigint::text
  ELSE trim(to_char(sum, '9.9999999999999999EEEE')) END`

export function entryStatements(schema: string) {
  const table = `${schema}.cache_entries`
  const statement = (text: string, traits?: Partial<Statement>): Statement => ({
    table: 'cache_entries',
    text,
    ...traits,
  })
  const insert = `INSERT INTO ${table} AS found (prefix, key, value, tags, expires_at)`
  const oneRow = `VALUES ($1, $2, $3, $4, ${timeIn('$5')})`
  const replace = `ON CONFLICT (prefix, key) DO UPDATE SET value = excluded.value, expires_at = excluded.expires_at`

  /** The key is where the step starts. Rows are locked in the order of their keys, as `put` locks them. */
  const flushStep = (condition: string) =>
    statement(
      `WITH removed AS (
         DELETE FROM ${table} WHERE prefix = $1 AND key = ANY(ARRAY(
           SELECT key FROM ${table} WHERE prefix = $1 AND key >= $2 AND ${condition}
           ORDER BY key LIMIT ${MAX_ROWS} FOR UPDATE))
         RETURNING key)
       SELECT count(*) AS count, max(key) AS last FROM removed`,
      { isShared: true },
    )

  return {
    // One lookup for each key. `key = ANY($2)` reads a whole prefix that is newer than the table's statistics.
    get: statement(
      `SELECT key, value FROM unnest($2::text[]) AS given, LATERAL (
         SELECT * FROM ${table} WHERE prefix = $1 AND key = given LIMIT 1) AS found
       WHERE ${IS_LIVE}`,
      { isShared: true, isBatched: true },
    ),
    // Sorted, so that two processes that write the same keys cannot deadlock.
    put: statement(
      `${insert} SELECT $1, key, value, tags, ${timeIn('ttl')}
       FROM unnest($2::text[], $3::text[], $4::jsonb[], $5::float8[]) AS given (key, value, tags, ttl)
       ORDER BY key COLLATE "C" ${replace}`,
      { isBatched: true },
    ),
    add: statement(`${insert} ${oneRow} ${replace} WHERE found.expires_at <= now() RETURNING 1`),
    pull: statement(`DELETE FROM ${table} WHERE ${IS_ROW} AND ${IS_LIVE} RETURNING value`),
    forget: statement(`DELETE FROM ${table} WHERE ${IS_ROW} AND ${IS_LIVE} RETURNING 1`),
    touch: statement(
      `UPDATE ${table} SET expires_at = ${timeIn('$3')} WHERE ${IS_ROW} AND ${IS_LIVE} RETURNING 1`,
    ),
    increment: statement(
      `${insert} ${oneRow} ON CONFLICT (prefix, key) DO UPDATE SET
         value = CASE WHEN found.expires_at <= now() THEN excluded.value
           ELSE (SELECT ${SUM_AS_JSON} FROM (SELECT ${OLD_NUMBER} + excluded.value::float8 AS sum) AS counter) END,
         expires_at = CASE WHEN found.expires_at <= now() THEN excluded.expires_at ELSE found.expires_at END
       WHERE found.expires_at <= now() OR abs(${OLD_NUMBER} + excluded.value::float8) <= ${Number.MAX_SAFE_INTEGER}
       RETURNING value`,
    ),
    timeLeft: statement(`SELECT ${TIME_LEFT} AS time_left FROM ${table} WHERE ${IS_ROW} AND ${IS_LIVE}`, {
      isShared: true,
    }),
    flush: flushStep('true'),
    flushTags: flushStep('tags ?| $3'),
  }
}
