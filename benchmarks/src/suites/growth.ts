import type { Need } from '../stage.ts'
import { expectResult, withCallers, type Contender, type Work } from '../work.ts'
import { userWith } from './cache.ts'
import * as queue from './queue.ts'
import * as storage from './storage.ts'

/** Work that is done at one size, and at ten times that size. */
export interface Growing extends Pick<Work, 'title' | 'operations' | 'contenders'> {
  readonly needs: readonly Need[]
}

function caching(kind: 'memory' | 'redis'): Contender {
  return async ({ redisUrl }) => {
    const { createApp } = await import('@facade/core')
    const { Cache, CacheServiceProvider, memoryStore } = await import('@facade/cache')
    const { redisStore } = await import('@facade/cache/redis')
    const store = kind === 'memory' ? memoryStore({ maxItems: Infinity }) : redisStore({ url: redisUrl })
    await createApp({ providers: [CacheServiceProvider], config: { cache: { stores: { store } } } })
    await Cache.has('connect')
    // One entry in ten has a tag.
    const cacheFor = (id: number) => (id % 10 === 0 ? Cache.tags('tag') : Cache)
    return {
      async run(entries) {
        await withCallers(64, entries, (id) => cacheFor(id).put(`user:${id}`, userWith(id), '1h'))
        await withCallers(64, entries, async (id) =>
          expectResult((await cacheFor(id).get<{ id: number }>(`user:${id}`))?.id, id),
        )
        await Cache.tags('tag').flush()
        await Cache.flush()
      },
      verify: async () =>
        expectResult((await cacheFor(0).has('user:0')) || (await cacheFor(1).has('user:1')), false),
    }
  }
}

const queueing: Contender = async ({ redisUrl }) => {
  const engine = await queue.facade(redisUrl)
  await engine.size()
  return {
    async run(jobs) {
      await queue.fill(engine, jobs)
      const stop = await queue.workOff(engine, jobs)
      await stop()
    },
  }
}

function listing(kind: 'local' | 's3'): Contender {
  return async (servers) => {
    const files = await storage.facade(servers, kind)
    let stored: Promise<void> | undefined
    return {
      prepare: (count) =>
        (stored ??= withCallers(16, count, (index) => files.put(`${index % 10}/${index}`, Buffer.alloc(1)))),
      async run(count) {
        let listed = 0
        for await (const _ of files.list()) listed++
        expectResult(listed, count)
      },
    }
  }
}

export const works: Growing[] = [
  {
    title: 'Memory cache: put, get and flush',
    operations: 50_000,
    needs: [],
    contenders: { Facade: caching('memory') },
  },
  {
    title: 'Redis cache: put, get and flush',
    operations: 20_000,
    needs: ['redis'],
    contenders: { Facade: caching('redis') },
  },
  { title: 'Queue: push and work', operations: 5000, needs: ['redis'], contenders: { Facade: queueing } },
  { title: 'Local listing', operations: 5000, needs: [], contenders: { Facade: listing('local') } },
  { title: 'S3 listing', operations: 1500, needs: ['s3'], contenders: { Facade: listing('s3') } },
]
