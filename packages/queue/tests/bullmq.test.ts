import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { inspect } from 'node:util'
import { codec } from '@facade/core'
import { preventStrayCalls } from '@facade/core/testing'
import { Bus, Job, Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { queueConformance } from '@facade/queue/conformance'
import { Queue as PlainQueue } from 'bullmq'
import { Cluster, Redis } from 'ioredis'
import { hasRedis, startProxy, startRedis, startRedisCluster, waitFor } from 'test-servers'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'

const emptied = (queue?: string) => waitFor(async () => (await Queue.size(queue)) === 0, { timeout: 20_000 })
const recovered = () =>
  waitFor(
    () =>
      Queue.size().then(
        () => true,
        () => false,
      ),
    { timeout: 20_000 },
  )

test.each([
  [{}, /either a url or a client/],
  [{ url: 'http://user:hunter2@127.0.0.1' }, /percent-encoded/],
  [{ client: {} }, /made by ioredis/],
  [{ client: new Redis({ lazyConnect: true, keyPrefix: 'app:' }) }, /keyPrefix/],
  [{ client: new Cluster([], { lazyConnect: true }), prefix: '{}x' }, /hash tag/],
  [{ url: 'redis://127.0.0.1:1', stallTimeout: 0 }, /stallTimeout/],
  [{ url: 'redis://127.0.0.1:1', maxStalls: -1 }, /maxStalls/],
])('wrong options are refused at first use %#', async (options, message) => {
  await bootQueue({ connections: { redis: bullmqConnection(options) } })
  const error = await Queue.size().catch((error) => error)
  expect(error).toMatchObject(withCode('E_CONFIG_INVALID', message))
  expect(inspect(error)).not.toContain('hunter2')
})

describe.skipIf(!hasRedis)('one server', () => {
  let server: Awaited<ReturnType<typeof startRedis>>
  let admin: Redis

  beforeAll(async () => {
    server = await startRedis()
    admin = new Redis(server.url)
  })
  afterAll(() => (admin.disconnect(), server.stop()))
  beforeEach(() => admin.flushall())

  const boot = (jobs, options = {}) =>
    bootQueue({ jobs, connections: { redis: bullmqConnection({ url: server.url, ...options }) } })
  const plainQueue = (name = 'default') => {
    const queue = new PlainQueue(name, { connection: admin })
    onTestFinished(() => queue.close())
    return queue
  }
  /** All but the few keys that BullMQ has for each queue. */
  const leftovers = async () =>
    (await admin.keys('*')).filter((key) => !/:(id|meta|events|marker|stalled(-check)?)$/.test(key))

  describe('conformance', () => {
    for (const { name, run } of queueConformance((context) => bullmqConnection({ url: server.url })(context)))
      test(name, run)
  })

  test("works through the user's client, whatever its options, and leaves it alone", async () => {
    const { Charge, jobs } = shop()
    const client = new Redis(server.url, {
      lazyConnect: true,
      protocol: 2,
      stringNumbers: true,
      enableAutoPipelining: true,
      db: 3,
    })
    captureLog()
    const app = await boot(jobs, { url: undefined, client })
    const batch = await Bus.batch([new Charge({ declined: true })])
    await Queue.work()
    await emptied()
    expect([await batch.fresh(), await Queue.failed()]).toMatchObject([{ failed: 1 }, [{ name: 'Charge' }]])
    await app.shutdown()
    expect([client.status, await admin.dbsize()]).toEqual(['wait', 0])
  })

  test("BullMQ's own API reads our jobs, and retries them", async () => {
    const { Charge, jobs, ran } = shop()
    captureLog()
    await boot(jobs)
    const { id } = await Charge.dispatch({ declined: true }, { tries: 2 })
    const queue = plainQueue()
    expect(await queue.getWaiting()).toMatchObject([
      { id, name: 'Charge', data: { data: { declined: true } }, opts: { attempts: 2 } },
    ])
    await Queue.work()
    await emptied()
    const [failed] = await queue.getFailed()
    expect(failed).toMatchObject({ id, failedReason: 'declined', attemptsMade: 2 })
    await failed.retry()
    await waitFor(() => ran.length === 3)
  })

  test('a push and a job take one command each', async () => {
    const { Ship, jobs, ran } = shop()
    await boot(jobs)
    await Ship.dispatch()
    await admin.config('RESETSTAT')
    const scripts = async () =>
      [...(await admin.info('commandstats')).matchAll(/cmdstat_eval(?:sha)?:calls=(\d+)/g)].reduce(
        (sum, [, calls]) => sum + +calls,
        0,
      )
    for (let count = 0; count < 200; count++) await Ship.dispatch()
    expect(await scripts()).toBe(200)
    await Queue.work()
    await waitFor(() => ran.length === 201)
    expect(await scripts()).toBeLessThan(450)
  })

  test('finished jobs, chains and batches, and forgotten ones, leave nothing behind', async () => {
    const { Ship, Charge, Refund, jobs, ran } = shop()
    captureLog()
    await boot(jobs, { batchRetention: '1ms' })
    Refund.queue = 'refunds'
    await Ship.dispatch()
    await Bus.chain([new Ship(), new Refund(), new Ship()])
    await Bus.chain([new Charge({ declined: true }), new Refund(), new Ship()])
    await Bus.batch([new Ship(), new Refund()], {
      onSuccess: new Ship(),
      onFailure: new Ship(),
      onFinish: new Refund(),
    })
    await Bus.batch([])
    await Queue.work({ queues: ['default', 'refunds'] })
    await waitFor(() => ran.length === 9)
    await Queue.forget((await waitFor(async () => (await Queue.failed())[0])).id)
    await vi.waitFor(async () => expect(await leftovers()).toEqual(['bull#1:failed-queues']), 10_000)
    expect(ran).toHaveLength(9)
  })

  test('the record of an unfinished batch expires, but not before its jobs are due', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    const { id } = await Bus.batch([new Ship()], { delay: '60d' })
    expect(Math.round((await admin.ttl(`bull#1:batch:${id}`)) / 86_400)).toBe(90)
  })

  test('a chain stays stopped when its failed step is removed in a dashboard', async () => {
    const { Ship, Charge, jobs, names } = shop()
    captureLog()
    await boot(jobs)
    await Bus.chain([new Charge({ declined: true }), new Ship(), new Ship()])
    await Queue.work()
    await emptied()
    await (await plainQueue().getFailed())[0].remove()
    await emptied()
    expect([names(), await leftovers()]).toEqual([['Charge'], ['bull#1:failed-queues']])
  })

  test('takes a long chain and a big batch in one step each', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs, { timeout: '25s' })
    const many = Array.from({ length: 10_000 }, (_, index) => new Ship(index))
    await Bus.chain(many)
    await Bus.batch(many)
    expect(await plainQueue().getJobCounts('waiting', 'waiting-children')).toMatchObject({
      waiting: 10_001,
      'waiting-children': 9999,
    })
  })

  test("a job's error cannot pass for one of BullMQ's signals", async () => {
    class Throwing extends Job<object> {
      static tries = 2
      handle = () => Promise.reject(Object.assign(new Error('boom'), this.data))
    }
    captureLog()
    await boot([Throwing])
    const disguises = [
      { name: 'DelayedError' },
      { name: 'UnrecoverableError' },
      { message: 'bullmq:rateLimitExceeded' },
      { message: '' },
    ]
    await Queue.bulk(disguises.map((disguise) => new Throwing(disguise)))
    await Queue.work()
    await emptied()
    expect((await Queue.failed()).map(({ attempts }) => attempts)).toEqual([2, 2, 2, 2])
  })

  describe('the stored format', () => {
    const stored = JSON.parse(readFileSync(new URL('fixtures/stored-v1.json', import.meta.url), 'utf8'))

    test('of version 1 is still read', async () => {
      const { jobs, ran } = shop()
      captureLog()
      await boot(jobs)
      await admin.hset(stored.batch.key, stored.batch.fields)
      await plainQueue().addBulk(stored.jobs)
      await Queue.work()
      await emptied()
      expect(ran).toEqual([
        ['Ship', { orderId: 7 }],
        ['Ship', { at: new Date(0), total: 10n }],
        ['Ship', undefined],
        ['Charge', { declined: true }],
        ['Ship', 'member'],
        ['Refund', 'chain'],
        ['Refund', 'batch'],
      ])
      expect(await Bus.findBatch('b1')).toMatchObject({ total: 2, succeeded: 2, createdAt: new Date(1e12) })
    })

    test('is what we write', async () => {
      const { Ship, jobs } = shop()
      await boot(jobs)
      await Ship.dispatch({ orderId: 7 }, { backoff: ['1s', '5s'], timeout: '30s' })
      await Queue.bulk([new Ship({ at: new Date(0), total: 10n }), new Ship()])
      const written = await plainQueue().getWaiting()
      expect(written.map(({ name, data }) => ({ name, data }))).toEqual(stored.jobs.slice(0, 3))
    })

    test('of another version or program is kept as failed', async () => {
      const { jobs, ran } = shop()
      captureLog()
      await boot(jobs)
      const unreadable = { v: 1, data: { ...codec.pack(1n), $facade: 9 } }
      await plainQueue().addBulk(
        [{ v: 2 }, { orderId: 7 }, unreadable].map((data) => ({ name: 'Ship', data })),
      )
      await Queue.work()
      await emptied()
      const messages = (await Queue.failed()).map(({ error }) => error.message).sort()
      expect(messages).toEqual(
        [/cannot be read/, /has format 2/, /not queued by/].map((text) => expect.stringMatching(text)),
      )
      expect(ran).toEqual([])
    })
  })

  describe('a worker that dies while handing over', () => {
    test('leaves a counted job that does not run again, and whose callback is made up', async () => {
      const { Ship, Refund, jobs, names } = shop()
      await boot(jobs)
      const { id } = await Bus.batch([new Ship()], { onSuccess: new Refund() })
      await admin.hset(`bull#1:batch:${id}`, { 'job:0': 'succeeded', succeeded: 1, finishedAt: 1 })
      await Queue.work()
      await emptied()
      expect(names()).toEqual(['Refund'])
    })

    test('cannot make two workers queue one callback', async () => {
      const { Ship, Refund, jobs } = shop()
      const app = await boot(jobs)
      const { id } = await Bus.batch([new Ship()], { onSuccess: new Refund(), onFinish: new Refund() })
      const other = bullmqConnection({ url: server.url })({ app, name: 'other' })
      onTestFinished(() => other.close())
      const settle = () => other.batches.settle(id, 0, 'succeeded')
      await Promise.all([settle(), settle(), settle()])
      expect([await Queue.size(), await plainQueue().drain()]).toEqual([3, undefined])
      await settle()
      expect([await Queue.size(), await Bus.findBatch(id)]).toMatchObject([0, { succeeded: 1 }])
    })
  })

  test('a job that has lost its lock is aborted, and its failure does not count', async () => {
    const events = []
    class Robbed extends Job {
      async handle({ id, attempt, signal, fail }) {
        if (attempt > 1) return events.push('again')
        await admin.del(`bull:default:${id}:lock`)
        await once(signal, 'abort')
        events.push(signal.reason.code)
        fail('too late')
      }
      failed = () => events.push('failed')
    }
    captureLog()
    await boot([Robbed], { stallTimeout: '600ms' })
    await Robbed.dispatch()
    await Queue.work()
    await emptied()
    expect([events.slice(0, 2), await Queue.failed()]).toEqual([['E_JOB_INTERRUPTED', 'again'], []])
  })

  test('preventStrayCalls() stops it', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    preventStrayCalls()
    for (const call of [() => Ship.dispatch(), () => Bus.batch([]), () => Queue.work(), () => Queue.failed()])
      await expect(call()).rejects.toMatchObject(withCode('E_STRAY_CALL', /Queue.fake\(\)/))
  })

  test('a shutdown waits for a push that is under way', async () => {
    const { Ship, jobs } = shop()
    const app = await boot(jobs)
    const pushes = [Ship.dispatch(), Queue.bulk(Array.from({ length: 100 }, () => new Ship()))]
    await app.shutdown()
    await Promise.all(pushes)
    expect(await plainQueue().count()).toBe(101)
  })

  test('outlasts a flush of the scripts, and a jump of the clock', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    await Ship.dispatch()
    await admin.script('FLUSH')
    const now = performance.now.bind(performance)
    const jump = vi.spyOn(performance, 'now').mockImplementation(() => now() - 60_000)
    onTestFinished(() => jump.mockRestore())
    await Ship.dispatch()
    expect(await Queue.size()).toBe(2)
  })

  test("a refusal is typed, queues nothing, and does not show the job's data", async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    await admin.config('SET', 'maxmemory', 1)
    onTestFinished(() => admin.config('SET', 'maxmemory', 0))
    const error = await Bus.batch([new Ship('hunter2')]).catch((error) => error)
    expect(error).toMatchObject(withCode('E_QUEUE_FAILED', /OOM/))
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2')
    expect(await admin.dbsize()).toBe(0)
  })

  describe.each(['refuse', 'silent', 'drop'] as const)('with Redis in mode %s', (mode) => {
    async function bootBehindProxy(jobs, options = {}) {
      const proxy = await startProxy(server.port)
      onTestFinished(() => proxy.stop())
      const url = `redis://127.0.0.1:${proxy.port}`
      const app = await boot(jobs, { url, timeout: '1s', stallTimeout: '500ms', ...options })
      return { proxy, app, log: captureLog() }
    }

    test('every call fails with a typed error, and works again afterwards', async () => {
      const { Ship, jobs } = shop()
      const { proxy, app } = await bootBehindProxy(jobs)
      await proxy.setMode(mode)
      const calls = [
        Ship.dispatch(),
        Bus.batch([]),
        Bus.findBatch('1'),
        Queue.failed(),
        Queue.retry('1'),
        Queue.work(),
      ]
      for (const { reason } of await Promise.allSettled(calls))
        expect(reason).toMatchObject(withCode('E_QUEUE_UNAVAILABLE'))
      expect((await app.health()).services.queue).toMatchObject({ ok: false })
      await proxy.setMode('pass')
      await recovered()
      expect([(await app.health()).ok, await Queue.size()]).toEqual([true, 0])
    })

    test('a worker carries on afterwards, and finishes its batch', async () => {
      let fault
      class Cutting extends Job {
        handle = () => (fault ??= proxy.setMode(mode))
      }
      const { Ship, jobs, names } = shop()
      const { proxy } = await bootBehindProxy([...jobs, Cutting], { maxStalls: 20 })
      await recovered()
      const batch = await Bus.batch([new Cutting()], { onSuccess: new Ship() })
      await Queue.work()
      await waitFor(
        () =>
          fault &&
          Queue.size().then(
            () => false,
            () => true,
          ),
      )
      await proxy.setMode('pass')
      await waitFor(() => names().length, { timeout: 20_000 })
      await recovered()
      expect(await batch.fresh()).toMatchObject({ succeeded: 1, failed: 0 })
    })

    test('a worker stops, although it cannot store the result of its job', async () => {
      let stopped
      class Stopping extends Job {
        async handle() {
          await proxy.setMode(mode)
          stopped = worker.stop().then(() => 'stopped')
        }
      }
      const { proxy } = await bootBehindProxy([Stopping])
      await recovered()
      const worker = await Queue.work({ grace: '10m' })
      await Bus.batch([new Stopping()])
      expect(await waitFor(() => stopped)).toBe('stopped')
    })
  })

  test('what was reported as failed is not carried out when the network delivers it after all', async () => {
    const { Ship, jobs } = shop()
    await using proxy = await startProxy(server.port)
    await boot(jobs, { url: `redis://127.0.0.1:${proxy.port}`, timeout: '1s' })
    await recovered()
    await Ship.dispatch()
    await admin.config('RESETSTAT')
    await proxy.setMode('silent')
    const results = await Promise.allSettled([
      Ship.dispatch(),
      Bus.chain([new Ship()]),
      Bus.batch([new Ship()]),
    ])
    expect(results.map(({ reason }) => reason.code)).toEqual(Array(3).fill('E_QUEUE_UNAVAILABLE'))
    await proxy.setMode('pass')
    // Each of the scripts asks for the time, which proves that it did arrive.
    await waitFor(async () => /cmdstat_time:calls=[1-3],/.test(await admin.info('commandstats')))
    await recovered()
    expect([await Queue.size(), await admin.keys('*batch*')]).toEqual([1, []])
  })

  test('a worker logs an outage, and not every attempt to reconnect', async () => {
    await using proxy = await startProxy(server.port)
    const log = captureLog()
    await boot([], { url: `redis://127.0.0.1:${proxy.port}` })
    await Queue.work()
    await proxy.setMode('refuse')
    const refusals = () => log.mock.calls.filter(([, , { error }]) => error.message.includes('ECONNREFUSED'))
    await waitFor(() => refusals().length)
    for (let attempt = 0; attempt < 3; attempt++) await expect(Queue.size()).rejects.toThrow('unavailable')
    expect(refusals()).toHaveLength(1)
  })

  test('a database that does not exist is an error, and not database 0', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs, { url: `${server.url}/99` })
    await expect(Ship.dispatch()).rejects.toThrow('DB index is out of range')
    expect(await admin.dbsize()).toBe(0)
  })

  test('takes jobs for more queues than it keeps open', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    const queues = Array.from({ length: 600 }, (_, index) => `customer-${index}`)
    await Promise.all(queues.map((queue) => Ship.dispatch(undefined, { queue })))
    expect(new Set(await Promise.all(queues.map((queue) => Queue.size(queue))))).toEqual(new Set([1]))
  })

  test('a wrong password fails a worker at its start, and is not shown', async () => {
    await using guarded = await startRedis({ password: 'right' })
    await boot([], { url: `redis://:hunter2@127.0.0.1:${guarded.port}` })
    const error = await Queue.work().catch((error) => error)
    expect(error).toMatchObject(withCode('E_QUEUE_FAILED', /WRONGPASS/))
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2')
  })
})

describe.skipIf(!hasRedis)('a cluster', () => {
  let cluster: Awaited<ReturnType<typeof startRedisCluster>>
  beforeAll(async () => void (cluster = await startRedisCluster()))
  afterAll(() => cluster.stop())

  const connection = (context) =>
    bullmqConnection({ client: new Cluster(cluster.nodes, { lazyConnect: true }) })(context)
  for (const { name, run } of queueConformance(connection)) test(name, run)

  test('a chain crosses queues', async () => {
    const { Ship, Refund, jobs, names } = shop()
    Refund.queue = 'refunds'
    await bootQueue({ jobs, connections: { connection } })
    await Bus.chain([new Ship(), new Refund(), new Ship()])
    await Queue.work({ queues: ['default', 'refunds'], concurrency: 3 })
    await waitFor(() => names().length === 3)
    expect(names()).toEqual(['Ship', 'Refund', 'Ship'])
  })
})
