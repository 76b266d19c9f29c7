import { performance } from 'node:perf_hooks'
import { guardStrayCall, withTimeout } from '@facade/core/support'
import { QueueError } from '../../errors.ts'
import { callerClient, explain, isReady, loadPeers, unavailable, type Peers } from './clients.ts'
import type { ScriptName } from './scripts.ts'
import { Session, type Argument } from './session.ts'
import type { Settings } from './settings.ts'

/** The way to Redis for every call that someone waits for. It bounds them, and explains their failures. */
export class Link {
  readonly settings: Settings
  #opening: Promise<Session> | undefined
  #session: Session | undefined
  #connecting: Promise<void> | undefined
  #connectError: unknown
  #calls = 0
  #onIdle: (() => void) | undefined
  #closed = false

  constructor(settings: Settings) {
    this.settings = settings
  }

  /** Runs `work` once Redis is there, and not at all if the caller has been told of a failure by then. */
  call<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.#track((session) => this.#bound(session, () => work(session)))
  }

  /**
   * Runs a script that queues jobs, within the timeout or never. Its arguments are made before the clock starts,
   * so that the time that it takes to encode many jobs is not held against Redis.
   */
  enqueue<Reply>(
    script: ScriptName,
    key: string,
    encode: (session: Session) => Promise<Argument[]>,
  ): Promise<Reply> {
    return this.#track(async (session) => {
      const args = await encode(session)
      const deadline = performance.now() + this.settings.timeout
      let isSent = false
      try {
        return await this.#bound(session, () => {
          isSent = true
          return session.runBefore<Reply>(deadline, script, key, args)
        })
      } catch (error) {
        throw isSent ? withDoubt(error as QueueError) : error
      }
    })
  }

  /** Lets the calls that are under way finish, which their timeouts bound. */
  async close(): Promise<void> {
    this.#closed = true
    if (this.#calls > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve))
    this.#session?.client.disconnect()
  }

  /** Loading the peers does not count towards any timeout. */
  async #track<Result>(call: (session: Session) => Promise<Result>): Promise<Result> {
    guardStrayCall('BullMQ', 'Queue.fake()')
    if (this.#closed) throw unavailable(this.settings, 'cannot be used through a connection that is closed')
    this.#calls++
    try {
      return await call(
        this.#session ?? (await (this.#opening ??= loadPeers().then((peers) => this.#start(peers)))),
      )
    } finally {
      if (--this.#calls === 0) this.#onIdle?.()
    }
  }

  async #bound<Result>(session: Session, work: () => Promise<Result>): Promise<Result> {
    const { timeout } = this.settings
    let timedOut: Error | undefined
    const giveUp = () => (timedOut = unavailable(this.settings, `did not answer within ${timeout} ms`))
    try {
      const working = isReady(session.client)
        ? work()
        : this.#whenConnected(session).then(() => (timedOut ? Promise.reject(timedOut) : work()))
      return await withTimeout(working, timeout, giveUp)
    } catch (error) {
      throw explain(this.settings, error)
    }
  }

  #start(peers: Peers): Session {
    const client = callerClient(peers, this.settings)
    // The first error of an attempt is the reason for those that follow it.
    client.on('error', (error: unknown) => (this.#connectError ??= error))
    client.on('connecting', () => (this.#connectError = undefined))
    try {
      return (this.#session = new Session(peers, client, this.settings))
    } catch (error) {
      client.disconnect()
      throw error
    }
  }

  /** Settles with the current or the next attempt to connect. All callers share one set of listeners. */
  #whenConnected({ client }: Session): Promise<void> {
    return (this.#connecting ??= new Promise((resolve, reject) => {
      const settle = () => {
        client.off('ready', settle).off('close', settle)
        this.#connecting = undefined
        if (isReady(client)) resolve()
        else reject(this.#connectError ?? new Error('the connection closed'))
      }
      client.on('ready', settle).on('close', settle)
    }))
  }
}

/** Only the reply may have been lost. */
function withDoubt(error: QueueError): QueueError {
  if (error.code !== 'E_QUEUE_UNAVAILABLE') return error
  const doubt = 'The call was under way, so it may have been carried out, but not later than its timeout.'
  return new QueueError(
    error.code,
    `${error.message} ${doubt}`,
    error.cause ? { cause: error.cause } : undefined,
  )
}
