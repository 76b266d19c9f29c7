import { Bus, Job, Queue } from '@facade/queue'
import pg from 'pg'
import { hasPgBouncer, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { captureLog, shop } from '../helpers.ts'
import { bootPostgres, ROUTES, usePostgres } from './helpers.ts'

const PATIENTLY = { timeout: 60_000 }
const BACKLOG = 2000

const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index))

describe.skipIf(!hasPgBouncer)('a backlog on Postgres', { timeout: 120_000 }, () => {
  const postgres = usePostgres({ settings: { autovacuum: 'off' } })
  const sql = (text: string) => postgres.server.sql(text)

  let runs = 0
  class Sync extends Job<number> {
    uniqueId = () => String(this.data)
    handle = () => runs++
  }
  const { Ship, Refund } = shop()
  let ids = 0
  const push = (count: number, options = {}) =>
    Queue.bulk(
      times(count, () => new Sync(ids++)),
      options,
    )

  async function work(count: number) {
    runs = 0
    const worker = await Queue.work()
    await waitFor(() => runs >= count, PATIENTLY)
    await worker.stop()
  }

  /** Gives the rows and index entries that were read in a schema. A backend reports its counts as it exits. */
  async function rowsRead(schema: string) {
    const others = `FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`
    await sql(`SELECT pg_terminate_backend(pid, 20000) ${others}`)
    return Number(
      await sql(`SELECT (SELECT sum(seq_tup_read) FROM pg_stat_user_tables WHERE schemaname = '${schema}')
        + (SELECT sum(idx_tup_read) FROM pg_stat_user_indexes WHERE schemaname = '${schema}')`),
    )
  }

  let schemas = 0
  async function boot(route: (typeof ROUTES)[number]) {
    const schema = `backlog_${++schemas}`
    const app = await bootPostgres([Sync, Ship, Refund], {
      ...(await postgres.source(route)),
      schema,
      timeout: '60s',
    })
    await Queue.size()
    return { app, schema }
  }

  describe.each(ROUTES)('by %s', (route) => {
    test.each([
      ['no job', 0],
      ['a few jobs of another queue', 3],
      ['many jobs of another queue', 1500],
    ])('a worker does not read it all for each job, after a quiet time with %s', async (_, others) => {
      const { app, schema } = await boot(route)
      await push(others, { queue: 'other', delay: '1h' })
      if (others)
        await Bus.chain(
          times(others, () => new Ship()),
          { queue: 'other' },
        )
      await sql(`VACUUM ANALYZE ${schema}.job, ${schema}.dedup`)
      // A function keeps its plan from its sixth call on.
      for (let job = 0; job < 10; job++) await push(1)
      await work(10)
      for (let pushed = 0; pushed < BACKLOG; pushed += 200) await push(200)
      await work(200)
      await app.shutdown()
      // One scan of the backlog for each job that ran would be 200 times its size.
      expect(await rowsRead(schema)).toBeLessThan(100 * BACKLOG)
    })

    test('clearing it takes a few statements for each page, and finishes its batches and chains', async () => {
      const { app, schema } = await boot(route)
      await push(3, { queue: 'other' })
      await sql(`ANALYZE ${schema}.job`)
      await push(500, { delay: '1h' })
      const batch = await Bus.batch(
        times(BACKLOG, () => new Ship()),
        { onFinish: new Refund() },
      )
      for (let chain = 0; chain < 20; chain++) await Bus.chain(times(3, () => new Ship()))

      const query = vi.spyOn(pg.Client.prototype, 'query')
      onTestFinished(() => query.mockRestore())
      expect(await Queue.clear('default')).toBe(BACKLOG + 520)
      expect(query.mock.calls.length).toBeLessThan(BACKLOG / 4)

      expect(await batch.fresh()).toMatchObject({ finished: true, cancelled: true, skipped: BACKLOG })
      expect(await sql(`SELECT name FROM ${schema}.job WHERE queue = 'default'`)).toBe('Refund')
      expect(await Queue.push(new Sync(ids - 1))).toMatchObject({ duplicate: false })
      expect(await Queue.size('other')).toBe(3)
      await app.shutdown()
      expect(await rowsRead(schema)).toBeLessThan(100 * BACKLOG)
    })
  })

  test('clearing leaves a job that a worker is just taking', async () => {
    const { schema } = await boot('a url')
    const [{ id }] = await push(3)
    const worker = new pg.Client(postgres.server.url)
    await worker.connect()
    onTestFinished(() => worker.end())
    await worker.query(
      `BEGIN; SELECT ${schema}.move_to_active('default', 'token', 600000, ${Date.now()}, NULL, NULL, NULL)`,
    )
    const cleared = Queue.clear('default')
    await waitFor(() => sql("SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock'"), PATIENTLY)
    await worker.query('COMMIT')
    expect(await cleared).toBe(2)
    expect(await sql(`SELECT id FROM ${schema}.job`)).toBe(id)
  })

  test('a role that may not analyze the tables still does not scan them', async () => {
    const { schema } = await boot('a url')
    await sql(`CREATE ROLE app LOGIN IN ROLE pg_read_all_data, pg_write_all_data; ANALYZE ${schema}.job`)
    const app = await bootPostgres([Sync], {
      ...(await postgres.source('a url', 'app')),
      schema,
      timeout: '60s',
    })
    const log = captureLog()
    await push(10)
    await work(10)
    await push(300)
    await work(20)
    await app.shutdown()
    await rowsRead(schema)
    expect(
      await sql(`SELECT seq_tup_read FROM pg_stat_user_tables WHERE relid = '${schema}.job'::regclass`),
    ).toBe('0')
    expect(log).not.toHaveBeenCalled()
  })
})
