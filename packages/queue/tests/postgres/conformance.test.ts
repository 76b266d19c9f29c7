import { queueConformance } from '@facade/queue/conformance'
import { postgresConnection } from '@facade/queue/postgres'
import pg from 'pg'
import { hasPgBouncer, hasPostgres, startPgBouncer } from 'test-servers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { usePostgres } from './helpers.ts'

function conforms(options: () => object) {
  // Twenty jobs at once share three connections behind PgBouncer, and on a busy machine a call waits long for its turn.
  const connection = (context) => postgresConnection({ ...options(), timeout: '20s' })(context)
  const all = {
    priorities: true,
    extendedBatches: true,
    schedules: true,
    taskRecords: true,
    operations: true,
    steps: true,
    results: true,
    cancel: true,
    debounce: true,
  }
  for (const { name, run } of queueConformance(connection, all)) test(name, run)
}

describe.skipIf(!hasPostgres)('Postgres', () => {
  const postgres = usePostgres()

  describe('by its url', () => conforms(() => ({ url: postgres.server.url })))

  describe("through the application's pool, with its own parsers and isolation level", () => {
    let pool: pg.Pool
    beforeAll(() => {
      pool = new pg.Pool({
        connectionString: postgres.server.url,
        options: '-c default_transaction_isolation=serializable',
        types: { getTypeParser: () => (text) => `parsed ${text}` },
      })
    })
    afterAll(async () => {
      const clients = await Promise.all(Array.from({ length: 10 }, () => pool.connect()))
      const state =
        "SELECT current_setting('search_path') || (SELECT count(*) FROM pg_listening_channels()) AS state"
      const states = await Promise.all(
        clients.map(async (client) => (await client.query(state)).rows[0].state),
      )
      for (const client of clients) client.release()
      await pool.end()
      expect(new Set(states)).toEqual(new Set(['parsed "$user", public0']))
    })
    conforms(() => ({ pool, schema: 'Own_Jobs' }))
  })

  describe.skipIf(!hasPgBouncer)('behind PgBouncer in transaction mode', () => {
    let bouncer: Awaited<ReturnType<typeof startPgBouncer>>
    beforeAll(async () => void (bouncer = await startPgBouncer(postgres.server, { default_pool_size: 3 })))
    afterAll(() => bouncer.stop())
    conforms(() => ({ url: bouncer.url, schema: 'pooled' }))
  })
})
