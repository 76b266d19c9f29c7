import { Cache, memoryStore, nullStore, RateLimiter } from '@facade/cache'
import { freezeTime, travel } from '@facade/core/testing'
import { Job, Queue, syncConnection } from '@facade/queue'
import { rateLimited, withoutOverlapping } from '@facade/queue/middleware'
import { runJob } from '@facade/queue/testing'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { bootQueue, captureLog, withCode } from '../helpers.ts'
import { boot, jobWith } from './helpers.ts'

const ONCE = { limit: 1, per: '1m' } as const
const OncePerMinute = jobWith(() => rateLimited('carrier', ONCE))

afterEach(() => void vi.useRealTimers())

describe('a thousand waiting jobs', () => {
  async function workOff(rule, { seconds, arriving = 0, stores = undefined as any }) {
    vi.useFakeTimers()
    const counts = { attempts: 0, starts: [] as number[] }
    const began = Date.now()
    const Limited = jobWith(
      () => (counts.attempts++, rateLimited('carrier', rule)),
      () => counts.starts.push(Date.now() - began),
    )
    await boot([Limited], { stores })
    for (let job = 0; job < 1000; job++) await Limited.dispatch({})
    await Queue.work({ concurrency: 10 })
    for (let second = 0; second < seconds; second++) {
      await vi.advanceTimersByTimeAsync(1000)
      for (let job = 0; job < arriving; job++) await Limited.dispatch({})
    }
    expect(await Queue.failed()).toEqual([])
    return counts
  }

  test.each([
    [{ limit: 10, per: '1s' }, 10, 1000],
    [{ limit: 1, per: '100ms' }, 1, 100],
    [{ limit: 300, per: '30s' }, 300, 30_000],
    [{ limit: 32, per: '1s', cost: 3 }, 10, 1000],
  ])('fill every window of %j, in three attempts each at most', async (rule, jobsPerWindow, per) => {
    const { attempts, starts } = await workOff(rule, { seconds: 102 })
    expect(starts).toHaveLength(1000)
    expect(starts.filter((at, index) => at < Math.floor(index / jobsPerWindow) * per)).toEqual([])
    expect(attempts).toBeLessThanOrEqual(3000)
  })

  test('do not spin while more arrive than the limit allows', async () => {
    const { attempts, starts } = await workOff({ limit: 10, per: '1s' }, { seconds: 100, arriving: 12 })
    expect(starts.length).toBeGreaterThanOrEqual(990)
    expect(attempts).toBeLessThan(5000)
  })

  test('back off on the null store, which cannot give them turns', async () => {
    const { attempts, starts } = await workOff(
      { limit: 10, per: '1s' },
      { seconds: 60, stores: { none: nullStore() } },
    )
    // Of 600. Waits at random leave some windows short.
    expect(starts.length).toBeGreaterThan(300)
    expect(attempts).toBeLessThan(10_000)
  })
})

describe('a job that does not start', () => {
  const DAILY = { limit: 20, per: '1d' } as const
  const day = rateLimited('day', DAILY)
  const burst = rateLimited('burst', { limit: 2, per: '300ms' })
  const alone = withoutOverlapping('order')
  const leftToday = async () => (await RateLimiter.peek('day', DAILY)).remaining
  const jobBehind = (middleware, work = (): unknown => undefined) =>
    class Limited extends Job {
      middleware() {
        return middleware
      }
      handle() {
        return work()
      }
    }

  test.each([
    ['day, burst', [day, burst]],
    ['burst, day', [burst, day]],
    ['day, lock, burst', [day, alone, burst]],
    ['burst, day, lock', [burst, day, alone]],
  ])('costs no limit anything, so 20 jobs behind %s all run', async (_, middleware) => {
    vi.useFakeTimers()
    const work = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 20)))
    const Limited = jobBehind(middleware, work)
    await boot([Limited])
    for (let job = 0; job < 20; job++) await Limited.dispatch()
    await Queue.work({ concurrency: 10 })
    await vi.advanceTimersByTimeAsync(60_000)
    expect([work.mock.calls.length, await leftToday()]).toEqual([20, 0])
  })

  test("is refunded when a user's middleware drops it or throws, and one that starts and throws is not", async () => {
    await boot([])
    const boom = () => Promise.reject(new Error('boom'))
    await runJob(new (jobBehind([day, () => {}]))())
    await expect(runJob(new (jobBehind([day, boom]))())).rejects.toThrow('boom')
    expect(await leftToday()).toBe(20)
    await expect(runJob(new (jobBehind([day], boom))())).rejects.toThrow('boom')
    expect(await leftToday()).toBe(19)
  })

  test('gives nothing to a later window', async () => {
    await boot([])
    Cache.fake()
    const dropsTomorrow = () => (travel(1).day(), RateLimiter.attempt('day', DAILY))
    await runJob(new (jobBehind([day, dropsTomorrow]))())
    expect(await leftToday()).toBe(19)
  })

  test('gives nothing to a later window when the answer to its attempt was slow', async () => {
    freezeTime()
    const store = (context) => {
      const memory = memoryStore()(context)
      const { rateLimits } = memory
      vi.spyOn(rateLimits, 'consume').mockImplementationOnce(async (...args) => {
        const window = rateLimits.consume(...args)
        travel(25).hours()
        await rateLimits.consume(...args)
        return window
      })
      return memory
    }
    await boot([], { stores: { store } })
    await runJob(new (jobBehind([day, () => {}]))())
    expect(await leftToday()).toBe(19)
  })

  test.each([
    ['has no refund', undefined, 'warn', /no refund\(\)/],
    ['fails to refund', () => Promise.reject(new Error('down')), 'error', /Could not refund/],
  ])('is logged on a store that %s', async (_, refund, level, message) => {
    const store = (context) => {
      const memory = memoryStore()(context)
      memory.rateLimits.refund = refund
      return memory
    }
    await boot([], { stores: { store } })
    const log = captureLog()
    ;(await runJob(new (jobBehind([day, (_, { release }) => release(5)]))())).assertReleased(5)
    expect(log.mock.calls.map((call) => call.slice(0, 2))).toEqual([[level, expect.stringMatching(message)]])
  })
})

