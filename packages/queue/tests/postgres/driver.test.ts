import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Bus, Job, Queue, Schedule } from '@facade/queue'
import { createPostgresBackend, Queue as PlainQueue } from 'bullmq'
import pg from 'pg'
import { hasPostgres, runScript, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { emptied } from '../bullmq/helpers.ts'
import { captureLog, shop, withCode } from '../helpers.ts'
import { bootPostgres, usePostgres } from './helpers.ts'

const CLI = new URL('../../src/cli.ts', import.meta.url)
const APP = ['--app', fileURLToPath(new URL('../fixtures/app.ts', import.meta.url))]
const command = (name: string, options: object, env = {}) =>
  runScript(CLI, { args: [name, ...APP], env: { CONNECTION: JSON.stringify(options), ...env } })

test.each([
  [{}, /either a url or a pool/],
  [{ url: 'redis://127.0.0.1' }, /postgres:\/\//],
  [{ url: 'postgres://127.0.0.1/db', schema: 'jobs"; DROP' }, /only letters/],
  [{ url: 'postgres://127.0.0.1/db', timeout: 'soon' }, /soon/],
])('refuses the options %j', async (options, message) => {
  await bootPostgres([], options)
  await expect(Queue.size()).rejects.toMatchObject(withCode('E_CONFIG_INVALID', message))
})

describe.skipIf(!hasPostgres)('Postgres', () => {
  const postgres = usePostgres()
  const sql = (text: string) => postgres.server.sql(text)
  const boot = (jobs, options = {}) => bootPostgres(jobs, { url: postgres.server.url, ...options })

  test('with BullMQ 5, says what to install', { timeout: 60_000 }, async () => {
    const { stderr } = await command(
      'status',
      { url: postgres.server.url },
      {
        FACADE_ALIASES: JSON.stringify({ bullmq: 'bullmq-5' }),
        NODE_OPTIONS: `--import ${new URL('../fixtures/use-versions.ts', import.meta.url).href}`,
      },
    )
    expect(stderr).toMatch(/npm install bullmq@6 pg \(E_PEER_MISSING\)/)
  })

  test('keeps text that jsonb refuses, the order of keys, and a unique id of any length', async () => {
    const text = 'a\0b\ud800 \\u0000'
    const data = { zebra: text, a: 1e-7, [text]: -0 }
    const seen = []
    class Odd extends Job<any> {
      static tries = 2
      uniqueId = () => this.data.unique
      async handle({ progress }) {
        seen.push(this.data)
        await progress(50, text)
        throw new Error(text)
      }
    }
    await boot([Odd])
    const log = captureLog()
    const queue = 'odd'
    const unique = Array.from({ length: 500 }, () => crypto.randomUUID()).join('\0')
    await Queue.push(new Odd({ unique }), { queue: 'unique', tries: Number.MAX_SAFE_INTEGER })
    expect(
      await Queue.bulk([new Odd({ unique }), new Odd({ unique: `${unique}.` })], { queue: 'unique' }),
    ).toMatchObject([{ duplicate: true }, { duplicate: false }])

    const batch = await Bus.batch([new Odd(data)], { queue, name: text })
    await Queue.work({ queues: [queue] })
    await emptied(queue)
    expect(seen.map(Object.entries)).toEqual([Object.entries(data), Object.entries(data)])
    expect(await batch.fresh()).toMatchObject({ name: text, firstError: { message: text } })
    expect(await Queue.failed({ queue })).toMatchObject([
      { data, error: { message: 'a\uFFFDb\uFFFD \\u0000' } },
    ])
    expect(log.mock.calls.map(([, message]) => message)).toEqual(['The job Odd has failed.'])

    expect([await Bus.findBatch(text), await Queue.progress(text)]).toEqual([undefined, undefined])
    await expect(Queue.retry(text)).rejects.toMatchObject({ code: 'E_JOB_NOT_FOUND' })
  })

  test('a bulk, a chain or a batch that Postgres refuses is an error, and leaves no job', async () => {
    const { Ship, Refund, jobs } = shop()
    await boot(jobs, { schema: 'refusing' })
    await Queue.size()
    await sql("ALTER TABLE refusing.job ADD CHECK (name <> 'Refund')")
    for (const add of [Queue.bulk, Bus.chain, Bus.batch])
      await expect(add([new Ship(), new Refund()])).rejects.toMatchObject(withCode('E_QUEUE_FAILED', /check/))
    expect(await sql('SELECT count(*) FROM refusing.job')).toBe('0')
  })

  test('one connection listens for all the queues of a process, until its workers have stopped', async () => {
    const { Ship, jobs, ran } = shop()
    await boot(jobs)
    const listeners = () => sql("SELECT count(*) FROM pg_stat_activity WHERE query ~ 'LISTEN \\w+;'")
    const queues = Array.from({ length: 15 }, (_, index) => `queue ${index}`)
    const worker = await Queue.work({ queues })
    await waitFor(async () => (await listeners()) === '1')
    await Ship.dispatch(1, { queue: queues.at(-1) })
    await waitFor(() => ran.length === 1)
    await worker.stop()
    await waitFor(async () => (await listeners()) === '0')
  })

  test('works on a pool of one client, and under fake timers', async () => {
    const { Ship, jobs, ran } = shop()
    const pool = new pg.Pool({ connectionString: postgres.server.url, max: 1 })
    const app = await bootPostgres(jobs, { pool })
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    await Queue.work({ queues: ['single'] })
    for (const count of [1, 2]) {
      await Ship.dispatch(count, { queue: 'single', delay: '50ms' })
      await waitFor(() => ran.length === count)
    }
    vi.useRealTimers()
    await app.shutdown()
    expect((await pool.query('SELECT 1 AS one')).rows).toEqual([{ one: 1 }])
    await pool.end()
  })

  test('servers that start at once make the tables once', async () => {
    const { Ship, jobs } = shop()
    const apps = await Promise.all(
      Array.from({ length: 6 }, () => boot(jobs, { schema: 'rush', timeout: '60s' })),
    )
    await Promise.all(apps.map((app) => app.run(() => Bus.batch([new Ship()]))))
    expect(await sql('SELECT count(*) FROM rush.facade_batches')).toBe('6')
  })

  test(
    'a role that may not create tables works after the documented steps',
    { timeout: 60_000 },
    async () => {
      const { Ship, jobs, names } = shop()
      await sql('CREATE DATABASE limited')
      await sql('CREATE ROLE app LOGIN')
      const url = postgres.server.url.replace(/postgres$/, 'limited')
      await boot(jobs, { url: url.replace('postgres@', 'app@') })
      await expect(Queue.size()).rejects.toMatchObject(withCode('E_QUEUE_FAILED', /facade-queue migrate/))

      expect(await command('migrate', { url })).toMatchObject({ code: 0, stderr: '' })
      const docs = readFileSync(new URL('../../../../docs/postgres.md', import.meta.url), 'utf8')
      const owner = new pg.Pool({ connectionString: url })
      await owner.query(docs.match(/^GRANT .* SCHEMA bullmq TO app;$/gm).join('\n'))
      await owner.end()

      const log = captureLog()
      await Bus.batch([new Ship()], { onFinish: new Ship() })
      await Bus.chain([new Ship(), new Ship()])
      await Queue.work()
      await waitFor(() => names().length === 4)
      await emptied()
      expect(log).not.toHaveBeenCalled()
    },
  )

  test('expired batches and the markers of callbacks and ticks are removed', async () => {
    const { Ship, Refund, jobs, names } = shop()
    await boot(jobs, { schema: 'tidy', batchRetention: '1ms' })
    await Queue.work()
    for (let round = 1; round <= 3; round++) {
      await sql('UPDATE tidy.dedup SET expire_at_ms = 0')
      const batch = await Bus.batch([new Ship()], { onFinish: new Refund() })
      await waitFor(async () => names().length === 2 * round && !(await batch.fresh()))
      await emptied()
    }
    const count = (table: string) => sql(`SELECT count(*) FROM tidy.${table}`).then(Number)
    expect([await count('facade_batches'), await count('facade_batch_results')]).toEqual([1, 1])
    expect(await count('dedup')).toBeLessThan(2)

    Schedule.job(new Ship(), { every: '100ms', overlap: true })
    for (let tick = 0; tick < 3; tick++) {
      await sql('UPDATE tidy.job SET finished_at_ms = 0')
      await waitFor(async () => (await Schedule.runDue()).length === 1)
      await emptied()
    }
    expect(await count('job')).toBe(1)
  })

  test('removes a large expired batch in steps', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs, { schema: 'large', timeout: '60s' })
    const { id } = await Bus.batch([new Ship()])
    await sql(`SET search_path TO large;
      INSERT INTO facade_batch_results SELECT '${id}', generate_series(1, 25000), 'succeeded';
      UPDATE facade_batches SET expires_at = now();
      CREATE TABLE steps (removed bigint);
      CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN INSERT INTO large.steps SELECT count(*) FROM gone; RETURN NULL; END';
      CREATE TRIGGER note AFTER DELETE ON facade_batch_results REFERENCING OLD TABLE AS gone EXECUTE FUNCTION note()`)
    const next = await Bus.batch([new Ship()])
    expect(await sql('SELECT id FROM large.facade_batches')).toBe(next.id)
    expect(await sql('SELECT max(removed), sum(removed) FROM large.steps')).toBe('10000|25000')
  })

  describe('a tick that a late server adds again, after its job has ended,', () => {
    test.each([false, true])('does not hold its key (failed: %s)', async (declined) => {
      class Report extends Job {
        uniqueId = () => 'one'
        handle = () => (declined ? Promise.reject(new Error('declined')) : undefined)
      }
      const queue = `late ${declined}`
      await boot([Report])
      captureLog()
      // Under one name, the second case would wait out the first one's claim to the same tick.
      Schedule.job(new Report(), { name: queue, every: '10000d', catchUp: '10000d', queue })
      await Schedule.runDue()
      await Queue.work({ queues: [queue] })
      await emptied(queue)
      // As for a server that read the note before the first had written it.
      await sql("DELETE FROM bullmq.facade_notes WHERE kind = 'tick'")
      await Schedule.runDue()
      await sql("DELETE FROM bullmq.facade_notes WHERE kind = 'tick'")
      expect(await Queue.size(queue)).toBe(0)
      expect(await Queue.push(new Report(), { queue })).toMatchObject({ duplicate: false })
    })

    test('does not stop the task if that server dies', async () => {
      const { Ship, jobs } = shop()
      const queue = 'died'
      await boot(jobs)
      Schedule.job(new Ship(), { every: '100ms', queue })
      await Schedule.runDue()
      await Queue.work({ queues: [queue] })
      await emptied(queue)
      await sql(`INSERT INTO bullmq.dedup SELECT queue, dedup_id, id FROM bullmq.job WHERE queue = 'died'`)
      await waitFor(async () => (await Schedule.runDue()).length === 1)
    })
  })

  test(
    'works on when more jobs come due than a fetch can make ready in time',
    { timeout: 60_000 },
    async () => {
      const { Ship, jobs, ran } = shop()
      await boot(jobs, { schema: 'due', timeout: '60s' })
      await Queue.bulk(
        Array.from({ length: 2500 }, () => new Ship()),
        { delay: '1ms' },
      )
      // BullMQ writes an event for each job. With this, a few thousand take as long as a million.
      await sql(`CREATE FUNCTION due.slow() RETURNS trigger AS 'BEGIN PERFORM pg_sleep(0.01); RETURN NEW; END' LANGUAGE plpgsql;
      CREATE TRIGGER slow BEFORE INSERT ON due.event FOR EACH ROW EXECUTE FUNCTION due.slow()`)
      await boot(jobs, { schema: 'due', timeout: '2s' })
      captureLog()
      for (const _ of [1, 2]) await Queue.work()
      await waitFor(() => ran.length > 2, { timeout: 40_000 })
      expect(await sql("SELECT count(*) FROM due.job WHERE state = 'delayed'")).toBe('0')
    },
  )

  test('joins a burst of pushes into a few commits, and gives each caller its own answer', async () => {
    class Sync extends Job<number> {
      uniqueId = () => String(this.data)
      handle() {}
    }
    const { Ship, Refund, jobs } = shop()
    await boot([...jobs, Sync], { schema: 'burst', timeout: '60s' })
    await Queue.size()
    const ships = await Promise.all(Array.from({ length: 1000 }, (_, index) => Ship.dispatch(index)))
    expect(ships.filter(({ duplicate }) => duplicate)).toEqual([])
    expect(await Queue.size()).toBe(1000)
    expect(Number(await sql('SELECT count(DISTINCT xmin::text) FROM burst.job'))).toBeLessThan(20)

    const syncs = await Promise.all(Array.from({ length: 40 }, (_, index) => Sync.dispatch(index >> 1)))
    expect(syncs.filter(({ duplicate }) => duplicate)).toHaveLength(20)
    expect(new Set(syncs.map(({ id }) => id)).size).toBe(20)

    await sql("ALTER TABLE burst.job ADD CHECK (name <> 'Refund')")
    const results = await Promise.allSettled([
      ...ships.slice(0, 30).map(() => Ship.dispatch()),
      Refund.dispatch(),
    ])
    expect(results.map(({ status }) => status)).toEqual([...Array(30).fill('fulfilled'), 'rejected'])
    expect(await Queue.size()).toBe(1050)
  })

  test('adds a chain of over 1,000 steps with only its first step ready', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs, { schema: 'long', timeout: '60s' })
    await Bus.chain(Array.from({ length: 2001 }, () => new Ship()))
    expect(await sql('SELECT state, pending_deps, count(*) FROM long.job GROUP BY 1, 2 ORDER BY 2')).toBe(
      'waiting|0|1\nwaiting-children|1|2000',
    )
  })

  test('makes its tables again after they were dropped', async () => {
    await boot([], { schema: 'dropped' })
    await Queue.size()
    await sql('DROP SCHEMA dropped CASCADE')
    await expect(Queue.size()).rejects.toMatchObject({ code: 'E_QUEUE_FAILED' })
    expect(await Queue.size()).toBe(0)
  })

  test("BullMQ's own client finds the jobs", async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    const { id } = await Ship.dispatch(7, { queue: 'plain' })
    const plain = new PlainQueue('plain', { connection: postgres.server.url }, createPostgresBackend)
    onTestFinished(() => plain.close())
    expect(await plain.getJob(id)).toMatchObject({ name: 'Ship', data: '{"v":1,"data":7}' })
  })

  test('finishes a batch that was stored in layout 1', async () => {
    const { jobs, ran } = shop()
    await sql(readFileSync(new URL('../fixtures/postgres-v1.sql', import.meta.url), 'utf8'))
    await boot(jobs, { schema: 'stored' })
    const id = '7c9e6679-7425-40de-944b-e07fc1f90ae7'
    expect(await Bus.findBatch(id)).toMatchObject({ name: 'Import', total: 3, succeeded: 1, finished: false })
    await Queue.size()
    await sql(`SET search_path TO stored;
      SELECT add_job('default', 'second', 'Ship', to_jsonb('{"v":1,"batch":{"id":"${id}","index":1},"data":2}'::text),
        '{"removeOnComplete":true}', 0, 0, 0, 1, NULL, NULL, NULL, NULL, NULL, false)`)
    await Queue.work()
    await waitFor(() => ran.length === 3)
    expect(ran).toEqual([
      ['Ship', 2],
      ['Ship', 'added'],
      ['Refund', 'done'],
    ])
  })
})
