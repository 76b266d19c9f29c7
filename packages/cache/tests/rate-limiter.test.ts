import { Cache, memoryStore, nullStore, RateLimiter } from '@facade/cache'
import { cacheConformance } from '@facade/cache/conformance'
import { redisStore } from '@facade/cache/redis'
import { createApp } from '@facade/core'
import { freezeTime, preventStrayCalls, travel } from '@facade/core/testing'
import { Redis } from 'ioredis'
import { freePort, hasRedis, spawnScript, startRedis, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bootCache, captureLog } from './helpers.ts'

const ONCE = { limit: 1, per: '1m' } as const
const isAllowed = async (limiter: any = RateLimiter) => (await limiter.attempt('key', ONCE)).allowed
const bootOnDeadRedis = async () =>
  bootCache({ redis: redisStore({ url: `redis://127.0.0.1:${await freePort()}` }) })

test.each([
  ['the memory store', () => bootCache()],
  ['the null store', () => bootCache({ none: nullStore() })],
  ['Cache.fake()', () => bootOnDeadRedis().then(() => Cache.fake())],
  ['RateLimiter.fake(), with no application', () => RateLimiter.fake()],
])('a window follows time travel on %s', async (_, setUp) => {
  await setUp()
  freezeTime()
  expect(await isAllowed()).toBe(true)
  travel(58_900).milliseconds()
  expect(await RateLimiter.attempt('key', ONCE)).toStrictEqual({
    allowed: false,
    remaining: 0,
    retryAfter: 2,
    resetAfter: 2,
  })
  travel(1100).milliseconds()
  expect(await isAllowed()).toBe(true)
})

test('a window follows fake timers', async () => {
  await bootCache()
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  expect([await isAllowed(), await isAllowed()]).toEqual([true, false])
  vi.advanceTimersByTime(60_000)
  expect(await isAllowed()).toBe(true)
})

test('a flood of other keys does not reset a limit in memory', async () => {
  await bootCache({ small: memoryStore({ maxItems: 1 }) })
  await isAllowed()
  for (let other = 0; other < 3000; other++) await RateLimiter.attempt(other, ONCE)
  expect(await isAllowed()).toBe(false)
})

describe('in tests', () => {
  test.each([
    ['Cache', Cache],
    ['RateLimiter', RateLimiter],
  ])('a limiter that was taken earlier follows %s.fake(), until that ends', async (_, facade) => {
    await bootCache({ a: memoryStore(), b: memoryStore() })
    const limiters = [RateLimiter.getFacadeRoot(), RateLimiter.store('b')]
    const attempts = () => Promise.all(limiters.map(isAllowed))
    expect(await attempts()).toEqual([true, true])
    facade.fake()
    expect([await attempts(), await attempts()]).toEqual([
      [true, true],
      [false, false],
    ])
    await expect(isAllowed(RateLimiter.store('c'))).rejects.toThrow("'c'")
    await RateLimiter.clear('key')
    facade.restore()
    expect(await attempts()).toEqual([false, false])
  })

  test('an attempt is no write of the fake cache, and no call of a mocked one', async () => {
    await bootOnDeadRedis()
    Cache.fake()
    await isAllowed()
    Cache.assertNothingPut()
    Cache.shouldReceive('get').never()
    expect(await isAllowed()).toBe(false)
  })

  test('a mock answers, also for a store that was taken earlier', async () => {
    await bootCache()
    const limiter = RateLimiter.store('memory')
    RateLimiter.expects('attempt')
      .twice()
      .with('key', ONCE)
      .andReturn({ allowed: false, remaining: 0, retryAfter: 9 })
    expect([await isAllowed(), await isAllowed(limiter)]).toEqual([false, false])
  })

  test('a partial mock passes a call on, and counts it once', async () => {
    await bootCache()
    RateLimiter.partialMock()
    expect([await isAllowed(), await isAllowed(RateLimiter.store())]).toEqual([true, false])
    RateLimiter.shouldHaveReceived('attempt').twice()
  })

  test('preventStrayCalls names the fake', async () => {
    await bootOnDeadRedis()
    preventStrayCalls()
    await expect(isAllowed()).rejects.toThrow('Cache.fake()')
  })
})

