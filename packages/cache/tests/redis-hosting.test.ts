// Redis as providers and operators run it.

import { Cache, RateLimiter } from '@facade/cache'
import { cacheConformance } from '@facade/cache/conformance'
import { redisStore } from '@facade/cache/redis'
import { Cluster, Redis } from 'ioredis'
import {
  hasRedis,
  startRedis,
  startRedisCluster,
  startReplicatedRedis,
  startSentinel,
  waitFor,
} from 'test-servers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { bootCache, captureLog } from './helpers.ts'

const boot = (options) => bootCache({ redis: redisStore(options) })
const twenty = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`key${index}`, index]))
const unavailable = { code: 'E_CACHE_UNAVAILABLE' }

describe.skipIf(!hasRedis)('one server', () => {
  test.each([
    ['a command', () => Cache.put('key', 1)],
    ['a script', () => Cache.increment('key')],
  ])(
    'after a failover, %s is refused as unavailable, and the next finds the new primary',
    async (_, write) => {
      await using server = await startReplicatedRedis()
      await boot({ url: server.url })
      await Cache.put('earlier', 1)
      await server.failOver()
      await expect(write()).rejects.toMatchObject(unavailable)
      await write()
      expect(await Cache.many(['earlier', 'key'])).toEqual({ earlier: 1, key: 1 })
    },
  )

  test.each([
    ['has too few replicas', ['min-replicas-to-write', 1], ['min-replicas-to-write', 0]],
    ['has too many clients', ['maxclients', 1], ['maxclients', 100]],
  ])('a Redis that %s is unavailable until that has passed', async (_, fault, cure) => {
    await using server = await startRedis()
    const admin = new Redis(server.url)
    onTestFinished(() => admin.disconnect())
    await boot({ url: server.url })
    await admin.config('SET', ...fault)
    await expect(Cache.put('key', 1)).rejects.toMatchObject(unavailable)
    await admin.config('SET', ...cure)
    expect(await Cache.add('key', 1)).toBe(true)
  })

  test.each([
    ['is out of memory', () => ['config', 'set', 'maxmemory', 1]],
    ['is a read-only replica', ({ host, port }) => ['replicaof', host, port]],
  ])('a Redis that %s is not healthy', async (_, fault) => {
    await using primary = await startRedis()
    await using server = await startRedis()
    const app = await boot({ url: server.url })
    expect([(await app.health()).ok, await server.command('dbsize')]).toEqual([true, '0'])
    await server.command(...fault(primary))
    expect((await app.health()).ok).toBe(false)
  })

  test('a Redis that is out of memory still gives locks, and counts rate limits', async () => {
    await using server = await startRedis({ args: ['--maxmemory', '1'] })
    await boot({ url: server.url })
    const take = () => Cache.lock('key', '1m').get()
    const attempt = async () => (await RateLimiter.attempt('key', { limit: 2, per: '1m' })).allowed
    expect([await take(), await take()]).toEqual([true, false])
    expect([await attempt(), await attempt(), await attempt()]).toEqual([true, true, false])
    expect(Number(await server.command('ttl', 'cache:redis#1:limit:key'))).toBeGreaterThan(0)
  })

  test('a Redis that is out of memory can be flushed, by tag too', async () => {
    await using server = await startRedis()
    await boot({ url: server.url })
    await Cache.put('plain', 1)
    await Cache.tags('a').put('key', 1)
    await server.command('config', 'set', 'maxmemory', 1)
    await Cache.tags('a').flush()
    expect(await server.command('dbsize')).toBe('1')
    await Cache.flush()
    expect(await server.command('dbsize')).toBe('0')
  })

  test.each([
    [false, [expect.stringMatching(/redisStore\(\) lacks failoverDetector/)]],
    [true, []],
  ])(
    'a Sentinel client with failoverDetector: %s gets these warnings',
    async (failoverDetector, warnings) => {
      await using server = await startRedis()
      await using sentinel = await startSentinel('main', server)
      const sentinels = [{ host: sentinel.host, port: sentinel.port }]
      const client = new Redis({ name: 'main', sentinels, failoverDetector })
      onTestFinished(() => client.disconnect())
      const log = captureLog()
      await boot({ client })
      await Cache.put('key', 1)
      expect(log.mock.calls.map(([, message]) => message)).toEqual(warnings)
    },
  )

  test('a Redis that is busy with a script is unavailable until that has ended', async () => {
    await using server = await startRedis({ args: ['--lua-time-limit', '10'] })
    await boot({ url: server.url })
    await Cache.put('key', 1)
    const busy = server.command('eval', 'while true do end', 0)
    await waitFor(async () => (await server.command('ping')).startsWith('BUSY'))
    await expect(Cache.get('key')).rejects.toMatchObject(unavailable)
    await Promise.all([server.command('script', 'kill'), busy])
    expect(await Cache.get('key')).toBe(1)
  })

  test('a blocked event loop is no time-out, also while it connects', async () => {
    await using server = await startRedis()
    await boot({ url: server.url, timeout: '1s' })
    for (const count of [1, 2]) {
      const counting = Cache.increment('key')
      await new Promise((resolve) => process.nextTick(resolve))
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1200)
      expect(await counting).toBe(count)
    }
  })

  test('a store connects under fake timers, and goes on after them', async () => {
    await using server = await startRedis()
    await boot({ url: server.url })
    vi.useFakeTimers()
    await Cache.put('key', 1).finally(() => vi.useRealTimers())
    expect(await Cache.get('key')).toBe(1)
  })
})

