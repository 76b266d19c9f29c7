import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import type { Visibility } from '../contract.ts'
import type { DiskSettings } from '../drivers/define-disk.ts'
import { LocalDriver } from '../drivers/local/driver.ts'
import { hasCode } from '../errors.ts'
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

/** A local disk that assertions can read synchronously, and whose files are dated by the test's clock. */
export class FakeDriver extends LocalDriver {
  readonly name: string
  readonly #directory: string
  readonly #isKept: boolean
  #isDiscarded = false

  constructor(name: string, { url, prefix = '', visibility }: DiskSettings, keptIn: string | undefined) {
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
    this.#directory = root
    this.#isKept = keptIn !== undefined
  }

  override write(...args: Parameters<LocalDriver['write']>): Promise<void> {
    return this.#finishWrite(args[0], super.write(...args))
  }

  override append(...args: Parameters<LocalDriver['append']>): Promise<void> {
    return this.#finishWrite(args[0], super.append(...args))
  }

  override copy(from: string, to: string, visibility: Visibility): Promise<void> {
    return this.#finishWrite(to, super.copy(from, to, visibility))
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

  async #finishWrite(path: string, writing: Promise<void>): Promise<void> {
    try {
      await writing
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
