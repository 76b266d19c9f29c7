import { Cache, memoryStore } from '@facade/cache'
import { freezeTime, travel } from '@facade/core/testing'
import { Queue, syncConnection } from '@facade/queue'
import { withoutOverlapping } from '@facade/queue/middleware'
import { runJob } from '@facade/queue/testing'
import { waitFor } from 'test-servers'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { captureLog, withCode } from '../helpers.ts'
import { boot, gatedWork, jobWith } from './helpers.ts'

const exclusive = (work?, options?) => jobWith(() => withoutOverlapping('order', options), work)
const isFree = () => Cache.lock('order', 60).get(() => true)

afterEach(() => void vi.useRealTimers())

test.each([
  [20, 2100],
  [1000, 10_000],
])(
  'a thousand jobs of %i ms run one at a time, in at most %i attempts and three times their own time',
  async (length, maxAttempts) => {
    vi.useFakeTimers()
    const counts = { attempts: 0, running: 0, overlaps: 0, done: 0 }
    const Exclusive = jobWith(
      () => (counts.attempts++, withoutOverlapping('order')),
      async () => {
        counts.overlaps += counts.running++
        await new Promise((resolve) => setTimeout(resolve, length))
        counts.running--
        counts.done++
      },
    )
    await boot([Exclusive])
    for (let job = 0; job < 1000; job++) await Exclusive.dispatch({})
    await Queue.work({ concurrency: 10 })
    await vi.advanceTimersByTimeAsync(3 * 1000 * length)
    expect(counts).toMatchObject({ overlaps: 0, done: 1000 })
    expect(counts.attempts).toBeLessThanOrEqual(maxAttempts)
  },
)

describe('with a limit', () => {
  test('a backlog of one tenant uses just that many slots, and does not hold up another', async () => {
    vi.useFakeTimers()
    const counts = { running: 0, most: 0, done: 0, otherRanAfter: undefined }
    const Tenant = jobWith(
      ({ tenant }) => withoutOverlapping(tenant, { limit: 3 }),
      async (_, { tenant }) => {
        if (tenant === 'small') return void (counts.otherRanAfter = counts.done)
        counts.most = Math.max(counts.most, ++counts.running)
        await new Promise((resolve) => setTimeout(resolve, 1000))
        counts.running--
        counts.done++
      },
    )
    await boot([Tenant])
    for (let job = 0; job < 300; job++) await Tenant.dispatch({ tenant: 'large' })
    await Tenant.dispatch({ tenant: 'small' })
    await Queue.work({ concurrency: 10 })
    // Less than they would take one at a time.
    await vi.advanceTimersByTimeAsync(250_000)
    expect(counts).toEqual({ running: 0, most: 3, done: 300, otherRanAfter: 0 })
  })

  test('a job without one counts, and a slot is free again when its job ends', async () => {
    Cache.fake()
    const { runs, work } = gatedWork()
    const running = []
    for (const limit of [undefined, '3', 3]) {
      running.push(runJob(new (exclusive(work, { limit }))({})))
      await waitFor(() => runs.length === running.length)
    }
    const another = () => runJob(new (exclusive(undefined, { limit: 3 }))({}))
    ;(await another()).assertReleased()
    runs[1].end()
    await running[1]
    ;(await another()).assertCompleted()
    for (const { end } of runs) end()
    await Promise.all(running)
    Cache.assertNothingPut()
  })

  test.each([0, -1, 1.5, Infinity, 'many'])('%s is refused', (limit) => {
    expect(() => withoutOverlapping('order', { limit })).toThrow(/limit of withoutOverlapping/)
  })
})

