import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import type { AttributeName, ByteRange, FileAttributes, FileInfo, OpenFile, Visibility } from '../contract.ts'
import { defaultAttributesOf, type DiskSettings } from '../drivers/define-disk.ts'
import { LocalDriver } from '../drivers/local/driver.ts'
import { hasCode } from '../errors.ts'
import { checkAppendable } from '../files/append.ts'
import { ALL_ATTRIBUTES, attributesOf, inheritedAttributes } from '../files/attributes.ts'
import { typeOfCopy } from '../files/content-types.ts'
import { directoryPath, encodePath, isReachable, joinPath } from '../files/paths.ts'
import { PLACEHOLDER_ORIGIN, withoutTrailingSlash } from '../http/base-url.ts'

/** The directories of fakes that are still in place. Those that are never restored are removed at exit. */
const temporaryDirectories = new Set<string>()
const remove = (directory: string) => rmSync(directory, { recursive: true, force: true, maxRetries: 3 })
const removeAll = () => temporaryDirectories.forEach(remove)

function makeTemporaryDirectory(): string {
  const directory = mkdtempSync(join(process.getBuiltinModule('node:os').tmpdir(), 'facade-disk-'))
  if (temporaryDirectories.size === 0) process.on('exit', removeAll)
  temporaryDirectories.add(directory)
  return directory
}

type Stored = FileAttributes & Pick<FileInfo, 'contentType'>

/**
 * A local disk that assertions can read synchronously, and whose files are dated by the test's clock. It keeps
 * their attributes in memory, unless the disk that it replaces stores none.
 */
export class FakeDriver extends LocalDriver {
  readonly name: string
  override readonly storedAttributes: readonly AttributeName[]
  readonly defaultAttributes: FileAttributes | undefined
  readonly supportsFileVisibility: boolean | undefined
  readonly supportsUploadRestrictions: boolean | undefined
  readonly #attributes = new Map<string, Stored>()
  readonly #directory: string
  readonly #isKept: boolean
  #isDiscarded = false

  constructor(name: string, settings: DiskSettings, keptIn: string | undefined) {
    const { url, prefix = '', visibility, storedAttributes = ALL_ATTRIBUTES } = settings
    const defaultAttributes = defaultAttributesOf(name, settings)
    const root = keptIn ?? makeTemporaryDirectory()
    super(name, {
      root,
      url: url
        ? `${withoutTrailingSlash(url)}/${encodePath(directoryPath(prefix))}`
        : `${PLACEHOLDER_ORIGIN}/storage/${encodePath(name)}`,
      signingKey: crypto.randomUUID(),
      visibility,
    })
    this.name = name
    this.storedAttributes = storedAttributes
    this.defaultAttributes = defaultAttributes
    this.supportsFileVisibility = settings.supportsFileVisibility
    this.supportsUploadRestrictions = settings.supportsUploadRestrictions
    this.#directory = root
    this.#isKept = keptIn !== undefined
  }

  override write(...[path, content, options]: Parameters<LocalDriver['write']>): Promise<void> {
    const stored = { ...attributesOf(options), contentType: options.contentType }
    return this.#finishWrite(path, stored, super.write(path, content, options))
  }

  override async append(...[path, content, options]: Parameters<LocalDriver['append']>): Promise<void> {
    const stored = this.#attributes.get(path)
    if (stored) checkAppendable(path, stored, options.separator.length > 0 ? options.separator : content)
    return this.#finishWrite(
      path,
      stored ?? { ...this.defaultAttributes },
      super.append(path, content, options),
    )
  }

  override async copy(from: string, to: string, visibility: Visibility): Promise<void> {
    return this.#finishWrite(to, await this.#attributesOfCopy(from, to), super.copy(from, to, visibility))
  }

  override async move(from: string, to: string, visibility: Visibility): Promise<void> {
    const stored = await this.#attributesOfCopy(from, to)
    await super.move(from, to, visibility)
    this.#attributes.delete(from)
    this.#remember(to, stored)
  }

  override async delete(paths: readonly string[]): Promise<void> {
    await super.delete(paths)
    for (const path of paths) this.#attributes.delete(path)
  }

  override async deleteDirectory(directory: string): Promise<void> {
    await super.deleteDirectory(directory)
    for (const path of this.#attributes.keys())
      if (path.startsWith(`${directory}/`)) this.#attributes.delete(path)
  }

  override async open(path: string, range?: ByteRange): Promise<OpenFile> {
    const { info, body } = await super.open(path, range)
    return { info: { ...info, ...this.#attributes.get(path) }, body }
  }

  override async stat(path: string): Promise<FileInfo | undefined> {
    const info = await super.stat(path)
    return info && { ...info, ...this.#attributes.get(path) }
  }

  /** The sorted paths of the files at any depth. */
  files(directory = ''): string[] {
    try {
      return readdirSync(join(this.#directory, directory), { withFileTypes: true })
        .filter(({ name }) => isReachable(name))
        .flatMap((entry) => {
          const path = joinPath(directory, entry.name)
          return entry.isDirectory() ? this.files(path) : [path]
        })
        .sort()
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return []
      throw error
    }
  }

  contentOf(path: string): Buffer {
    return readFileSync(join(this.#directory, path))
  }

  /** Removes the directory, unless it is that of a persistent fake. */
  discard(): void {
    if (this.#isKept) return
    this.#isDiscarded = true
    remove(this.#directory)
    temporaryDirectories.delete(this.#directory)
    if (temporaryDirectories.size === 0) process.off('exit', removeAll)
  }

  async #attributesOfCopy(from: string, to: string): Promise<Stored> {
    const original = this.#attributes.get(from) ?? {}
    const contentType = await typeOfCopy(original.contentType, from, to)
    return { ...inheritedAttributes(original, this.defaultAttributes), contentType }
  }

  #remember(path: string, stored: Stored): void {
    if (this.storedAttributes.length > 0) this.#attributes.set(path, stored)
  }

  async #finishWrite(path: string, stored: Stored, writing: Promise<void>): Promise<void> {
    try {
      await writing
      this.#remember(path, stored)
      this.#setModifiedTime(path)
    } finally {
      // A write that outlives its test has made the directory again.
      if (this.#isDiscarded) remove(this.#directory)
    }
  }

  #setModifiedTime(path: string): void {
    const now = new Date(Date.now())
    try {
      utimesSync(join(this.#directory, path), now, now)
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw error
    }
  }
}
