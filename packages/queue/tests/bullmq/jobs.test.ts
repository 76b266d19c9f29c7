import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { inspect } from 'node:util'
import { codec } from '@facade/core'
import { preventStrayCalls } from '@facade/core/testing'
import { Bus, Job, Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { Cluster, Redis } from 'ioredis'
import { hasRedis, startRedis, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bootQueue, captureLog, shop, withCode } from '../helpers.ts'
import { emptied, useRedis } from './helpers.ts'

test.each([
  ['no url', {}, /either a url or a client/],
  ['an HTTP url', { url: 'http://user:hunter2@127.0.0.1' }, /percent-encoded/],
  ['a client of another library', { client: {} }, /made by ioredis/],
  ['a client with a keyPrefix', { client: new Redis({ lazyConnect: true, keyPrefix: 'app:' }) }, /keyPrefix/],
  [
    'a prefix with an empty hash tag',
    { client: new Cluster([], { lazyConnect: true }), prefix: '{}x' },
    /hash tag/,
  ],
  ['a stallTimeout of zero', { url: 'redis://127.0.0.1:1', stallTimeout: 0 }, /stallTimeout/],
  ['a negative maxStalls', { url: 'redis://127.0.0.1:1', maxStalls: -1 }, /maxStalls/],
])('%s is refused at first use', async (_, options, message) => {
  await bootQueue({ connections: { redis: bullmqConnection(options) } })
  const error = await Queue.size().catch((error) => error)
  expect(error).toMatchObject(withCode('E_CONFIG_INVALID', message))
  expect(inspect(error)).not.toContain('hunter2')
})

describe.skipIf(!hasRedis)('one server', () => {
  const redis = useRedis()
  const { boot, plainQueue } = redis
  /** All but the few keys that BullMQ has for each queue. */
  const leftovers = async () =>
    (await redis.admin.keys('*')).filter((key) => !/:(id|meta|events|marker|stalled(-check)?)$/.test(key))

  test("works through the user's client, whatever its options, and leaves it alone", async () => {
    const { Charge, jobs } = shop()
    const client = new Redis(redis.server.url, {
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
    expect([client.status, await redis.admin.dbsize()]).toEqual(['wait', 0])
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
    await redis.admin.config('RESETSTAT')
    const scripts = async () =>
      [...(await redis.admin.info('commandstats')).matchAll(/cmdstat_eval(?:sha)?:calls=(\d+)/g)].reduce(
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
    expect(Math.round((await redis.admin.ttl(`bull#1:batch:${id}`)) / 86_400)).toBe(90)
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
    const lookalikes = [
      { name: 'DelayedError' },
      { name: 'UnrecoverableError' },
      { message: 'bullmq:rateLimitExceeded' },
      { message: '' },
    ]
    await Queue.bulk(lookalikes.map((lookalike) => new Throwing(lookalike)))
    await Queue.work()
    await emptied()
    expect((await Queue.failed()).map(({ attempts }) => attempts)).toEqual([2, 2, 2, 2])
  })

  describe('the stored format', () => {
    const stored = JSON.parse(readFileSync(new URL('../fixtures/stored-v1.json', import.meta.url), 'utf8'))

    test('of version 1 is still read', async () => {
      const { jobs, ran } = shop()
      captureLog()
      await boot(jobs)
      await redis.admin.hset(stored.batch.key, stored.batch.fields)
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

    test('of a batch that has grown keeps no message of a job that is queued', async () => {
      const { Ship, jobs } = shop()
      const count = 2000
      class Load extends Job {
        async handle({ batch }) {
          await (await batch()).add(Array.from({ length: count }, (_, index) => new Ship({ index })))
        }
      }
      Object.assign(Ship, { queue: 'added' })
      await boot([...jobs, Load], { timeout: '60s' })
      const { id } = await Bus.batch([new Load()], { name: 'load', priority: 2 })
      await Queue.work()
      await waitFor(async () => (await Bus.findBatch(id)).succeeded === 1, { timeout: 60_000 })
      const fields = await redis.admin.hkeys((await redis.admin.keys(`*batch:${id}`))[0])
      const own = fields.filter((field) => !/^added:0:[\w-]{20}:0$/.test(field))
      expect(own.sort().join(' ')).toBe('allowFailures createdAt failed job:0 name skipped succeeded total')
      expect([fields.length - own.length, await Queue.size('added')]).toEqual([count, count])
      const [last] = await plainQueue('added').getPrioritized(count - 1, count - 1)
      expect(last.data).toEqual({
        v: 1,
        batch: { id, index: count, priority: 2 },
        data: { index: count - 1 },
      })
    })

    test('is what we write', async () => {
      const { Ship, jobs } = shop()
      await boot(jobs)
      await Ship.dispatch({ orderId: 7 }, { backoff: ['1s', '5s'], timeout: '30s' })
      await Queue.bulk([new Ship({ at: new Date(0), total: 10n }), new Ship()])
      const written = await plainQueue().getWaiting()
      expect(written.map(({ name, data }) => ({ name, data }))).toEqual(stored.jobs.slice(0, 3))
    })

    test('of data from a later codec is kept as failed', async () => {
      const { jobs, ran } = shop()
      captureLog()
      await boot(jobs)
      const unreadable = { v: 1, data: { ...codec.pack(1n), $facade: 9 } }
      await plainQueue().add('Ship', unreadable)
      await Queue.work()
      await emptied()
      expect(await Queue.failed()).toMatchObject([
        { error: { message: expect.stringMatching(/cannot be read/) } },
      ])
      expect(ran).toEqual([])
    })
  })

  describe('a worker that dies while handing over', () => {
    test('leaves a counted job that does not run again, and whose callback is still queued', async () => {
      const { Ship, Refund, jobs, names } = shop()
      await boot(jobs)
      const { id } = await Bus.batch([new Ship()], { onSuccess: new Refund() })
      await redis.admin.hset(`bull#1:batch:${id}`, { 'job:0': 'succeeded', succeeded: 1, finishedAt: 1 })
      await Queue.work()
      await emptied()
      expect(names()).toEqual(['Refund'])
    })

    test('cannot make two workers queue one callback', async () => {
      const { Ship, Refund, jobs } = shop()
      const app = await boot(jobs)
      const { id } = await Bus.batch([new Ship()], { onSuccess: new Refund(), onFinish: new Refund() })
      const other = bullmqConnection({ url: redis.server.url })({ app, name: 'other' })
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
    class Unlocked extends Job {
      async handle({ id, attempt, signal, fail }) {
        if (attempt > 1) return events.push('again')
        await redis.admin.del(`bull:default:${id}:lock`)
        await once(signal, 'abort')
        events.push(signal.reason.code)
        fail('too late')
      }
      failed = () => events.push('failed')
    }
    captureLog()
    await boot([Unlocked], { stallTimeout: '600ms' })
    await Unlocked.dispatch()
    await Queue.work()
    await emptied()
    expect([events.slice(0, 2), await Queue.failed()]).toEqual([['E_JOB_INTERRUPTED', 'again'], []])
  })

  test('a chain that is added in several parts runs in order', async () => {
    const { Ship, jobs, ran } = shop()
    await boot(jobs)
    const steps = Array.from({ length: 1003 }, (_, index) => index)
    await Bus.chain(steps.map((step) => new Ship(step)))
    await Queue.work({ concurrency: 3 })
    await emptied()
    expect([ran.map(([, step]) => step), await leftovers()]).toEqual([steps, []])
  })

  test('a push, a bulk and a chain are stored whole after the scripts were flushed', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    const calls = [
      () => Ship.dispatch(),
      () => Queue.bulk([new Ship(), new Ship()]),
      () => Bus.chain([new Ship(), new Ship()]),
    ]
    for (const call of [...calls, ...calls]) {
      await redis.admin.script('FLUSH')
      await call()
    }
    expect(await plainQueue().getJobCounts('waiting', 'waiting-children')).toMatchObject({
      waiting: 8,
      'waiting-children': 2,
    })
  })

  test('a worker on several queues leaves to others the jobs that it has no slot for', async () => {
    const attempts = []
    let finish
    class Slow extends Job {
      handle = () => new Promise((resolve) => (finish = resolve))
    }
    class Quick extends Job {
      handle = ({ attempt }) => attempts.push(attempt)
    }
    await boot([Slow, Quick])
    await Queue.work({ queues: ['default', 'a', 'b'] })
    await waitFor(async () => /blocked_clients:3/.test(await redis.admin.info('clients')))
    await Slow.dispatch()
    await waitFor(() => finish)
    for (const queue of ['a', 'b']) await Queue.bulk([new Quick(), new Quick()], { queue })
    await Queue.work({ queues: ['a', 'b'] })
    await waitFor(() => attempts.length === 4)
    finish()
    expect(attempts).toEqual([1, 1, 1, 1])
  })

  test('a worker that stays full stops waiting, so that idle workers hear of new jobs', async () => {
    let finish
    class Slow extends Job {
      handle = () => new Promise((resolve) => (finish = resolve))
    }
    const { Ship, jobs, ran } = shop()
    const blocked = (count) =>
      waitFor(async () => (await redis.admin.info('clients')).includes(`blocked_clients:${count}\r`), {
        timeout: 3000,
      })
    await boot([Slow, ...jobs])
    await Queue.work({ queues: ['default', 'other'] })
    await blocked(2)
    await Slow.dispatch()
    await blocked(0)
    await Ship.dispatch(undefined, { queue: 'other' })
    finish()
    await waitFor(() => ran.length === 1)
  })

  test('a job that a running one pushes to a more urgent queue goes next', async () => {
    const { Ship, jobs, ran } = shop()
    class Pushing extends Job<number> {
      handle = () =>
        Ship.dispatch(this.data, { queue: 'urgent' }).then(() => ran.push(['Pushing', this.data]))
    }
    await boot([...jobs, Pushing])
    const numbers = Array.from({ length: 30 }, (_, index) => index)
    await Queue.bulk(numbers.map((number) => new Pushing(number)))
    await Queue.work({ queues: ['urgent', 'default'] })
    await waitFor(() => ran.length === 60)
    expect(ran).toEqual(
      numbers.flatMap((number) => [
        ['Pushing', number],
        ['Ship', number],
      ]),
    )
  })

  test('a worker follows a rate limit that was set in BullMQ', async () => {
    const { Ship, jobs, ran } = shop()
    await boot(jobs)
    await plainQueue().setGlobalRateLimit(1, 200)
    await Queue.bulk([new Ship(), new Ship(), new Ship()])
    await Queue.work({ concurrency: 3 })
    await emptied()
    expect(ran).toHaveLength(3)
  })

  test("retry and forget find no job by the name of one of a queue's own keys", async () => {
    const { Ship, Charge, jobs } = shop()
    captureLog()
    await boot(jobs)
    await Charge.dispatch({ declined: true })
    await using worker = await Queue.work()
    await emptied()
    await worker.stop()
    await Ship.dispatch()
    for (const id of ['meta', 'wait', 'failed']) {
      await expect(Queue.retry(id)).rejects.toMatchObject(withCode('E_JOB_NOT_FOUND'))
      await expect(Queue.forget(id)).rejects.toMatchObject(withCode('E_JOB_NOT_FOUND'))
    }
  })

  test('preventStrayCalls() stops it', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    preventStrayCalls()
    for (const call of [() => Ship.dispatch(), () => Bus.batch([]), () => Queue.work(), () => Queue.failed()])
      await expect(call()).rejects.toMatchObject(withCode('E_STRAY_CALL', /Queue.fake\(\)/))
  })

  test('a shutdown waits for a batch that is under way, which takes two calls', async () => {
    const { Ship, jobs } = shop()
    const app = await boot(jobs)
    await Promise.all([Bus.batch([new Ship(), new Ship()]), app.shutdown()])
    expect(await plainQueue().count()).toBe(2)
  })

  test('a shutdown waits for a push that is under way', async () => {
    const { Ship, jobs } = shop()
    const app = await boot(jobs)
    const pushes = [Ship.dispatch(), Queue.bulk(Array.from({ length: 100 }, () => new Ship()))]
    await app.shutdown()
    await Promise.all(pushes)
    expect(await plainQueue().count()).toBe(101)
  })

  test("a refusal is typed, queues nothing, and does not show the job's data", async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    await redis.admin.config('SET', 'maxmemory', 1)
    onTestFinished(() => redis.admin.config('SET', 'maxmemory', 0))
    const error = await Bus.batch([new Ship('hunter2')]).catch((error) => error)
    expect(error).toMatchObject(withCode('E_QUEUE_FAILED', /OOM/))
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2')
    expect(await redis.admin.dbsize()).toBe(0)
  })

  test('a database that does not exist is an error, and not database 0', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs, { url: `${redis.server.url}/99` })
    await expect(Ship.dispatch()).rejects.toThrow('DB index is out of range')
    expect(await redis.admin.dbsize()).toBe(0)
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
