import { isUtf8 } from 'node:buffer'
import { FacadeCallError } from '@facade/core'
import { assertionError, listLines, matches, show, traceAssertions } from '@facade/core/support'
import { checkCount, checkOptions } from './checks.ts'
import type { StorageDriver } from './contract.ts'
import { FakeDriver } from './drivers/fake.ts'
import { invalidArgument } from './errors.ts'
import type { ListOptions } from './listing.ts'
import { directoryPath, parentOf } from './paths.ts'

/** Exact text or bytes, or a pattern or an asymmetric matcher for the text. */
export type ExpectedContent = string | Uint8Array | RegExp | { asymmetricMatch(actual: unknown): boolean }

/** The assertions of a faked disk. They are synchronous, so a forgotten `await` cannot pass a test. */
export class DiskAssertions {
  static {
    traceAssertions(this)
  }

  readonly #driver: () => StorageDriver
  readonly #name: string | undefined

  /** @internal */
  constructor(driver: () => StorageDriver, name: string | undefined) {
    this.#driver = driver
    this.#name = name
  }

  /** Asserts that each path is a file, with this content if one is given, or a directory that holds files. */
  assertExists(paths: string | readonly string[], content?: ExpectedContent): void {
    const fake = this.#fake('assertExists')
    const files = fake.files()
    for (const path of pathsOf(paths)) {
      const isThere = content === undefined ? holds(files, path) : files.includes(path)
      if (!isThere) throw failure(fake, `to have ${show(path)}`)
      if (content === undefined) continue
      const actual = fake.contentOf(path)
      if (isExpected(content, actual)) continue
      const shown = ArrayBuffer.isView(content) || !isUtf8(actual) ? actual : actual.toString()
      throw assertionError(
        `Expected ${show(path)} on the disk ${show(fake.name)} to hold ${show(content)}, but it holds ${show(shown)}.`,
      )
    }
  }

  /** Asserts that there is no file at or below any of the paths. */
  assertMissing(paths: string | readonly string[]): void {
    const fake = this.#fake('assertMissing')
    const files = fake.files()
    const found = pathsOf(paths).filter((path) => holds(files, path))
    if (found.length > 0) throw failure(fake, `not to have ${found.map(show).join(', ')}`)
  }

  /** Asserts how many files are directly in a directory or, if `recursive`, anywhere below it. */
  assertCount(directory: string, count: number, options: ListOptions = {}): void {
    const fake = this.#fake('assertCount')
    checkCount('The count', count ?? NaN)
    checkOptions(options)
    const path = directoryPath(directory)
    const { length } = fake
      .files()
      .filter((file) => (options.recursive ? isBelow(file, path) : parentOf(file) === path))
    if (length !== count)
      throw failure(
        fake,
        `to have ${count} ${count === 1 ? 'file' : 'files'} in ${describe(path)}, not ${length}`,
      )
  }

  /** Asserts that there is no file anywhere below a directory, by default the root. */
  assertDirectoryEmpty(directory = ''): void {
    const fake = this.#fake('assertDirectoryEmpty')
    const path = directoryPath(directory)
    if (fake.files().some((file) => isBelow(file, path)))
      throw failure(fake, `to have nothing in ${describe(path)}`)
  }

  #fake(method: string): FakeDriver {
    const driver = this.#driver()
    if (driver instanceof FakeDriver) return driver
    const name = this.#name === undefined ? '' : show(this.#name)
    throw new FacadeCallError(
      'E_NOT_FAKED',
      `${method}() needs a fake, and the ${name ? `disk ${name}` : 'default disk'} is real. ` +
        `Call Storage.fake(${name}) first, before the code under test runs.`,
    )
  }
}

function pathsOf(paths: string | readonly string[]): string[] {
  const all = [paths].flat().map(directoryPath)
  if (all.length > 0 && !all.includes('')) return all
  throw invalidArgument(`An assertion about ${show(paths)} would check nothing. Give at least one path.`)
}

const isBelow = (file: string, directory: string) => directory === '' || file.startsWith(`${directory}/`)
const holds = (files: string[], path: string) => files.some((file) => file === path || isBelow(file, path))
const describe = (directory: string) => (directory === '' ? 'its root' : show(directory))

function isExpected(expected: ExpectedContent, actual: Buffer): boolean {
  if (typeof expected === 'string') return actual.equals(Buffer.from(expected))
  if (ArrayBuffer.isView(expected)) return actual.equals(expected)
  const text = actual.toString()
  return expected instanceof RegExp ? text.search(expected) !== -1 : matches(expected, text)
}

function failure(fake: FakeDriver, expectation: string): Error {
  const files = fake.files().map(show)
  const state = files.length === 0 ? 'It is empty.' : `It has:\n${listLines(files)}`
  return assertionError(`Expected the disk ${show(fake.name)} ${expectation}. ${state}`)
}
