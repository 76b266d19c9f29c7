import { missingPeer } from '@facade/core/support'
import { isRefusal, RedisConnection, replyCodeOf, type ClientSource } from 'internal-redis'
import { QueueError } from '../../../errors.ts'
import { OpenCalls, withDoubt } from '../calls.ts'
import type { Database } from '../database.ts'
import type { Settings } from '../settings.ts'
import { ownKey } from './prefix.ts'
import { RedisRecords } from './records.ts'
import { RedisSession } from './session.ts'

const DRIVER = 'bullmqConnection()'

/** Redis refuses this write whenever it would refuse a job. It stores nothing, because the key never exists. */
const PROBE = `return redis.call('SET', KEYS[1], '', 'XX')`

/** In bytes. Redis counts the command that it is reading, so a full one may take a small probe and refuse every job. */
const ROOM_AFTER_OOM = 256 * 1024

type Work<Result> = (session: RedisSession) => Promise<Result>

/** Redis under BullMQ. It bounds every call, and explains its failure. */
export class RedisDatabase implements Database {
  readonly records: RedisRecords
  readonly #connection: RedisConnection
  readonly #prefix: string
  readonly #calls: OpenCalls
  #session: RedisSession | undefined
  #wasOutOfMemory = false

  constructor(source: ClientSource, prefix: string, { timeout, batchRetention }: Settings) {
    this.#prefix = prefix
    this.#calls = new OpenCalls(timeout)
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

  async ping(): Promise<void> {
    const padding = ' '.repeat(this.#wasOutOfMemory ? ROOM_AFTER_OOM : 0)
    await this.call(({ client, ownKey }) => client.eval(PROBE, 1, ownKey('probe'), padding))
    if (padding) this.#wasOutOfMemory = false
  }

  async close(): Promise<void> {
    await this.#calls.close()
    this.#connection.close()
  }

  #call<Result>(work: Work<Result>, addsJobs: boolean): Promise<Result> {
    const connection = this.#connection
    if (this.#calls.isClosed)
      return Promise.reject(connection.unavailable('cannot be used through a connection that is closed'))
    this.#calls.begin()
    return new Promise((resolve, reject) => {
      let used: RedisSession | undefined
      let isSettled = false
      const settle = () => {
        connection.deadlines.cancel(deadline)
        if (!isSettled) this.#calls.end()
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
          (cause: unknown) => {
            this.#wasOutOfMemory ||= replyCodeOf(cause) === 'OOM'
            fail(session.explain(cause), !isRefusal(cause))
          },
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
