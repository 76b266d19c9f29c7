import { inspect } from 'node:util'
import { Bus, Queue } from '@facade/queue'
import { postgresConnection } from '@facade/queue/postgres'
import pg from 'pg'
import { hasPgBouncer, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { emptied } from '../bullmq/helpers.ts'
import { captureLog, shop, withCode } from '../helpers.ts'
import { bootPostgres, ROUTES, usePostgres } from './helpers.ts'

const PATIENTLY = { timeout: 40_000 }

test.each(['url', 'pool'])("warns of Prisma's schema in the URL of a %s", async (kind) => {
  const url = 'postgres://127.0.0.1/shop?schema=staging'
  const source = kind === 'url' ? { url } : { pool: new pg.Pool({ connectionString: url }) }
  const log = captureLog()
  await postgresConnection(source)({ name: 'postgres' }).close()
  expect(log.mock.calls).toMatchObject([{ 0: 'warn', 1: expect.stringMatching(/'staging'.*'bullmq'/) }])
})

describe.skipIf(!hasPgBouncer)('Postgres that is not on its defaults', { timeout: 90_000 }, () => {
  const postgres = usePostgres()
  const sql = (text: string) => postgres.server.sql(text)

  let roles = 0
  /** A role that may do nothing on the database, and owns an empty schema of its name. */
  async function newRole(settings: string[] = []) {
    const role = `role_${++roles}`
    const alter = settings.map((setting) => `ALTER ROLE ${role} ${setting};`).join('')
    await sql(`CREATE ROLE ${role} LOGIN; CREATE SCHEMA AUTHORIZATION ${role}; ${alter}`)
    return role
  }

  async function expectToWork({ Ship, ran }: ReturnType<typeof shop>) {
    const before = ran.length
    await Ship.dispatch(1, { delay: '50ms' })
    await Bus.chain([new Ship(), new Ship()])
    await Bus.batch([new Ship(), new Ship(), new Ship()], { onFinish: new Ship() })
    const worker = await Queue.work({ concurrency: 3 })
    await waitFor(() => ran.length === before + 7, PATIENTLY)
    await emptied()
    await worker.stop()
  }

  const queueHealth = async (app) => (await app.health()).services.queue

  describe.each(ROUTES)('by %s', (route) => {
    const boot = async (jobs, role: string, options = {}) =>
      bootPostgres(jobs, {
        ...(await postgres.source(route, role)),
        schema: role,
        timeout: '30s',
        ...options,
      })

    test('a role that owns a ready-made schema migrates and works, whatever its settings', async () => {
      const role = await newRole([
        'SET default_transaction_isolation = serializable',
        'SET search_path = nowhere',
        "SET TimeZone = 'Pacific/Chatham'",
        "SET DateStyle = 'SQL, DMY'",
        'SET IntervalStyle = sql_standard',
        'SET standard_conforming_strings = off',
        "SET statement_timeout = '20s'",
        "SET idle_in_transaction_session_timeout = '1ms'",
      ])
      const jobs = shop()
      const apps = await Promise.all([1, 2, 3].map(() => boot(jobs.jobs, role)))
      const log = captureLog()
      await Promise.all(apps.map((app) => app.run(() => Queue.size())))
      await apps[0].run(() => expectToWork(jobs))
      expect(await queueHealth(apps[0])).toMatchObject({ ok: true })
      expect(log).not.toHaveBeenCalled()
    })

    test('health fails while the server is read-only', async () => {
      const role = await newRole()
      await (await boot([], role)).run(() => Queue.size())
      await sql(`ALTER ROLE ${role} SET default_transaction_read_only = on`)
      expect(inspect(await queueHealth(await boot([], role)))).toMatch(/ok: false[^]*is read-only/)
    })

    test('health names each grant that a dispatch lacks', async () => {
      const role = await newRole()
      const { Ship, jobs } = shop()
      const app = await boot(jobs, role)
      await Queue.size()
      for (const [privilege, kind, name] of [
        ['INSERT', 'TABLE', 'job'],
        ['INSERT', 'TABLE', 'event'],
        ['USAGE', 'SEQUENCE', 'job_seq'],
        ['EXECUTE', 'FUNCTION', 'add_job'],
      ]) {
        const grant = `${kind === 'SEQUENCE' ? 'ALL' : privilege} ON ${kind} ${role}.${name}`
        await sql(`REVOKE ${grant} FROM ${role}, PUBLIC`)
        await expect(Ship.dispatch()).rejects.toMatchObject(withCode('E_QUEUE_FAILED', /permission denied/))
        expect(inspect(await queueHealth(app))).toMatch(new RegExp(`ok: false[^]*${privilege} on ${name} `))
        await sql(`GRANT ${grant} TO ${role}`)
      }
      expect(await queueHealth(app)).toMatchObject({ ok: true })
    })

    test('after all tables were truncated, it names a remedy that works', async () => {
      const role = await newRole()
      await (await boot([], role)).run(() => Queue.size())
      const tables = `SELECT string_agg(schemaname || '.' || tablename, ',') FROM pg_tables WHERE schemaname = '${role}'`
      await sql(`TRUNCATE ${await sql(tables)}`)
      const jobs = shop()
      await boot(jobs.jobs, role)
      const error = await Queue.size().catch((thrown) => thrown)
      expect(error).toMatchObject(
        withCode('E_QUEUE_FAILED', /truncated, or restored from a schema-only dump/),
      )
      await sql(`${/DROP SCHEMA \S+ CASCADE/.exec(error.message)[0]}; CREATE SCHEMA AUTHORIZATION ${role}`)
      await expectToWork(jobs)
    })
  })

  describe.each(['a url', 'a pool'] as const)('by %s', (route) => {
    test.each([1, 5])('a worker and bursts of calls share a limit of %i connections', async (limit) => {
      const role = await newRole([`CONNECTION LIMIT ${limit}`])
      const { Ship, jobs, ran } = shop()
      await bootPostgres(jobs, { ...(await postgres.source(route, role)), schema: role, timeout: '30s' })
      const log = captureLog()
      await Queue.work({ concurrency: 5 })
      await sql('SELECT pg_sleep(0.3)')
      await Promise.all(
        Array.from({ length: 50 }, (_, index) => (index % 2 ? Ship.dispatch() : Queue.size())),
      )
      await waitFor(() => ran.length === 25, PATIENTLY)
      expect(log).not.toHaveBeenCalled()
    })

    test('a worker outlives a server that closes idle sessions', async () => {
      const role = await newRole(["SET idle_session_timeout = '200ms'"])
      const { Ship, jobs, ran } = shop()
      await bootPostgres(jobs, { ...(await postgres.source(route, role)), schema: role, timeout: '30s' })
      const log = captureLog()
      await Queue.work()
      for (const count of [1, 2, 3]) {
        await sql('SELECT pg_sleep(0.2)')
        await Ship.dispatch()
        await waitFor(() => ran.length === count, PATIENTLY)
      }
      expect(log).not.toHaveBeenCalled()
    })
  })

  test('a role that may only dispatch is healthy', async () => {
    const owner = await newRole()
    const boot = async (jobs, role: string) =>
      bootPostgres(jobs, { ...(await postgres.source('a url', role)), schema: owner, timeout: '30s' })
    await (await boot([], owner)).run(() => Queue.size())
    await sql(`CREATE ROLE producer LOGIN; GRANT USAGE ON SCHEMA ${owner} TO producer;
      GRANT SELECT ON ALL TABLES IN SCHEMA ${owner} TO producer; GRANT USAGE ON ALL SEQUENCES IN SCHEMA ${owner} TO producer;
      GRANT INSERT ON ${owner}.job TO producer; GRANT INSERT, DELETE ON ${owner}.event TO producer`)
    const { Ship, jobs } = shop()
    const app = await boot(jobs, 'producer')
    await Ship.dispatch()
    expect(await queueHealth(app)).toMatchObject({ ok: true })
  })

  test('an idle worker behind PgBouncer sends two queries for each poll, and starts a job that comes', async () => {
    const { Ship, jobs, ran } = shop()
    await bootPostgres(jobs, { ...(await postgres.source('PgBouncer')), timeout: '30s' })
    await Queue.work()
    const query = vi.spyOn(pg.Client.prototype, 'query')
    onTestFinished(() => query.mockRestore())
    const sent = (pattern: RegExp) => query.mock.calls.filter(([{ text }]) => pattern.test(text)).length
    await waitFor(() => sent(/FROM move_to_active/) >= 3, PATIENTLY)
    query.mockClear()
    await waitFor(() => sent(/FROM move_to_active/) >= 4, PATIENTLY)
    expect(sent(/^BEGIN/)).toBeLessThan(3 * sent(/FROM move_to_active/))
    await Ship.dispatch()
    await waitFor(() => ran.length === 1, PATIENTLY)
  })

  test("a table of the application's that is in BullMQ's way is named, and left alone", async () => {
    await sql('CREATE SCHEMA shop; CREATE TABLE shop.event AS SELECT 7 AS id')
    await bootPostgres([], { url: postgres.server.url, schema: 'shop', timeout: '30s' })
    await expect(Queue.size()).rejects.toMatchObject(
      withCode('E_QUEUE_FAILED', /"event".*a schema of its own/),
    )
    expect(await sql('TABLE shop.event')).toBe('7')
  })

  test.each([1, 2])('works within a maxConnections of %i', async (maxConnections) => {
    const role = await newRole()
    const jobs = shop()
    await bootPostgres(jobs.jobs, {
      ...(await postgres.source('a url', role)),
      schema: role,
      maxConnections,
      timeout: '30s',
    })
    await expectToWork(jobs)
    const open = await sql(`SELECT count(*) FROM pg_stat_activity WHERE usename = '${role}'`)
    expect(Number(open)).toBeLessThanOrEqual(maxConnections)
  })
})
