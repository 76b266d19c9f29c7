import { realTimers, withRealTimers } from '@facade/core/support'
import type { Job, Worker } from 'bullmq'
import type { Database } from '../database.ts'
import type { OpenWorker, Session } from '../session.ts'
import { MAX_INTEGER, type Settings } from '../settings.ts'
import type { Recovery } from './recovery.ts'

/** BullMQ blocks for at most 10 seconds, and reconnects if no reply has come 1 second after that. */
const MAX_WAIT = 11_000

/** A job that this process has locked. */
export interface Fetched {
  readonly job: Job
  readonly token: string
  readonly source: Source
}

/** One BullMQ worker, which is replaced when one of its connections has ended. */
export interface Source {
  readonly session: Session
  readonly worker: Worker
  isOpen: boolean
}

interface OwnSource extends Source, OpenWorker {
  hasStarted: boolean
}

/** Fetches the jobs of one queue, by BullMQ's pattern for processing jobs manually. */
export class QueueReader {
  readonly queue: string
  readonly #database: Database
  readonly #settings: Settings
  readonly #recovery: Recovery
  #current: OwnSource | undefined
  #opening: Promise<Source> | undefined
  #fetches = 0
  #isClosed = false

  constructor(queue: string, database: Database, settings: Settings, recovery: Recovery) {
    this.queue = queue
    this.#database = database
    this.#settings = settings
    this.#recovery = recovery
  }

  async open(): Promise<Source> {
    if (this.#opening) return this.#opening
    if (this.#current?.isOpen && this.#current.session.isOpen) return this.#current
    this.#closeWorker()
    return (this.#opening = this.#database
      .call((session) => withRealTimers(() => this.#openWorker(session)))
      .catch((error: unknown) => (this.#closeWorker(), Promise.reject(error)))
      .finally(() => (this.#opening = undefined)))
  }

  /** The next job, if one is ready. */
  async fetch(): Promise<Fetched | undefined> {
    const source = await this.open()
    return this.#database.call(() => this.#next(source, false))
  }

  /** Waits some seconds for a job. */
  async wait(): Promise<Fetched | undefined> {
    const source = await this.open()
    // A connection that has gone silent can keep BullMQ waiting for good.
    const timer = realTimers.setTimeout(() => this.#end(source), MAX_WAIT + this.#settings.timeout)
    try {
      return await this.#next(source, true)
    } catch (error) {
      throw source.session.explain(error)
    } finally {
      realTimers.clearTimeout(timer)
    }
  }

  /** Ends a wait early. A job that it was just fetching still arrives. */
  endWait(): void {
    if (!this.#current?.hasStarted) return
    if (this.#current.endWait) this.#current.endWait()
    else this.#closeWorker()
  }

  close(): void {
    this.#isClosed = true
    this.#closeWorker()
  }

  async #next(source: Source, block: boolean): Promise<Fetched | undefined> {
    const token = `${source.worker.id}:${this.#fetches++}`
    const job = (await source.worker.getNextJob(token, { block })) as Job | undefined
    return job && { job, token, source }
  }

  async #openWorker(session: Session): Promise<Source> {
    if (this.#isClosed) throw new Error('the worker has stopped')
    const { stallTimeout } = this.#settings
    // BullMQ would fail a job that stalled too often without its `failed()`, so we apply that limit ourselves.
    const stalls = { lockDuration: stallTimeout, stalledInterval: stallTimeout, maxStalledCount: MAX_INTEGER }
    const opened = session.openWorker(this.queue, stalls, () => this.#end(source))
    const source: OwnSource = (this.#current = { ...opened, session, isOpen: true, hasStarted: false })
    source.worker.on('error', (error) => source.isOpen && this.#recovery.failed(session.explain(error)))
    await source.ready
    if (!source.isOpen) throw new Error('the connection closed')
    source.hasStarted = true
    await source.worker.startStalledCheckTimer()
    return source
  }

  #end(source: Source): void {
    if (source === this.#current) this.#closeWorker()
  }

  #closeWorker(): void {
    const source = this.#current
    if (!source) return
    this.#current = undefined
    source.isOpen = false
    // BullMQ 5 sets the timer for its next check even after a close, if one was under way.
    source.worker.opts.stalledInterval = 1
    // Forced, because BullMQ's graceful close never ends if the database is gone.
    const close = () => source.worker.close(true).catch(() => {})
    // In BullMQ 5, a failure to connect that comes after a close is an unhandled rejection.
    void (source.hasStarted ? close() : source.ready.then(close, close))
    source.close()
  }
}
