import { Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { Queue as PlainQueue } from 'bullmq'
import { Redis } from 'ioredis'
import { startRedis, waitFor } from 'test-servers'
import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest'
import { bootQueue } from '../helpers.ts'

export const emptied = (queue?: string) =>
  waitFor(async () => (await Queue.size(queue)) === 0, { timeout: 20_000 })
export const recovered = () =>
  waitFor(
    () =>
      Queue.size().then(
        () => true,
        () => false,
      ),
    { timeout: 20_000 },
  )

/** Gives the tests of a `describe` one Redis server, which is emptied before each. */
export function useRedis() {
  const redis = {
    server: undefined as Awaited<ReturnType<typeof startRedis>>,
    admin: undefined as Redis,
    boot: (jobs, options = {}) =>
      bootQueue({ jobs, connections: { redis: bullmqConnection({ url: redis.server.url, ...options }) } }),
    plainQueue: (name = 'default') => {
      const queue = new PlainQueue(name, { connection: redis.admin })
      onTestFinished(() => queue.close())
      return queue
    },
  }
  beforeAll(async () => {
    redis.server = await startRedis()
    redis.admin = new Redis(redis.server.url)
  })
  afterAll(() => (redis.admin.disconnect(), redis.server.stop()))
  beforeEach(() => redis.admin.flushall())
  return redis
}
