import type { Readable } from 'node:stream'
import type { S3, S3ClientConfig } from '@aws-sdk/client-s3'
import { guardStrayCall, missingPeer, waitFor, withRealTimers } from '@facade/core/support'
import { StorageError, throwIfAborted } from '../../errors.ts'
import { wrapReadStream } from '../../files/streams.ts'
import { timeoutError, toStorageError, type Operation } from './errors.ts'
import { noteLostReplies } from './lost-replies.ts'

export type Sdk = typeof import('@aws-sdk/client-s3')

interface RequestOptions extends Operation {
  /** Multiplies the timeout, for a request that moves much data. */
  readonly timeoutFactor?: number
  readonly signal?: AbortSignal | undefined
}

type Send<Output> = (client: S3, options: { abortSignal: AbortSignal }) => Promise<Output>

/** How long shutdown waits for writes to finish, and then for them to abort, in milliseconds. */
const SHUTDOWN_TIMEOUT = 5000
/** Each download holds a socket for as long as its reader takes, and the SDK's own limit is 50. */
const MAX_SOCKETS = 512
const DEFAULT_OPTIONS: S3ClientConfig = {
  // The default checksums break presigned uploads, and many compatible services.
  requestChecksumCalculation: 'WHEN_REQUIRED',
  responseChecksumValidation: 'WHEN_REQUIRED',
  // It costs each part a round trip and a new connection.
  expectContinueHeader: false,
}

/** The client of one disk. Every request through it ends within a known time, and with an error of ours. */
export class Connection {
  readonly bucket: string
  readonly #options: S3ClientConfig
  readonly #timeout: number
  #loading: Promise<{ client: S3; sdk: Sdk }> | undefined
  #signer: S3 | undefined
  readonly #writes = new Map<Promise<unknown>, AbortController>()
  #isClosed = false

  constructor(bucket: string, options: Record<string, unknown>, timeout: number) {
    this.bucket = bucket
    this.#options = options
    this.#timeout = timeout
  }

  load(): Promise<{ client: S3; sdk: Sdk }> {
    guardStrayCall('S3', 'Storage.fake()')
    if (this.#isClosed) throw closedError()
    return (this.#loading ??= this.#connect())
  }

  async request<Output>(options: RequestOptions, send: Send<Output>): Promise<Output> {
    const { timeoutFactor = 1, signal } = options
    const { client } = await this.load()
    throwIfAborted(signal)
    const controller = new AbortController()
    const limit = this.#timeout * timeoutFactor
    const onTimeout = () => Promise.reject(timeoutError(limit))
    try {
      const answer = withRealTimers(() => send(client, { abortSignal: controller.signal }))
      // The wait has the signal too, because the SDK ignores its own while it fetches credentials or waits to retry.
      return await waitFor(answer, { signal, timeout: limit, onTimeout, clock: 'real' })
    } catch (error) {
      controller.abort()
      throwIfAborted(signal)
      throw toStorageError(error, options, this.bucket)
    }
  }

  /** A client that is only to sign URLs, for another endpoint. It shares the credentials, and opens no socket. */
  async signerFor(endpoint: string): Promise<S3> {
    const { client, sdk } = await this.load()
    const { credentials } = client.config
    return (this.#signer ??= new sdk.S3({ ...DEFAULT_OPTIONS, ...this.#options, endpoint, credentials }))
  }

  download(body: Readable, path: string): Readable {
    const fail = (cause: unknown) => toStorageError(cause, { action: 'read', path }, this.bucket)
    return wrapReadStream(body, fail, {
      milliseconds: this.#timeout,
      onTimeout: () => timeoutError(this.#timeout),
    })
  }

  /**
   * Runs an upload, a copy or a move, which shutdown waits for. `stop` aborts with the caller's signal, or when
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
    // They then remove their unfinished parts, for which they still need the client.
    for (const stop of this.#writes.values()) stop.abort(closedError())
    await this.#waitForWrites()
    this.#isClosed = true
    const loaded = await this.#loading?.catch(() => undefined)
    loaded?.client.destroy()
  }

  async #waitForWrites(): Promise<void> {
    const all = Promise.allSettled(this.#writes.keys())
    await waitFor(all, { timeout: Math.min(SHUTDOWN_TIMEOUT, this.#timeout) })
  }

  async #connect(): Promise<{ client: S3; sdk: Sdk }> {
    const sdk = await import('@aws-sdk/client-s3').catch(missingPeer('s3Disk()', '@aws-sdk/client-s3'))
    const { credentials } = this.#options
    const agent = { maxSockets: MAX_SOCKETS }
    try {
      const client = new sdk.S3({
        ...DEFAULT_OPTIONS,
        requestHandler: { httpAgent: agent, httpsAgent: agent },
        ...this.#options,
        // The SDK writes to this object.
        credentials: typeof credentials === 'object' ? { ...credentials } : credentials,
      })
      refuseAfterClose(client, () => this.#isClosed)
      noteLostReplies(client)
      return { client, sdk }
    } catch (error) {
      throw toStorageError(error, { action: 'use', path: '' }, this.bucket)
    }
  }
}

/** The SDK would retry what `destroy()` cuts off, on a new socket that keeps the process alive. */
function refuseAfterClose(client: S3, isClosed: () => boolean): void {
  client.middlewareStack.add((next) => (args) => (isClosed() ? Promise.reject(closedError()) : next(args)), {
    step: 'finalizeRequest',
    priority: 'low',
  })
}

function closedError(): StorageError {
  return new StorageError(
    'E_STORAGE_UNAVAILABLE',
    'The application shut down before this call to S3 was done. Await it before app.shutdown().',
  )
}
