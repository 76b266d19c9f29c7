import type { Duration } from '@facade/core'
import { millisecondsUntil, show } from '@facade/core/support'
import type { ByteRange, Visibility } from './contract.ts'
import { invalidArgument, StorageError } from './errors.ts'

/** The longest that S3 accepts. Every disk keeps to it, so that a fake refuses what S3 would. */
const LONGEST_URL_SECONDS = 7 * 86_400
const MOST_BYTES_AT_ONCE = 2 ** 31 - 1

export function checkVisibility(visibility: Visibility): Visibility {
  if (visibility === 'public' || visibility === 'private') return visibility
  throw invalidArgument(`A visibility is 'public' or 'private', not ${show(visibility)}.`)
}

export function checkCount(name: string, value: number | undefined): void {
  if (value !== undefined && !(Number.isSafeInteger(value) && value >= 0))
    throw invalidArgument(`${name} must be a whole number, 0 or more, not ${show(value)}.`)
}

export function checkHeader(name: string, value: string | undefined): void {
  if (value !== undefined && !(typeof value === 'string' && /^[!-~](?:[ -~]{0,1022}[!-~])?$/.test(value)))
    throw invalidArgument(`${name} must be one line of ASCII, as in an HTTP header, not ${show(value)}.`)
}

/** Catches `put(path, content, 'public')` and its kind, which would otherwise be ignored. */
export function checkOptions(options: object): void {
  if (typeof options !== 'object' || options === null)
    throw invalidArgument(`Options must be an object, not ${show(options)}.`)
}

export function checkRange(range: ByteRange): ByteRange {
  checkOptions(range)
  const { start = 0, end } = range
  checkCount('The start of a range', start)
  checkCount('The end of a range', end)
  if (end !== undefined && end < start)
    throw invalidArgument(`A range cannot end (${end}) before it starts (${start}).`)
  return { start, end }
}

export function urlLifetime(ttl: Duration | Date): number {
  const seconds = Math.ceil(millisecondsUntil(ttl) / 1000)
  if (seconds > 0 && seconds <= LONGEST_URL_SECONDS) return seconds
  throw invalidArgument(`A temporary URL must expire in the future and within 7 days, unlike ${show(ttl)}.`)
}

export function checkFitsInMemory(path: string, size: number): void {
  if (size > MOST_BYTES_AT_ONCE) {
    throw new StorageError(
      'E_FILE_TOO_LARGE',
      `${show(path)} has ${size} bytes, too many to read at once. Use readStream().`,
    )
  }
}
