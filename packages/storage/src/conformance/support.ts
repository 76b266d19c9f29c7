import { deepStrictEqual, ok, rejects } from 'node:assert'
import { createHash } from 'node:crypto'
import { resolveService } from '@facade/core/support'
import type { StorageDriver } from '../contract.ts'
import type { StorageError } from '../errors.ts'
import { currentDriver, storageKey } from '../manager.ts'

/** Each case is given an empty directory of its own. */
export type Cases = Record<string, (dir: string) => Promise<void>>

export const same: (actual: unknown, expected: unknown) => void = deepStrictEqual

/** More than two parts of a multipart upload. */
export const MULTIPART_BYTES = 17 * 1024 ** 2 + 3

export const ORDINARY_NAMES = [
  'two words.txt',
  ' spaces around ',
  'a+b.txt',
  '100%.txt',
  '%41%2F.txt',
  '#1?.txt',
  'what?versionId=1',
  `<a href="x">&amp;'.txt`,
  'a=b;c,d@e:f$(g)[h]{i}*~!^`|.txt',
  'café.txt',
  '報告書.txt',
  '🎉.txt',
  'line\u2028separator\u0085.txt',
  '.hidden',
  '..two',
  '__proto__',
]

export function driverUnderTest(): StorageDriver {
  return currentDriver(resolveService(storageKey), undefined)
}

export function failsWith(code: StorageError['code'], call: Promise<unknown>): Promise<void> {
  return rejects(call, { code })
}

/** The same on every run, and with no repeats, so that parts in the wrong order show. */
export function pseudoRandomBytes(length: number): Buffer {
  return createHash('shake128', { outputLength: length }).update('facade').digest()
}

export function sameBytes(actual: Buffer, expected: Buffer): void {
  ok(actual.equals(expected), `Got ${actual.length} bytes that are not the ${expected.length} expected.`)
}

/** Gives every chunk in the same buffer, as a fast source may. */
export async function* chunked(bytes: Buffer, size = 100_000): AsyncIterable<Buffer> {
  const buffer = Buffer.alloc(size)
  for (let start = 0; start < bytes.length; start += size)
    yield buffer.subarray(0, bytes.copy(buffer, 0, start, start + size))
}
