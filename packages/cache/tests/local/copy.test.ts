import { Cache, RateLimiter } from '@facade/cache'
import { cacheConformance } from '@facade/cache/conformance'
import { redisStore } from '@facade/cache/redis'
import { preventStrayCalls, travel, travelTo } from '@facade/core/testing'
import { Redis } from 'ioredis'
import { addDocumentedUser, hasRedis, runScript, startRedis, waitFor } from 'test-servers'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { bootCache, captureLog } from '../helpers.ts'
import { becomes, isCopied, local, NO_TRACKING, reader, warm, writer } from './helpers.ts'

let server: Awaited<ReturnType<typeof startRedis>>
let admin: Redis
let log: ReturnType<typeof captureLog>

function useServer(args: string[] = []) {
  beforeAll(async () => {
    server = await startRedis({ args })
    admin = new Redis(server.url)
  })
  afterAll(() => (admin.disconnect(), server.stop()))
  beforeEach(async () => {
    log = captureLog()
    await admin.flushall()
  })
}

const store = (options = {}) => redisStore({ url: server.url, prefix: 'cache:redis', local, ...options })
const boot = (readerOptions = {}, writerOptions = {}) =>
  bootCache({ reader: store(readerOptions), writer: store(writerOptions) })

const CHANGES: [string, (cache) => Promise<unknown>, unknown][] = [
  ['put', (cache) => cache.put('key', 2), 2],
  ['putMany', (cache) => cache.putMany({ other: 0, key: 2 }), 2],
  ['increment', (cache) => cache.increment('key'), 2],
  ['forget', (cache) => cache.forget('key'), undefined],
  ['pull', (cache) => cache.pull('key'), undefined],
  ['touch', (cache) => cache.touch('key', '1ms'), undefined],
  ['flush', (cache) => cache.flush(), undefined],
]

describe.skipIf(!hasRedis).each([
  ['a store with local, where tracking is refused', NO_TRACKING, local],
  ['a plain store, where tracking is allowed', [], false],
])('a change by %s', (_, args, writersLocal) => {
  useServer(args)

  describe.each([[[]], [['a', 'b']]])('with the tags %j', (tags) => {
    const tagged = (cache) => (tags.length > 0 ? cache.tags(tags) : cache)

    test.each(CHANGES)('drops the copy: %s', async (_, change, expected) => {
      await boot({}, { local: writersLocal })
      await tagged(reader()).put('key', 1)
      await warm(tagged(reader()))
      await change(tagged(writer()))
      await becomes(tagged(reader()), 'key', expected)
    })

    test.each(['', 'a b', '["key","a"]', 'é😀', '\ud800'])(
      'to the key %j drops that copy alone',
      async (key) => {
        await boot({}, { local: writersLocal })
        await tagged(reader()).putMany({ [key]: 1, other: 1 })
        for (const each of [key, 'other']) await warm(tagged(reader()), each)
        await tagged(writer()).put(key, 2)
        await becomes(tagged(reader()), key, 2)
        expect(await isCopied(tagged(reader()), 'other')).toBe(true)
      },
    )
  })

  test("reaches an entry through any one of its tags, or the store's flush", async () => {
    await boot({}, { local: writersLocal })
    for (const flushed of [writer().tags('b'), writer()]) {
      await reader().tags('a', 'b').put('key', 1)
      await warm(reader().tags('a', 'b'))
      await flushed.flush()
      await becomes(reader().tags('a', 'b'), 'key', undefined)
    }
  })

  test("reaches an entry through a tag whose index Redis has evicted, and leaves other tags' alone", async () => {
    await boot({}, { local: writersLocal })
    for (const tag of ['a', 'b']) {
      await reader().tags(tag).put('key', 1)
      await warm(reader().tags(tag))
    }
    expect(await admin.del('cache:redis#1:{cache:redis#}tag:"a"')).toBe(1)
    await writer().tags('a').flush()
    await becomes(reader().tags('a'), 'key', undefined)
    expect(await isCopied(reader().tags('b'), 'key')).toBe(true)
  })

  test('that races a fill leaves nothing stale', async () => {
    await boot({}, { local: writersLocal })
    await reader().put('key', 1)
    await warm(reader())
    const keys = Array.from({ length: 500 }, (_, index) => `key${index}`)
    await writer().putMany(Object.fromEntries(keys.map((key) => [key, 'old'])))
    for (const key of keys) await Promise.all([reader().get(key), writer().put(key, 'new')])
    await waitFor(async () => !Object.values(await reader().many(keys)).includes('old'))
  })

  test('under a lock is read by the next holder', async () => {
    await boot({}, { local: writersLocal })
    await reader().put('key', 0)
    await warm(reader())
    for (let round = 0; round < 100; round++) {
      for (const cache of [reader(), writer()])
        await cache.lock('guard', 30).block(10, async () => cache.put('key', (await cache.get('key')) + 1))
      await reader().get('key')
    }
    await becomes(reader(), 'key', 200)
    await warm(reader())
    expect(
      await reader()
        .lock('guard', 30)
        .get(() => isCopied(reader(), 'key')),
    ).toBe(false)
  })
})

