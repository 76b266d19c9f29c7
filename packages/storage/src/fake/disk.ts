import { isUtf8 } from 'node:buffer'
import { types } from 'node:util'
import {
  assertionError,
  assertNoneUnderWay,
  checkOptions,
  invalidArgument,
  listLines,
} from '@facade/core/support'
import { matches, replacementOf, show, traceAssertions } from '@facade/core/support'
import type { ExpectedContent } from '../disk.ts'
import type { ChangeUnderWay } from '../files/changes.ts'
import { checkCount } from '../files/checks.ts'
import { LIST_OPTIONS, type ListOptions } from '../files/listing.ts'
import { directoryPath, parentOf } from '../files/paths.ts'
import { backendOf, currentDriver, storageKey, StorageManager } from '../manager.ts'
import type { FakeDriver } from './driver.ts'

/**
 * What `Storage.fake()` returns: the faked disk, with `disk(name)` for the others. It implements the assertions,
 * which every other reference to that disk forwards to it.
 */
export class FakeDisk extends StorageManager implements Disposable {
  static {
    traceAssertions(this)
  }

  readonly #replacement: Disposable
  readonly #driver: () => FakeDriver

  constructor(replacement: StorageManager & Disposable, driver: () => FakeDriver) {
    super({ driver: (disk) => currentDriver(replacement, disk) }, driver)
    this.#replacement = replacement
    this.#driver = driver
  }

  readonly [Symbol.dispose] = (): void => this.#replacement[Symbol.dispose]()

  override assertExists(paths: string | readonly string[], content?: ExpectedContent): void {
    const driver = this.#driver()
    const files = driver.files()
    for (const path of pathsOf(paths)) {
      assertSettled(driver, path, content === undefined ? ['deletes'] : ['deletes', 'writes'])
      const exists = content === undefined ? hasFileAtOrBelow(files, path) : files.includes(path)
      if (!exists) throw failure(driver, `to have ${show(path)}`)
      if (content === undefined) continue
      const actual = driver.contentOf(path)
      if (isExpected(content, actual)) continue
      const shown = ArrayBuffer.isView(content) || !isUtf8(actual) ? actual : actual.toString()
      throw assertionError(
        `Expected ${show(path)} on the disk ${show(driver.name)} to hold ${show(content)}, but it holds ${show(shown)}.`,
      )
    }
  }

  override assertMissing(paths: string | readonly string[]): void {
    const driver = this.#driver()
    const files = driver.files()
    const found = pathsOf(paths).filter((path) => hasFileAtOrBelow(files, path))
    if (found.length > 0) throw failure(driver, `not to have ${found.map(show).join(', ')}`)
    for (const path of pathsOf(paths)) assertSettled(driver, path, ['writes'])
  }

  override assertCount(directory: string, count: number, options: ListOptions = {}): void {
    const driver = this.#driver()
    checkCount('The count', count ?? NaN)
    checkOptions(options, LIST_OPTIONS)
    const path = directoryPath(directory)
    assertSettled(driver, path, ['deletes', 'writes'])
    const { length } = driver
      .files()
      .filter((file) => (options.recursive ? isBelow(file, path) : parentOf(file) === path))
    if (length === count) return
    const noun = count === 1 ? 'file' : 'files'
    throw failure(driver, `to have ${count} ${noun} in ${showDirectory(path)}, not ${length}`)
  }

  override assertDirectoryEmpty(directory = ''): void {
    const driver = this.#driver()
    const path = directoryPath(directory)
    if (driver.files().some((file) => isBelow(file, path)))
      throw failure(driver, `to have nothing in ${showDirectory(path)}`)
    assertSettled(driver, path, ['writes'])
  }
}

/** Fails while a change of these kinds, at, above or below the path, could still refute the assertion. */
function assertSettled(driver: FakeDriver, path: string, kinds: readonly ('writes' | 'deletes')[]): void {
  const overlaps = (other: string) => other === path || isBelow(other, path) || isBelow(path, other)
  assertNoneUnderWay<ChangeUnderWay>(Object(replacementOf(storageKey)) as object, (change) => {
    try {
      return (
        change.driver?.() === driver &&
        kinds
          .flatMap((kind) => change[kind] ?? [])
          .map(directoryPath)
          .some(overlaps)
      )
    } catch {
      // With an unknown disk or an invalid path, that call is about to fail, and changes nothing.
      return false
    }
  })
}

function pathsOf(paths: string | readonly string[]): string[] {
  const all = [paths].flat().map(directoryPath)
  if (all.length > 0 && !all.includes('')) return all
  throw invalidArgument(`An assertion about ${show(paths)} would check nothing. Give at least one path.`)
}

const isBelow = (file: string, directory: string) => directory === '' || file.startsWith(`${directory}/`)
const hasFileAtOrBelow = (files: string[], path: string) =>
  files.some((file) => file === path || isBelow(file, path))
const showDirectory = (directory: string) => (directory === '' ? 'its root' : show(directory))

function isExpected(expected: ExpectedContent, actual: Buffer): boolean {
  if (typeof expected === 'string') return actual.equals(Buffer.from(expected))
  if (ArrayBuffer.isView(expected)) return actual.equals(expected)
  const text = actual.toString()
  return types.isRegExp(expected) ? text.search(expected) !== -1 : matches(expected, text)
}

function failure(driver: FakeDriver, expectation: string): Error {
  const files = driver.files().map(show)
  const state = files.length === 0 ? 'It is empty.' : `It has:\n${listLines(files)}`
  const { realDisksUsed = [] } = Object(backendOf(replacementOf(storageKey))) as {
    realDisksUsed?: Set<string>
  }
  const hints = [...realDisksUsed].map(
    (name) => `\nThe disk ${show(name)} was used too, and is not faked. Call Storage.fake(${show(name)}).`,
  )
  return assertionError(`Expected the disk ${show(driver.name)} ${expectation}. ${state}${hints.join('')}`)
}
