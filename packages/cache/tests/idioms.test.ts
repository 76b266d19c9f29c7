import { Cache, memoryStore, nullStore } from '@facade/cache'
import { cacheConformance } from '@facade/cache/conformance'
import { describe, expect, expectTypeOf, test, vi } from 'vitest'
import { bootCache } from './helpers.ts'

describe('forceRelease', () => {
  test.each([
    ['the fake', () => Cache.fake()],
    ['the memory store', () => bootCache()],
    ['the null store', () => bootCache({ none: nullStore() })],
  ])('frees a lock of %s', async (_, setUp) => {
    await setUp()
    await Cache.lock('a', 60).get()
    expect([await Cache.lock('a', 60).forceRelease(), await Cache.lock('a', 60).get()]).toEqual([true, true])
  })

  test('is refused by a store that lacks it, which still conforms', async () => {
    const older = (context: any) => {
      const store = memoryStore()(context)
      Object.assign(store.locks, { forceRelease: undefined })
      return store
    }
    await cacheConformance(older)
      .find(({ name }) => name.startsWith('forceRelease'))!
      .run()
    await bootCache({ older })
    await expect(Cache.lock('a', 60).forceRelease()).rejects.toMatchObject({ code: 'E_CACHE_UNSUPPORTED' })
  })
})

describe('a computed TTL', () => {
  test('has the type of the value, and is asked once, on a miss', async () => {
    Cache.fake()
    const asked = vi.fn()
    const remember = () =>
      Cache.remember(
        'token',
        (token) => {
          expectTypeOf(token).toEqualTypeOf<{ expiresIn: number }>()
          asked()
          return token.expiresIn
        },
        async () => ({ expiresIn: 90 }),
      )
    await Promise.all([remember(), remember()])
    await remember()
    expect(asked).toHaveBeenCalledOnce()
    Cache.assertPut('token', { expiresIn: 90 }, 90)
  })

  test.each([undefined, 'soon', NaN, Promise.resolve(5)])(
    'of %s is refused, and nothing is stored',
    async (ttl) => {
      Cache.fake()
      await expect(
        Cache.remember(
          'key',
          () => ttl as never,
          () => 1,
        ),
      ).rejects.toMatchObject({ name: 'ArgumentError' })
      Cache.assertNothingPut()
    },
  )
})
