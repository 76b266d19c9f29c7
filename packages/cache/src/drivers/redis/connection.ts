import { messageOf, missingPeer, redactUrl } from '@facade/core/support'
import type { Cluster, Redis } from 'ioredis'
import { CacheError } from '../../errors.ts'
import type { RedisClient } from '../redis.ts'

export type Client = Redis | Cluster

const MAX_RECONNECT_PAUSE = 500

/** A client, ours or the user's, and whether it can take commands. */
export class Connection {
  /** The user's client, or the URL for our own. */
  readonly #source: Client | string
  readonly #timeout: number
  #client: Client | undefined
  #abandonAttempt: (() => void) | undefined
  #closed = false

  constructor(source: RedisClient | string, timeout: number) {
    this.#source = source as Client | string
    this.#timeout = timeout
    if (typeof source !== 'string') this.#client = source as Client
  }

  /** The client, if commands given to it now go straight out. */
  get readyClient(): Client | undefined {
    return this.#client?.status === 'ready' && !this.#closed ? this.#client : undefined
  }

  /** Gives up a connection of ours that has gone silent, which TCP would take minutes to do. */
  reset(): void {
    const isOpen = this.#client?.status === 'ready' || this.#client?.status === 'connect'
    if (isOpen && typeof this.#source === 'string') this.#client?.disconnect(true)
  }

  close(): void {
    this.#closed = true
    this.#abandonAttempt?.()
    if (typeof this.#source === 'string') this.#client?.disconnect()
  }

  unavailable(problem: string, cause?: unknown): CacheError {
    const server = typeof this.#source === 'string' ? `Redis at ${redactUrl(this.#source)}` : 'Redis'
    return new CacheError(
      'E_CACHE_UNAVAILABLE',
      `${server} ${problem}. Check that it is running and can be reached; the store reconnects by itself.`,
      cause === undefined ? undefined : { cause },
    )
  }

  /** Our error for one of the client's. */
  explain(error: unknown): CacheError {
    // ioredis attaches the command, whose arguments are a password or a cached value.
    Reflect.deleteProperty(Object(error) as object, 'command')
    return (error as Partial<Error> | undefined)?.name === 'ReplyError'
      ? new CacheError('E_CACHE_FAILED', `Redis refused a cache command: ${messageOf(error)}`, {
          cause: error,
        })
      : this.unavailable(`is unavailable (${messageOf(error)})`, error)
  }

  /** Settles with the client's current or next attempt to connect. */
  async whenReady(): Promise<Client> {
    const client = (this.#client ??= await this.#createClient(this.#source as string))
    if (this.#closed || client.status === 'end')
      throw this.unavailable('cannot be used: its client is closed')
    if (client.status === 'ready') return client

    let firstError: unknown
    const failure = () => this.explain(firstError ?? new Error('the connection closed'))
    let stopListening!: () => void
    return new Promise<Client>((resolve, reject) => {
      const listeners = Object.entries({
        ready: () => resolve(client),
        error: (error: unknown) => void (firstError ??= error),
        close: () => reject(failure()),
        end: () => reject(failure()),
      })
      for (const [event, listener] of listeners) client.on(event, listener)
      stopListening = () => listeners.forEach(([event, listener]) => client.off(event, listener))
      this.#abandonAttempt = () => reject(failure())
      // Its failure arrives as the events above.
      if (client.status === 'wait') client.connect().catch(() => {})
    }).finally(() => stopListening())
  }

  async #createClient(url: string): Promise<Client> {
    const { Redis } = await import('ioredis').catch(missingPeer('redisStore()', 'ioredis'))
    const client = new Redis(url, {
      lazyConnect: true,
      // A command is sent once, or not at all. Resending would count an increment twice, and a queue
      // would carry out a write long after its caller was told that it had failed.
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      retryStrategy: (attempt) => Math.min(attempt * 50, MAX_RECONNECT_PAUSE),
      // After a failover the old primary refuses writes, and only a new connection finds the new one.
      reconnectOnError: ({ message }) => message.startsWith('READONLY'),
      connectTimeout: this.#timeout,
      disconnectTimeout: 0,
    })
    // Failures reach the callers whom they affect. Without a listener, ioredis also prints each one.
    return client.on('error', ({ command }: Error & { command?: { name: string } }) => {
      // After a failed SELECT, ioredis would carry on in database 0.
      if (command?.name === 'select') client.disconnect(true)
    })
  }
}
