import type { BlobServiceClient, BlockBlobClient, ContainerClient } from '@azure/storage-blob'
import { missingPeer } from '@facade/core/support'
import type { Target } from '../object-store/keys.ts'
import { Requests, type Operation, type RequestOptions } from '../object-store/requests.ts'
import type { AzureClient } from './account.ts'
import { toStorageError } from './errors.ts'

export interface Clients {
  readonly sdk: typeof import('@azure/storage-blob')
  readonly service: BlobServiceClient
  readonly container: ContainerClient
}

/** With the SDK's own 4 seconds, it takes 16 to learn that nothing listens. */
const RETRY_DELAY = 250

/** The client of one disk. The SDK keeps one pool of sockets for the process, so a client has nothing to destroy. */
export class Connection extends Requests<Clients> {
  readonly #account: AzureClient | string
  readonly #container: string
  #loading: Promise<Clients> | undefined

  constructor(account: AzureClient | string, container: string, timeout: number) {
    super('Azure', timeout)
    this.#account = account
    this.#container = container
  }

  requestBlob<Output>(
    { path, key }: Target,
    options: Omit<RequestOptions, 'path'>,
    send: (blob: BlockBlobClient, options: { abortSignal: AbortSignal }) => Promise<Output>,
  ): Promise<Output> {
    return this.request({ path, ...options }, ({ container }, http) =>
      send(container.getBlockBlobClient(key), http),
    )
  }

  protected override client(): Promise<Clients> {
    return (this.#loading ??= this.#connect())
  }

  protected override translate(error: unknown, operation: Operation): Error {
    return toStorageError(error, operation, this.#container)
  }

  async #connect(): Promise<Clients> {
    const sdk = await import('@azure/storage-blob').catch(missingPeer('azureDisk()', '@azure/storage-blob'))
    const account = this.#account
    try {
      const service =
        typeof account === 'string'
          ? sdk.BlobServiceClient.fromConnectionString(account, {
              retryOptions: { retryDelayInMs: RETRY_DELAY },
            })
          : (account as BlobServiceClient)
      return { sdk, service, container: service.getContainerClient(this.#container) }
    } catch (error) {
      throw this.translate(error, { action: 'use', path: '' })
    }
  }
}
