import type { Row } from 'internal-postgres'
import type { CacheRateLimits, RateLimitWindow } from '../../contract.ts'
import type { Calls } from './calls.ts'
import { storedName } from './names.ts'
import { IS_LIVE, IS_ROW, TIME_LEFT, timeIn, type Statement } from './statement.ts'

export function postgresRateLimits(calls: Calls, schema: string): CacheRateLimits {
  const table = `${schema}.cache_rate_limits`
  const statement = (text: string): Statement => ({ table: 'cache_rate_limits', text })
  const columns = `used, ${TIME_LEFT} AS time_left`
  const select = `SELECT ${columns} FROM ${table} WHERE ${IS_ROW} AND ${IS_LIVE}`

  const readWindow: Statement = { ...statement(select), isShared: true }
  const clearWindow = statement(`DELETE FROM ${table} WHERE ${IS_ROW}`)
  const removeCost = statement(
    `UPDATE ${table} SET used = greatest(used - $3::bigint, 0) WHERE ${IS_ROW} AND expires_at <= ${timeIn('$4')}`,
  )
  // The arguments are the cost, the limit and a window's length. An attempt on a full window only reads.
  const addCost = statement(
    `WITH refused AS (${select} AND used + $3::bigint > $4::bigint),
     counted AS (
       INSERT INTO ${table} AS found (prefix, key, used, expires_at)
       SELECT $1, $2, $3, ${timeIn('$5')} WHERE NOT EXISTS (SELECT FROM refused)
       ON CONFLICT (prefix, key) DO UPDATE SET
         used = CASE WHEN found.expires_at <= now() THEN $3 ELSE found.used + $3 END,
         expires_at = CASE WHEN found.expires_at <= now() THEN excluded.expires_at ELSE found.expires_at END
       WHERE found.expires_at <= now() OR found.used + $3 <= $4
       RETURNING ${columns})
     SELECT 'refused' AS outcome, * FROM refused UNION ALL SELECT 'allowed', * FROM counted`,
  )

  async function read(key: string): Promise<RateLimitWindow | undefined> {
    const row = await calls.run(readWindow, storedName(key))
    return row && windowOf(row)
  }

  return {
    read,
    async consume(key, cost, limit, per) {
      const row = await calls.run(addCost, storedName(key), [cost, limit, per])
      if (row) return { allowed: row.outcome === 'allowed', ...windowOf(row) }
      // Another process filled the window while the statement ran, too late for that to read it.
      return { allowed: false, ...((await read(key)) ?? { used: limit, timeLeft: 1 }) }
    },
    async refund(key, cost, maxTimeLeft) {
      await calls.run(removeCost, storedName(key), [cost, maxTimeLeft])
    },
    async clear(key) {
      await calls.run(clearWindow, storedName(key))
    },
  }
}

function windowOf(row: Row): RateLimitWindow {
  return { used: Number(row.used), timeLeft: Number(row.time_left) }
}
