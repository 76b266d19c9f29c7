import type { Readable } from 'node:stream'
import { realTimers } from '@facade/core/support'
import type { ByteRange, DriverEntry, DriverWriteOptions, FileAttributes, FileInfo } from '../../contract.ts'
import type { OpenFile, SignedUrl, UrlGrant, Visibility } from '../../contract.ts'
import { DeleteFailedError, FileNotFoundError, hasCode } from '../../errors.ts'
import { requireInfo } from '../../files/reading.ts'
import { emptyStream } from '../../files/streams.ts'
import { invalidDisk } from '../define-disk.ts'
import { deleteEach, deleteOriginal, type DeleteFailure } from '../object-store/deleting.ts'
import type { Keys, Target } from '../object-store/keys.ts'
import type { RemoteMethods } from '../object-store/lazy-driver.ts'
import type { AzureClient } from './account.ts'
import { headersFor, infoOf } from './attributes.ts'
import { Connection } from './connection.ts'
import { statusOf } from './errors.ts'
import { pagesOf } from './listing.ts'
import { Signer } from './urls.ts'
import { copy, upload } from './writing.ts'

/** For how many milliseconds the container's access level is assumed not to have changed. */
const ACCESS_CHECK_TTL = 60_000

interface Settings {
  readonly account: AzureClient | string
  readonly container: string
  /** In milliseconds. */
  readonly timeout: number
  readonly visibility: Visibility
  readonly defaultAttributes: FileAttributes | undefined
}

export class AzureDriver implements RemoteMethods {
  readonly #name: string
  readonly #settings: Settings
  readonly #connection: Connection
  readonly #keys: Keys
  readonly #signer: Signer
  #accessCheckedAt = -Infinity

  constructor(name: string, keys: Keys, settings: Settings) {
    this.#name = name
    this.#settings = settings
    this.#connection = new Connection(settings.account, settings.container, settings.timeout)
    this.#keys = keys
    this.#signer = new Signer(this.#connection)
  }

  write(
    path: string,
    content: Uint8Array | AsyncIterable<Uint8Array>,
    options: DriverWriteOptions,
  ): Promise<void> {
    return this.#connection.trackWrite(options.signal, async (stop) => {
      await this.#checkAccess(stop.signal)
      await upload(this.#connection, this.#keys.target(path), content, options, stop)
    })
  }

  async open(path: string, { start = 0, end }: ByteRange = {}): Promise<OpenFile> {
    const count = end === undefined ? undefined : end - start + 1
    try {
      const file = await this.#connection.requestBlob(
        this.#keys.target(path),
        { action: 'read' },
        (blob, http) =>
          // The SDK would resume a download by requests that have no time limit and that nothing closes.
          blob.download(start, count, { ...http, maxRetryRequests: 0 }),
      )
      return {
        info: infoOf(file),
        body: this.#connection.download(file.readableStreamBody as Readable, path),
      }
    } catch (error) {
      // The range starts after the end of the file.
      if (statusOf(error) !== 416) throw error
      return { info: await requireInfo(this, path), body: emptyStream() }
    }
  }

  async stat(path: string): Promise<FileInfo | undefined> {
    return this.#connection
      .requestBlob(this.#keys.target(path), { action: 'look up' }, (blob, http) => blob.getProperties(http))
      .then(infoOf, ignoreNotFound)
  }

  copy(from: string, to: string): Promise<void> {
    return this.#connection.trackWrite(undefined, async ({ signal }) => {
      const targets = { from: this.#keys.target(from), to: this.#keys.target(to) }
      await this.#checkAccess(signal)
      await copy(this.#connection, { ...targets, original: await requireInfo(this, from), signal })
    })
  }

  /** Tracked as one write, so that shutdown does not come between its two steps. */
  move(from: string, to: string): Promise<void> {
    return this.#connection.trackWrite(undefined, async () => {
      await this.copy(from, to)
      await deleteOriginal(from, to, this.delete([from]))
    })
  }

  async delete(paths: readonly string[]): Promise<void> {
    if (paths.length === 1) return this.#deleteOne(this.#keys.target(paths[0]!))
    const failures = await this.#deleteEach(paths.map((path) => this.#keys.of(path)))
    if (failures.length > 0) throw new DeleteFailedError(failures)
  }

  /** Goes by keys and not by paths, so that it also removes what no path can name. */
  async deleteDirectory(directory: string): Promise<void> {
    const failures: DeleteFailure[] = []
    for await (const { objects } of this.#pages(directory, true))
      failures.push(...(await this.#deleteEach(objects.map(({ key }) => key))))
    if (failures.length > 0) throw new DeleteFailedError(failures)
  }

  async *list(directory: string, recursive: boolean): AsyncIterable<DriverEntry[]> {
    for await (const page of this.#pages(directory, recursive)) yield this.#keys.entriesOf(page)
  }

  async getVisibility(path: string): Promise<Visibility> {
    await this.#checkAccess()
    await requireInfo(this, path)
    return this.#settings.visibility
  }

  /** Only the disk's own visibility gets this far, and every file has that. */
  async setVisibility(path: string): Promise<void> {
    await this.getVisibility(path)
  }

  async sign(path: string, grant: UrlGrant): Promise<SignedUrl> {
    if (grant.method === 'PUT') await this.#checkAccess()
    const url = await this.#signer.sign(this.#keys.target(path), grant)
    return { url, headers: grant.method === 'PUT' ? headersFor(this.#settings.defaultAttributes ?? {}) : {} }
  }

  async ping(): Promise<void> {
    await this.#connection.request({ action: 'reach', path: '' }, ({ container }, http) =>
      container
        .listBlobsFlat({ prefix: this.#keys.below(''), ...http })
        .byPage({ maxPageSize: 1 })
        .next(),
    )
    await this.#checkAccess()
  }

  close(): Promise<void> {
    return this.#connection.close()
  }

  /** Keeps a file that is meant to be private out of a public container, and the other way round. */
  async #checkAccess(signal?: AbortSignal): Promise<void> {
    if (realTimers.now() - this.#accessCheckedAt < ACCESS_CHECK_TTL) return
    const actual = await this.#connection
      .request({ action: 'look up', path: '', signal }, ({ container }, http) =>
        container.getProperties(http),
      )
      .then(
        ({ blobPublicAccess }) => (blobPublicAccess ? 'public' : 'private'),
        (error: unknown) => {
          // A container's own SAS may write to it, but may not ask about it.
          if (hasCode(error, 'E_STORAGE_DENIED')) return this.#settings.visibility
          throw error
        },
      )
    if (actual !== this.#settings.visibility) {
      const advice = `Change the container's anonymous access level, or give azureDisk() visibility: '${actual}'.`
      throw invalidDisk(
        this.#name,
        `is ${this.#settings.visibility}, but its container makes every file ${actual}. ${advice}`,
      )
    }
    this.#accessCheckedAt = realTimers.now()
  }

  #pages(directory: string, recursive: boolean) {
    return pagesOf(this.#connection, directory, this.#keys.below(directory), recursive)
  }

  #deleteEach(keys: string[]): Promise<DeleteFailure[]> {
    return deleteEach(this.#keys, keys, (target) => this.#deleteOne(target))
  }

  async #deleteOne(target: Target): Promise<void> {
    await this.#connection
      .requestBlob(target, { action: 'delete', isChange: true }, (blob, http) => blob.delete(http))
      .catch(ignoreNotFound)
  }
}

function ignoreNotFound(error: unknown): undefined {
  if (!(error instanceof FileNotFoundError)) throw error
}
