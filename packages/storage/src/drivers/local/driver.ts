import { constants } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { readBoolean } from '@facade/core/support'
import type { AttributeName, AuthorizedRequest, ByteRange, DriverAppendOptions } from '../../contract.ts'
import type { DriverEntry, DriverWriteOptions } from '../../contract.ts'
import type { FileInfo, OpenFile, SignedUrl, StorageDriver, UrlGrant, Visibility } from '../../contract.ts'
import { DeleteFailedError, FileNotFoundError, hasCode } from '../../errors.ts'
import { forEachLimited } from '../../files/concurrency.ts'
import { appendToFile } from './appending.ts'
import { access, chmod, lstat, rm, toStorageError, unlessMissing, unlink } from './fs.ts'
import { walk } from './listing.ts'
import type { LocalDiskOptions } from './options.ts'
import { infoOf, openFile, readFile } from './reading.ts'
import { Root } from './root.ts'
import { LocalUrls } from './urls.ts'
import { modeFor, replace, visibilityOf, withDirectory, writeAtomically } from './writing.ts'

const CONCURRENT_DELETES = 16

function withStorageErrors<Result>(action: string, path: string, work: Promise<Result>): Promise<Result> {
  return work.catch((cause: unknown) => {
    throw toStorageError(cause, action, path)
  })
}

export class LocalDriver implements StorageDriver {
  readonly visibility: Visibility | undefined
  readonly storedAttributes: readonly AttributeName[] = []
  readonly #root: Root
  readonly #urls: LocalUrls
  readonly #isDurable: boolean

  constructor(
    name: string,
    options: LocalDiskOptions & { root: string; visibility: Visibility | undefined },
  ) {
    const { root, visibility, fsync } = options
    this.visibility = visibility
    this.#root = new Root(root)
    this.#urls = new LocalUrls(name, options)
    this.#isDurable = readBoolean(fsync, 'The fsync of localDisk()') ?? false
  }

