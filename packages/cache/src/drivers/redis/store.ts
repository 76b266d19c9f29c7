import type { Link } from 'internal-redis'
import type { Redis } from 'ioredis'
import type { CacheLocks, CacheStore } from '../../contract.ts'
import { CacheError } from '../../errors.ts'
import type { Argument } from './batcher.ts'
import { RedisEntries } from './entries.ts'
import { primariesOf } from './primaries.ts'
import { RedisRateLimits } from './rate-limits.ts'
import { isOne } from './replies.ts'
import { ACQUIRE, EXTEND, GET_WITH_TTL, RELEASE } from './scripts.ts'
import { TaggedRedisEntries } from './tagged.ts'

const SCAN_STEP = 1000
const MAX_FLUSH_ROUNDS = 3

export class RedisStore extends RedisEntries implements CacheStore {
  readonly locks: CacheLocks = {
    acquire: async (name, owner, ttl) =>
      isOne(await this.redis.call('eval', [ACQUIRE, 1, this.keys.lock(name), owner, ttl])),
    release: async (name, owner) =>
      isOne(await this.redis.call('eval', [RELEASE, 1, this.keys.lock(name), owner])),
    forceRelease: async (name) => isOne(await this.redis.call('del', [this.keys.lock(name)])),
    extend: async (name, owner, ttl) =>
      isOne(await this.redis.call('eval', [EXTEND, 1, this.keys.lock(name), owner, ttl])),
  }

  readonly rateLimits = new RedisRateLimits(this.redis, this.keys)

  tagged(tags: readonly string[]): RedisEntries {
    return new TaggedRedisEntries(this.redis, this.keys, tags)
  }

  /** A key that moves from a node that is yet to be scanned to one that has been is missed, so that is repeated. */
  async flush(): Promise<void> {
    const readPrimaries = () =>
      this.redis.use(async (link) => ({ link, ...(await primariesOf(link.client)) }))
    let before = await readPrimaries()
    for (let round = 0; round < MAX_FLUSH_ROUNDS; round++) {
      const { link, nodes, layout } = before
      await Promise.all(nodes.map((node) => this.#flushNode(link, node)))
      before = await readPrimaries()
      if (layout !== undefined && layout === before.layout) return
    }
    throw new CacheError(
      'E_CACHE_UNAVAILABLE',
      'The Redis cluster is moving hash slots, so the flush may have missed entries. Flush again when it has finished.',
    )
  }

  ping(): Promise<unknown> {
    return this.redis.use(async ({ client }) => {
      const { nodes } = await primariesOf(client)
      // A replica and a full Redis answer a PING, and refuse this write. The key never exists, so it stores nothing.
      const probe = client.call('set', [this.keys.probe(), '', 'XX'])
      return Promise.all([probe, ...nodes.map((node) => node.ping())])
    })
  }

  close(): Promise<void> {
    return this.redis.close()
  }

  get(key: string): Promise<unknown> {
    return this.redis.read(this.keys.entry(key))
  }

  protected getWithTtl(key: string): Promise<unknown> {
    return this.script(GET_WITH_TTL, key, [])
  }

  protected command(name: string, key: string, args: Argument[]): Promise<unknown> {
    return this.redis.call(name, [this.keys.entry(key), ...args])
  }

  protected script(source: string, key: string, args: Argument[]): Promise<unknown> {
    return this.redis.call('eval', [source, 1, this.keys.entry(key), ...args])
  }

  async #flushNode({ client, hasSlots }: Link, node: Redis): Promise<void> {
    const clientPrefix = client.options.keyPrefix ?? ''
    const pattern = this.keys.flushPattern(clientPrefix)
    let cursor = '0'
    do {
      const [next, found] = await this.redis.use(() =>
        node.scan(cursor, 'MATCH', pattern, 'COUNT', SCAN_STEP),
      )
      // SCAN returns whole keys, and the client will put its prefix before them again.
      const keys = found.map((key) => key.slice(clientPrefix.length))
      const groups = hasSlots ? keys.map((key) => [key]) : keys.length > 0 ? [keys] : []
      await Promise.all(groups.map((group) => this.redis.call('unlink', group)))
      cursor = next
    } while (cursor !== '0')
  }
}
