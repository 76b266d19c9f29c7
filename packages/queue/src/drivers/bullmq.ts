import { ConfigError, type DriverFactory, type Duration } from '@facade/core'
import { messageOf } from '@facade/core/support'
import type { QueueConnection } from '../contract.ts'
import { checkInteger, delayOf, timerOf } from '../jobs/checks.ts'
import { BullmqConnection } from './bullmq/connection.ts'
import type { Client, Settings } from './bullmq/settings.ts'

/** An ioredis `Redis` or `Cluster`. Described here, so that these types need no ioredis installed. */
export interface RedisClient {
  readonly status: string
  readonly isCluster: boolean
}

export interface BullmqConnectionOptions {
  /** A `redis://` or `rediss://` URL. */
  url?: string | undefined
  /** Your own client, for a cluster, Sentinel or TLS options. The queue uses duplicates of it, and closes those. */
  client?: RedisClient | undefined
  /** BullMQ's key prefix, by default `bull`. On a cluster it is put in braces, unless it has a hash tag. */
  prefix?: string | undefined
  /** How long a call may take, connecting included. By default 5 seconds. */
  timeout?: Duration | undefined
  /** How long a worker may be silent before its jobs count as stalled, and go to another. By default 30 seconds. */
  stallTimeout?: Duration | undefined
  /** How often a job may stall and still run again. By default 3. */
  maxStalls?: number | undefined
  /** How long the record of a finished batch is kept. By default 7 days. */
  batchRetention?: Duration | undefined
}

/**
 * Queues in Redis 6.2 or later, on a single server or a cluster. It needs the `bullmq` and `ioredis` packages.
 *
 * @example
 * connections: { redis: bullmqConnection({ url: process.env.REDIS_URL }) }
 */
export function bullmqConnection(options: BullmqConnectionOptions): DriverFactory<QueueConnection> {
  // Checked on first use, so that a connection that is configured but unused needs no environment variable.
  return ({ name }) => {
    try {
      return new BullmqConnection(settingsOf(options))
    } catch (error) {
      throw new ConfigError(
        'E_CONFIG_INVALID',
        `The BullMQ connection '${name}' is not usable. ${messageOf(error)}`,
      )
    }
  }
}

function settingsOf(options: BullmqConnectionOptions): Settings {
  const {
    prefix = 'bull',
    timeout = '5s',
    stallTimeout = '30s',
    maxStalls = 3,
    batchRetention = '7d',
  } = options
  const server = serverOf(options)
  if (typeof prefix !== 'string' || prefix === '')
    throw new Error('Its prefix must be a string that is not empty.')
  return {
    server,
    prefix: typeof server !== 'string' && server.isCluster ? withHashTag(prefix) : prefix,
    timeout: timerOf(timeout, 'timeout'),
    stallTimeout: timerOf(stallTimeout, 'stallTimeout', 100),
    maxStalls: checkInteger(maxStalls, 'maxStalls', 0),
    batchRetention: Math.max(delayOf(batchRetention), 1),
  }
}

function serverOf({ url, client }: BullmqConnectionOptions): Client | string {
  if (!url === !client) throw new Error('It needs either a url or a client.')
  if (url) {
    const parsed = URL.parse(url)
    if (parsed && /^rediss?:$/.test(parsed.protocol) && !parsed.searchParams.has('keyPrefix')) return url
    throw new Error(
      'Its url must be like redis://user:password@host:6379, with special characters percent-encoded.',
    )
  }
  const { duplicate, defineCommand, options } = client as Partial<Record<keyof Client, unknown>>
  if (typeof duplicate !== 'function' || typeof defineCommand !== 'function')
    throw new Error('Its client must be made by ioredis.')
  if ((options as Client['options']).keyPrefix)
    throw new Error("BullMQ cannot use a client's keyPrefix. Use the prefix option.")
  return client as Client
}

/** A chain may cross queues, and a batch is stored with its jobs, so all keys have to be in one slot. */
function withHashTag(prefix: string): string {
  if (/^[^{]*\{[^}]+\}/.test(prefix)) return prefix
  if (!/[{}]/.test(prefix)) return `{${prefix}}`
  throw new Error('On a cluster, its prefix must have a hash tag such as {jobs}, or no braces at all.')
}
