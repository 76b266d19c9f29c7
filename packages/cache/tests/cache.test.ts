import { Cache, LockTimeoutError, memoryStore } from '@facade/cache'
import { createApp } from '@facade/core'
import { freezeTime, travel } from '@facade/core/testing'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { bootCache, captureLog } from './helpers.ts'

afterEach(() => void vi.useRealTimers())

test('without the provider, the error names it', async () => {
  await createApp()
  expect(() => Cache.get('key')).toThrow(/Add CacheServiceProvider/)
})

test('named stores do not share entries', async () => {
  await bootCache({ first: memoryStore(), second: memoryStore() })
  await Cache.put('key', 1)
  expect([await Cache.store('first').get('key'), await Cache.store('second').get('key')]).toEqual([
    1,
    undefined,
  ])
})

test('an unknown store is refused', async () => {
  await bootCache({ first: memoryStore(), second: memoryStore() })
  await expect(Cache.store('third').get('key')).rejects.toMatchObject({ code: 'E_DRIVER_UNKNOWN' })
})

test.each<[string, () => unknown, string]>([
  ['a key that is an object', () => Cache.get({ id: 5 } as never), 'E_CACHE_KEY_INVALID'],
  ['a key that is NaN', () => Cache.put(NaN, 1), 'E_CACHE_KEY_INVALID'],
  ['a key that has lost digits', () => Cache.remember(2 ** 53, 1, () => 1), 'E_CACHE_KEY_INVALID'],
  ['no tags', () => Cache.tags([]), 'E_CACHE_KEY_INVALID'],
  ['a step that is no number', () => Cache.decrement('key', '1' as never), 'E_ARGUMENT_INVALID'],
  ['one key for many', () => Cache.many('key' as never), 'E_ARGUMENT_INVALID'],
  ['a list for putMany', () => Cache.putMany([1] as never), 'E_ARGUMENT_INVALID'],
  ['a value for a callback', () => Cache.remember('hit', 60, 1 as never), 'E_ARGUMENT_INVALID'],
  ['a bad TTL on a hit', () => Cache.remember('hit', NaN, () => 1), 'E_DURATION_INVALID'],
  ['stale before fresh', () => Cache.flexible('hit', [60, 30], () => 1), 'E_ARGUMENT_INVALID'],
  ['a lock without a TTL', () => Cache.lock('name', 0), 'E_DURATION_INVALID'],
  ['taking a restored lock', () => Cache.restoreLock('name', 'owner').get(), 'E_ARGUMENT_INVALID'],
])('%s is refused', async (_, call, code) => {
  await bootCache()
  await Cache.put('hit', 1)
  await expect(async () => call()).rejects.toMatchObject({ code })
})

test('a store without tags says so', async () => {
  await bootCache({ plain: (context) => Object.assign(memoryStore()(context), { tagged: undefined }) })
  await expect(Cache.tags('a').get('key')).rejects.toMatchObject({ code: 'E_CACHE_TAGS_UNSUPPORTED' })
})

test('block times out although the time is frozen', async () => {
  await bootCache()
  freezeTime()
  await Cache.lock('name', 60).get()
  await expect(Cache.lock('name', 60).block('20ms')).rejects.toThrow(LockTimeoutError)
})

test('the lock of remember lasts as long as its callback', async () => {
  const shared = memoryStore()({} as never)
  await bootCache({ here: () => shared, elsewhere: () => shared })
  vi.useFakeTimers()
  const slow = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 25_000, 'value')))
  const both = ['here', 'elsewhere'].map((name) =>
    Cache.store(name).remember('key', 60, slow, { lock: true }),
  )
  await vi.advanceTimersByTimeAsync(26_000)
  expect(await Promise.all(both)).toEqual(['value', 'value'])
  expect(slow).toHaveBeenCalledOnce()
})

test('the key and the lock of a callback that hangs are released after five minutes', async () => {
  await bootCache()
  vi.useFakeTimers()
  void Cache.remember('key', 60, () => new Promise(() => {}), { lock: true })
  await vi.advanceTimersByTimeAsync(311_000)
  expect(await Cache.remember('key', 60, () => 'next', { lock: true, wait: 0 })).toBe('next')
})

test("a caller whose lock expired does not release the next caller's, through a shared lock object", async () => {
  await bootCache()
  const lock = Cache.lock('name', 1)
  await lock.get(() => (travel(2).seconds(), lock.get()))
  expect(await Cache.lock('name', 1).get()).toBe(false)
})

describe('the refresh of flexible', () => {
  async function bootWithStaleValue() {
    const store = memoryStore()({} as never)
    const app = await bootCache({ memory: () => store })
    await Cache.flexible('key', ['1m', '1h'], () => 'stale')
    travel(2).minutes()
    return { app, store }
  }

  test('reports a failure, keeps the value, and is tried again', async () => {
    await bootWithStaleValue()
    const [log, error] = [captureLog(), new Error('down')]
    expect(await Cache.flexible('key', ['1m', '1h'], () => Promise.reject(error))).toBe('stale')
    await vi.waitFor(() =>
      expect(log).toHaveBeenCalledWith('error', expect.stringContaining("'key'"), { error }),
    )
    expect(await Cache.flexible('key', ['1m', '1h'], () => 'fresh')).toBe('stale')
    await expect.poll(() => Cache.get('key')).toBe('fresh')
  })

  test.each([
    ['is waited for at shutdown', () => {}, 'fresh'],
    ['does not bring back a key that was forgotten', () => Cache.forget('key'), undefined],
  ])('%s', async (_, meanwhile, expected) => {
    const { app, store } = await bootWithStaleValue()
    await Cache.flexible(
      'key',
      ['1m', '1h'],
      () => new Promise((resolve) => setTimeout(resolve, 20, 'fresh')),
    )
    await meanwhile()
    await app.shutdown()
    expect(store.get('key')).toBe(expected)
  })
})

test('mocks and spies of the facade return promises', async () => {
  Cache.spy()
  Cache.shouldReceive('get').once().with('key').andReturn('value')
  await expect(Cache.get('key')).resolves.toBe('value')
  await expect(Cache.put('name', 'Ada', 10)).resolves.toBeUndefined()
  Cache.shouldHaveReceived('put').once().with('name', 'Ada', 10)
})
