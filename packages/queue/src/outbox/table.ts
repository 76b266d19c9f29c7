import type { Layout, Schema } from 'internal-postgres'

export const TABLE = 'queue_outbox'
export const CHANNEL = 'facade_outbox'

/** One claim takes up to this many rows, and no further row once it has this many bytes. */
const PAGE_ROWS = 200
const PAGE_BYTES = 4 * 2 ** 20

/** The body of a debounced job's row starts with `{"debounce":"` and the 43 characters of its key. */
const isDebounced = (body: string) => `starts_with(${body}, '{"debounce":')`
const debounceKeyOf = (body: string) => `left(${body}, 56)`

/** What a release stored stays readable, so a change here needs a new version and a new fixture. */
export function layoutIn(schema: Schema): Layout {
  const table = `${schema.quoted}.${TABLE}`
  return {
    schema,
    version: 1,
    tables: [TABLE],
    setUpStep: 'facade-queue migrate',
    statements: [
      `CREATE TABLE IF NOT EXISTS ${table} (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  connection text COLLATE "C" NOT NULL,
  queue text NOT NULL,
  body text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
  available_at timestamptz NOT NULL DEFAULT clock_timestamp(),
  attempts integer NOT NULL DEFAULT 0,
  error text
)`,
      `CREATE INDEX IF NOT EXISTS ${TABLE}_next ON ${table} (connection, available_at)`,
      `CREATE INDEX IF NOT EXISTS ${TABLE}_debounce ON ${table}
  (connection, queue, ${debounceKeyOf('body')}, attempts DESC, id) WHERE ${isDebounced('body')}`,
    ],
  }
}

/** All times are the database's, so that the clocks of producers and workers may differ. */
export function statementsIn(schema: Schema) {
  const table = `${schema.quoted}.${TABLE}`
  const rowsOfOwnKey = `
    SELECT id FROM ${table} WHERE connection = $1 AND queue = own.queue AND ${isDebounced('body')}
      AND ${debounceKeyOf('body')} = ${debounceKeyOf('own.body')}`
  return {
    // It runs through the user's ORM. So it has only text values, each used once and in order, and gives no column.
    insert: `INSERT INTO ${table} (connection, queue, body) SELECT $1::text, $2::text, $3::text FROM pg_notify('${CHANNEL}', $4::text)`,

    // The rows of a debounce key go one at a time, so that the last data wins. Of those that wait, only the last is kept.
    // $1: the connection, $2: for how many milliseconds the rows are hidden
    claim: `
      WITH due AS (
        SELECT id, octet_length(body) AS bytes FROM ${table} AS own
        WHERE connection = $1 AND available_at <= now()
          AND (NOT ${isDebounced('body')} OR id = (${rowsOfOwnKey} ORDER BY attempts DESC, id LIMIT 1))
        ORDER BY available_at LIMIT ${PAGE_ROWS} FOR UPDATE SKIP LOCKED
      ), page AS (
        SELECT id, sum(bytes) OVER (ORDER BY id) - bytes AS bytes_before FROM due
      ), claimed AS (
        UPDATE ${table} SET available_at = now() + $2 * interval '1 millisecond', attempts = attempts + 1
        WHERE id = ANY (ARRAY(SELECT id FROM page WHERE bytes_before < ${PAGE_BYTES}))
        RETURNING id, queue, body, attempts, floor(extract(epoch FROM clock_timestamp() - created_at) * 1000) AS age
      ), replaced AS (
        DELETE FROM ${table} WHERE id = ANY (ARRAY(
          SELECT waiting.id FROM claimed AS own,
            LATERAL (${rowsOfOwnKey} AND attempts = 0 AND id <> own.id ORDER BY id DESC OFFSET 1) AS waiting
          WHERE ${isDebounced('own.body')}))
      )
      SELECT * FROM claimed ORDER BY id`,

    // $1: the connection, $2: a member of a message, as JSON. A payload cannot match, since its quotes are escaped.
    contains: `SELECT 1 FROM ${table} WHERE connection = $1 AND strpos(body, $2) > 0 LIMIT 1`,

    remove: `DELETE FROM ${table} WHERE id = ANY ($1::bigint[])`,

    // Exponential backoff of up to 16 seconds. The jitter parts a row that makes the server time out from its neighbours.
    postpone: `
      UPDATE ${table} SET error = failure.error,
        available_at = now() + 2 ^ least(attempts - 1, 4) * (1 + random()) / 2 * interval '1 second'
      FROM unnest($1::bigint[], $2::text[]) AS failure (id, error) WHERE ${TABLE}.id = failure.id`,

    // $1: after how many milliseconds a row is overdue
    backlog: `
      SELECT connection, queue, count(*) AS rows, max(error) AS error,
        count(*) FILTER (WHERE created_at < now() - $1 * interval '1 millisecond') AS overdue
      FROM ${table} GROUP BY connection, queue ORDER BY connection, queue`,
  }
}
