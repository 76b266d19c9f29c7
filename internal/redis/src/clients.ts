import { missingPeer } from '@facade/core/support'
import type { Cluster, Redis, RedisOptions } from 'ioredis'
import { isRefusal } from './replies.ts'
import type { ParsedUrl } from './url.ts'

export type Client = Redis | Cluster

/** A URL, or the user's client. */
export type ClientSource =
  | { readonly url: ParsedUrl; readonly client?: undefined }
  | { readonly url?: undefined; readonly client: Client }

/**
 * A client of ours has one connection, and is replaced when that ends. So a command is sent once or not at all:
 * resending would count an increment twice, and a queue of unsent commands would carry out a write after its
 * caller was told that it had failed. The time-outs of ioredis are off, because they blame Redis for a blocked
 * event loop.
 */
const ONE_CONNECTION = {
  lazyConnect: true,
  enableAutoPipelining: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: null,
  reconnectOnError: null,
  connectTimeout: 0,
  disconnectTimeout: 0,
  commandTimeout: undefined,
  socketTimeout: undefined,
  stringNumbers: false,
} satisfies RedisOptions

const never = () => null

/** A client of our own, not yet connected: for the URL, or with the settings of the user's. */
export async function createClient({ url, client }: ClientSource, neededBy: string): Promise<Client> {
  const single = { ...ONE_CONNECTION, enableOfflineQueue: false, retryStrategy: never }
  if (url) {
    // The default export, because webpack does not find the named ones.
    const ioredis = await import('ioredis').catch(missingPeer(neededBy, 'ioredis'))
    const RedisClient = ioredis.default as unknown as typeof Redis
    // The ready check needs INFO, which an ACL may forbid. Our own first command does its job.
    return new RedisClient({ ...url.options, ...single, enableReadyCheck: false })
  }
  if (!client.isCluster) return (client as Redis).duplicate({ ...single, sentinelRetryStrategy: never })
  return (client as Cluster).duplicate([], {
    lazyConnect: true,
    enableAutoPipelining: false,
    // A cluster connects to each node at its first command, and without this refuses the commands that follow.
    enableOfflineQueue: true,
    retryDelayOnFailover: 0,
    clusterRetryStrategy: never,
    scaleReads: 'master',
    redisOptions: { ...(client as Cluster).options.redisOptions, ...ONE_CONNECTION },
  })
}

/** Whether a command goes straight out. The status lags behind a socket that has been closed. */
export function isReady(client: Client): boolean {
  return client.status === 'ready' && (client.isCluster || (client as Redis).stream.writable)
}

/**
 * Waits for the client's current or next attempt to connect, and then sends its first command.
 * It also rejects when `signal` aborts.
 */
export function whenReady<Reply>(
  client: Client,
  signal: AbortSignal,
  firstCommand: () => Promise<Reply>,
): Promise<Reply> {
  if (isReady(client)) return firstCommand()
  if (client.status === 'end') return Promise.reject(new Error('its client is closed'))

  // The first error of an attempt is the reason for those that follow it.
  let firstError: unknown
  let stopListening!: () => void
  return new Promise<Reply>((resolve, reject) => {
    const fail = (error?: unknown) => reject(firstError ?? error ?? new Error('the connection closed'))
    const listeners = Object.entries({
      // After a refused SELECT, ioredis would carry on in database 0. Version 5 says so only once it is ready.
      ready: () =>
        void firstCommand().then((reply) => (isRefusal(firstError) ? fail() : resolve(reply)), fail),
      error: (error: unknown) => void (firstError ??= error),
      close: () => fail(),
      end: () => fail(),
    })
    for (const [event, listener] of listeners) client.on(event, listener)
    signal.addEventListener('abort', () => fail())
    stopListening = () => listeners.forEach(([event, listener]) => client.off(event, listener))
    // Its failure arrives as the events above.
    if (client.status === 'wait') client.connect().catch(() => {})
  }).finally(() => stopListening())
}
