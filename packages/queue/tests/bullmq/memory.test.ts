// A Redis that has reached `maxmemory`, and what keeps it from getting there.

import { CacheServiceProvider } from '@facade/cache'
import { redisStore } from '@facade/cache/redis'
import { createApp } from '@facade/core'
import { Bus, Job, Queue, QueueServiceProvider } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { rateLimited, withoutOverlapping } from '@facade/queue/middleware'
import { hasRedis, waitFor } from 'test-servers'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { captureLog, shop, withCode } from '../helpers.ts'
import { emptied, useRedis } from './helpers.ts'

describe.skipIf(!hasRedis)('Redis', () => {
  const redis = useRedis()
  const outOfMemory = withCode('E_QUEUE_FAILED', /OOM/)
  /** A limit that no amount of draining gets below. */
  const exhaust = () => redis.admin.config('SET', 'maxmemory', 1)
  afterEach(() => redis.admin.config('SET', 'maxmemory', 0, 'maxmemory-policy', 'noeviction'))

  test('that is full of jobs is unhealthy, until a worker has drained it', async () => {
    const { Ship, jobs, ran } = shop()
    const log = captureLog()
    const app = await redis.boot(jobs)
    const used = Number(/used_memory:(\d+)/.exec(await redis.admin.info('memory'))[1])
    await redis.admin.config('SET', 'maxmemory', used + 3_000_000)
    let accepted = 0
    const fill = async () => {
      for (; ; accepted++) await Ship.dispatch('x'.repeat(50_000))
    }
    await expect(fill()).rejects.toMatchObject(outOfMemory)
    expect((await app.health()).ok).toBe(false)
    await Queue.work()
    await emptied()
    expect([ran.length, (await app.health()).ok, log.mock.calls]).toEqual([accepted, true, []])
  })

  test('that is out of memory refuses new jobs in every form', async () => {
    const { Ship, jobs } = shop()
    const app = await redis.boot(jobs)
    await exhaust()
    expect((await app.health()).ok).toBe(false)
    for (const push of [
      () => Ship.dispatch(),
      () => Ship.dispatch(undefined, { delay: '1h' }),
      () => Ship.dispatch(undefined, { priority: 1 }),
      () => Queue.bulk([new Ship(), new Ship()]),
      () => Bus.chain([new Ship(), new Ship()]),
      () => Bus.batch([new Ship()]),
    ])
      await expect(push()).rejects.toMatchObject(outOfMemory)
    expect(await redis.admin.dbsize()).toBe(0)
  })

  test('that is out of memory lets retries, chains, batches and their callbacks finish', async () => {
    const { Ship, Charge, Refund, jobs, ran } = shop()
    captureLog()
    await redis.boot(jobs)
    await Ship.dispatch('delayed', { delay: '100ms' })
    await Charge.dispatch({ declined: true }, { tries: 2, backoff: '10ms' })
    await Bus.chain([new Ship('step'), new Charge({ declined: true })], { onFailure: new Refund('chain') })
    const batch = await Bus.batch([new Ship('member')], { onSuccess: new Refund('batch') })
    await exhaust()
    await Queue.work()
    await waitFor(() => ran.length === 8)
    await emptied()
    const labels = ran.flatMap(([, data]) => (typeof data === 'string' ? data : []))
    expect(labels.sort()).toEqual(['batch', 'chain', 'delayed', 'member', 'step'])
    expect([await batch.fresh(), (await Queue.failed()).length]).toMatchObject([{ succeeded: 1 }, 2])
  })

  test('that is out of memory renews locks, stores progress, and recovers a stalled job', async () => {
    const attempts = []
    class Long extends Job {
      async handle({ id, attempt, progress }) {
        attempts.push(attempt)
        const lock = `bull:default:${id}:lock`
        if (attempt === 1) return redis.admin.del(lock)
        await progress(50)
        const expiry = await redis.admin.pexpiretime(lock)
        await waitFor(async () => (await redis.admin.pexpiretime(lock)) > expiry + 100)
        attempts.push((await Queue.progress(id)).percent)
      }
    }
    captureLog()
    await redis.boot([Long], { stallTimeout: '1s' })
    await Long.dispatch()
    await exhaust()
    await Queue.work()
    await emptied()
    expect(attempts).toEqual([1, 2, 50])
  })

  test('that is out of memory and also holds the cache runs jobs that need a lock and a rate limit', async () => {
    const { Ship, jobs, ran } = shop()
    Object.assign(Ship.prototype, {
      middleware: () => [withoutOverlapping('key'), rateLimited('key', { limit: 9, per: '1m' })],
    })
    const { url } = redis.server
    await createApp({
      providers: [CacheServiceProvider, QueueServiceProvider],
      config: {
        cache: { stores: { redis: redisStore({ url }) } },
        queue: { connections: { redis: bullmqConnection({ url }) }, jobs },
      },
    })
    await Queue.bulk([new Ship(), new Ship()])
    await exhaust()
    await Queue.work()
    await emptied()
    expect(ran).toHaveLength(2)
  })

  test('that is out of memory can be paused, cleared and pruned', async () => {
    const { Ship, Charge, jobs } = shop()
    captureLog()
    await redis.boot(jobs)
    await Queue.bulk([new Charge({ declined: true }), new Charge({ declined: true })])
    await using worker = await Queue.work()
    await emptied()
    await worker.stop()
    await Bus.batch([new Ship(), new Ship()])
    await exhaust()
    await Queue.pause()
    await Queue.retry((await Queue.failed())[0].id)
    expect([await Queue.clear('default'), await Queue.pruneFailed({ olderThan: 0 })]).toEqual([3, 1])
  })

  test('keeps the two ends of a huge error message, and the frames of its stack', async () => {
    class Verbose extends Job {
      async handle({ progress }) {
        await progress(1, 'y'.repeat(100_000))
        throw new Error(`start ${'x'.repeat(100_000)} end`)
      }
    }
    captureLog()
    await redis.boot([Verbose])
    await Queue.bulk(Array.from({ length: 20 }, () => new Verbose()))
    await Queue.work()
    await emptied()
    const [{ error }] = await Queue.failed()
    expect(error.message).toMatch(/^start x+ \[… \d+ characters cut …\] x+ end$/)
    expect(error.stack).toMatch(/^Error: start [^]* end\n +at Verbose.handle/)
    await Queue.pruneFailed({ olderThan: 0 })
    expect(await redis.admin.memory('USAGE', 'bull:default:events', 'SAMPLES', 0)).toBeLessThan(20 * 15_000)
  })

  test.each(['allkeys-lru', 'volatile-lru'])('with %s gets one warning, in the log', async (policy) => {
    const [log, warn] = [captureLog(), vi.spyOn(console, 'warn')]
    await redis.admin.config('SET', 'maxmemory-policy', policy)
    await redis.boot([])
    await Queue.work({ queues: ['a', 'b'] })
    expect([log.mock.calls.map((call) => call.slice(0, 2)), warn.mock.calls]).toEqual([
      [['warn', expect.stringMatching(`${policy}.*noeviction`)]],
      [],
    ])
  })
})
