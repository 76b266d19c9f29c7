import {
  ConfigError,
  duration,
  type BooleanSetting,
  type DriverFactory,
  type DurationSetting,
} from '@facade/core'
import { isTimerDelay, knownOptions, messageOf, toMilliseconds, withKnownOptions } from '@facade/core/support'
import { sourceOf } from 'internal-redis'
import type { CacheStore } from '../contract.ts'
import { lazyStore } from './lazy-store.ts'
import { limitsOf, LOCAL_OPTIONS, type LocalCopyOptions } from './redis/local/options.ts'

export type { LocalCopyOptions }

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
  timeout?: DurationSetting
  /**
   * Keeps a copy of what is read in this process, and drops it when any process changes the entry.
   *
   * @example
   * redisStore({ url, local: { maxItems: 10_000, ttl: '1m' } })
   */
  local?: LocalCopyOptions | BooleanSetting
}

const OPTIONS = knownOptions<RedisStoreOptions>('redisStore()', {
  url: true,
  client: true,
  prefix: true,
  timeout: true,
  local: true,
})
const OPTIONS_WITH_LOCAL = { ...OPTIONS, names: { ...OPTIONS.names, local: LOCAL_OPTIONS } }

/**
 * A store in Redis 6.2 or later, on a single server or a cluster. It needs the `ioredis` package.
 *
 * @example
 * stores: { redis: redisStore({ url: process.env.REDIS_URL }) }
 */
export function redisStore(options: RedisStoreOptions): DriverFactory<CacheStore> {
  const { url, client, prefix, timeout, local } = options
  const known = typeof local === 'object' ? OPTIONS_WITH_LOCAL : OPTIONS
  // Checked on first use, so that a store that is configured but unused needs no environment variable.
  return withKnownOptions(options, known, ({ name }) => {
    const milliseconds = toMilliseconds(duration(timeout, '5s'))
    try {
      if (!isTimerDelay(milliseconds)) throw new Error('Its timeout must be above zero and below 24 days.')
      if (typeof (prefix ?? '') !== 'string') throw new Error('Its prefix must be a string.')
      const settings = {
        local: limitsOf(local),
        source: sourceOf({ url, client }),
        prefix: prefix ?? `cache:${name}`,
        timeout: milliseconds,
      }
      return lazyStore('Redis', async () => (await import('./redis/open.ts')).openStore(settings))
    } catch (error) {
      throw new ConfigError(
        'E_CONFIG_INVALID',
        `The Redis cache store '${name}' is not usable. ${messageOf(error)}`,
      )
    }
  })
}
