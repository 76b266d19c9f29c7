import type { ByteRange, DriverEntry, DriverWriteOptions, FileInfo, OpenFile } from '../../contract.ts'
import type { SignedUrl, UrlGrant, Visibility } from '../../contract.ts'
import { DeleteFailedError } from '../../errors.ts'
import { deleteOriginal, type DeleteFailure } from '../object-store/deleting.ts'
import type { Keys } from '../object-store/keys.ts'
import type { RemoteMethods } from '../object-store/lazy-driver.ts'
import { infoOf, paramsFor } from './attributes.ts'
import { Connection } from './connection.ts'
import { copy } from './copying.ts'
import { deleteMany, deleteOne } from './deleting.ts'
import { pagesOf } from './listing.ts'
import { Reader } from './reading.ts'
import { presign, type UrlSettings } from './urls.ts'
import { aclFor, upload } from './writing.ts'

const ALL_USERS_GROUP = 'http://acs.amazonaws.com/groups/global/AllUsers'

interface Settings extends UrlSettings {
  readonly bucket: string
  readonly clientOptions: Record<string, unknown>
  /** In milliseconds. */
  readonly timeout: number
}

export class S3Driver implements RemoteMethods {
  readonly #settings: Settings
  readonly #connection: Connection
  readonly #reader: Reader
  readonly #keys: Keys

  constructor(keys: Keys, settings: Settings) {
    this.#settings = settings
    this.#connection = new Connection(settings.bucket, settings.clientOptions, settings.timeout)
    this.#reader = new Reader(this.#connection)
    this.#keys = keys
  }

  async write(
    path: string,
    content: Uint8Array | AsyncIterable<Uint8Array>,
    options: DriverWriteOptions,
  ): Promise<void> {
    const { contentType: ContentType, visibility, signal } = options
    const object = { ...this.#object(path), ...paramsFor(options), ContentType, ACL: aclFor(visibility) }
    await this.#connection.trackWrite(signal, (stop) =>
      upload(this.#connection, path, object, content, options, stop),
    )
  }

  async open(path: string, range?: ByteRange): Promise<OpenFile> {
    return this.#reader.open(this.#keys.target(path), range)
  }

  async stat(path: string): Promise<FileInfo | undefined> {
    const head = await this.#reader.head(this.#keys.target(path))
    return head && infoOf(head)
  }

  copy(from: string, to: string, visibility: Visibility): Promise<void> {
    return this.#connection.trackWrite(undefined, async (stop) =>
      copy(this.#connection, this.#reader, {
        from: this.#keys.target(from),
        to: this.#keys.target(to),
        visibility,
        defaultAttributes: this.#settings.defaultAttributes,
        stop,
      }),
    )
  }

  /** Tracked as one write, so that shutdown does not come between its two steps. */
  move(from: string, to: string, visibility: Visibility): Promise<void> {
    return this.#connection.trackWrite(undefined, async () => {
      await this.copy(from, to, visibility)
      await deleteOriginal(from, to, this.delete([from]))
    })
  }

  async delete(paths: readonly string[]): Promise<void> {
    const keys = paths.map((path) => this.#keys.of(path))
    if (keys.length === 1) return deleteOne(this.#connection, this.#keys.target(paths[0]!))
    const failures = await deleteMany(this.#connection, this.#keys, keys)
    if (failures.length > 0) throw new DeleteFailedError(failures)
  }

  /** Goes by keys and not by paths, so that it also removes what no path can name. */
  async deleteDirectory(directory: string): Promise<void> {
    const failures: DeleteFailure[] = []
    for await (const { objects } of pagesOf(this.#connection, directory, this.#keys.below(directory))) {
      const keys = objects.map(({ key }) => key)
      failures.push(...(await deleteMany(this.#connection, this.#keys, keys)))
    }
    if (failures.length > 0) throw new DeleteFailedError(failures)
  }

  async *list(directory: string, recursive: boolean): AsyncIterable<DriverEntry[]> {
    const pages = pagesOf(
      this.#connection,
      directory,
      this.#keys.below(directory),
      recursive ? undefined : '/',
    )
    for await (const page of pages) yield this.#keys.entriesOf(page)
  }

  async getVisibility(path: string): Promise<Visibility> {
    const { Grants = [] } = await this.#connection.request({ action: 'read the ACL of', path }, (s3, http) =>
      s3.getObjectAcl(this.#object(path), http),
    )
    const isPublic = Grants.some(
      ({ Grantee, Permission }) =>
        Grantee?.URI === ALL_USERS_GROUP && (Permission === 'READ' || Permission === 'FULL_CONTROL'),
    )
    return isPublic ? 'public' : 'private'
  }

  async setVisibility(path: string, visibility: Visibility): Promise<void> {
    await this.#connection.request({ action: 'set the ACL of', path, isChange: true }, (s3, http) =>
      s3.putObjectAcl({ ...this.#object(path), ACL: aclFor(visibility) ?? 'private' }, http),
    )
  }

  async sign(path: string, grant: UrlGrant): Promise<SignedUrl> {
    return presign(this.#connection, this.#keys.target(path), grant, this.#settings)
  }

  /** Not HeadBucket, which a policy that is limited to the prefix does not permit. */
  async ping(): Promise<void> {
    const query = { Bucket: this.#connection.bucket, Prefix: this.#keys.below(''), MaxKeys: 1 }
    await this.#connection.request({ action: 'reach', path: '' }, (s3, http) =>
      s3.listObjectsV2({ ...query, EncodingType: 'url' }, http),
    )
  }

  close(): Promise<void> {
    return this.#connection.close()
  }

  #object(path: string) {
    return { Bucket: this.#connection.bucket, Key: this.#keys.of(path) }
  }
}