  write(
    path: string,
    content: Uint8Array | AsyncIterable<Uint8Array>,
    options: DriverWriteOptions,
  ): Promise<void> {
    return withStorageErrors(
      'write',
      path,
      writeAtomically(this.#root, path, content, options, this.#isDurable),
    )
  }

  append(path: string, content: Uint8Array, options: DriverAppendOptions): Promise<void> {
    return withStorageErrors(
      'append to',
      path,
      appendToFile(this.#root, path, content, options, this.#isDurable),
    )
  }

  open(path: string, range?: ByteRange): Promise<OpenFile> {
    return withStorageErrors('read', path, openFile(this.#root, path, range))
  }

  read(path: string): Promise<Buffer> {
    return withStorageErrors('read', path, readFile(this.#root, path))
  }

  async stat(path: string): Promise<FileInfo | undefined> {
    const file = await withStorageErrors('look up', path, this.#root.file(path))
    return file && infoOf(file.stats)
  }

  /** Not `copyFile`, which would give the temporary file the original's permissions, and follow a link unchecked. */
  async copy(from: string, to: string, visibility: Visibility): Promise<void> {
    const { body } = await this.open(from)
    try {
      await withStorageErrors(
        'write',
        to,
        writeAtomically(this.#root, to, body, { visibility }, this.#isDurable),
      )
    } finally {
      body.destroy()
    }
  }

  async move(from: string, to: string, visibility: Visibility): Promise<void> {
    const { location, stats, isLink } = await this.#requireFile(from)
    // A relative link would point elsewhere from its new place.
    if (!isLink) {
      try {
        return await withDirectory(this.#root, to, async (target) => {
          await replace(location, target)
          if (visibilityOf(stats.mode) !== visibility) await chmod(target, modeFor(visibility, stats.mode))
        })
      } catch (cause) {
        if (hasCode(cause, 'ENOENT')) throw new FileNotFoundError(from, { cause })
        if (!hasCode(cause, 'EXDEV')) throw toStorageError(cause, 'move a file to', to)
      }
    }
    await this.copy(from, to, visibility)
    // Through a linked directory, two paths can name one entry.
    const [source, target] = await withStorageErrors(
      'move',
      from,
      Promise.all([from, to].map((path) => this.#root.entry(path))),
    )
    if (source !== target) await this.delete([from])
  }

  async delete(paths: readonly string[]): Promise<void> {
    const failures: { path: string; cause: unknown }[] = []
    await forEachLimited(paths, CONCURRENT_DELETES, (path) =>
      withStorageErrors('delete', path, this.#unlink(path)).catch((cause: unknown) =>
        failures.push({ path, cause }),
      ),
    )
    if (failures.length > 0) throw paths.length === 1 ? failures[0]!.cause : new DeleteFailedError(failures)
  }

  deleteDirectory(directory: string): Promise<void> {
    return withStorageErrors('delete', directory, this.#removeTree(directory))
  }

  async *list(directory: string, recursive: boolean): AsyncIterable<DriverEntry[]> {
    try {
      const location = await this.#root.follow(directory)
      if (location !== undefined) yield* walk(this.#root, location, directory, recursive)
    } catch (cause) {
      throw toStorageError(cause, 'list', directory)
    }
  }

  async getVisibility(path: string): Promise<Visibility> {
    return visibilityOf((await this.#requireFile(path)).stats.mode)
  }

  async setVisibility(path: string, visibility: Visibility): Promise<void> {
    const { location, stats } = await this.#requireFile(path)
    await withStorageErrors('change', path, chmod(location, modeFor(visibility, stats.mode)))
  }

  localPath(path: string): string {
    return join(this.#root.location, path)
  }

  url(path: string): string {
    return this.#urls.permanent(path)
  }

  async sign(path: string, grant: UrlGrant): Promise<SignedUrl> {
    return { url: this.#urls.temporary(path, grant), headers: {} }
  }

  async authorize(request: Request): Promise<AuthorizedRequest | undefined> {
    const url = new URL(request.url)
    const path = this.#urls.pathIn(url)
    if (path === undefined) return undefined
    if (url.searchParams.has('signature')) return this.#urls.verify(request, path, url.searchParams)
    // The file's mode alone is not enough: whatever another program puts on a private disk is usually 644.
    if (request.method === 'PUT' || this.visibility !== 'public') return undefined
    const file = await withStorageErrors('look up', path, this.#root.file(path))
    // A private file looks like a missing one, so that a client cannot tell which names exist.
    if (!file || visibilityOf(file.stats.mode) === 'private') throw new FileNotFoundError(path)
    return { method: 'GET', path }
  }

  /** A root that is not there yet is healthy if it can be made. */
  async ping(): Promise<void> {
    for (let location = this.#root.location; ; location = dirname(location)) {
      try {
        return await access(location + sep, constants.R_OK | constants.W_OK)
      } catch (cause) {
        if (!hasCode(cause, 'ENOENT') || location === dirname(location))
          throw toStorageError(cause, 'use', location)
      }
    }
  }

  async #requireFile(path: string) {
    const file = await withStorageErrors('look up', path, this.#root.file(path))
    if (!file) throw new FileNotFoundError(path)
    return file
  }

  async #unlink(path: string): Promise<void> {
    const location = await this.#root.entry(path)
    if (location === undefined) return
    try {
      await unlink(location).catch(unlessMissing)
    } catch (error) {
      // A directory is no file, so there is nothing to delete. Systems differ in the code for that.
      if (!(await lstat(location)).isDirectory()) throw error
    }
  }

  async #removeTree(directory: string): Promise<void> {
    const target = await this.#root.follow(directory)
    if (target === undefined || !(await lstat(target).catch(unlessMissing))?.isDirectory()) return
    // `rm` removes links, this entry included if it is one, and never what they point to.
    const entry = await this.#root.entry(directory)
    if (entry !== undefined) await rm(entry, { recursive: true, force: true, maxRetries: 3 })
  }
}
