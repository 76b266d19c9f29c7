import { AssertionError } from 'node:assert'
import { Cache, memoryStore, nullStore } from '@facade/cache'
import { cacheConformance } from '@facade/cache/conformance'
import { freezeTime, travel } from '@facade/core/testing'
import { describe, expect, test } from 'vitest'
import { bootCache, laravelCases, playSequence } from './helpers.ts'

describe('conformance', () => {
  // Over a store that would fail, to show that it is the fake that passes.
  for (const { name, run } of cacheConformance(nullStore())) test(name, () => Cache.fakeFor(run))
})

test.each(laravelCases)("gives Laravel's answers to %s", async (_, steps) => {
  Cache.fake()
  freezeTime()
  await playSequence(steps, (seconds) => travel(seconds).seconds())
})

test('replaces every store until it is restored, also one taken before it', async () => {
  await bootCache({ main: memoryStore(), other: memoryStore() })
  const [other, tagged] = [Cache.store('other'), Cache.tags('a')]
  Cache.fake()
  await Promise.all([Cache.put('default', 1), other.put('other', 2), tagged.put('tagged', 3)])
  expect([await Cache.store('main').get('default'), await Cache.get('other')]).toEqual([1, undefined])
  for (const key of ['default', 'other', 'tagged']) Cache.assertHas(key)
  Cache.restore()
  expect([await other.has('other'), await tagged.has('tagged')]).toEqual([false, false])
})

test('refuses a store that is not configured', async () => {
  await bootCache({ main: memoryStore(), other: memoryStore() })
  Cache.fake()
  await expect(Cache.store('typo').get('key')).rejects.toMatchObject({ code: 'E_DRIVER_UNKNOWN' })
})

test('a store that is kept uses the fake, also under a mock, and the real cache after restore', async () => {
  await bootCache()
  const before = Cache.store()
  const during = Cache.fake().tags('a')
  Cache.partialMock()
  await Promise.all([before.put('before', 1), during.put('during', 1)])
  for (const key of ['before', 'during']) Cache.assertHas(key)
  Cache.restore()
  expect([await before.has('before'), await during.has('during')]).toEqual([false, false])
})

test('assertions see every way to write and to remove', async () => {
  Cache.fake()
  Cache.assertNothingPut()
  const tomorrow = new Date(Date.now() + 86_400_000)
  await Cache.remember('user', '10m', () => ({ id: 1, name: 'Ada' }))
  await Cache.add('added', null, tomorrow)
  await Cache.increment('count', 2)
  await Cache.tags('a').put('tagged', 1)
  await Cache.tags('a').flush()
  await Cache.pull('count')
  Cache.assertHas('user', { id: expect.any(Number), name: 'Ada' })
  Cache.assertPut('user', expect.anything(), 600)
  Cache.assertPut('added', null, tomorrow)
  Cache.assertPut('count', 2)
  for (const key of ['count', 'tagged']) Cache.assertForgotten(key)
  travel(11).minutes()
  Cache.assertMissing('user')
})

test.each<[string, () => void]>([
  ['assertHas', () => Cache.assertHas('other')],
  ['assertHas with a value', () => Cache.assertHas('name', 'Bob')],
  ['assertMissing', () => Cache.assertMissing('name')],
  ['assertPut', () => Cache.assertPut('other')],
  ['assertPut with a value', () => Cache.assertPut('name', null)],
  ['assertPut with a TTL', () => Cache.assertPut('name', 'Ada', 11)],
  ['assertPut with a Date', () => Cache.assertPut('name', 'Ada', new Date(0))],
  ['assertNothingPut', () => Cache.assertNothingPut()],
  ['assertForgotten', () => Cache.assertForgotten('other')],
])('%s fails, lists what happened, and points at the test', async (_, check) => {
  Cache.fake()
  await Cache.forget('name')
  await Cache.put('name', 'Ada', 10)
  const error = await (async () => check())().then(
    () => expect.unreachable(),
    (thrown) => thrown,
  )
  expect(error).toBeInstanceOf(AssertionError)
  expect(error.message).toMatch(/- 'name'.*\(store 'memory'/)
  expect(error.stack.match(/^ +at .*/m)[0]).toContain('fake.test.ts')
})

test('refuses a value that is too large for Redis', async () => {
  Cache.fake()
  await expect(Cache.put('key', 'x'.repeat(64 * 1024 * 1024))).rejects.toMatchObject({
    code: 'E_CACHE_VALUE_INVALID',
  })
})

test('a number is a key in every assertion', async () => {
  Cache.fake()
  await Cache.putMany({ 1: 'kept', 2: 'gone' })
  await Cache.forget('2')
  Cache.assertHas(1, 'kept')
  Cache.assertPut(1, 'kept')
  Cache.assertMissing(2)
  Cache.assertForgotten(2)
  expect(() => Cache.assertMissing(1)).toThrow("not to have '1'")
  expect(() => Cache.assertMissing(undefined as never)).toThrow('A cache key is a string')
})

test('a number is a tag, and the name of a lock', async () => {
  Cache.fake()
  await Cache.tags([10, 9], 8).put(1, 'tagged')
  expect(await Cache.tags('8', '9', '10').get('1')).toBe('tagged')
  await Cache.tags(9).flush()
  Cache.assertMissing(1)

  const lock = Cache.lock(7, '1 min')
  expect([await lock.get(), await Cache.lock('7', 60).get()]).toEqual([true, false])
  expect(await Cache.restoreLock(7, lock.owner()).release()).toBe(true)
})
