import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { memoryStore, RateLimiter } from '@facade/cache'
import { redisStore } from '@facade/cache/redis'
import { Job, Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { rateLimited, withoutOverlapping } from '@facade/queue/middleware'
import { runJob } from '@facade/queue/testing'
import { hasRedis, startRedis, spawnScript, startProxy, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { emptied, useRedis } from '../bullmq/helpers.ts'
import start, { Exclusive } from '../fixtures/exclusive-app.ts'
import { captureLog, withCode } from '../helpers.ts'
import { boot, gatedWork, jobWith } from './helpers.ts'

describe.skipIf(!hasRedis)('on Redis', { timeout: 90_000 }, () => {
  const redis = useRedis()

  async function bootBehindProxy(jobs) {
    const proxy = await startProxy(redis.server.port)
    onTestFinished(() => proxy.stop())
    await boot(jobs, { stores: { redis: redisStore({ url: `redis://127.0.0.1:${proxy.port}` }) } })
    return proxy
  }

  test('a thousand rate-limited jobs all run, in few attempts', async () => {
    const counts = { attempts: 0, done: 0 }
    const Limited = jobWith(
      () => (counts.attempts++, rateLimited('carrier', { limit: 20, per: '100ms' })),
      () => counts.done++,
    )
    const { url } = redis.server
    await boot([Limited], { stores: { redis: redisStore({ url }) }, connection: bullmqConnection({ url }) })
    await Promise.all(Array.from({ length: 1000 }, () => Limited.dispatch({})))
    await Promise.all([Queue.work({ concurrency: 10 }), Queue.work({ concurrency: 10 })])
    await waitFor(() => counts.done === 1000, { timeout: 80_000 })
    // Released until the next window, they would need 25,000.
    expect(counts.attempts).toBeLessThan(5000)
    await expect.poll(() => redis.admin.keys('cache:*'), { timeout: 10_000 }).toEqual([])
  })

  test.each([
    ['rateLimited()', (store) => rateLimited('carrier', { limit: 9, per: '1h', store })],
    ['withoutOverlapping()', (store) => withoutOverlapping('order', { store })],
  ])('%s warns once of a store in memory, and only if the queue is shared', async (name, middleware) => {
    const { url } = redis.server
    const Limited = jobWith(middleware)
    const stores = { memory: memoryStore(), redis: redisStore({ url }) }
    const warningsOf = async (store, options) => {
      const app = await boot([Limited], options)
      const log = captureLog()
      await Queue.work()
      for (const _ of [1, 2]) await Limited.dispatch(store)
      await emptied()
      await app.shutdown()
      return log.mock.calls.map(([, message]) => message)
    }
    const connection = bullmqConnection({ url })
    expect(await warningsOf(undefined, { connection })).toEqual([
      expect.stringContaining(`${name} holds only within this process`),
    ])
    expect(await warningsOf('redis', { connection, stores })).toEqual([])
    expect(await warningsOf(undefined, {})).toEqual([])
  })

  test('a Redis that is out of memory takes a refund', async () => {
    await using server = await startRedis({ args: ['--maxmemory', '1'] })
    const rule = { limit: 2, per: '1h' } as const
    class Dropped extends Job {
      middleware() {
        return [rateLimited('carrier', rule), () => {}]
      }
      handle() {}
    }
    await boot([], { stores: { redis: redisStore({ url: server.url }) } })
    await runJob(new Dropped())
    expect(await RateLimiter.peek('carrier', rule)).toMatchObject({ remaining: 2 })
    expect(Number(await server.command('ttl', 'cache:redis#1:limit:carrier'))).toBeGreaterThan(3000)
  })

  test('a lock outlasts its ttl while its worker lives, and is freed when that is killed', async () => {
    await start(redis.server.url)
    await Exclusive.dispatch({ sleeps: 600_000 }, { queue: 'doomed' })
    const app = fileURLToPath(new URL('../fixtures/exclusive-app.ts', import.meta.url))
    const worker = spawnScript(new URL('../../src/cli.ts', import.meta.url), {
      args: ['work', '--app', app, '--queue', 'doomed'],
      env: { REDIS_URL: redis.server.url },
    })
    onTestFinished(() => worker.stop())
    await worker.waitForLine('holding', { timeout: 60_000 })

    await Exclusive.dispatch({ sleeps: 0 })
    await Queue.work()
    await sleep(3000)
    expect(await Queue.size()).toBe(1)

    worker.kill('SIGKILL')
    await worker.exited
    expect(await redis.admin.pttl('cache:redis#1:lock:order')).toBeLessThanOrEqual(2000)
    await emptied()
    expect(await Queue.failed()).toEqual([])
  })

  test.each([
    ['rateLimited', () => rateLimited('carrier', { limit: 1, per: '1h' })],
    ['withoutOverlapping', () => withoutOverlapping('order')],
  ])('%s holds a job back while the cache is down, and uses no try', async (_, middleware) => {
    const work = vi.fn()
    const Limited = jobWith(middleware, work)
    const proxy = await bootBehindProxy([Limited])
    const log = captureLog()
    await proxy.setMode('refuse')
    await Limited.dispatch({})
    await Queue.work()
    await waitFor(() => log.mock.calls.length > 0)
    expect(log).toHaveBeenCalledWith(
      'warn',
      expect.stringContaining('cannot reach the cache'),
      expect.anything(),
    )
    expect(work).not.toHaveBeenCalled()

    await proxy.setMode('pass')
    await emptied()
    expect(work).toHaveBeenCalledOnce()
  })

  test('a job is told to stop once a silent cache has not confirmed its lock for a ttl', async () => {
    const { runs, work } = gatedWork()
    const proxy = await bootBehindProxy([])
    captureLog()
    const running = runJob(new (jobWith(() => withoutOverlapping('order', { ttl: '600ms' }), work))({}))
    await waitFor(() => runs.length === 1)
    await proxy.setMode('silent')
    await waitFor(() => runs[0].signal.aborted)
    await proxy.setMode('pass')
    await expect(running).rejects.toMatchObject(withCode('E_JOB_INTERRUPTED'))
  })

  test('a job has completed although its lock cannot be released', async () => {
    const proxy = await bootBehindProxy([])
    const log = captureLog()
    const Cutting = jobWith(
      () => withoutOverlapping('order'),
      () => proxy.setMode('refuse'),
    )
    ;(await runJob(new Cutting({}))).assertCompleted()
    expect(log).toHaveBeenCalledExactlyOnceWith(
      'error',
      "Could not release the lock 'order'.",
      expect.anything(),
    )
  })
})
