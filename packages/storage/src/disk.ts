import type { Readable } from 'node:stream'
import type { Duration } from '@facade/core'
import { checkOptions, traceAssertions } from '@facade/core/support'
import type { DiskRef } from './backend.ts'
import type { ByteRange, SignedUrl, StorageDriver, Visibility } from './contract.ts'
import { unsupportedError } from './errors.ts'
import { requireFake } from './fake/forwarding.ts'
import { append, type AppendOptions } from './files/append.ts'
import { trackChange, type ChangedPaths } from './files/changes.ts'
import { checkRange } from './files/checks.ts'
import { checksum, type ChecksumOptions } from './files/checksum.ts'
import type { Content } from './files/content.ts'
import { entriesOf, hasEntries, LIST_OPTIONS, sortedPaths } from './files/listing.ts'
import type { DiskEntry, ListOptions } from './files/listing.ts'
import { directoryPath, filePath, invalidPath } from './files/paths.ts'
import { put, type PutOptions } from './files/put.ts'
import { mimeTypeOf, readBytes, requireInfo, sizeOf } from './files/reading.ts'
import { decodeText, parseJson } from './files/text.ts'
import { transfer, type CopyOptions } from './files/transfer.ts'
import { toUpload, uniqueName, uploadPath, type UploadedFile } from './files/uploads.ts'
import { checkVisibility } from './files/visibility.ts'
import type { ServedRequest } from './http/incoming.ts'
import { respond, RESPONSE_OPTIONS, type RequestLike, type ResponseOptions } from './http/response.ts'
import { serve } from './http/serve.ts'
import { downloadUrl, permanentUrl, uploadUrl } from './http/temporary-urls.ts'
import type { TemporaryUrlOptions, UploadUrlOptions } from './http/temporary-urls.ts'

/** Exact text or bytes, or a pattern or an asymmetric matcher for the text. */
export type ExpectedContent = string | Uint8Array | RegExp | { asymmetricMatch(actual: unknown): boolean }

/**
 * The files of one disk. Paths are relative to its root, and never lead out of it.
 *
 * The assertions need `Storage.fake()`. They are synchronous, so a forgotten `await` cannot pass a test.
 */
export class Disk {
  static {
    traceAssertions(this)
  }

  readonly #driver: () => StorageDriver
  readonly #ref: DiskRef

  /** @internal */
  constructor(driver: () => StorageDriver, ref?: DiskRef) {
    this.#driver = driver
    this.#ref = ref
  }

