import { ConfigError, type DriverFactory, type Duration } from '@facade/core'
import { toMilliseconds } from '@facade/core/support'
import type { CacheStore } from '../contract.ts'
import { Batcher } from './redis/batcher.ts'
import { Connection } from './redis/connection.ts'
import { Keys } from './redis/keys.ts'
import { RedisStore } from './redis/store.ts'

/** An ioredis `Redis` or `Cluster`. Described here, so that these types need no ioredis installed. */
export interface RedisClient {
  readonly status: string
  readonly isCluster: boolean
}

export interface RedisStoreOptions {
  /** A `redis://` or `rediss://` URL. The store opens its own connection on first use, and closes it. */
  url?: string | undefined
  /** Your own client, for a cluster, Sentinel or TLS options. It is yours to close. */
  client?: RedisClient | undefined
  /** Starts every key. Stores share entries exactly if they share it. By default `cache:<name of the store>`. */
  prefix?: string | undefined
  /** How long a call may take, connecting included. By default 5 seconds. */
  timeout?: Duration | undefined
}

/**
 * A store in Redis 6.2 or later, on a single server or a cluster. It needs the `ioredis` package.
 *
 * @example
 * stores: { redis: redisStore({ url: process.env.REDIS_URL }) }
 */
export function redisStore({
  url,
  client,
  prefix,
  timeout = '5s',
}: RedisStoreOptions): DriverFactory<CacheStore> {
  // Checked on first use, so that a store that is configured but unused needs no environment variable.
  return ({ name }) => {
    const invalid = (problem: string) =>
      new ConfigError('E_CONFIG_INVALID', `The Redis cache store '${name}' ${problem}`)
    const milliseconds = toMilliseconds(timeout)
    if (!url === !client) throw invalid('needs either a url or a client.')
    if (url && !(/^rediss?:\/\//.test(url) && URL.canParse(url))) {
      throw invalid(
        'needs a url like redis://user:password@host:6379, with special characters percent-encoded.',
      )
    }
    if (client && typeof client.status !== 'string') throw invalid('needs a client made by ioredis.')
    if (!(milliseconds > 0 && milliseconds < 2 ** 31))
      throw invalid('needs a timeout above zero and below 24 days.')

    const connection = new Connection(client ?? url!, milliseconds)
    return new RedisStore(new Batcher(connection, milliseconds), new Keys(prefix ?? `cache:${name}`))
  }
}
