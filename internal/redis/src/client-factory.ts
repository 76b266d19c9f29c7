import { missingPeer } from '@facade/core/support'
import type { Cluster, Redis, RedisOptions } from 'ioredis'
import type { Client, ClientSource } from './clients.ts'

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

const ONE_SERVER = { ...ONE_CONNECTION, enableOfflineQueue: false, retryStrategy: never }

/** Makes our own clients, not yet connected: for the URL, or with the settings of the user's client. */
export class ClientFactory {
  readonly #source: ClientSource
  readonly #timeout: number
  readonly #neededBy: string
  #knownNodes: RedisOptions[] = []
  #attempts = 0

  constructor(source: ClientSource, timeout: number, neededBy: string) {
    this.#source = source
    this.#timeout = timeout
    this.#neededBy = neededBy
  }

  async create(): Promise<Client> {
    const { url, client } = this.#source
    if (client)
      return client.isCluster ? this.#duplicateCluster(client as Cluster) : this.#duplicate(client as Redis)
    // The default export, because webpack does not find the named ones.
    const ioredis = await import('ioredis').catch(missingPeer(this.#neededBy, 'ioredis'))
    const RedisClient = ioredis.default as unknown as typeof Redis
    // The ready check needs INFO, which an ACL may forbid. Our own first command does its job.
    return new RedisClient({ ...url.options, ...ONE_SERVER, enableReadyCheck: false })
  }

  /** Notes the nodes of a cluster that has connected, since the next client may find its start-up nodes dead. */
  learnFrom(client: Client): void {
    if (!client.isCluster) return
    this.#attempts = 0
    this.#knownNodes = (client as Cluster)
      .nodes()
      .map(({ options: { host, port, username, password } }) => ({ host, port, username, password }))
  }

  /** A client for one server, which may be a node of a cluster. Only in RESP2 does ioredis pass on tracked keys. */
  createSubscriber(server: Redis): Redis {
    const options = { protocol: 2, enableReadyCheck: false, autoResubscribe: false } as const
    // Its heartbeat notices a failover, and connections to the Sentinels would keep the process alive.
    return this.#duplicate(server, { ...options, failoverDetector: false })
  }

  #duplicate(client: Redis, options?: RedisOptions): Redis {
    const { sentinels, connectTimeout, sentinelCommandTimeout } = client.options
    if (!sentinels) return client.duplicate({ ...ONE_SERVER, ...options })
    // A silent Sentinel has to leave time for the others.
    const share = this.#timeout / (sentinels.length + 1)
    return client.duplicate({
      ...ONE_SERVER,
      // After a planned failover, the old primary accepts writes for 10 seconds more, and then discards them.
      failoverDetector: true,
      ...options,
      sentinelRetryStrategy: never,
      connectTimeout: Math.min(connectTimeout || share, share),
      sentinelCommandTimeout: Math.min(sentinelCommandTimeout || share, share),
    })
  }

  /** Attempts take turns between the known nodes and the user's start-up nodes, which an empty list stands for. */
  #duplicateCluster(client: Cluster): Cluster {
    return client.duplicate(this.#attempts++ % 2 === 0 ? this.#knownNodes : [], {
      lazyConnect: true,
      enableAutoPipelining: false,
      // A cluster connects to each node at its first command, and without this refuses the commands that follow.
      enableOfflineQueue: true,
      retryDelayOnFailover: 0,
      clusterRetryStrategy: never,
      scaleReads: 'master',
      redisOptions: { ...client.options.redisOptions, ...ONE_CONNECTION },
    })
  }
}
