import { Cache, memoryStore, nullStore } from '@facade/cache'
import { cacheConformance } from '@facade/cache/conformance'
import { freezeTime, travel } from '@facade/core/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bootCache, laravelCases, playSequence } from './helpers.ts'

describe('conformance', () => {
  for (const { name, run } of cacheConformance(memoryStore())) test(name, run)

  test('fails for a store that keeps nothing', async () => {
    await expect(cacheConformance(nullStore())[0]!.run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
  })
})

test.each(laravelCases)("gives Laravel's answers to %s", async (_, steps) => {
  await bootCache()
  freezeTime()
  await playSequence(steps, (seconds) => travel(seconds).seconds())
})

test('keeps exactly the most recently used entries', async () => {
  const step = fc.tuple(
    fc.constantFrom('get', 'put', 'forget'),
    fc.constantFrom('a', 'b', 'c', 'd', 'tagged'),
  )
  const cacheFor = (key: string) => (key === 'tagged' ? Cache.tags('tag') : Cache)
  await bootCache({ small: memoryStore({ maxItems: 3 }) })
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
      await Cache.flush()
      let recent: string[] = []
      for (const [method, key] of steps) {
        const [had, others] = [recent.includes(key), recent.filter((other) => other !== key)]
        if (method === 'put') await cacheFor(key).put(key, 1)
        else expect(await cacheFor(key)[method === 'get' ? 'has' : method](key)).toBe(had)
        recent = method === 'put' || (method === 'get' && had) ? [...others, key].slice(-3) : others
      }
    }),
    { seed: 1 },
  )
})

test('never evicts a held lock, among entries or among expired locks', async () => {
  await bootCache({ small: memoryStore({ maxItems: 2 }) })
  const lock = Cache.lock('held', '1d')
  await lock.get()
  for (let index = 0; index < 3000; index++) {
    await Cache.put(`key${index}`, index)
    await Cache.lock(`lock${index}`, 1).get()
    travel(1).second()
  }
  expect(await lock.release()).toBe(true)
})

test.each([
  ['zero', 0],
  ['a negative number', -1],
  ['NaN', NaN],
  ['text that is no number', '5k'],
])('refuses %s for maxItems', (_, maxItems) => {
  expect(() => memoryStore({ maxItems: maxItems as number })).toThrow(/maxItems/)
})

describe('the null store', () => {
  const boot = () => bootCache({ off: nullStore() })

  test('keeps nothing', async () => {
    await boot()
    await Cache.put('key', 1)
    await Cache.tags('a').put('key', 1)
    expect([
      await Cache.get('key'),
      await Cache.tags('a').has('key'),
      await Cache.increment('key', 2),
    ]).toEqual([undefined, false, 2])
  })

  test('runs the callback of remember every time', async () => {
    await boot()
    expect([await Cache.remember('key', 60, () => 1), await Cache.remember('key', 60, () => 2)]).toEqual([
      1, 2,
    ])
  })

  test('refuses a value that other stores refuse', async () => {
    await boot()
    await expect(Cache.put('key', () => {})).rejects.toMatchObject({ code: 'E_VALUE_UNSUPPORTED' })
  })

  test('has locks that exclude each other', async () => {
    await boot()
    expect([await Cache.lock('a', 1).get(), await Cache.lock('a', 1).get()]).toEqual([true, false])
  })
})
