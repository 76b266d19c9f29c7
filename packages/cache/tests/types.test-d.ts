// Checked by the compiler, and never run.
import { Cache, memoryStore, RateLimiter, type CacheKey, type RateLimitResult } from '@facade/cache'
import { redisStore } from '@facade/cache/redis'
import { createApp } from '@facade/core'
import { Cluster, Redis } from 'ioredis'
import { expectTypeOf } from 'vitest'

expectTypeOf(Cache.get<Date>('key')).resolves.toEqualTypeOf<Date | undefined>()
expectTypeOf(Cache.get('key', 5)).resolves.toEqualTypeOf<number>()
expectTypeOf(Cache.get('key', async () => ['a'])).resolves.toEqualTypeOf<string[]>()
expectTypeOf(Cache.remember('key', '10m', async () => ({ id: 1 }))).resolves.toEqualTypeOf<{ id: number }>()
expectTypeOf(Cache.lock('name', 10).get(async () => 1)).resolves.toEqualTypeOf<number | false>()
Cache.shouldReceive('get').once().with('key').andReturn('value')
Cache.shouldReceive('get')
  .withArgs((key, fallback) => key.length > 0 && fallback === 1)
  .andReturnUsing((key) => key.length)
expectTypeOf(Cache.get<Date>('key', null)).resolves.toEqualTypeOf<Date | null>()
Cache.shouldHaveReceived('put').once().with('name', 'Ada', 10)
declare const id: number
void Promise.all([
  Cache.get(id),
  Cache.many([1, 'a']),
  Cache.tags([1, 'a'], 2).put(id, 1),
  Cache.lock(id, 1).get(),
])
Cache.assertPut(id)
Cache.shouldReceive('get')
  .with(7)
  .andReturnUsing((key: CacheKey) => key === 7)
Cache.shouldReceive('many').withArgs((keys) => keys.every((key) => key.startsWith('user:')))
Cache.shouldReceive('tags').withArgs((names, ...more) => names.length > 0 && more[0]!.length > 0)
void createApp({
  config: {
    cache: {
      stores: {
        a: memoryStore(),
        b: redisStore({ client: new Redis() }),
        c: redisStore({ client: new Cluster([]) }),
      },
    },
  },
})

// @ts-expect-error no duration
void Cache.put('key', 1, 'soon')
// @ts-expect-error no key
void Cache.get({ id: 1 })
// @ts-expect-error wrong result
Cache.shouldReceive('increment').andReturn('1')
// @ts-expect-error not called
void createApp({ config: { cache: { stores: { a: memoryStore } } } })

expectTypeOf((await RateLimiter.attempt('key', { limit: 1, per: 1 })).resetAfter).toEqualTypeOf<number>()
RateLimiter.expects('attempt').andReturn({ allowed: false, remaining: 0, retryAfter: 1 })

// A limiter that was written before there was `resetAfter`.
const allow = async (): Promise<RateLimitResult> => ({ allowed: true, remaining: 1, retryAfter: 0 })
const limiter = { attempt: allow, peek: allow, clear: async () => {} }
RateLimiter.swap({ ...limiter, store: () => RateLimiter.store() })
RateLimiter.expects('peek').andReturnUsing(allow)
expectTypeOf(
  (await RateLimiter.store('a').peek('key', { limit: 1, per: 1 })).resetAfter,
).toEqualTypeOf<number>()
// @ts-expect-error no result
RateLimiter.swap({ ...limiter, attempt: async () => true, store: () => RateLimiter.store() })
