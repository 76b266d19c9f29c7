import { setTimeout as sleep } from 'node:timers/promises'
import { Cache, memoryStore } from '@facade/cache'
import { realTimers } from '@facade/core/support'
import { travel } from '@facade/core/testing'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { bootCache, captureLog } from './helpers.ts'

type Load = (key: string, callback: () => unknown) => Promise<unknown>

beforeEach(async () => {
  await bootCache({ first: memoryStore(), second: memoryStore() })
})

afterEach(() => void vi.restoreAllMocks())

/** Makes the 20 s of a deadlock 100 ms. */
const hastenTimers = () =>
  vi
    .spyOn(realTimers, 'setTimeout')
    .mockImplementation(((callback: () => void, delay: number) => setTimeout(callback, delay / 200)) as never)

const errorsOf = async (...loads: Promise<unknown>[]) =>
  (await Promise.allSettled(loads)).map((result: any) => result.reason)

describe.each<[string, Load]>([
  ['remember', (key, callback) => Cache.remember(key, 60, callback)],
  ['flexible', (key, callback) => Cache.flexible(key, [30, 60], callback)],
  ['locks', (key, callback) => Cache.remember(key, 60, callback, { lock: true })],
  ['tags', (key, callback) => Cache.tags('t').remember(key, 60, callback)],
  [
    'two stores',
    (key, callback) => Cache.store(key === 'a' ? 'first' : 'second').remember(key, 60, callback),
  ],
])('with %s', (_, load) => {
  const next: Record<string, string> = { a: 'b', b: 'c', c: 'a' }
  const inCircle = (key: string): Promise<unknown> =>
    load(key, () => sleep(1).then(() => inCircle(next[key]!)))

  test.each(['abc', 'ab', 'a'])('a circle that is entered at %s names its keys', async (keys) => {
    hastenTimers()
    const log = captureLog()
    for (const error of await errorsOf(...keys.split('').map(inCircle))) {
      expect(error.code).toBe('E_CACHE_DEADLOCK')
      for (const key of ['a', 'b', 'c']) expect(error.message).toContain(`'${key}'`)
    }
    expect(log).toHaveBeenCalledWith('warn', expect.stringMatching(/may be a deadlock.* 20 s.*'a'/))
    expect(await load('a', () => 'free again')).toBe('free again')
  })

  test('callbacks that share a third key are no circle', async () => {
    const shared = vi.fn(() => sleep(2, 1))
    const [b, c] = ['b', 'c'].map((key) => () => load(key, () => load('d', shared)))
    expect(await Promise.all([b!(), load('a', () => Promise.all([b!(), c!()]))])).toEqual([1, [1, 1]])
    expect(shared).toHaveBeenCalledOnce()
  })

  test('a callback that only starts the load that waits for it is no circle', async () => {
    const b = () => load('b', () => sleep(2).then(a))
    const a = (): Promise<unknown> => load('a', () => (void b(), sleep(10, 'a')))
    expect(await Promise.all([b(), a()])).toEqual(['a', 'a'])
  })

  test.each([
    ['alone', 1],
    ['beside another request', 2],
  ])('a slow callback that starts a load of what needs it runs once, %s', async (_, requests) => {
    const loadFeed = vi.fn(async () => `feed of ${String(await user())}`)
    const loadUser = vi.fn(() => (void feed(), sleep(400, 'ada')))
    const user = (): Promise<unknown> => load('a', loadUser)
    const feed = (): Promise<unknown> => load('b', loadFeed)
    expect((await Promise.all([user, feed].slice(0, requests).map((ask) => ask())))[0]).toBe('ada')
    expect(await feed()).toBe('feed of ada')
    expect([loadUser.mock.calls.length, loadFeed.mock.calls.length]).toEqual([1, 1])
  })

  test('a key that is asked for again behind another, with a callback that ends, gets its value', async () => {
    hastenTimers()
    captureLog()
    expect(await load('a', () => load('b', () => load('a', () => 'inner')))).toBe('inner')
  })
})

test('one key in two stores, or with other tags, is no circle', async () => {
  const inner = () => Cache.tags('t').remember('key', 60, () => 1)
  expect(await Cache.remember('key', 60, () => Cache.store('second').remember('key', 60, inner))).toBe(1)
})

test('two layers that each cache a key in two stores do not wait', async () => {
  const log = captureLog()
  const tiers = (callback: () => unknown) =>
    Cache.remember('key', 60, () => Cache.store('second').remember('key', 60, callback))
  expect(await tiers(() => tiers(() => 1))).toBe(1)
  expect(log).not.toHaveBeenCalled()
})

test('stale values that need each other are refreshed', async () => {
  const load = (key: string, callback: () => unknown) => Cache.flexible(key, [1, 60], callback)
  await Promise.all([load('a', () => 'old a'), load('b', () => 'old b')])
  travel(2).seconds()
  const a = (): Promise<unknown> => load('a', async () => `a of ${String(await b())}`)
  const b = (): Promise<unknown> => load('b', async () => `b of ${String(await a())}`)
  await a()
  await vi.waitFor(async () =>
    expect([await Cache.get('a'), await Cache.get('b')]).toEqual([
      expect.stringMatching(/^a of/),
      expect.stringMatching(/^b of/),
    ]),
  )
})

test.each([true, false])(
  'a callback that forgets and remembers itself is stopped, with lock: %s',
  async (lock) => {
    hastenTimers()
    captureLog()
    const a = (): Promise<unknown> => Cache.remember('a', 60, () => Cache.forget('a').then(a), { lock })
    await expect(a()).rejects.toMatchObject({
      code: 'E_CACHE_DEADLOCK',
      message: expect.stringContaining("'a' -> 'a'."),
    })
  },
)

test('a circle through another process names the keys when the wait for the lock ends', async () => {
  await Cache.lock('facade:fill::b', 60).get()
  const b = () => Cache.remember('b', 60, () => 1, { lock: true, wait: 0 })
  await expect(Cache.remember('a', 60, b, { lock: true })).rejects.toMatchObject({
    code: 'E_LOCK_TIMEOUT',
    message: expect.stringContaining("'a' -> 'b'"),
  })
})
