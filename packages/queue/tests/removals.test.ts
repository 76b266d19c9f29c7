// Cancel, debounce, keepFailed and a limit for each key, where only a real server has the race or the stored data.

import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { postgresStore } from '@facade/cache/postgres'
import { redisStore } from '@facade/cache/redis'
import { Bus, Queue } from '@facade/queue'
import { withoutOverlapping } from '@facade/queue/middleware'
import { Redis } from 'ioredis'
import pg from 'pg'
import {
  checkOutSecondRelease,
  hasPostgres,
  hasRedis,
  hasSecondRelease,
  runScript,
  startPostgres,
  startRedis,
  waitFor,
} from 'test-servers'
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest'
import { PostgresSession } from '../src/drivers/bullmq/postgres/session.ts'
import { RedisSession } from '../src/drivers/bullmq/redis/session.ts'
import { connectionTo, Reindex } from './fixtures/debounce-app.ts'
import stored from './fixtures/debounce-v1.json' with { type: 'json' }
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'
import { boot, jobWith } from './limits/helpers.ts'

const LONG_WAIT = { timeout: 30_000 }
const APP = 'tests/fixtures/debounce-app.ts'

const emptied = () => waitFor(async () => (await Queue.size()) === 0, LONG_WAIT)
const failedCount = async () => (await Queue.counts()).failed

afterEach(() => void vi.restoreAllMocks())

