import type { S3, S3ClientConfig } from '@aws-sdk/client-s3'
import { missingPeer } from '@facade/core/support'
import { Requests, type Operation } from '../object-store/requests.ts'
import { toStorageError } from './errors.ts'
import { noteLostReplies } from './lost-replies.ts'

export type Sdk = typeof import('@aws-sdk/client-s3')

/** Each download holds a socket for as long as its reader takes, and the SDK's own limit is 50. */
const MAX_SOCKETS = 512
const DEFAULT_OPTIONS: S3ClientConfig = {
  // The default checksums break presigned uploads, and many compatible services.
  requestChecksumCalculation: 'WHEN_REQUIRED',
  responseChecksumValidation: 'WHEN_REQUIRED',
  // It costs each part a round trip and a new connection.
  expectContinueHeader: false,
}

/** The client of one disk. */
export class Connection extends Requests<S3> {
  readonly bucket: string
  readonly #options: S3ClientConfig
  #loading: Promise<{ client: S3; sdk: Sdk }> | undefined
  #signer: S3 | undefined

  constructor(bucket: string, options: Record<string, unknown>, timeout: number) {
    super('S3', timeout)
    this.bucket = bucket
    this.#options = options
  }

  load(): Promise<{ client: S3; sdk: Sdk }> {
    this.throwIfClosed()
    return (this.#loading ??= this.#connect())
  }

  /** A client that is only to sign URLs, for another endpoint. It shares the credentials, and opens no socket. */
  async signerFor(endpoint: string): Promise<S3> {
    const { client, sdk } = await this.load()
    const { credentials } = client.config
    return (this.#signer ??= new sdk.S3({ ...DEFAULT_OPTIONS, ...this.#options, endpoint, credentials }))
  }

  override async close(): Promise<void> {
    await super.close()
    const loaded = await this.#loading?.catch(() => undefined)
    loaded?.client.destroy()
  }

  protected override async client(): Promise<S3> {
    return (await this.load()).client
  }

  protected override translate(error: unknown, operation: Operation): Error {
    return toStorageError(error, operation, this.bucket)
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
      // The SDK would retry what `destroy()` cuts off, on a new socket that keeps the process alive.
      beforeEachAttempt(client, () => this.throwIfClosed())
      noteLostReplies(client)
      return { client, sdk }
    } catch (error) {
      throw this.translate(error, { action: 'use', path: '' })
    }
  }
}

function beforeEachAttempt(client: S3, check: () => void): void {
  client.middlewareStack.add(
    (next) => async (args) => {
      check()
      return next(args)
    },
    { step: 'finalizeRequest', priority: 'low' },
  )
}
