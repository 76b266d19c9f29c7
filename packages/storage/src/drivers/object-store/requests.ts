import type { Readable } from 'node:stream'
import { guardStrayCall, waitFor, withRealTimers } from '@facade/core/support'
import { StorageError, throwIfAborted } from '../../errors.ts'
import { wrapReadStream } from '../../files/streams.ts'

/** What a request was for, as its error message says it. */
export interface Operation {
  readonly action: string
  readonly path: string
  /** Whether readers would see it, so that it matters whether a request that failed was carried out. */
  readonly isChange?: boolean
}

export interface RequestOptions extends Operation {
  /** Multiplies the timeout, for a request that moves much data. */
  readonly timeoutFactor?: number
  readonly signal?: AbortSignal | undefined
}

/** A service can take minutes to join parts or to copy them. */
export const SERVER_SIDE_TIMEOUT_FACTOR = 10
/** How long `close` waits for writes to finish, and then for them to abort, in milliseconds. */
const SHUTDOWN_TIMEOUT = 5000

/** The requests of one disk to its service. Each ends within a known time, and with an error of ours. */
export abstract class Requests<Client> {
  readonly #service: string
  readonly #timeout: number
  readonly #underWay = new Set<AbortController>()
  readonly #downloads = new Set<Readable>()
  readonly #writes = new Map<Promise<unknown>, AbortController>()
  #isClosed = false

  constructor(service: string, timeout: number) {
    this.#service = service
    this.#timeout = timeout
  }

  /** Loads the SDK on first use. */
  protected abstract client(): Promise<Client>

  protected abstract translate(error: unknown, operation: Operation): Error

  async request<Output>(
    options: RequestOptions,
    send: (client: Client, options: { abortSignal: AbortSignal }) => Promise<Output>,
  ): Promise<Output> {
    const { timeoutFactor = 1, signal } = options
    guardStrayCall(this.#service, 'Storage.fake()')
    const client = await this.client()
    this.throwIfClosed()
    throwIfAborted(signal)
    const controller = new AbortController()
    const limit = this.#timeout * timeoutFactor
    const onTimeout = () => Promise.reject(timeoutError(limit))
    this.#underWay.add(controller)
    try {
      const answer = withRealTimers(() => send(client, { abortSignal: controller.signal }))
      // The wait has the signal too, because an SDK may ignore its own while it fetches credentials or waits to retry.
      return await waitFor(answer, { signal, timeout: limit, onTimeout, clock: 'real' })
    } catch (error) {
      controller.abort()
      throwIfAborted(signal)
      this.throwIfClosed()
      throw this.translate(error, options)
    } finally {
      this.#underWay.delete(controller)
    }
  }

  download(body: Readable, path: string): Readable {
    this.#downloads.add(body.once('close', () => this.#downloads.delete(body)))
    return wrapReadStream(body, (cause) => this.translate(cause, { action: 'read', path }), {
      milliseconds: this.#timeout,
      onTimeout: () => timeoutError(this.#timeout),
    })
  }

  /**
   * Runs an upload, a copy or a move, which `close` waits for. `stop` aborts with the caller's signal, or when
   * that wait is over.
   */
  async trackWrite(
    signal: AbortSignal | undefined,
    work: (stop: AbortController) => Promise<void>,
  ): Promise<void> {
    throwIfAborted(signal)
    const stop = new AbortController()
    const forward = () => stop.abort(signal?.reason)
    signal?.addEventListener('abort', forward)
    const running = work(stop)
    this.#writes.set(running, stop)
    try {
      await running
    } finally {
      this.#writes.delete(running)
      signal?.removeEventListener('abort', forward)
    }
  }

  async close(): Promise<void> {
    await this.#waitForWrites()
    // Aborted writes remove their unfinished parts, for which they still need to make requests.
    for (const stop of this.#writes.values()) stop.abort(this.#closedError())
    await this.#waitForWrites()
    this.#isClosed = true
    for (const controller of this.#underWay) controller.abort()
    for (const body of this.#downloads) body.destroy(this.#closedError())
  }

  protected throwIfClosed(): void {
    if (this.#isClosed) throw this.#closedError()
  }

  async #waitForWrites(): Promise<void> {
    const all = Promise.allSettled(this.#writes.keys())
    await waitFor(all, { timeout: Math.min(SHUTDOWN_TIMEOUT, this.#timeout) })
  }

  #closedError(): StorageError {
    return new StorageError(
      'E_STORAGE_UNAVAILABLE',
      `The disk was closed before this call to ${this.#service} was done. Await it before close() or app.shutdown().`,
    )
  }
}

function timeoutError(milliseconds: number): Error {
  return Object.assign(new Error(`no answer within ${Math.round(milliseconds)} ms`), { name: 'TimeoutError' })
}
