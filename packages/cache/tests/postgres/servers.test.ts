import { inspect } from 'node:util'
import { Cache, RateLimiter } from '@facade/cache'
import { postgresStore, postgresStoreSql } from '@facade/cache/postgres'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { hasPgBouncer, startPgBouncer } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { usePostgres } from './helpers.ts'

test("warns of Prisma's schema in the URL", async () => {
  const { log } = instance(loggerKey, { log: vi.fn() })
  await postgresStore({ url: 'postgres://127.0.0.1/shop?schema=staging' })({ name: 'postgres' }).close()
  expect(log.mock.calls).toMatchObject([{ 0: 'warn', 1: expect.stringMatching(/'staging'.*'facade'/) }])
})

describe.skipIf(!hasPgBouncer)(
  'the store on a Postgres that is not on its defaults',
  { timeout: 60_000 },
  () => {
    const postgres = usePostgres()
    const { column } = postgres
    const keys = (length: number) => Array.from({ length }, (_, index) => `key ${index}`)
    const cacheHealth = async (app) => inspect((await app.health()).services.cache)

    /** The role is named after the test's schema, which it owns. It may create nothing else. */
    async function createRole(...settings: string[]) {
      await column('CREATE ROLE $schema LOGIN; CREATE SCHEMA AUTHORIZATION $schema')
      for (const setting of settings) await column(`ALTER ROLE $schema ${setting}`)
      return postgres.server.url.replace('postgres@', `${postgres.schema}@`)
    }

    describe.each(['a url', 'a pool', 'PgBouncer'])('by %s', (route) => {
      async function boot(url: string) {
        if (route === 'a url') return postgres.boot({ url })
        if (route === 'a pool')
          return postgres.boot({ pool: postgres.pool({ connectionString: url }).on('error', () => {}) })
        const bouncer = await startPgBouncer({ ...postgres.server, url }, { server_login_retry: 1 })
        onTestFinished(() => bouncer.stop())
        return postgres.boot({ url: bouncer.url })
      }

      test('works in a ready-made schema whatever the settings, also after its tables were truncated', async () => {
        await boot(
          await createRole(
            'SET default_transaction_isolation = "repeatable read"',
            "SET TimeZone = 'Pacific/Chatham'",
            "SET DateStyle = 'German'",
            'SET IntervalStyle = sql_standard',
            "SET idle_in_transaction_session_timeout = '1ms'",
          ),
        )
        await Cache.put('key', 1)
        await column('TRUNCATE $schema.cache_entries, $schema.cache_locks, $schema.cache_rate_limits')
        expect(await Cache.add('key', 2, '400d')).toBe(true)
        expect((await Cache.ttl('key')) / 3600).toBeCloseTo(400 * 24, 1)
      })

      test('bursts of calls wait for one of the connections that the role may have', async () => {
        await boot(await createRole('CONNECTION LIMIT 5'))
        for (const round of [1, 2])
          expect(await Promise.all(keys(50).map((key) => Cache.increment(key)))).toEqual(
            Array(50).fill(round),
          )
      })

      test('health fails while the server is read-only', async () => {
        const url = await createRole('SET default_transaction_read_only = on')
        await column(
          `${postgresStoreSql({ schema: postgres.schema })} GRANT ALL ON ALL TABLES IN SCHEMA $schema TO $schema`,
        )
        expect(await cacheHealth(await boot(url))).toMatch(/ok: false[^]*is read-only/)
      })

      test('health names a missing grant', async () => {
        const app = await boot(await createRole())
        expect(await cacheHealth(app)).toContain('ok: true')
        await column('REVOKE UPDATE ON $schema.cache_locks FROM $schema')
        expect(await cacheHealth(app)).toMatch(/ok: false[^]*UPDATE on cache_locks/)
      })
    })

    test('a call that gets no connection in time names the limit', async () => {
      await postgres.boot({ url: await createRole('CONNECTION LIMIT 0'), timeout: '2s' })
      await expect(Cache.get('key')).rejects.toMatchObject({
        code: 'E_CACHE_UNAVAILABLE',
        cause: { code: '53300' },
      })
    })

    test('opens no more than maxConnections', async () => {
      await postgres.boot({ url: await createRole(), maxConnections: '2' })
      await Promise.all(keys(50).map((key) => Cache.increment(key)))
      expect(await column(`SELECT count(*) FROM pg_stat_activity WHERE usename = '$schema'`)).toEqual(['2'])
    })

    test.each([0, 3, 1000])(
      'a call reads only its own rows, when the last ANALYZE saw %i of another prefix',
      async (others) => {
        const url = await createRole()
        const fill = (prefix: string, rows: number) => {
          const row = `'${prefix}', 'key ' || n, '1', now() + interval '1 hour' FROM generate_series(1, ${rows}) AS n`
          return column(`SET ROLE $schema;
        INSERT INTO $schema.cache_entries (prefix, key, value, expires_at) SELECT ${row};
        INSERT INTO $schema.cache_locks SELECT ${row}; INSERT INTO $schema.cache_rate_limits SELECT ${row}; RESET ROLE`)
        }
        const app = await postgres.boot({ url, prefix: 'new', maxConnections: 1 })
        // The first write sets off a sweep, which the read waits for.
        await Cache.forget('key')
        await Cache.has('key')
        for (const table of ['entries', 'locks', 'rate_limits'])
          await column(`ALTER TABLE $schema.cache_${table} SET (autovacuum_enabled = off)`)
        await fill('old', others)
        await column('ANALYZE $schema.cache_entries, $schema.cache_locks, $schema.cache_rate_limits')
        await fill('new', 5000)

        await Promise.all(keys(100).map((key) => Cache.get(key)))
        await Promise.all(keys(3).map((key) => Cache.get(key)))
        await Cache.increment('key 1')
        await Cache.pull('key 2')
        await Cache.lock('key 3', 10).get()
        await RateLimiter.attempt('key 4', { limit: 5, per: 60 })
        await app.shutdown()

        // A backend reports its counts as it exits.
        await column(
          `SELECT pg_terminate_backend(pid, 20000) FROM pg_stat_activity WHERE usename = '$schema'`,
        )
        const [read] =
          await column(`SELECT (SELECT sum(seq_tup_read) FROM pg_stat_user_tables WHERE schemaname = '$schema')
      + (SELECT sum(idx_tup_read) FROM pg_stat_user_indexes WHERE schemaname = '$schema')`)
        expect(Number(read)).toBeGreaterThan(100)
        expect(Number(read)).toBeLessThan(1000)
      },
    )
  },
)
