import type { ServerSettings } from './options.ts'
import { connectionError, Session } from './session.ts'

interface Waiter {
  resolve(session: Session): void
  reject(error: unknown): void
}

/**
 * Connections to one server, handed out in order of arrival.
 *
 * Nodemailer's own pool hides whether a failed mail had gone out, and lets each waiting mail find out for itself
 * that the server is down, so that the last of a thousand waits for hours.
 */
export class Pool {
  readonly #server: ServerSettings
  readonly #opening = new Set<Session>()
  readonly #open = new Set<Session>()
  readonly #idle: Session[] = []
  readonly #checking = new Set<Session>()
  readonly #quitting = new Set<Promise<void>>()
  readonly #waiters = new Set<Waiter>()
  /** Reused, as a new one would have to skip every deleted entry again. It is never run to its end. */
  #waiterIterator = this.#waiters.values()
  /** Lowered while the server takes fewer connections than we may make. */
  #connectionLimit: number
  /** The connection on whose success all waiters depend, as no other is open. */
  #firstConnection: Session | undefined
  #isClosed = false

  constructor(server: ServerSettings) {
    this.#server = server
    this.#connectionLimit = server.maxConnections
  }

  /** Waits for a connection. Give it back with `release`, or destroy it. */
  acquire(signal: AbortSignal | undefined): Promise<Session> {
    if (this.#isClosed) return Promise.reject(shutdownError())
    if (signal?.aborted) return Promise.reject(abortError())
    const idle = this.#idle.pop()
    if (idle) return Promise.resolve(idle)

    let stopWaiting: () => void
    return new Promise<Session>((resolve, reject) => {
      const waiter = { resolve, reject }
      stopWaiting = () => this.#waiters.delete(waiter) && reject(abortError())
      signal?.addEventListener('abort', stopWaiting)
      this.#waiters.add(waiter)
      this.#connectAsNeeded()
    }).finally(() => signal?.removeEventListener('abort', stopWaiting))
  }

  release(session: Session): void {
    if (!session.isOpen) return
    if (session.messageCount >= this.#server.maxMessages) return this.#quit(session)
    const waiter = this.#waiters.size > 0 ? this.#waiterIterator.next().value : undefined
    if (waiter) {
      this.#waiters.delete(waiter)
      waiter.resolve(session)
    } else {
      session.isFresh = false
      this.#idle.push(session)
    }
  }

  failWaiters(error: unknown): void {
    for (const waiter of this.#waiters) waiter.reject(error)
    this.#waiters.clear()
    // An iterator that is not advanced keeps every past entry of its set from being collected.
    this.#waiterIterator = this.#waiters.values()
  }

  /** Connects and logs in apart from the pool, so that a health check does not wait behind mail. */
  async check(): Promise<void> {
    if (this.#isClosed) throw shutdownError()
    const session = new Session(this.#server, () => this.#checking.delete(session))
    this.#checking.add(session)
    await session.open().catch((error: unknown) => {
      session.destroy()
      throw error
    })
    this.#quit(session)
  }

  /** The application has waited for its mail by now, so what is still under way is aborted. */
  async close(): Promise<void> {
    this.#isClosed = true
    this.failWaiters(shutdownError())
    for (const session of this.#idle.splice(0)) {
      this.#open.delete(session)
      this.#quit(session)
    }
    for (const session of [...this.#open, ...this.#opening, ...this.#checking])
      session.destroy(shutdownError())
    await Promise.all(this.#quitting)
  }

  #connectAsNeeded(): void {
    if (this.#open.size === 0) {
      // One at first: a wrong password is tried once, and a failure then means that the server is down.
      if (this.#waiters.size > 0 && !this.#firstConnection) this.#firstConnection = this.#connect()
      return
    }
    while (this.#opening.size < Math.min(this.#waiters.size, this.#connectionLimit - this.#open.size))
      this.#connect()
  }

  #connect(): Session {
    const session = new Session(this.#server, () => this.#remove(session))
    this.#opening.add(session)
    session.open().then(
      () => this.#opened(session),
      (error: unknown) => this.#failedToOpen(session, error),
    )
    return session
  }

  #opened(session: Session): void {
    if (!session.isOpen)
      return this.#failedToOpen(session, connectionError('ECONNECTION', 'The connection was closed'))
    this.#opening.delete(session)
    this.#open.add(session)
    if (session === this.#firstConnection) this.#firstConnection = undefined
    this.release(session)
    this.#connectAsNeeded()
  }

  #failedToOpen(session: Session, error: unknown): void {
    session.destroy()
    this.#opening.delete(session)
    if (this.#open.size > 0) this.#connectionLimit = this.#open.size
    if (session !== this.#firstConnection) return
    this.#firstConnection = undefined
    if (this.#open.size === 0) this.failWaiters(error)
  }

  #remove(session: Session): void {
    if (!this.#open.delete(session)) return
    if (this.#idle.includes(session)) this.#idle.splice(this.#idle.indexOf(session), 1)
    this.#connectionLimit = this.#server.maxConnections
    this.#connectAsNeeded()
  }

  #quit(session: Session): void {
    const quitting = session.quit().finally(() => this.#quitting.delete(quitting))
    this.#quitting.add(quitting)
  }
}

function shutdownError(): Error {
  return connectionError('ECANCELED', 'The application shut down')
}

export function abortError(): Error {
  return connectionError('ECANCELED', 'The job was aborted')
}
