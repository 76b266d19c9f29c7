import { missingPeer, realTimers } from '@facade/core/support'
import { isRefusal, RedisConnection, type ClientSource } from 'internal-redis'
import { QueueError } from '../../../errors.ts'
import type { Database } from '../database.ts'
import type { Settings } from '../settings.ts'
import { ownKey } from './prefix.ts'
import { RedisRecords } from './records.ts'
import { RedisSession } from './session.ts'

const DRIVER = 'bullmqConnection()'

type Work<Result> = (session: RedisSession) => Promise<Result>

/** Redis under BullMQ. It bounds every call, and explains its failure. */
export class RedisDatabase implements Database {
  readonly records: RedisRecords
  readonly #connection: RedisConnection
  readonly #prefix: string
  readonly #timeout: number
  #session: RedisSession | undefined
  #calls = 0
  #onIdle: (() => void) | undefined
  #isClosed = false

  constructor(source: ClientSource, prefix: string, { timeout, batchRetention }: Settings) {
    this.#prefix = prefix
    this.#timeout = timeout
    this.#connection = new RedisConnection({
      source,
      usesClient: false,
      timeout,
      keyPrefix: ownKey(prefix, ''),
      driver: DRIVER,
      createError: (kind, message, options) => new QueueError(`E_QUEUE_${kind}`, message, options),
    })
    this.records = new RedisRecords(this, batchRetention)
  }

  call<Result>(work: Work<Result>): Promise<Result> {
    return this.#call(work, false)
  }

  write<Result>(work: Work<Result>): Promise<Result> {
    return this.#call(work, true)
  }

  /** With a key, so that on a cluster it asks the node that has the queues. */
  ping(): Promise<unknown> {
    return this.call(({ client, ownKey }) => client.exists(ownKey('')))
  }

  async close(): Promise<void> {
    // A batch takes two calls, and is given the time to make its second. Calls that keep coming are not.
    const deadline = realTimers.now() + this.#timeout
    while (this.#calls > 0 && realTimers.now() < deadline)
      await this.#whenIdle().then(() => realTimers.sleep(0))
    this.#isClosed = true
    if (this.#calls > 0) await this.#whenIdle()
    this.#connection.close()
  }

  #whenIdle(): Promise<void> {
    return new Promise((resolve) => (this.#onIdle = resolve))
  }

  #call<Result>(work: Work<Result>, addsJobs: boolean): Promise<Result> {
    const connection = this.#connection
    if (this.#isClosed)
      return Promise.reject(connection.unavailable('cannot be used through a connection that is closed'))
    this.#calls++
    return new Promise((resolve, reject) => {
      let used: RedisSession | undefined
      let isSettled = false
      const settle = () => {
        connection.deadlines.cancel(deadline)
        if (!isSettled && --this.#calls === 0) this.#onIdle?.()
        isSettled = true
      }
      const fail = (error: Error, mayHaveRun = false) => {
        settle()
        reject(addsJobs && mayHaveRun ? withDoubt(error) : error)
      }
      const deadline = connection.deadlines.start(() =>
        fail(connection.timedOut(used?.link), used !== undefined),
      )

      const send = (session: RedisSession): void => {
        if (isSettled) return
        used = session
        work(session).then(
          (result) => (settle(), resolve(result)),
          (cause: unknown) => fail(session.explain(cause), !isRefusal(cause)),
        )
      }
      if (this.#session?.isOpen) send(this.#session)
      else this.#open().then(send, fail)
    })
  }

  async #open(): Promise<RedisSession> {
    const bullmq = await import('bullmq').catch(missingPeer(DRIVER, 'bullmq', 'ioredis'))
    const link = this.#connection.ready ?? (await this.#connection.connect())
    if (this.#session?.link !== link)
      this.#session = new RedisSession(bullmq, this.#connection, link, this.#prefix)
    return this.#session
  }
}

/** Only the reply may have been lost. */
function withDoubt({ message, cause }: Error): QueueError {
  return new QueueError(
    'E_QUEUE_UNAVAILABLE',
    `${message} The call was under way, so it may have been carried out, and its jobs may have been stored.`,
    cause ? { cause } : undefined,
  )
}