for (const [name, isInstalled, startServer, Session] of [
  ['Redis', hasRedis, startRedis, RedisSession],
  ['Postgres', hasPostgres, startPostgres, PostgresSession],
] as const) {
  // BullMQ 5 has no Postgres.
  if (name === 'Postgres' && process.env.FACADE_ALIASES) continue
  describe.skipIf(!isInstalled)(name, { timeout: 60_000 }, () => {
    let server: Awaited<ReturnType<typeof startServer>>
    let namespace: string
    beforeAll(async () => void (server = await startServer()))
    afterAll(() => server.stop())
    beforeEach(() => void (namespace = `test_${crypto.randomUUID().slice(0, 8)}`))

    const connect = (options?: object) => connectionTo(server.url, namespace, options)
    const start = (jobs, options?: object) => bootQueue({ jobs, connections: { main: connect(options) } })

    /** Lets something happen just before the next removal reaches the server. */
    function beforeNextRemoval(happen: () => Promise<unknown>) {
      const { removeJobs } = Session.prototype
      vi.spyOn(Session.prototype, 'removeJobs').mockImplementationOnce(async function (...args) {
        await happen()
        return removeJobs.apply(this, args)
      })
    }

    async function ask(onRedis: (redis: Redis) => Promise<unknown>, sql: string) {
      if (name === 'Redis') {
        const redis = new Redis(server.url)
        return onRedis(redis).finally(() => redis.disconnect())
      }
      const pool = new pg.Pool({ connectionString: server.url })
      const { rows } = await pool.query({ text: sql, rowMode: 'array' })
      await pool.end()
      return rows.flat()
    }
    const debounceLists = () =>
      ask(
        (redis) => redis.keys(`${namespace}#1:debounce:*`),
        `SELECT kind FROM ${namespace}.facade_notes WHERE kind LIKE 'debounce:%'`,
      )
    const storedJobs = () =>
      ask((redis) => redis.keys(`${namespace}:*:*-*-*-*-????????????`), `SELECT id FROM ${namespace}.job`)

    function recordRuns() {
      const ran: string[] = []
      vi.spyOn(Reindex.prototype, 'handle').mockImplementation(function () {
        ran.push(this.data)
      })
      return ran
    }

    test.each([false, true])(
      'a job that ends during its cancel is not cancelled (it fails: %s)',
      async (declined) => {
        const { Charge, jobs, names } = shop()
        await start(jobs)
        captureLog()
        const { id } = await Charge.dispatch({ declined })
        beforeNextRemoval(() => Queue.work().then(emptied))
        expect(await Queue.cancel(id)).toBe(false)
        expect([names(), await failedCount()]).toEqual([['Charge'], Number(declined)])
      },
    )

    test('a failed job that is retried while it is being forgotten stays', async () => {
      const { Charge, jobs } = shop()
      await start(jobs)
      captureLog()
      const { id } = await Charge.dispatch({ declined: true })
      const worker = await Queue.work()
      await emptied().then(worker.stop)
      beforeNextRemoval(() => Queue.retry(id))
      await expect(Queue.forget(id)).rejects.toMatchObject(withCode('E_JOB_NOT_FOUND'))
      expect(await Queue.size()).toBe(1)
    })

    test.each([0, '1h'] as const)(
      'a worker removes the job that a producer could not, with a window of %s',
      async (debounce) => {
        const ran = recordRuns()
        await start([Reindex])
        const log = captureLog()
        await Reindex.dispatch('old', { debounce })
        beforeNextRemoval(() => Promise.reject(new Error('cut off')))
        await Reindex.dispatch('new', { debounce: 0 })
        expect([await Queue.size(), log.mock.calls.length]).toEqual([2, 1])
        const worker = await Queue.work()
        await emptied().then(worker.stop)
        expect([ran, await debounceLists()]).toEqual([['new'], []])
      },
    )

    test('a debounced job that has ended before its dispatch returns leaves nothing', async () => {
      const ran = recordRuns()
      await start([Reindex])
      const { push } = Session.prototype
      vi.spyOn(Session.prototype, 'push').mockImplementationOnce(async function (messages) {
        const ids = await push.call(this, messages)
        const worker = await Queue.work()
        await emptied().then(worker.stop)
        return ids
      })
      await Reindex.dispatch('quick', { debounce: 0 })
      expect([ran, await debounceLists()]).toEqual([['quick'], []])
    })

    test('a shutdown lets debounced dispatches that are under way finish', async () => {
      const ran = recordRuns()
      const app = await start([Reindex])
      await Queue.size()
      const dispatches = Promise.allSettled(
        ['old', 'new'].map((text) => Reindex.dispatch(text, { debounce: 0 })),
      )
      await app.shutdown()
      expect(await dispatches).toMatchObject([{ status: 'fulfilled' }, { status: 'fulfilled' }])
      await start([Reindex])
      await Queue.work().then(emptied)
      expect(ran).toEqual(['new'])
    })

    if (name === 'Postgres')
      test('the id of a debounced dispatch that failed expires', async () => {
        await start([Reindex])
        vi.spyOn(Session.prototype, 'push').mockRejectedValueOnce(new Error('cut off'))
        await expect(Reindex.dispatch('lost', { debounce: 0 })).rejects.toThrow(/cut off/)
        await ask(async () => {}, `UPDATE ${namespace}.facade_notes SET expires_at = now()`)
        await Queue.cancel((await Reindex.dispatch('elsewhere', { debounce: 0, queue: 'other' })).id, 'other')
        expect(await debounceLists()).toEqual([])
      })

    test('a debounced dispatch that fails replaces nothing', async () => {
      const ran = recordRuns()
      await start([Reindex])
      await Reindex.dispatch('stored', { debounce: 0 })
      vi.spyOn(Session.prototype, 'push').mockRejectedValueOnce(new Error('cut off'))
      await expect(Reindex.dispatch('lost', { debounce: 0 })).rejects.toThrow(/cut off/)
      await Queue.work().then(emptied)
      expect(ran).toEqual(['stored'])
    })

    test('four producers at once leave one job, and a cancel leaves nothing', async () => {
      const producers = ['a', 'b', 'c', 'd']
      await bootQueue({
        jobs: [Reindex],
        default: 'a',
        connections: Object.fromEntries(producers.map((each) => [each, connect()])),
      })
      for (let round = 0; round < 15; round++) {
        const pushed = await Promise.all(
          producers.map((connection) => Reindex.dispatch(connection, { connection, debounce: '1h' })),
        )
        expect(await Queue.size()).toBe(1)
        const answers = await Promise.all(pushed.map(({ id }) => Queue.cancel(id)))
        expect(answers.filter(Boolean)).toHaveLength(1)
      }
      // The id of a job that was replaced as it was being added may stay until the next dispatch.
      await Queue.cancel((await Reindex.dispatch('last', { debounce: '1h' })).id)
      expect([await debounceLists(), await storedJobs()]).toEqual([[], []])
    })

    test('a debounced job has its stored form', async () => {
      await start([Reindex])
      const { id } = await Reindex.dispatch('stored', { debounce: '1h' })
      const [payload] = (await ask(
        (redis) => redis.hmget(`${namespace}:default:${id}`, 'data'),
        `SELECT data FROM ${namespace}.job`,
      )) as string[]
      expect(JSON.parse(payload)).toEqual(stored.payload)
      expect(await debounceLists()).toEqual([
        name === 'Redis' ? namespace + stored.redisKey : stored.postgresKind,
      ])
    })

    test.skipIf(!hasSecondRelease)(
      'a worker of 0.2 runs plain jobs, and keeps a debounced one for a retry',
      async () => {
        const release = await checkOutSecondRelease()
        onTestFinished(() => release.stop())
        const old = join(release.directory, 'packages/queue')
        cpSync(join(import.meta.dirname, '..', APP), join(old, APP))
        const ran = recordRuns()
        await start([Reindex], { keepFailed: '1h' })
        await Queue.cancel((await Reindex.dispatch('cancelled')).id)
        await Reindex.dispatch('plain')
        await Reindex.dispatch('replaced', { debounce: 0 })
        const { id } = await Reindex.dispatch('last', { debounce: 0 })
        const { stdout } = await runScript(join(old, 'src/cli.ts'), {
          args: ['work', '--app', join(old, APP), '--stop-when-empty'],
          env: { URL: server.url, NAMESPACE: namespace },
        })
        expect(stdout.match(/^ran .*/gm)).toEqual(['ran plain'])
        expect(await Queue.failed()).toMatchObject([
          { id, data: 'last', error: { message: expect.stringMatching(/Upgrade/) } },
        ])
        await Queue.retry(id)
        await Queue.work().then(emptied)
        expect(ran).toEqual(['last'])
      },
    )

    test('keepFailed removes old failures with the rest of their chains, and keeps later ones', async () => {
      const { Charge, Ship, jobs, names } = shop()
      await bootQueue({
        jobs,
        default: 'forEver',
        connections: { forEver: connect(), pruning: connect({ keepFailed: '1h' }) },
      })
      captureLog()
      const now = Date.now.bind(Date)
      const worker = await Queue.work({ concurrency: 10 })
      await Bus.chain([new Charge({ declined: true }), new Ship()])
      await Queue.bulk(Array.from({ length: 110 }, () => new Charge({ declined: true })))
      await emptied()
      vi.spyOn(Date, 'now').mockImplementation(() => now() + 3_600_000)
      const { id } = await Charge.dispatch({ declined: true })
      await emptied().then(worker.stop)
      expect(await failedCount()).toBe(112)

      await Queue.work({ connection: 'pruning' })
      await expect.poll(storedJobs, LONG_WAIT).toEqual([expect.stringContaining(id)])
      expect(names()).not.toContain('Ship')
    })

    test('a running worker removes a failure once keepFailed has passed', async () => {
      const { Charge, jobs, names } = shop()
      await start(jobs, { keepFailed: '200ms' })
      captureLog()
      await Queue.work()
      await Charge.dispatch({ declined: true })
      await expect.poll(storedJobs, LONG_WAIT).toEqual([])
      expect(names()).toEqual(['Charge'])
    })

    test.each([0, -1, 'soon'])('keepFailed: %s is refused', async (keepFailed) => {
      await start([], { keepFailed })
      await expect(Queue.size()).rejects.toMatchObject(withCode('E_CONFIG_INVALID'))
    })

    test('two workers together run no more jobs of a key than its limit', async () => {
      let [running, most] = [0, 0]
      const Tenant = jobWith(
        () => withoutOverlapping('tenant', { limit: 3 }),
        async () => {
          most = Math.max(most, ++running)
          await waitFor(() => most >= 3, LONG_WAIT)
          await sleep(20)
          running--
        },
      )
      const { url } = server
      const main =
        name === 'Redis' ? redisStore({ url, prefix: namespace }) : postgresStore({ url, schema: namespace })
      await boot([Tenant], { stores: { main }, connection: connect() })
      await Queue.bulk(Array.from({ length: 12 }, () => new Tenant({})))
      await Promise.all([Queue.work({ concurrency: 4 }), Queue.work({ concurrency: 4 })])
      await emptied()
      expect([most, await failedCount()]).toEqual([3, 0])
    })
  })
}

test.skipIf(!hasRedis)(
  'a full Redis stores nothing of a debounced job, and still runs one that it has',
  async () => {
    const server = await startRedis()
    const admin = new Redis(server.url)
    onTestFinished(() => (admin.disconnect(), server.stop()))
    const handle = vi.spyOn(Reindex.prototype, 'handle').mockReturnValue()
    await bootQueue({ jobs: [Reindex], connections: { main: connectionTo(server.url, 'bull') } })
    await Reindex.dispatch('stored', { debounce: 0 })
    await admin.config('SET', 'maxmemory', '1')
    await expect(Reindex.dispatch('refused', { debounce: 0 })).rejects.toMatchObject({
      code: 'E_QUEUE_FAILED',
    })
    const worker = await Queue.work()
    await emptied().then(worker.stop)
    expect([handle.mock.contexts, await admin.keys('*debounce*')]).toMatchObject([[{ data: 'stored' }], []])
  },
)
