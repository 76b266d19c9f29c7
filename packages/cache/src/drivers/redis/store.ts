import type { Cluster, Redis } from 'ioredis'
import type { CacheEntries, CacheLocks, CacheStore } from '../../contract.ts'
import type { Argument } from './batcher.ts'
import type { Client } from './connection.ts'
import { RedisEntries } from './entries.ts'
import { isOne } from './replies.ts'
import { EXTEND, RELEASE } from './scripts.ts'
import { TaggedRedisEntries } from './tagged.ts'

const SCAN_STEP = 1000

export class RedisStore extends RedisEntries implements CacheStore {
  readonly locks: CacheLocks = {
    acquire: async (name, owner, ttl) =>
      (await this.redis.call('set', [this.keys.lock(name), owner, 'NX', 'PX', ttl])) !== null,
    release: async (name, owner) =>
      isOne(await this.redis.call('eval', [RELEASE, 1, this.keys.lock(name), owner])),
    extend: async (name, owner, ttl) =>
      isOne(await this.redis.call('eval', [EXTEND, 1, this.keys.lock(name), owner, ttl])),
  }

  tagged(tags: readonly string[]): CacheEntries {
    return new TaggedRedisEntries(this.redis, this.keys, tags)
  }

  async flush(): Promise<void> {
    const { client } = await this.redis.use(async (client) => ({ client }))
    await Promise.all(primariesOf(client).map((node) => this.#flushNode(client, node)))
  }

  ping(): Promise<unknown> {
    return this.redis.use((client) => Promise.all(primariesOf(client).map((node) => node.ping())))
  }

  close(): Promise<void> {
    return this.redis.close()
  }

  get(key: string): Promise<unknown> {
    return this.redis.read(this.keys.entry(key))
  }

  protected command(name: string, key: string, args: Argument[]): Promise<unknown> {
    return this.redis.call(name, [this.keys.entry(key), ...args])
  }

  protected script(source: string, key: string, args: Argument[]): Promise<unknown> {
    return this.redis.call('eval', [source, 1, this.keys.entry(key), ...args])
  }

  async #flushNode(client: Client, node: Redis): Promise<void> {
    const clientPrefix = client.options.keyPrefix ?? ''
    const pattern = this.keys.flushPattern(clientPrefix)
    let cursor = '0'
    do {
      const [next, found] = await this.redis.use(() =>
        node.scan(cursor, 'MATCH', pattern, 'COUNT', SCAN_STEP),
      )
      // SCAN returns whole keys, and the client will put its prefix before them again.
      const keys = found.map((key) => key.slice(clientPrefix.length))
      const groups = client.isCluster ? keys.map((key) => [key]) : keys.length > 0 ? [keys] : []
      await Promise.all(groups.map((group) => this.redis.call('unlink', group)))
      cursor = next
    } while (cursor !== '0')
  }
}

function primariesOf(client: Client): Redis[] {
  return client.isCluster ? (client as Cluster).nodes('master') : [client as Redis]
}
