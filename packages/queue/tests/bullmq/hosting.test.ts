// Redis as providers and operators run it.

import { setTimeout as sleep } from 'node:timers/promises'
import { Bus, Job, Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { Cluster, Redis } from 'ioredis'
import {
  addDocumentedUser,
  hasRedis,
  startProxy,
  startRedis,
  startRedisCluster,
  startReplicatedRedis,
  startSentinel,
  waitFor,
} from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bootQueue, captureLog, shop, withCode } from '../helpers.ts'
import { emptied, recovered, useRedis } from './helpers.ts'

const bootOn = (jobs, options) => bootQueue({ jobs, connections: { redis: bullmqConnection(options) } })

describe.skipIf(!hasRedis)('one server', () => {
  const redis = useRedis()

  /** The commands that clients send from now on, without those that scripts run. */
  async function monitor() {
    const commands: string[][] = []
    const monitor = await redis.admin.monitor()
    onTestFinished(() => monitor.disconnect())
    monitor.on('monitor', (_, args, source) => source !== 'lua' && commands.push(args))
    return commands
  }

  test('a user without the dangerous commands can work, and waits for a delay to the millisecond', async () => {
    const { Ship, jobs, ran } = shop()
    await redis.admin.call('acl', 'setuser', 'safe', 'on', '>password', '~*', '+@all', '-@dangerous')
    const [log, warn] = [captureLog(), vi.spyOn(console, 'warn')]
    await bootOn(jobs, { url: `redis://safe:password@127.0.0.1:${redis.server.port}` })
    const commands = await monitor()
    await Queue.work()
    await Ship.dispatch(undefined, { delay: '900ms' })
    await waitFor(() => ran.length === 1)
    const waits = commands.filter(([name]) => name === 'bzpopmin').map((args) => Number(args.at(-1)))
    expect(waits.some((seconds) => seconds < 1)).toBe(true)
    expect([log.mock.calls, warn.mock.calls]).toEqual([[], []])
  })

  test('an idle worker blocks for 5 seconds on each queue, as BullMQ does, and sends nothing else', async () => {
    await redis.boot([])
    const commands = await monitor()
    await Queue.work({ queues: ['a', 'b'], concurrency: 10 })
    const waits = () => commands.filter(([name]) => name === 'bzpopmin')
    await waitFor(() => waits().length === 2)
    const sent = commands.length
    await sleep(1500)
    expect([waits().map((args) => args.at(-1)), commands.slice(sent)]).toEqual([['5', '5'], []])
  })

  test('a worker on a Redis that refuses writes backs off, logs once, and then goes on', async () => {
    const { Ship, jobs, ran } = shop()
    const log = captureLog()
    await redis.boot(jobs, { stallTimeout: '500ms' })
    await Ship.dispatch()
    await redis.admin.config('SET', 'min-replicas-to-write', 1)
    onTestFinished(() => redis.admin.config('SET', 'min-replicas-to-write', 0))
    const commands = await monitor()
    await Queue.work({ concurrency: 10 })
    await waitFor(() => log.mock.calls.length)
    await sleep(1000)
    expect(commands.filter(([name]) => name.startsWith('eval')).length).toBeLessThan(20)
    await redis.admin.config('SET', 'min-replicas-to-write', 0)
    await waitFor(() => ran.length === 1)
    expect(log.mock.calls).toMatchObject([
      ['error', expect.any(String), { error: withCode('E_QUEUE_UNAVAILABLE', /NOREPLICAS/) }],
    ])
  })

  test('a job of a batch and a failing job run once, although Redis refuses writes as they end', async () => {
    const runs = []
    class Filling extends Job<string> {
      async handle() {
        runs.push(this.data)
        await waitFor(() => runs.length >= 2)
        await redis.admin.config('SET', 'min-replicas-to-write', 1)
        runs.push('ended')
        if (this.data === 'fails') throw new Error('boom')
      }
    }
    captureLog()
    onTestFinished(() => redis.admin.config('SET', 'min-replicas-to-write', 0))
    await redis.boot([Filling])
    const batch = await Bus.batch([new Filling('succeeds')])
    await Filling.dispatch('fails')
    await Queue.work({ concurrency: 2 })
    await waitFor(() => runs.length === 4)
    await sleep(300)
    await redis.admin.config('SET', 'min-replicas-to-write', 0)
    await emptied()
    expect([runs.length, await batch.fresh(), await Queue.failed()]).toMatchObject([
      4,
      { succeeded: 1 },
      [{ attempts: 1 }],
    ])
  })

  test('a worker on three queues opens no connection for jobs that come singly', async () => {
    const stat = async (name) => Number(new RegExp(`${name}:(\\d+)`).exec(await redis.admin.info())[1])
    const blocked = (count) => waitFor(async () => (await stat('blocked_clients')) === count)
    let runs = 0
    class Slow extends Job {
      handle = () => blocked(0).then(() => runs++)
    }
    await redis.boot([Slow])
    await Queue.work({ queues: ['a', 'b', 'c'] })
    await blocked(3)
    const before = await stat('total_connections_received')
    for (const [index, queue] of ['a', 'b', 'c', 'a'].entries()) {
      await Slow.dispatch(undefined, { queue })
      await waitFor(() => runs > index)
      await blocked(3)
    }
    expect(await stat('total_connections_received')).toBe(before)
  })

  test.each([
    ['is a read-only replica', ['replicaof'], ['replicaof', 'no', 'one']],
    [
      'lacks replicas',
      ['config', 'set', 'min-replicas-to-write', 1],
      ['config', 'set', 'min-replicas-to-write', 0],
    ],
    ['forbids scripts', ['acl', 'setuser', 'default', '-@scripting'], ['acl', 'setuser', 'default', '+@all']],
    ['forbids writes', ['acl', 'setuser', 'default', '-@write'], ['acl', 'setuser', 'default', '+@all']],
  ])('health fails, as pushes do, while Redis %s', async (_, fault, cure) => {
    await using server = await startRedis()
    const { Ship, jobs } = shop()
    const app = await bootOn(jobs, { url: server.url })
    await server.command(
      ...fault,
      ...(fault[0] === 'replicaof' ? [redis.server.host, redis.server.port] : []),
    )
    expect((await app.health()).ok).toBe(false)
    await expect(Ship.dispatch()).rejects.toMatchObject({ name: 'QueueError' })
    await server.command(...cure)
    expect([(await app.health()).ok, await server.command('dbsize')]).toEqual([true, '0'])
  })

  // The test runner fails at an unhandled rejection.
  test('a connection that ends while a worker starts fails that start, or is made again', async () => {
    await using proxy = await startProxy(redis.server.port)
    captureLog()
    for (let turns = 0; turns < 30; turns++) {
      const app = await bootOn([], { url: `redis://127.0.0.1:${proxy.port}` })
      await Queue.size()
      const starting = Queue.work().catch((error) => error.code)
      for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate)
      proxy.cutConnections()
      expect(await starting).toBeOneOf([
        'E_QUEUE_UNAVAILABLE',
        expect.objectContaining({ stop: expect.any(Function) }),
      ])
      await app.shutdown()
    }
  })

  test('a Redis that closes idle connections causes no error', async () => {
    const { Ship, jobs, ran } = shop()
    await using server = await startRedis({ args: ['--timeout', '1'] })
    const log = captureLog()
    await bootOn(jobs, { url: server.url })
    await Queue.work()
    const firstId = async () => /id=(\d+)/.exec(await server.command('client', 'list'))[1]
    const before = await firstId()
    await waitFor(async () => (await firstId()) !== before, { interval: 200 })
    await Ship.dispatch()
    await waitFor(() => ran.length === 1)
    expect(log.mock.calls).toEqual([])
  })
})