describe('the lock', () => {
  test('excludes jobs of any class with its key, and no others', async () => {
    Cache.fake()
    const { runs, work } = gatedWork()
    const first = runJob(new (exclusive(work))({}))
    await waitFor(() => runs.length === 1)
    ;(await runJob(new (exclusive())({}))).assertReleased()
    ;(await runJob(new (jobWith(() => withoutOverlapping(7)))({}))).assertCompleted()
    runs[0].end()
    ;(await first).assertCompleted()
    expect(await isFree()).toBe(true)
    Cache.assertNothingPut()
  })

  test('is freed when the job throws, even an error of the cache, which then fails the attempt', async () => {
    Cache.fake()
    const error = Object.assign(new Error('down'), { code: 'E_CACHE_UNAVAILABLE' })
    await expect(runJob(new (exclusive(() => Promise.reject(error)))({}))).rejects.toBe(error)
    expect(await isFree()).toBe(true)
  })

  test('is in the store that it is given', async () => {
    await boot([], { stores: { a: memoryStore(), b: memoryStore() } })
    await Cache.store('b').lock('order', 60).get()
    ;(await runJob(new (exclusive())({}))).assertCompleted()
    ;(await runJob(new (exclusive(undefined, { store: 'b' }))({}))).assertReleased()
  })

  test.each([
    ['fake timers', () => vi.useFakeTimers(), () => vi.advanceTimersByTimeAsync(3_600_000)],
    ['time travel', () => freezeTime(), async () => travel(1).hour()],
  ])('is kept through an hour of %s', async (_, stopClock, passHour) => {
    Cache.fake()
    const log = captureLog()
    stopClock()
    const Long = exclusive(async ({ signal }) => {
      await passHour()
      expect([await isFree(), signal.aborted]).toEqual([false, false])
    })
    ;(await runJob(new Long({}))).assertCompleted()
    expect(await isFree()).toBe(true)
    expect(log).not.toHaveBeenCalled()
  })

  test('outlasts the timeout of a job that hangs by one ttl, and no longer', async () => {
    Cache.fake()
    vi.useFakeTimers()
    const Hanging = Object.assign(exclusive(gatedWork({ ignoresSignal: true }).work), { timeout: '1m' })
    const ending = runJob(new Hanging({})).catch((error) => error.code)
    await vi.advanceTimersByTimeAsync(65_000)
    expect([await ending, await isFree()]).toEqual(['E_JOB_TIMEOUT', false])
    await vi.advanceTimersByTimeAsync(10_000)
    expect(await isFree()).toBe(true)
  })

  test('needs a ttl above zero, and a key', async () => {
    Cache.fake()
    expect(() => withoutOverlapping('order', { ttl: 0 })).toThrow('ttl')
    await expect(runJob(new (jobWith(() => withoutOverlapping(undefined as never)))({}))).rejects.toThrow(
      'lock name',
    )
  })
})

describe('a job that loses its lock', () => {
  const steal = async () => {
    await Cache.lock('order', 60).forceRelease()
    const lock = Cache.lock('order', '1h')
    await lock.get()
    return lock
  }

  test("is told to stop, leaves the new owner's lock, and runs again without using a try", async () => {
    vi.useFakeTimers()
    const { runs, work } = gatedWork()
    const Exclusive = exclusive(work)
    await boot([Exclusive])
    const log = captureLog()
    await Queue.work()
    await Exclusive.dispatch({})
    await vi.advanceTimersByTimeAsync(100)
    const stolen = await steal()
    await vi.advanceTimersByTimeAsync(10_000)
    expect(runs.map(({ signal }) => signal.reason)).toMatchObject([
      withCode('E_JOB_INTERRUPTED', /lost the lock 'order'/),
    ])
    expect(log).toHaveBeenCalledOnce()

    expect(await stolen.release()).toBe(true)
    await vi.advanceTimersByTimeAsync(10_000)
    runs[1].end()
    await vi.advanceTimersByTimeAsync(100)
    expect([await Queue.size(), await Queue.failed()]).toEqual([0, []])
  })

  test('and ends before it could be told has completed, and is logged', async () => {
    Cache.fake()
    const log = captureLog()
    ;(await runJob(new (exclusive(steal))({}))).assertCompleted()
    expect(await isFree()).toBe(false)
    expect(log).toHaveBeenCalledExactlyOnceWith('error', 'A job has lost its lock.', expect.anything())
  })
})

test('the sync connection fails a job whose lock is held, and does not drop it', async () => {
  const Exclusive = exclusive()
  await boot([Exclusive], { connection: syncConnection() })
  await Exclusive.dispatch({})
  await Cache.lock('order', 60).get()
  await expect(Exclusive.dispatch({})).rejects.toMatchObject(withCode('E_QUEUE_UNSUPPORTED'))
})
