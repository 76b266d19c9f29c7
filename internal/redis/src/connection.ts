import { messageOf, realTimers, warnOnce, withRealTimers } from '@facade/core/support'
import { Deadlines } from 'internal-timing'
import type { Redis } from 'ioredis'
import { ClientFactory } from './client-factory.ts'
import { isReady, whenReady, type Client, type ClientSource } from './clients.ts'
import { isRefusal, isTransient, reasonOf, removeArguments, replyCodeOf } from './replies.ts'
import { countShards } from './shards.ts'

const PAUSE_PER_FAILURE = 50
const MAX_PAUSE = 500

/** After these replies only a new connection helps, which finds the new primary. */
const NEEDS_NEW_CONNECTION = new Set(['READONLY', 'UNBLOCKED', 'MASTERDOWN', 'MOVED'])

const PASS_A_CLUSTER = 'Pass an ioredis Cluster as `client`, in place of the url or the plain client'

export interface ConnectionOptions {
  readonly source: ClientSource
  /** Whether commands go through the user's client itself, and not through duplicates of it. */
  readonly usesClient: boolean
  /** In milliseconds. */
  readonly timeout: number
  /** A prefix of keys that the driver's ACL user may read. */
  readonly keyPrefix: string
  /** The driver's function, such as `'redisStore()'`. */
  readonly driver: string
  /** Makes the service's own error. */
  createError(kind: 'UNAVAILABLE' | 'FAILED', message: string, options?: ErrorOptions): Error
}

/** A client that has connected. */
export interface Link {
  readonly client: Client
  /** Whether one command may only have keys of one hash slot. */
  readonly hasSlots: boolean
}

/** A driver's connection to Redis. It connects on demand, and turns the client's errors into the service's. */
export class RedisConnection {
  readonly deadlines: Deadlines
  readonly #options: ConnectionOptions
  readonly #clients: ClientFactory
  readonly #usersClient: Client | undefined
  #link: Link | undefined
  #connecting: Promise<Link> | undefined
  #attempt: AbortController | undefined
  #failures = 0
  #nextAttemptAt = 0
  #isClosed = false

  constructor(options: ConnectionOptions) {
    this.#options = options
    this.#clients = new ClientFactory(options.source, options.timeout, options.driver)
    this.#usersClient = options.usesClient ? options.source.client : undefined
    this.deadlines = new Deadlines(options.timeout)
    const { sentinels, failoverDetector } = (this.#usersClient as Redis | undefined)?.options ?? {}
    if (sentinels && !failoverDetector) {
      warnOnce(
        `The Sentinel client of ${options.driver} lacks failoverDetector: true. ` +
          'Without it, a planned failover loses about 10 seconds of writes, which the old primary goes on accepting.',
      )
    }
  }

  /** The link, if commands given to it now go straight out. */
  get ready(): Link | undefined {
    return this.#link && isReady(this.#link.client) ? this.#link : undefined
  }

  /** Settles with the current or the next attempt to connect, which all callers share. */
  connect(): Promise<Link> {
    return (this.#connecting ??= withRealTimers(() => this.#connect()).finally(
      () => (this.#connecting = undefined),
    ))
  }

  /**
   * Opens a connection of its own to one server of a link, and gives it to `subscribe`, all within the time-out.
   * It never connects again, keeps no process alive, and is closed by `signal`.
   */
  async openSubscriber<Result>(
    server: Redis,
    signal: AbortSignal,
    subscribe: (client: Redis) => Promise<Result>,
  ): Promise<Result> {
    signal.throwIfAborted()
    const client = this.#clients.createSubscriber(server).on('error', () => {})
    signal.addEventListener('abort', () => withRealTimers(() => client.disconnect()))
    const subscribing = withRealTimers(() => whenReady(client, signal, () => subscribe(client))).catch(
      (error: unknown) => Promise.reject(this.explain(error, undefined)),
    )
    const result = await this.deadlines.limit(subscribing, () => this.timedOut(undefined))
    client.stream.unref()
    return result
  }

  /** Whether the link has a client of our own, and not the user's client. */
  owns(link: Link): boolean {
    return link.client !== this.#usersClient
  }

  /** Our error for one that a command on this link met. The link is given up if a new one could do better. */
  explain(error: unknown, link: Link | undefined): Error {
    removeArguments(error)
    const code = replyCodeOf(error)
    // A cluster's client stays ready when a node goes, and would go on asking that node.
    if (code === undefined ? link?.client.isCluster : NEEDS_NEW_CONNECTION.has(code)) this.#discard(link)

    const reason = messageOf(reasonOf(error))
    // A node redirects after a failover, and also if it has only some of the slots.
    if (code === 'MOVED')
      return this.unavailable(`has redirected a command (${reason}). ${PASS_A_CLUSTER}`, error)
    if (code === 'READONLY')
      return this.unavailable(
        `is a replica (${reason}). Unless it is failing over, connect to its primary`,
        error,
      )
    if (!isRefusal(error) || isTransient(error)) return this.unavailable(`is unavailable (${reason})`, error)
    return this.#options.createError('FAILED', `Redis refused a command: ${reason}`, { cause: error })
  }

  /** The error for a call that took too long. It gives up the link, which TCP would take minutes to do. */
  timedOut(link: Link | undefined): Error {
    this.#discard(link)
    return this.unavailable(`did not answer within ${this.#options.timeout} ms`)
  }

  unavailable(problem: string, cause?: unknown): Error {
    return this.#options.createError(
      'UNAVAILABLE',
      `${this.#serverName()} ${problem}. Check that it is running and can be reached; the next call connects again.`,
      cause === undefined ? undefined : { cause },
    )
  }