describe('in tests', () => {
  test('a faked queue runs the rest after time travel, and the faked cache shows none of it', async () => {
    const work = vi.fn()
    const Limited = jobWith(() => rateLimited('carrier', ONCE), work)
    await boot([Limited])
    Cache.fake()
    Queue.fake()
    for (const job of [1, 2, 3]) await Limited.dispatch(job)
    await Queue.runPushed()
    expect(work).toHaveBeenCalledTimes(1)
    travel(1).minute()
    await Queue.runPushed()
    expect(work).toHaveBeenCalledTimes(2)
    Cache.assertNothingPut()
  })

  test('runJob shows the wait, and the key is that of RateLimiter', async () => {
    await boot([])
    freezeTime()
    await RateLimiter.attempt('carrier', ONCE)
    travel(500).milliseconds()
    for (const wait of [59.5, 119.5, 179.5]) (await runJob(new OncePerMinute({}))).assertReleased(wait)
    await RateLimiter.clear('carrier')
    ;(await runJob(new OncePerMinute({}))).assertCompleted()
  })

  test('RateLimiter.fake() needs no application', async () => {
    RateLimiter.fake()
    captureLog()
    freezeTime()
    ;(await runJob(new OncePerMinute({}))).assertCompleted()
    ;(await runJob(new OncePerMinute({}))).assertReleased('1m')
  })

  test('a mock decides', async () => {
    Cache.fake()
    RateLimiter.expects('attempt')
      .with('carrier', ONCE)
      .andReturn({ allowed: false, remaining: 0, retryAfter: 30 })
    ;(await runJob(new OncePerMinute({}))).assertReleased('30s')
  })
})

test('it counts in the store that it is given', async () => {
  await boot([], { stores: { a: memoryStore(), b: memoryStore() } })
  await runJob(new (jobWith(() => rateLimited('carrier', { ...ONCE, store: 'b' })))({}))
  expect((await RateLimiter.peek('carrier', ONCE)).allowed).toBe(true)
  expect((await RateLimiter.store('b').peek('carrier', ONCE)).allowed).toBe(false)
})

test('the sync connection fails a job that is over the limit, and does not drop it', async () => {
  await boot([OncePerMinute], { connection: syncConnection() })
  await OncePerMinute.dispatch({})
  await expect(OncePerMinute.dispatch({})).rejects.toMatchObject(
    withCode('E_QUEUE_UNSUPPORTED', /memoryConnection/),
  )
})

test.each([
  [{ ...ONCE, cost: 2 }, /can never run/],
  [{ limit: 5 }, /needs a rule/],
  [undefined, /needs a rule/],
])('the rule %j fails the attempt', async (rule, message) => {
  await boot([])
  await expect(runJob(new (jobWith(() => rateLimited('carrier', rule as never)))({}))).rejects.toThrow(
    message,
  )
})

test('an application without the cache is told what to add', async () => {
  await bootQueue()
  await expect(runJob(new OncePerMinute({}))).rejects.toThrow('CacheServiceProvider')
})