describe.skipIf(!hasRedis)('a cluster of one shard, by its url', () => {
  let cluster: Awaited<ReturnType<typeof startRedisCluster>>
  beforeAll(async () => void (cluster = await startRedisCluster({ masters: 1 })))
  afterAll(() => cluster.stop())

  const store = (context) => redisStore({ url: cluster.servers[0].url })(context)
  for (const { name, run } of cacheConformance(store)) test(name, run)
})

describe.skipIf(!hasRedis)('a cluster of several shards', () => {
  async function bootOnCluster(options) {
    const cluster = await startRedisCluster(options)
    const client = new Cluster(cluster.nodes).on('error', () => {})
    onTestFinished(() => (client.disconnect(), cluster.stop()))
    const app = await boot({ client })
    await Cache.putMany(twenty)
    const sizes = () => Promise.all(cluster.servers.map((server) => server.command('dbsize')))
    return { cluster, client, app, sizes }
  }

  test('is refused by the url of one node, with what to pass instead', async () => {
    await using cluster = await startRedisCluster({ masters: 2 })
    await boot({ url: cluster.servers[0].url })
    for (const call of [() => Cache.get('key'), () => Cache.flush()])
      await expect(call()).rejects.toMatchObject({
        code: 'E_CACHE_FAILED',
        message: expect.stringContaining('Cluster'),
      })
  })

  test('is flushed whole after it has closed an idle connection', async () => {
    const { cluster, client, sizes } = await bootOnCluster({ masters: 2 })
    await cluster.servers[1].command('client', 'kill', 'type', 'normal')
    await waitFor(() => client.nodes('master').length === 1)
    await Cache.flush()
    expect(await sizes()).toEqual(['0', '0'])
  })

  test('with a dead primary rejects a flush, and is not healthy', async () => {
    const { cluster, client, app } = await bootOnCluster({ masters: 2 })
    await cluster.servers[1].kill()
    await waitFor(() => client.nodes('master').length === 1)
    await expect(Cache.flush()).rejects.toMatchObject(unavailable)
    expect((await app.health()).ok).toBe(false)
  })

  test('rejects a flush while a slot is being moved', async () => {
    const { cluster, sizes } = await bootOnCluster({ masters: 2 })
    const [source, target] = cluster.servers
    await source.command('cluster', 'setslot', 0, 'migrating', await target.command('cluster', 'myid'))
    await expect(Cache.flush()).rejects.toMatchObject(unavailable)
    await source.command('cluster', 'setslot', 0, 'stable')
    await Cache.flush()
    expect(await sizes()).toEqual(['0', '0'])
  })
})

test.skipIf(!hasRedis)('every script declares the keys that it uses', async () => {
  await using server = await startRedis()
  const admin = new Redis(server.url)
  const monitor = await admin.monitor()
  onTestFinished(() => (monitor.disconnect(), admin.disconnect()))
  const [used, undeclared] = [new Set<string>(), []]
  let declared: string[] = []
  monitor.on('monitor', (_, [name, ...args], source) => {
    if (name === 'eval') declared = args.slice(2, 2 + Number(args[1]))
    if (source === 'lua' && args.length > 0 && !declared.includes(args[0])) undeclared.push([name, ...args])
    used.add(name)
  })
  await boot({ url: server.url })
  await Cache.tags('a', 'b').putMany(twenty)
  await Promise.all([
    Cache.tags('a').increment('count'),
    Cache.tags('a', 'b').get('key1'),
    Cache.lock('a', 1).get(() => {}),
  ])
  await Cache.tags('a').flush()
  await admin.echo('end')
  await waitFor(() => used.has('echo'))
  expect([used.has('ZRANDMEMBER'), undeclared]).toEqual([true, []])
})