  close(): void {
    this.#isClosed = true
    this.#attempt?.abort()
    this.#discard(this.#link)
    this.#link = undefined
  }

  async #connect(): Promise<Link> {
    const { keyPrefix } = this.#options
    this.#discard(this.#link)
    const pause = this.#nextAttemptAt - realTimers.now()
    if (pause > 0) await realTimers.sleep(pause)
    // Failures reach the callers whom they affect. Without a listener, ioredis also prints each one.
    const client = this.#usersClient ?? (await this.#clients.create()).on('error', () => {})
    if (this.#isClosed) throw this.unavailable('cannot be used through a connection that is closed')

    const attempt = (this.#attempt = new AbortController())
    try {
      const asking = whenReady(client, attempt.signal, () => countShards(client, keyPrefix)).catch(
        (error: unknown) => Promise.reject(this.explain(error, undefined)),
      )
      const shards = await this.deadlines.limit(asking, () => this.timedOut(undefined))
      if (this.#isClosed) throw this.unavailable('cannot be used through a connection that is closed')
      if (shards !== undefined && shards > 1) throw this.#tooManyShards(shards)
      this.#failures = 0
      this.#clients.learnFrom(client)
      return (this.#link = { client, hasSlots: client.isCluster || shards !== undefined })
    } catch (error) {
      attempt.abort()
      if (client !== this.#usersClient) client.disconnect()
      this.#nextAttemptAt = realTimers.now() + Math.min(++this.#failures * PAUSE_PER_FAILURE, MAX_PAUSE)
      throw error
    }
  }

  /** The user's client is theirs to reconnect and to close. */
  #discard(link: Link | undefined): void {
    if (!link || link !== this.#link || !this.owns(link)) return
    this.#link = undefined
    link.client.disconnect()
  }

  #tooManyShards(shards: number): Error {
    const message = `${this.#serverName()} is one node of a cluster of ${shards} shards. ${PASS_A_CLUSTER}.`
    return this.#options.createError('FAILED', message)
  }

  #serverName(): string {
    const { url } = this.#options.source
    return url ? `Redis at ${url.label}` : 'Redis'
  }
}