  /** @internal */
  static clone(this: void, disk: Disk): Disk {
    return new Disk(disk.#driver, disk.#ref)
  }

  /**
   * Creates or replaces a file, all at once: a reader sees the old content or the new.
   *
   * @example
   * await Storage.put('exports/orders.csv', stream, { signal, onProgress })
   */
  async put(path: string, content: Content, options: PutOptions = {}): Promise<void> {
    await this.#track('put', { writes: [path] }, put(this.#driver, path, content, options))
  }

  /**
   * Adds a line to a file, or creates the file. On S3 and Azure that rewrites it, and can undo another disk's or process's append.
   *
   * @example
   * await Storage.append('imports/7.log', 'Row 12 has no price')
   */
  async append(path: string, content: Content, options: AppendOptions = {}): Promise<void> {
    await this.#track('append', { writes: [path] }, append(this.#driver, path, content, options))
  }

  /**
   * Stores an upload under a new, random name, and returns its path.
   *
   * @example
   * const path = await Storage.putFile('avatars', file) // 'avatars/0b9f…c1.png'
   */
  async putFile(directory: string, file: UploadedFile, options?: PutOptions): Promise<string> {
    const storing = async () => this.putFileAs(directory, file, await uniqueName(toUpload(file)), options)
    return this.#track('putFile', { writes: [directory] }, storing())
  }

  /** Stores an upload under the given name, and returns its path. */
  async putFileAs(
    directory: string,
    file: UploadedFile,
    name: string,
    options?: PutOptions,
  ): Promise<string> {
    const path = uploadPath(directory, name)
    await this.put(path, toUpload(file).open(), options)
    return path
  }

  /** The bytes of a file. Like every method that needs a file, it throws a `FileNotFoundError` if there is none. */
  async get(path: string): Promise<Buffer> {
    return readBytes(this.#driver(), filePath(path))
  }

  /** The text of a file, decoded by its byte-order mark, or else by `encoding`, or else as UTF-8. */
  async text(path: string, encoding?: string): Promise<string> {
    return decodeText(path, await this.get(path), encoding)
  }

  /** The parsed {@link text} of a file. `Value` is not checked. */
  async json<Value = unknown>(path: string, encoding?: string): Promise<Value> {
    return parseJson(path, await this.text(path, encoding)) as Value
  }

  /** A stream of a file, or of a range of it. Read it to its end, or destroy it. */
  async readStream(path: string, range?: ByteRange): Promise<Readable> {
    const checked = range === undefined ? undefined : checkRange(range)
    return (await this.#driver().open(filePath(path), checked)).body
  }

  /** Whether there is a file at this path. If the disk cannot tell, it throws. */
  async exists(path: string): Promise<boolean> {
    return (await this.#driver().stat(filePath(path))) !== undefined
  }

  async missing(path: string): Promise<boolean> {
    return !(await this.exists(path))
  }

  /** Whether there is a file anywhere below this path. The root always exists. */
  async directoryExists(directory: string): Promise<boolean> {
    const [driver, path] = [this.#driver(), directoryPath(directory)]
    return path === '' || hasEntries(driver.list(path, false))
  }

  /** The hash of a file's content, in hex. It reads the whole file. */
  async checksum(path: string, options: ChecksumOptions = {}): Promise<string> {
    return checksum(this.#driver(), filePath(path), options)
  }

  /** Where a file or a directory of a local disk is on this machine. It does not check that there is one. */
  path(path = ''): string {
    const driver = this.#driver()
    if (!driver.localPath) throw unsupportedError('paths on this machine. Use readStream() or temporaryUrl()')
    return driver.localPath(directoryPath(path))
  }

  /** In bytes. */
  async size(path: string): Promise<number> {
    return sizeOf(this.#driver(), filePath(path))
  }

  /** The stored type, or else that of the extension. The content is not looked at. */
  async mimeType(path: string): Promise<string> {
    return mimeTypeOf(this.#driver(), filePath(path))
  }

  async lastModified(path: string): Promise<Date> {
    return (await requireInfo(this.#driver(), filePath(path))).lastModified
  }

  /** The `metadata` with which the file was stored. A local disk stores none. */
  async metadata(path: string): Promise<Record<string, string>> {
    return { ...(await requireInfo(this.#driver(), filePath(path))).metadata }
  }

  /** Copies a file within the disk, replacing any at `to`. */
  async copy(from: string, to: string, options: CopyOptions = {}): Promise<void> {
    await this.#track('copy', { writes: [to] }, transfer(this.#driver(), 'copy', from, to, options))
  }

  /** Moves a file within the disk, replacing any at `to`. */
  async move(from: string, to: string, options: CopyOptions = {}): Promise<void> {
    await this.#track(
      'move',
      { writes: [to], deletes: [from] },
      transfer(this.#driver(), 'move', from, to, options),
    )
  }

  /** Deletes files. Missing ones are ignored. If any is left, it throws. */
  async delete(paths: string | readonly string[]): Promise<void> {
    const files = [...new Set([paths].flat().map(filePath))]
    const driver = this.#driver()
    if (files.length > 0) await this.#track('delete', { deletes: files }, driver.delete(files))
  }

  /** Deletes everything below a directory. The root is refused. */
  async deleteDirectory(directory: string): Promise<void> {
    const path = directoryPath(directory)
    if (path === '')
      throw invalidPath(directory, 'is the whole disk. If you mean that, pass allFiles() to delete().')
    await this.#track('deleteDirectory', { deletes: [path] }, this.#driver().deleteDirectory(path))
  }

  /** The sorted paths of the files directly in a directory. */
  async files(directory = ''): Promise<string[]> {
    return sortedPaths(this.#driver().list(directoryPath(directory), false), 'file')
  }

  /** The sorted paths of the files at any depth below a directory. */
  async allFiles(directory = ''): Promise<string[]> {
    return sortedPaths(this.#driver().list(directoryPath(directory), true), 'file')
  }

  /** The sorted paths of the directories directly in a directory. One exists while it holds a file. */
  async directories(directory = ''): Promise<string[]> {
    return sortedPaths(this.#driver().list(directoryPath(directory), false), 'directory')
  }

  /**
   * The entries of a directory, in no fixed order, fetched as you go.
   *
   * @example
   * for await (const entry of Storage.list('logs', { recursive: true })) console.log(entry.path)
   */
  async *list(directory = '', options: ListOptions = {}): AsyncGenerator<DiskEntry, void, undefined> {
    checkOptions(options, LIST_OPTIONS)
    yield* entriesOf(this.#driver(), directoryPath(directory), Boolean(options.recursive))
  }

  async getVisibility(path: string): Promise<Visibility> {
    return this.#driver().getVisibility(filePath(path))
  }

  async setVisibility(path: string, visibility: Visibility): Promise<void> {
    const driver = this.#driver()
    await driver.setVisibility(filePath(path), checkVisibility(driver, visibility))
  }

  /** The permanent URL of a public file. It does not check that there is one. */
  url(path: string): string {
    return permanentUrl(this.#driver(), filePath(path))
  }

  /**
   * A URL with which anyone can read the file for a time, of at most 7 days.
   *
   * @example
   * await Storage.temporaryUrl('invoices/7.pdf', '10m', { download: 'Invoice 7.pdf' })
   */
  async temporaryUrl(path: string, ttl: Duration | Date, options: TemporaryUrlOptions = {}): Promise<string> {
    return downloadUrl(this.#driver(), filePath(path), ttl, options)
  }

  /**
   * A URL with which anyone can write the file for a time, of at most 7 days.
   *
   * @example
   * const { url, headers } = await Storage.temporaryUploadUrl('videos/7.mp4', '1h', { size: file.size })
   * await fetch(url, { method: 'PUT', headers, body: file })
   */
  async temporaryUploadUrl(
    path: string,
    ttl: Duration | Date,
    options: UploadUrlOptions = {},
  ): Promise<SignedUrl> {
    return uploadUrl(this.#driver(), filePath(path), ttl, options)
  }

  /**
   * A web `Response` that streams the file. Given the request, it honours `Range`, `ETag` and `HEAD`.
   *
   * @example
   * app.get('/invoice', (c) => Storage.response('invoices/7.pdf', c.req.raw, { download: true }))
   */
  async response(path: string, request?: RequestLike, options: ResponseOptions = {}): Promise<Response> {
    checkOptions(options, RESPONSE_OPTIONS)
    return respond(this.#driver(), filePath(path), request, options)
  }

  /**
   * Answers a web or Node request for one of a local disk's URLs. A forged or expired one gets a 403.
   *
   * @example
   * app.all('/files/*', (c) => Storage.disk('local').serve(c.req.raw))
   */
  async serve(request: ServedRequest): Promise<Response> {
    return serve(this.#driver(), request)
  }

  /** Asserts that each path is a file, with this content if one is given, or a directory that holds files. */
  assertExists(paths: string | readonly string[], content?: ExpectedContent): void {
    this.#fake('assertExists').assertExists(paths, content)
  }

  /** Asserts that there is no file at or below any of the paths. */
  assertMissing(paths: string | readonly string[]): void {
    this.#fake('assertMissing').assertMissing(paths)
  }

  /** Asserts how many files are directly in a directory or, if `recursive`, anywhere below it. */
  assertCount(directory: string, count: number, options?: ListOptions): void {
    this.#fake('assertCount').assertCount(directory, count, options)
  }

  /** Asserts that there is no file anywhere below a directory, by default the root. */
  assertDirectoryEmpty(directory?: string): void {
    this.#fake('assertDirectoryEmpty').assertDirectoryEmpty(directory)
  }

  #track<Result>(method: string, paths: ChangedPaths, work: Promise<Result>): Promise<Result> {
    return trackChange(this.#driver, method, paths, work)
  }

  #fake(assertion: string): Disk {
    return requireFake(this.#driver(), this.#ref, assertion)
  }
}