describe.skipIf(!hasRedis)('a failover that leaves the old primary as a replica', () => {
  test('does not run a finished job again', async () => {
    await using server = await startReplicatedRedis()
    const { Ship, jobs, ran } = shop()
    class FailingOver extends Job {
      handle = () => server.failOver().then(() => ran.push(['FailingOver', undefined]))
    }
    captureLog()
    await bootOn([...jobs, FailingOver], { url: server.url })
    await Queue.bulk([new FailingOver(), new Ship()])
    await Queue.work()
    await waitFor(() => ran.length === 2, { timeout: 20_000 })
    await emptied()
    expect(ran.map(([name]) => name)).toEqual(['FailingOver', 'Ship'])
  })

  test.each([
    ['push', (Ship) => Ship.dispatch()],
    ['bulk', (Ship) => Queue.bulk([new Ship(), new Ship()])],
    ['chain', (Ship) => Bus.chain([new Ship(), new Ship()])],
  ])('refuses a %s as unavailable, and stores the next', async (_, call) => {
    await using server = await startReplicatedRedis()
    const { Ship, jobs } = shop()
    await bootOn(jobs, { url: server.url })
    await Queue.size()
    await server.failOver()
    await expect(call(Ship)).rejects.toMatchObject(withCode('E_QUEUE_UNAVAILABLE', /READONLY.*its primary/))
    await Ship.dispatch()
    expect(await Queue.size()).toBe(1)
  })
})

test.skipIf(!hasRedis)('a silent Sentinel leaves time to ask the next', async () => {
  await using primary = await startRedis()
  await using sentinel = await startSentinel('main', primary)
  await using silent = await startProxy(sentinel.port)
  await silent.setMode('silent')
  const { Ship, jobs, ran } = shop()
  const sentinels = [silent, sentinel].map(({ host, port }) => ({ host, port }))
  const app = await bootOn(jobs, { client: new Redis({ name: 'main', sentinels, lazyConnect: true }) })
  await Ship.dispatch()
  await Queue.work()
  await waitFor(() => ran.length === 1)
  await app.shutdown()
})

