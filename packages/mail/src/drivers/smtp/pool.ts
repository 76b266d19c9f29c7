import type { Server } from './options.ts'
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
  readonly #server: Server
  readonly #opening = new Set<Session>()
  readonly #open = new Set<Session>()
  readonly #idle: Session[] = []
  readonly #checking = new Set<Session>()
  readonly #leaving = new Set<Promise<void>>()
  readonly #waiters = new Set<Waiter>()
  /** Kept between turns, as a new one would step over every waiter who has left. It is never run to its end. */
  #line = this.#waiters.values()
  /** Lowered while the server takes fewer connections than we may make. */
  #ceiling: number
  /** The connection on whose success all waiters depend, as no other is open. */
  #probe: Session | undefined
  #isClosed = false

  constructor(server: Server) {
    this.#server = server
    this.#ceiling = server.maxConnections
  }

  /** Waits for a connection. Give it back with `release`, or destroy it. */
  acquire(signal: AbortSignal | undefined): Promise<Session> {
    if (this.#isClosed) return Promise.reject(shutDown())
    if (signal?.aborted) return Promise.reject(aborted())
    const idle = this.#idle.pop()
    if (idle) return Promise.resolve(idle)

    let leave: () => void
    return new Promise<Session>((resolve, reject) => {
      const waiter = { resolve, reject }
      leave = () => this.#waiters.delete(waiter) && reject(aborted())
      signal?.addEventListener('abort', leave)
      this.#waiters.add(waiter)
      this.#grow()
    }).finally(() => signal?.removeEventListener('abort', leave))
  }

  release(session: Session): void {
    if (!session.isOpen) return
    if (session.messages >= this.#server.maxMessages) return this.#retire(session)
    const waiter = this.#waiters.size > 0 ? this.#line.next().value : undefined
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
    // An iterator that stands still keeps all who were ever in its set from being collected.
    this.#line = this.#waiters.values()
  }

  /** Connects and logs in apart from the pool, so that a health check does not wait behind mail. */
  async check(): Promise<void> {
    if (this.#isClosed) throw shutDown()
    const session = new Session(this.#server, () => this.#checking.delete(session))
    this.#checking.add(session)
    await session.open().catch((error: unknown) => {
      session.destroy()
      throw error
    })
    this.#retire(session)
  }

  /** The application has waited for its mail by now, so what is still under way is cut off. */
  async close(): Promise<void> {
    this.#isClosed = true
    this.failWaiters(shutDown())
    for (const session of this.#idle.splice(0)) {
      this.#open.delete(session)
      this.#retire(session)
    }
    for (const session of [...this.#open, ...this.#opening, ...this.#checking]) session.destroy(shutDown())
    await Promise.all(this.#leaving)
  }

  #grow(): void {
    if (this.#open.size === 0) {
      // One at first: a wrong password is tried once, and a failure then means that the server is down.
      if (this.#waiters.size > 0 && !this.#probe) this.#probe = this.#connect()
      return
    }
    while (this.#opening.size < Math.min(this.#waiters.size, this.#ceiling - this.#open.size)) this.#connect()
  }

  #connect(): Session {
    const session = new Session(this.#server, () => this.#forget(session))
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
    if (session === this.#probe) this.#probe = undefined
    this.release(session)
    this.#grow()
  }

  #failedToOpen(session: Session, error: unknown): void {
    session.destroy()
    this.#opening.delete(session)
    if (this.#open.size > 0) this.#ceiling = this.#open.size
    if (session !== this.#probe) return
    this.#probe = undefined
    if (this.#open.size === 0) this.failWaiters(error)
  }

  #forget(session: Session): void {
    if (!this.#open.delete(session)) return
    if (this.#idle.includes(session)) this.#idle.splice(this.#idle.indexOf(session), 1)
    this.#ceiling = this.#server.maxConnections
    this.#grow()
  }

  #retire(session: Session): void {
    const leaving = session.quit().finally(() => this.#leaving.delete(leaving))
    this.#leaving.add(leaving)
  }
}

function shutDown(): Error {
  return connectionError('ECANCELED', 'The application shut down')
}

export function aborted(): Error {
  return connectionError('ECANCELED', 'The job was aborted')
}