describe.skipIf(!hasRedis)('where tracking is refused', () => {
  useServer(NO_TRACKING)

  test.each(CHANGES.filter(([name]) => name !== 'touch'))(
    'its own %s is seen at once',
    async (name, change, expected) => {
      await boot()
      await Cache.put('key', 1)
      await warm(Cache)
      const changing = change(Cache)
      if (name === 'flush') await Cache.get('key').then(() => changing)
      expect(await Cache.get('key')).toBe(expected)
    },
  )

  test('a read that is under way does not undo its own write', async () => {
    await boot()
    await Cache.putMany({ key: 1, raced: 'old' })
    await warm(Cache)
    expect(await Promise.all([Cache.get('raced'), Cache.put('raced', 'new')])).toEqual(['old', undefined])
    expect(await Cache.get('raced')).toBe('new')
  })

  test('a copy does not come back once a read from Redis has found the entry gone', async () => {
    await boot({}, { local: false })
    await writer().putMany({ key: 1, other: 1 })
    for (const key of ['key', 'other']) await warm(reader(), key)
    await writer().forget('key')
    const lock = reader().lock('guard', 30)
    expect(await lock.get(() => reader().get('key'))).toBeUndefined()
    await warm(reader(), 'other')
    expect(await reader().get('key')).toBeUndefined()
  })

  test("a plain store's change is seen after local.ttl, and the log says so", async () => {
    await boot({ local: { ttl: '300ms' } }, { local: false })
    await writer().put('key', 1)
    await warm(reader())
    await writer().put('key', 2)
    await becomes(reader(), 'key', 2)
    expect(log).toHaveBeenCalledExactlyOnceWith('info', expect.stringContaining('client tracking'))
  })

  test("a copy ends with its entry's TTL by the real clock, wherever a test has travelled", async () => {
    await boot()
    await Cache.put('key', 1)
    await warm(Cache)
    travel(1).days()
    await admin.set('cache:redis#1:entry:key', 2)
    expect(await Cache.get('key')).toBe(1)

    travelTo(0)
    await Cache.put('key', 1, '1s')
    await warm(Cache)
    await waitFor(() => Cache.get('key').then(async () => (await admin.dbsize()) === 0))
    expect(await Cache.get('key')).toBeUndefined()
  })

  test('hot reads send nothing, and each gets a value of its own', async () => {
    await boot()
    const value = () => ({ at: new Date(0), list: [1] })
    const reads = [
      () => Cache.get('key'),
      () => Cache.remember('key', 60, value),
      () => Cache.flexible('key', [60, 600], value),
    ]
    await reads[2]()
    for (const key of ['key', 'facade:computed-at:key']) await warm(Cache, key)
    await admin.flushall()
    for (const read of reads) {
      ;(await read()).list.push(2)
      expect(await read()).toEqual(value())
    }
    expect(await admin.dbsize()).toBe(0)
  })

  test('a stale value of flexible is refreshed once, and the others get the new one', async () => {
    await boot()
    await writer().flexible('key', [60, 600], () => 'old')
    for (const cache of [reader(), writer()])
      for (const key of ['key', 'facade:computed-at:key']) await warm(cache, key)
    travel(2).minutes()
    const refresh = vi.fn(() => 'new')
    for (const cache of [writer(), reader()])
      await waitFor(async () => (await cache.flexible('key', [60, 600], refresh)) === 'new')
    expect(refresh).toHaveBeenCalledOnce()
  })

  test('counters, add, pull and the rate limiter go by Redis alone', async () => {
    await boot({}, { local: false })
    await writer().putMany({ count: 1, added: 1, pulled: 1 })
    for (const key of ['count', 'added', 'pulled']) await warm(reader(), key)
    await writer().putMany({ count: 10, pulled: 10 })
    await writer().forget('added')
    await RateLimiter.store('writer').attempt('key', { limit: 1, per: 60 })
    expect([await Cache.increment('count'), await Cache.add('added', 2), await Cache.pull('pulled')]).toEqual(
      [11, true, 10],
    )
    expect((await RateLimiter.attempt('key', { limit: 1, per: 60 })).allowed).toBe(false)
  })

  test.each([{ maxItems: '2' }, { maxBytes: 250 }])('%j keeps the most recently used', async (bound) => {
    await boot({ local: { ...local, ...bound } })
    const [a, b, c] = ['a', 'b', 'c'].map((letter) => `${letter}${'é'.repeat(50)}`)
    await Cache.putMany({ a, b, c })
    for (const key of ['a', 'b', 'a', 'c']) await warm(Cache, key)
    await admin.flushall()
    expect(await Cache.many(['a', 'b', 'c'])).toEqual({ a, b: undefined, c })
  })

  test(
    'the copy takes at most 15 times maxBytes of heap, whatever the values',
    { timeout: 120_000 },
    async () => {
      const script = new URL('../fixtures/local-heap.ts', import.meta.url)
      const factors = JSON.parse(
        (await runScript(script, { args: [server.url], nodeArgs: ['--expose-gc'], timeout: 100_000 })).stdout,
      )
      expect(Object.entries<number>(factors).filter(([, factor]) => factor < 0.5 || factor > 15)).toEqual([])
    },
  )

  test('a value that is kept as text is a hit too, and each caller gets its own', async () => {
    await boot()
    const pairs = Array.from({ length: 100 }, (_, index) => [index, 1])
    await Cache.put('key', pairs)
    await warm(Cache)
    ;(await Cache.get<number[][]>('key'))[0].pop()
    expect(await Cache.get('key')).toEqual(pairs)
  })

  test('a value over maxBytes is read from Redis, and pushes nothing out', async () => {
    await boot({ local: { maxBytes: 100 } })
    await Cache.putMany({ key: 1, large: 'x'.repeat(100) })
    await warm(Cache)
    expect(await Cache.get('large')).toHaveLength(100)
    await admin.flushall()
    expect(await Cache.many(['key', 'large'])).toEqual({ key: 1, large: undefined })
  })

  test('more changes than fit in a message, or a message that cannot be read, drop every copy', async () => {
    await boot()
    const longKeys = Array.from({ length: 20 }, (_, index) => [String(index).padEnd(60_000), 1] as const)
    for (const disturb of [
      () => writer().putMany(new Map(longKeys)),
      () => admin.publish('cache:redis#1:changes', 'someone {"version":2}'),
    ]) {
      await reader().put('key', 1)
      await warm(reader())
      await admin.set('cache:redis#1:entry:key', 2)
      await waitFor(() => disturb().then(async () => (await reader().get('key')) === 2))
    }
  })

  test('another prefix is not heard, and another database gives no wrong value', async () => {
    await bootCache({
      reader: store(),
      writer: store({ prefix: 'other' }),
      db: store({ url: `${server.url}/1` }),
    })
    await reader().putMany({ key: 1, shared: 1 })
    for (const key of ['key', 'shared']) await warm(reader(), key)
    await admin.mset('cache:redis#1:entry:key', 2, 'cache:redis#1:entry:shared', 2)
    await writer().put('key', 3)
    await Cache.store('db').put('shared', 3)
    await becomes(reader(), 'shared', 2)
    expect(await reader().get('key')).toBe(1)
  })

  test('shutdown announces the writes under way, and closes its connections', async () => {
    const app = await boot()
    await reader().put('key', 1)
    await warm(reader())
    const other = await bootCache({ other: store() })
    const writing = other.run(() => Cache.put('key', 2))
    await Promise.all([other.shutdown(), writing])
    await app.run(() => becomes(reader(), 'key', 2))
    await app.shutdown()
    await waitFor(async () => (await admin.info('clients')).includes('connected_clients:1\r'))
  })

  test('an entry that cannot be decoded is a miss, and preventStrayCalls stops a hit', async () => {
    await boot()
    await Cache.put('key', 1)
    await warm(Cache)
    await admin.set('cache:redis#1:entry:bad', 'a:1:{i:0;}')
    expect(await Cache.remember('bad', 60, () => 'mended')).toBe('mended')
    preventStrayCalls()
    await expect(Cache.get('key')).rejects.toMatchObject({ code: 'E_STRAY_CALL' })
  })
})