test.skipIf(!hasRedis)('a worker and its pushes leave the old primary at a planned failover', async () => {
  const args = ['--repl-diskless-sync-delay', '0']
  await using old = await startRedis({ args })
  await using next = await startRedis({ args: [...args, '--replicaof', old.host, String(old.port)] })
  await waitFor(async () => (await next.command('info', 'replication')).includes('master_link_status:up'))
  await using sentinel = await startSentinel('main', old)
  const sentinels = [{ host: sentinel.host, port: sentinel.port }]
  const operator = new Redis(sentinels[0])
  onTestFinished(() => operator.disconnect())
  const subscribers = async () =>
    (await operator.call('client', 'list', 'type', 'pubsub')).match(/^id=/gm)?.length ?? 0
  const { Ship, jobs, ran } = shop()
  captureLog()
  const app = await bootOn(jobs, { client: new Redis({ name: 'main', sentinels, lazyConnect: true }) })
  await Queue.work({ queues: ['default', 'other'] })
  await waitFor(async () => (await subscribers()) === 1)

  await waitFor(() => operator.call('sentinel', 'failover', 'main').catch(() => false))
  // Sentinel cuts the clients of the server that it promotes.
  await waitFor(async () =>
    (await next.command('info', 'clients').catch(() => '')).includes('blocked_clients:2'),
  )
  await Ship.dispatch()
  await waitFor(() => ran.length === 1)
  expect([await old.command('role'), await old.command('exists', 'bull:default:id')]).toEqual([
    expect.stringMatching(/^master/),
    '0',
  ])
  await app.shutdown()
  await waitFor(async () => (await subscribers()) === 0)
})

describe.skipIf(!hasRedis)('a cluster', () => {
  test('of one shard works by its url', async () => {
    await using cluster = await startRedisCluster({ masters: 1 })
    const { Ship, Refund, jobs, names } = shop()
    Refund.queue = 'refunds'
    await bootOn(jobs, { url: cluster.servers[0].url })
    await Bus.chain([new Ship(), new Refund()])
    await Bus.batch([new Ship()], { onFinish: new Refund() })
    await Queue.work({ queues: ['default', 'refunds'] })
    await waitFor(() => names().length === 4)
    expect(names().sort()).toEqual(['Refund', 'Refund', 'Ship', 'Ship'])
  })

  test('that is out of memory drains, as the user with the least permissions', async () => {
    await using cluster = await startRedisCluster({ masters: 1 })
    const [server] = cluster.servers
    const url = await addDocumentedUser(server, 'queue')
    const forCluster = '~{bull}:* ~{bull}#* +cluster|slots +cluster|nodes +cluster|info +asking'
    await server.command('acl', 'setuser', 'queue', ...forCluster.split(' '))
    const { Ship, Refund, jobs, names } = shop()
    const app = await bootOn(jobs, { url })
    await Bus.batch([new Ship()], { onFinish: new Refund() })
    expect((await app.health()).ok).toBe(true)
    await server.command('config', 'set', 'maxmemory', '1')
    expect((await app.health()).ok).toBe(false)
    await Queue.work()
    await waitFor(() => names().length === 2)
    await emptied()
    await app.shutdown()
  })

  test('is found again when the one start-up node has died', async () => {
    await using cluster = await startRedisCluster({ masters: 2 })
    const { Ship, jobs } = shop()
    // This prefix is on the first node.
    await bootOn(jobs, {
      client: new Cluster([cluster.nodes[1]], { lazyConnect: true }),
      prefix: '{jobs1535}',
    })
    await Ship.dispatch()
    await cluster.servers[1].kill()
    await cluster.servers[0].command('client', 'kill', 'type', 'normal')
    await recovered()
    expect(await Queue.size()).toBe(1)
  })

  test('loses no job that is pushed while its slot is moved', { timeout: 90_000 }, async () => {
    await using cluster = await startRedisCluster({ masters: 2 })
    const { Ship, jobs, ran } = shop()
    // This prefix is in slot 3.
    await bootOn(jobs, { client: new Cluster(cluster.nodes, { lazyConnect: true }), prefix: '{jobs1535}' })
    const accepted = Array.from({ length: 2000 }, (_, index) => index)
    await Queue.bulk(accepted.map((number) => new Ship(number)))

    let [isMoving, last] = [true, accepted.length]
    async function keepPushing(push) {
      while (isMoving) {
        const numbers = [++last, ++last]
        await push(numbers.map((number) => new Ship(number))).then(
          () => accepted.push(...numbers),
          (error) => expect(error).toMatchObject(withCode('E_QUEUE_UNAVAILABLE')),
        )
        await sleep(5)
      }
    }
    const pushes = [(two) => Promise.all(two.map((job) => Queue.push(job))), Queue.bulk, Bus.chain, Bus.batch]
    await Promise.all([
      cluster.reshard('{jobs1535}').finally(() => (isMoving = false)),
      ...pushes.map(keepPushing),
    ])

    expect(await cluster.servers[0].command('dbsize')).toBe('0')
    await Queue.work({ concurrency: 50 })
    await emptied()
    const done = new Set(ran.map(([, number]) => number))
    expect([accepted.filter((number) => !done.has(number)), ran.length]).toEqual([[], done.size])
  })
})
