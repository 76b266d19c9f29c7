import { checkOptions, invalidArgument, isBlank, knownOptions, show } from '@facade/core/support'
import type { ByteRange } from '../contract.ts'
import { StorageError } from '../errors.ts'

/** The limit of `fs.readFile`, just under 2 GiB. */
const MAX_BUFFERED_BYTES = 2 ** 31 - 1

const RANGE_OPTIONS = knownOptions<ByteRange>('Storage.readStream()', { start: true, end: true })

export function checkCount(name: string, value: number | undefined): void {
  if (value !== undefined && !(Number.isSafeInteger(value) && value >= 0))
    throw invalidArgument(`${name} must be a whole number, 0 or more, not ${show(value)}.`)
}

/** An empty value is absent: it is what a browser gives as the type of a file that it does not know. */
export function readHeader(name: string, value: unknown): string | undefined {
  if (value === undefined || value === null || isBlank(value)) return undefined
  if (typeof value === 'string' && /^ *[!-~](?:[ -~]{0,1022}[!-~])? *$/.test(value)) return value.trim()
  throw invalidArgument(`${name} must be one line of ASCII, as in an HTTP header, not ${show(value)}.`)
}

export function checkRange(range: ByteRange): ByteRange {
  checkOptions(range, RANGE_OPTIONS)
  const { start = 0, end } = range
  checkCount('The start of a range', start)
  checkCount('The end of a range', end)
  if (end !== undefined && end < start)
    throw invalidArgument(`A range cannot end (${end}) before it starts (${start}).`)
  return { start, end }
}

export function checkFitsInMemory(path: string, size: number): void {
  if (size > MAX_BUFFERED_BYTES) {
    throw new StorageError(
      'E_FILE_TOO_LARGE',
      `${show(path)} has ${size} bytes, too many to read at once. Use readStream().`,
    )
  }
}