describe.skipIf(!hasRedis)('where tracking is allowed', () => {
  useServer()

  describe('conformance, as the user with the least permissions', () => {
    let url: string
    beforeAll(async () => void (url = await addDocumentedUser(server, 'cache', { extras: true })))
    afterAll(() => server.command('acl', 'deluser', 'cache'))

    // Each case has a new store, and most would be over before its copy is in use.
    const warmed = (context) => {
      const opened = store({ url })(context)
      const flush = opened.flush.bind(opened)
      const warmUp = async () => {
        opened.flush = flush
        await Cache.put('key', 1).then(() => warm(Cache))
        await flush()
      }
      return Object.assign(opened, { flush: warmUp })
    }
    for (const { name, run } of cacheConformance(warmed)) test(name, run)

    test('and a plain store is heard', async () => {
      await boot({ url }, { local: false })
      await writer().put('key', 1)
      await warm(reader())
      await writer().put('key', 2)
      await becomes(reader(), 'key', 2)
      expect(log).not.toHaveBeenCalled()
    })
  })

  test('a user with no channels reads from Redis, and is told why', async () => {
    await boot({ url: await addDocumentedUser(server, 'cache') })
    await Cache.put('key', 1)
    await waitFor(() => Cache.get('key').then(() => log.mock.calls.length === 2))
    expect(await isCopied(Cache, 'key')).toBe(false)
    expect(log.mock.calls).toEqual([1, 2].map(() => ['warn', expect.stringMatching(/PUBLISH.*NOPERM/)]))
  })

  test.each(['flushdb', 'flushall'])('%s drops every copy', async (command) => {
    await boot()
    await Cache.put('key', 1)
    await warm(Cache)
    await admin.call(command)
    await becomes(Cache, 'key', undefined)
  })

  test("it works through the user's client, with its prefix and options", async () => {
    const options = { keyPrefix: 'é[app]*:', db: 2, stringNumbers: true, enableAutoPipelining: true }
    const client = new Redis(server.url, options)
    onTestFinished(() => client.disconnect())
    await boot({ url: undefined, client }, { url: undefined, client, local: false })
    for (const tagged of [(cache) => cache, (cache) => cache.tags('a')]) {
      await tagged(writer()).put('key', 1)
      await warm(tagged(reader()))
      await tagged(writer()).put('key', 2)
      await becomes(tagged(reader()), 'key', 2)
    }
  })

  test.each(['shutdown', 'quit'])('a process exits after %s', async (ending) => {
    const script = new URL('../fixtures/local-exit.ts', import.meta.url)
    expect(await runScript(script, { args: [server.url, ending] })).toMatchObject({ code: 0, stderr: '' })
  })
})