describe('a rule', () => {
  test.each([
    [undefined, /such as \{ limit/],
    [5, /in an object/],
    [{ limit: 5 }, /such as \{ limit/],
    [{ per: 60 }, /limit must be/],
    [{ limit: '', per: 60 }, /limit must be/],
    [{ limit: NaN, per: 60 }, /limit must be/],
    [{ limit: 1.5, per: 60 }, /limit must be/],
    [{ limit: 5, per: 60, cost: -1 }, /cost must be/],
    [{ limit: 5, per: 0 }, /above zero/],
    [{ limit: 5, per: 'minute' }, /not a duration/],
  ])('of %j is refused', async (rule, message) => {
    RateLimiter.fake()
    await expect(RateLimiter.attempt('key', rule as never)).rejects.toThrow(message)
    await expect(RateLimiter.peek('key', rule as never)).rejects.toThrow(message)
  })

  test('may come from the environment, and a limit of 0 allows nothing', async () => {
    RateLimiter.fake()
    expect((await RateLimiter.attempt('a', { limit: '5', per: '60' })).remaining).toBe(4)
    expect(await RateLimiter.attempt('b', { limit: 0, per: 60 })).toEqual({
      allowed: false,
      remaining: 0,
      retryAfter: 60,
      resetAfter: 60,
    })
  })

  test('with an unknown option is warned of', async () => {
    await bootCache()
    const log = captureLog()
    await RateLimiter.attempt('key', { ...ONCE, costs: 2 } as never)
    expect(log).toHaveBeenCalledExactlyOnceWith('warn', expect.stringContaining("Did you mean 'cost'?"))
  })
})

describe('an attempt rejects', () => {
  test('for a key that is missing, which all callers would share', async () => {
    RateLimiter.fake()
    await expect(RateLimiter.attempt(undefined as never, ONCE)).rejects.toMatchObject({
      code: 'E_CACHE_KEY_INVALID',
    })
  })

  test('without the provider', async () => {
    await createApp({})
    await expect(async () => isAllowed()).rejects.toThrow('CacheServiceProvider')
  })

  test('while Redis is down', async () => {
    await bootOnDeadRedis()
    await expect(isAllowed()).rejects.toMatchObject({ code: 'E_CACHE_UNAVAILABLE' })
  })

  test('on a store without the optional methods, as does Cache.ttl', async () => {
    await bootCache({
      older: (context) =>
        Object.assign(memoryStore()(context), { rateLimits: undefined, timeLeft: undefined }),
    })
    for (const call of [
      isAllowed(),
      RateLimiter.peek('key', ONCE),
      RateLimiter.clear('key'),
      Cache.ttl('key'),
    ])
      await expect(call).rejects.toMatchObject({ code: 'E_CACHE_UNSUPPORTED' })
  })
})

describe('the conformance suite', () => {
  const changed = (change) => (context) => {
    const store = memoryStore()(context)
    change(store)
    return store
  }
  const runOn = (store, names: RegExp) =>
    Promise.all(cacheConformance(store).flatMap(({ name, run }) => (names.test(name) ? run() : [])))

  test('passes a store without the optional methods', async () => {
    const older = changed((store) => Object.assign(store, { rateLimits: undefined, timeLeft: undefined }))
    expect((await runOn(older, /^ttl|limit|window|attempt|peek/)).length).toBeGreaterThan(10)
  })

  test('fails a store that has them wrong', async () => {
    const forgetful = changed(({ rateLimits }) => (rateLimits.read = () => undefined))
    await expect(runOn(forgetful, /^peek/)).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
    const endless = changed((store) => (store.timeLeft = () => Infinity))
    await expect(runOn(endless, /^ttl gives/)).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
  })
})

describe('Cache.ttl', () => {
  test('rounds up, and follows time travel', async () => {
    Cache.fake()
    freezeTime()
    await Cache.put(7, 'value', '1m')
    expect(await Cache.ttl('7')).toBe(60)
    travel(59_999).milliseconds()
    expect(await Cache.ttl(7)).toBe(1)
    travel(1).milliseconds()
    expect(await Cache.ttl(7)).toBeUndefined()
  })

  test('is a miss on the null store', async () => {
    await bootCache({ none: nullStore() })
    await Cache.put('key', 1, '1m')
    expect(await Cache.ttl('key')).toBeUndefined()
  })
})

describe.skipIf(!hasRedis)('on Redis', () => {
  test('of 200 concurrent attempts from four processes, exactly the limit pass', async () => {
    await using server = await startRedis()
    const children = [1, 2, 3, 4].map(() =>
      spawnScript(new URL('fixtures/attempts.ts', import.meta.url), { args: [server.url] }),
    )
    await Promise.all(children.map((child) => child.waitForLine('ready', { timeout: 60_000 })))
    for (const child of children) child.stdin.end()
    const exits = await Promise.all(children.map((child) => child.exited))
    const results = exits.flatMap(({ stdout }) => JSON.parse(stdout.split('\n')[1]!))
    const left = results.filter(({ allowed }) => allowed).map(({ remaining }) => remaining)
    expect([results.length, left.sort((a, b) => a - b)]).toEqual([200, [...Array(70).keys()]])
  })

  test('an attempt is one command, whether it is the first, allowed or refused', async () => {
    await using server = await startRedis()
    const admin = new Redis(server.url)
    await bootCache({ redis: redisStore({ url: server.url }) }).then((app) => app.health())
    const monitor = await admin.monitor()
    onTestFinished(() => (monitor.disconnect(), admin.disconnect()))
    const sent: string[] = []
    monitor.on('monitor', (_, [name], source) => source === 'lua' || sent.push(name))

    for (const allowed of [true, true, false])
      expect(await RateLimiter.attempt('key', { limit: 2, per: '1m' })).toMatchObject({ allowed })
    expect(await Cache.ttl('key')).toBeUndefined()
    expect(await admin.get('cache:redis#1:limit:key')).toBe('2')
    await waitFor(() => sent.includes('get'))
    expect(sent).toEqual(['eval', 'eval', 'eval', 'pttl', 'get'])
  })
})

describe('ipKey', () => {
  test.each([
    [
      '203.0.113.7',
      [
        '203.0.113.7',
        '203.0.113.7:51234',
        ' 203.0.113.7',
        '::ffff:203.0.113.7',
        '[::FFFF:cb00:7107]:80',
        '64:ff9b::203.0.113.7',
      ],
    ],
    [
      '2001:db8:1:2::/64',
      ['2001:db8:1:2::7', '2001:0DB8:0001:0002:a:b:c:d', '[2001:db8:1:2::7]:443', '[2001:db8:1:2::]'],
    ],
    ['2001:0:0:3::/64', ['2001::3:4:5:6:7', '2001:0:0:3::']],
    ['fe80:0:0:0::/64', ['fe80::1%eth0']],
    ['0:0:0:0::/64', ['::1', '::']],
  ])('gives %s for each way to write it, with no application', (key, addresses) => {
    expect(addresses.map(RateLimiter.ipKey)).toEqual(addresses.map(() => key))
  })

  test.each([
    ['address', (index: number) => `2001:db8:1:2::${index}`],
    ['port', (index: number) => `203.0.113.7:${5000 + index}`],
  ])('holds a client that changes its %s to the limit', async (_, addressOf) => {
    RateLimiter.fake()
    const attempts = Array.from({ length: 20 }, (_, index) =>
      RateLimiter.attempt(`login:${RateLimiter.ipKey(addressOf(index))}`, { limit: 5, per: '1m' }),
    )
    expect((await Promise.all(attempts)).filter(({ allowed }) => allowed)).toHaveLength(5)
  })

  test('puts all that is no address under one key, with one warning', async () => {
    await bootCache()
    const log = captureLog()
    const keys = [undefined, null, '', 'me', '1.2.3.4, 5.6.7.8', '1.2.3.256', '01.2.3.4', '[::1'].map(
      RateLimiter.ipKey,
    )
    expect(new Set(keys)).toEqual(new Set(['unknown']))
    expect(log).toHaveBeenCalledExactlyOnceWith('warn', expect.stringContaining('not one IP address'))
  })
})

test('with no application, the limiter counts in the faked cache', async () => {
  const attempt = async () => (await RateLimiter.attempt('login', { limit: 1, per: '1m' })).allowed
  await expect(attempt()).rejects.toMatchObject({ code: 'E_NO_APPLICATION' })
  Cache.fake()
  expect([await attempt(), await attempt()]).toEqual([true, false])
  Cache.fake()
  expect(await attempt()).toBe(true)
})
