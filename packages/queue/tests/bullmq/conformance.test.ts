import { Bus, Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { queueConformance } from '@facade/queue/conformance'
import { Cluster } from 'ioredis'
import { addDocumentedUser, hasRedis, startRedisCluster, waitFor } from 'test-servers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { bootQueue, shop, withCode } from '../helpers.ts'
import { useRedis } from './helpers.ts'

describe.skipIf(!hasRedis)('one server, as the user with the least permissions', () => {
  const redis = useRedis()
  let url: string
  beforeAll(async () => void (url = await addDocumentedUser(redis.server, 'queue')))
  // A worker would log a refused command and carry on.
  afterAll(async () => {
    const refused = (await redis.admin.acl('LOG')).map((entry) => entry[entry.indexOf('object') + 1])
    expect(refused.filter((command) => !/^(info|client)\b/.test(command))).toEqual([])
  })

  const connection = (context) => bullmqConnection({ url })(context)
  for (const { name, run } of queueConformance(connection, {
    priorities: true,
    extendedBatches: true,
    schedules: true,
    taskRecords: true,
    operations: true,
    steps: true,
    results: true,
    cancel: true,
    debounce: true,
  }))
    test(name, run)
})

describe.skipIf(!hasRedis)('a cluster', () => {
  let cluster: Awaited<ReturnType<typeof startRedisCluster>>
  beforeAll(async () => void (cluster = await startRedisCluster()))
  afterAll(() => cluster.stop())

  const connection = (context) =>
    bullmqConnection({ client: new Cluster(cluster.nodes, { lazyConnect: true }) })(context)
  for (const { name, run } of queueConformance(connection, {
    priorities: true,
    extendedBatches: true,
    schedules: true,
    taskRecords: true,
    operations: true,
    steps: true,
    results: true,
    cancel: true,
    debounce: true,
  }))
    test(name, run)

  test('a chain crosses queues', async () => {
    const { Ship, Refund, jobs, names } = shop()
    Refund.queue = 'refunds'
    await bootQueue({ jobs, connections: { connection } })
    await Bus.chain([new Ship(), new Refund(), new Ship()])
    await Queue.work({ queues: ['default', 'refunds'], concurrency: 3 })
    await waitFor(() => names().length === 3)
    expect(names()).toEqual(['Ship', 'Refund', 'Ship'])
  })

  test('the url of one of its nodes is refused, with what to pass instead', async () => {
    await bootQueue({ connections: { connection: bullmqConnection({ url: cluster.servers[0].url }) } })
    await expect(Queue.size()).rejects.toMatchObject(withCode('E_QUEUE_FAILED', /Pass an ioredis Cluster/))
  })
})
