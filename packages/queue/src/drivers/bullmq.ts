import { ConfigError, type DriverFactory } from '@facade/core'
import { knownOptions, messageOf, withKnownOptions } from '@facade/core/support'
import { sourceOf } from 'internal-redis'
import type { QueueConnection } from '../contract.ts'
import { lazyConnection } from './bullmq/lazy-connection.ts'
import { withHashTag } from './bullmq/redis/prefix.ts'
import { SETTINGS_OPTIONS, settingsOf, type SettingsOptions } from './bullmq/settings.ts'

/** An ioredis `Redis` or `Cluster`. Described here, so that these types need no ioredis installed. */
export interface RedisClient {
  readonly status: string
  readonly isCluster: boolean
}

export interface BullmqConnectionOptions extends SettingsOptions {
  /** A `redis://` or `rediss://` URL. */
  url?: string | undefined
  /** Your own client, for a cluster, Sentinel or TLS options. The queue uses duplicates of it, and closes those. */
  client?: RedisClient | undefined
  /** BullMQ's key prefix, by default `bull`. On a cluster it is put in braces, unless it has a hash tag. */
  prefix?: string | undefined
}

const OPTIONS = knownOptions<BullmqConnectionOptions>('bullmqConnection()', {
  url: true,
  client: true,
  prefix: true,
  ...SETTINGS_OPTIONS,
})

/**
 * Queues in Redis 6.2 or later, on a single server or a cluster. It needs the `bullmq` (5 or 6) and `ioredis` packages.
 *
 * @example
 * connections: { redis: bullmqConnection({ url: process.env.REDIS_URL }) }
 */
export function bullmqConnection(options: BullmqConnectionOptions): DriverFactory<QueueConnection> {
  // Checked on first use, so that a connection that is configured but unused needs no environment variable.
  return withKnownOptions(options, OPTIONS, ({ name }) => {
    try {
      const settings = settingsOf(options)
      const { source, prefix } = serverOf(options)
      return lazyConnection(settings, async () => {
        const { RedisDatabase } = await import('./bullmq/redis/database.ts')
        return new RedisDatabase(source, prefix, settings)
      })
    } catch (error) {
      throw new ConfigError(
        'E_CONFIG_INVALID',
        `The BullMQ connection '${name}' is not usable. ${messageOf(error)}`,
      )
    }
  })
}

function serverOf(options: BullmqConnectionOptions) {
  const { prefix = 'bull' } = options
  const source = sourceOf(options)
  if ((source.client ?? source.url).options.keyPrefix)
    throw new Error("BullMQ cannot use a client's keyPrefix. Use the prefix option.")
  if (typeof prefix !== 'string' || prefix === '')
    throw new Error('Its prefix must be a string that is not empty.')
  return { source, prefix: source.client?.isCluster ? withHashTag(prefix) : prefix }
}
