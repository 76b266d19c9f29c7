import type { Schema } from 'internal-postgres'
import { LONG_RETENTION } from '../settings.ts'

/** A batch that grows may have millions of rows, which one statement could not remove within its time-out. */
const MAX_ROWS_REMOVED = 10_000

/** The time that is so many milliseconds from now, on the server's clock. */
export const inMilliseconds = (amount: string | number) =>
  `now() + ${amount}::float8 * interval '1 millisecond'`

/** Each is one statement, so that no lock is held while a client is silent. `$1` is the batch's id. */
export function batchSqlOf({ quoted }: Schema) {
  const batches = `${quoted}.facade_batches`
  const results = `${quoted}.facade_batch_results`
  const keys = `${quoted}.facade_batch_keys`
  const additions = `${quoted}.facade_batch_additions`
  const isKept = 'id = $1 AND expires_at > now()'
  const removeSome = (table: string) => `
    DELETE FROM ${table} WHERE ctid = ANY(ARRAY(
      SELECT ctid FROM ${table} WHERE batch_id = ANY(ARRAY(SELECT id FROM expired)) LIMIT ${MAX_ROWS_REMOVED}))
    RETURNING 1`

  return {
    // One step towards removing two batches. It takes no parameter, and gives a row if another step is needed.
    removeExpired: `
      WITH expired AS (
        SELECT id FROM ${batches} WHERE expires_at < now() ORDER BY expires_at LIMIT 2 FOR UPDATE SKIP LOCKED
      ), results AS (${removeSome(results)}), keys AS (${removeSome(keys)}), unfinished AS (
        SELECT WHERE ${MAX_ROWS_REMOVED} IN ((SELECT count(*) FROM results), (SELECT count(*) FROM keys))
      ), removed AS (
        DELETE FROM ${batches} WHERE id = ANY(ARRAY(SELECT id FROM expired)) AND NOT EXISTS (SELECT FROM unfinished)
      )
      SELECT FROM unfinished`,

    create: `
      INSERT INTO ${batches}
        (id, name, allow_failures, total, created_at, finished_at, on_success, on_failure, on_finish, expires_at)
      VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, ${inMilliseconds('$10')})
      ON CONFLICT (id) DO NOTHING`,

    find: `
      SELECT name, total, succeeded, failed, skipped, created_at, cancelled_at, finished_at, first_error
      FROM ${batches} WHERE ${isKept}`,

    // $2: the time
    cancel: `UPDATE ${batches} SET cancelled_at = coalesce(cancelled_at, $2) WHERE id = $1 AND finished_at IS NULL`,

    // $2: the job's index
    resultOf: `
      SELECT coalesce(result, CASE WHEN cancelled_at IS NOT NULL THEN 'skipped' END) AS result
      FROM ${batches} LEFT JOIN ${results} ON batch_id = id AND index = $2 WHERE ${isKept}`,

    // $2: the job's index, $3: its result, $4: the time, $5: its error
    settle: `
      WITH stored AS (
        INSERT INTO ${results} AS earlier (batch_id, index, result) SELECT id, $2, $3 FROM ${batches} WHERE ${isKept}
        ON CONFLICT (batch_id, index) DO UPDATE SET result = excluded.result, replaces_failure = true
        WHERE earlier.result = 'failed' AND excluded.result = 'succeeded'
        RETURNING result, replaces_failure
      )
      UPDATE ${batches} SET
        succeeded = succeeded + (result = 'succeeded')::int,
        failed = failed + (result = 'failed')::int - replaces_failure::int,
        skipped = skipped + (result = 'skipped')::int,
        first_error = coalesce(first_error, $5),
        cancelled_at = coalesce(cancelled_at, CASE WHEN result = 'failed' AND NOT allow_failures THEN $4::bigint END),
        finished_at = coalesce(
          finished_at,
          CASE WHEN succeeded + failed + skipped + (NOT replaces_failure)::int = total THEN $4::bigint END
        ),
        expires_at = greatest(expires_at, ${inMilliseconds(LONG_RETENTION)})
      FROM stored WHERE id = $1`,

    // $2: the jobs' indexes, $3: the time. It leaves out, and gives, the jobs that have additions to queue.
    skipMany: `
      WITH adders AS (
        SELECT DISTINCT added_by FROM ${additions} WHERE batch_id = $1 AND added_by = ANY($2::int[])
      ), stored AS (
        INSERT INTO ${results} (batch_id, index, result)
        SELECT id, index, 'skipped' FROM ${batches}, unnest($2::int[]) AS index
        WHERE ${isKept} AND index NOT IN (SELECT added_by FROM adders)
        ON CONFLICT DO NOTHING RETURNING 1
      ), counted AS (
        UPDATE ${batches} SET
          skipped = skipped + count,
          finished_at = coalesce(finished_at, CASE WHEN succeeded + failed + skipped + count = total THEN $3::bigint END)
        FROM (SELECT count(*) FROM stored) AS added WHERE id = $1
      )
      SELECT added_by FROM adders`,

    dueCallbacks: `
      SELECT finished_at,
        CASE WHEN failed > 0 THEN on_failure END AS "onFailure",
        CASE WHEN succeeded = total AND cancelled_at IS NULL THEN on_success END AS "onSuccess",
        CASE WHEN finished_at IS NOT NULL THEN on_finish END AS "onFinish",
        EXISTS (SELECT FROM ${additions} WHERE batch_id = id)::int AS has_additions
      FROM ${batches} WHERE ${isKept}`,

    removeCallback: {
      onSuccess: `UPDATE ${batches} SET on_success = NULL WHERE id = $1`,
      onFailure: `UPDATE ${batches} SET on_failure = NULL WHERE id = $1`,
      onFinish: `UPDATE ${batches} SET on_finish = NULL WHERE id = $1`,
    },

    // $2: the retention
    expire: `UPDATE ${batches} SET expires_at = ${inMilliseconds('$2')} WHERE id = $1 AND finished_at IS NOT NULL`,

    // $2: the adding job's index, $3: the keys, $4: their messages, $5: the record's least lifetime
    add: `
      WITH batch AS (
        SELECT id, total FROM ${batches}
        WHERE ${isKept} AND NOT EXISTS (SELECT FROM ${results} WHERE batch_id = $1 AND index = $2 AND result <> 'failed')
        FOR NO KEY UPDATE
      ), new_keys AS (
        INSERT INTO ${keys} SELECT id, unnest($3::text[]) FROM batch ON CONFLICT DO NOTHING RETURNING key
      ), addition AS (
        INSERT INTO ${additions} (batch_id, first, count, added_by, messages)
        SELECT id, total, count(*), $2, '[' || string_agg(message, ',' ORDER BY place) || ']'
        FROM batch, unnest($3::text[], $4::text[]) WITH ORDINALITY AS job (key, message, place) JOIN new_keys USING (key)
        GROUP BY id, total
        RETURNING count
      ), counted AS (
        UPDATE ${batches}
        SET total = total + count, finished_at = NULL, expires_at = greatest(expires_at, ${inMilliseconds('$5')})
        FROM addition WHERE id = $1
      )
      SELECT id FROM batch`,

    // $2: the adding job's index. An addition is queued all or none, so one result shows that all were.
    dueAdditions: `
      SELECT first, messages FROM ${additions}
      WHERE batch_id = $1 AND added_by = $2
        AND NOT EXISTS (SELECT FROM ${results} WHERE batch_id = $1 AND index >= first AND index < first + count)
      ORDER BY first`,

    // $2: the index of its first job
    removeAddition: `DELETE FROM ${additions} WHERE batch_id = $1 AND first = $2`,
  }
}
