import { setTimeout as sleep } from 'node:timers/promises'
import { Bus, Job, Queue } from '@facade/queue'
import { hasRedis, startProxy, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { captureLog, shop, withCode } from '../helpers.ts'
import { emptied, recovered, useRedis } from './helpers.ts'

describe.skipIf(!hasRedis)('an outage', () => {
  const redis = useRedis()
  const { boot } = redis

  describe.each(['refuse', 'silent', 'drop'] as const)('with Redis in mode %s', (mode) => {
    async function bootBehindProxy(jobs, options = {}) {
      const proxy = await startProxy(redis.server.port)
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

  test('a worker logs an outage, and not every attempt to reconnect', async () => {
    await using proxy = await startProxy(redis.server.port)
    const log = captureLog()
    await boot([], { url: `redis://127.0.0.1:${proxy.port}` })
    await Queue.work()
    await proxy.setMode('refuse')
    const refusals = () => log.mock.calls.filter(([, , { error }]) => error.message.includes('ECONNREFUSED'))
    await waitFor(() => refusals().length)
    for (let attempt = 0; attempt < 3; attempt++) await expect(Queue.size()).rejects.toThrow('unavailable')
    expect(refusals()).toHaveLength(1)
  })

  test('a push that was refused before it was sent is never sent later', async () => {
    const { Ship, jobs } = shop()
    await using proxy = await startProxy(redis.server.port)
    await boot(jobs, { url: `redis://127.0.0.1:${proxy.port}`, timeout: '300ms' })
    for (const mode of ['refuse', 'silent'] as const) {
      await proxy.setMode(mode)
      const results = await Promise.allSettled([
        Ship.dispatch(),
        Bus.chain([new Ship()]),
        Bus.batch([new Ship()]),
      ])
      for (const { reason } of results)
        expect(reason).toMatchObject({
          code: 'E_QUEUE_UNAVAILABLE',
          message: expect.not.stringContaining('may have'),
        })
    }
    await proxy.setMode('pass')
    await recovered()
    expect(await redis.admin.keys('*')).toEqual([])
  })

  test.each([
    ['push', 'silent', (Ship) => Ship.dispatch()],
    ['push', 'drop', (Ship) => Ship.dispatch()],
    ['bulk', 'drop', (Ship) => Queue.bulk([new Ship(), new Ship()])],
    ['chain', 'silent', (Ship) => Bus.chain([new Ship(), new Ship()])],
    ['batch', 'silent', (Ship) => Bus.batch([new Ship()])],
  ] as const)('a %s that meets the mode %s says that it may have been stored', async (_, mode, call) => {
    const { Ship, jobs } = shop()
    await using proxy = await startProxy(redis.server.port)
    await boot(jobs, { url: `redis://127.0.0.1:${proxy.port}`, timeout: '500ms' })
    await recovered()
    await proxy.setMode(mode)
    await expect(call(Ship)).rejects.toMatchObject(withCode('E_QUEUE_UNAVAILABLE', /may have been stored/))
  })

  test('a job that ends while its connection is cut runs once', async () => {
    let runs = 0
    await using proxy = await startProxy(redis.server.port)
    class Cutting extends Job {
      async handle() {
        runs++
        proxy.cutConnections()
        await sleep(20)
      }
    }
    captureLog()
    await boot([Cutting], { url: `redis://127.0.0.1:${proxy.port}` })
    await Cutting.dispatch()
    await Queue.work()
    await waitFor(async () => (await redis.plainQueue().getJobCountByTypes('waiting', 'active')) === 0)
    expect(runs).toBe(1)
  })

  test('a worker that is stopping stores a result once a short outage is over', async () => {
    await using proxy = await startProxy(redis.server.port)
    let stopped: Promise<void> | undefined
    class Stopping extends Job {
      async handle() {
        await proxy.setMode('refuse')
        stopped = worker.stop()
      }
    }
    const log = captureLog()
    await boot([Stopping], { url: `redis://127.0.0.1:${proxy.port}`, timeout: '20s' })
    const worker = await Queue.work()
    await redis.plainQueue().add('Stopping', { v: 1 })
    await waitFor(() => stopped && log.mock.calls.length)
    await sleep(100)
    await proxy.setMode('pass')
    await stopped
    expect(await Queue.size()).toBe(0)
  })

  test('a lock whose renewal failed is renewed as soon as Redis is back', async () => {
    await using proxy = await startProxy(redis.server.port)
    let finish
    class Slow extends Job {
      handle = () => new Promise((resolve) => (finish = resolve))
    }
    captureLog()
    await boot([Slow], { url: `redis://127.0.0.1:${proxy.port}`, stallTimeout: '9s' })
    const { id } = await Slow.dispatch()
    await Queue.work()
    await waitFor(() => finish)
    const lockLeft = () => redis.admin.pttl(`bull:default:${id}:lock`)
    await proxy.setMode('refuse')
    // Past the second round of renewals. The third comes as the lock runs out.
    await waitFor(async () => (await lockLeft()) < 2800)
    await proxy.setMode('pass')
    await waitFor(async () => (await lockLeft()) > 5000)
    finish()
    await emptied()
  })

  test('a blocked event loop is no outage', async () => {
    const attempts = []
    class Computing extends Job<number> {
      handle({ attempt }) {
        attempts.push(attempt)
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, this.data)
      }
    }
    const log = captureLog()
    await boot([Computing], { timeout: '1s' })
    await Queue.bulk([0, 1500, 0, 0].map((milliseconds) => new Computing(milliseconds)))
    await Queue.work({ concurrency: 2 })
    await emptied()
    const push = Computing.dispatch(0)
    new Computing(1500).handle({ attempt: 1 })
    await push
    await emptied()
    expect([attempts, log.mock.calls]).toEqual([[1, 1, 1, 1, 1, 1], []])
  })

  test('a push and a worker connect under fake timers, and go on after them', async () => {
    const { Ship, jobs, ran } = shop()
    await boot(jobs)
    vi.useFakeTimers()
    try {
      await Queue.work()
      await Promise.all([Ship.dispatch(), Ship.dispatch()])
      await waitFor(() => ran.length === 2)
    } finally {
      vi.useRealTimers()
    }
    await Ship.dispatch()
    await emptied()
    expect(ran).toHaveLength(3)
  })
})
