import { codec, type Duration } from '@facade/core'
import { invalidArgument, millisecondsUntil, show, type AlsoAccepted } from '@facade/core/support'
import { CacheError } from '../errors.ts'

/** How long an entry lives: seconds, a string such as `'10m'`, or until a `Date`. Zero or less deletes. */
export type Ttl = Duration | Date

/** A key, a tag or the name of a lock. A number stands for its digits, so `7` and `'7'` are the same key. */
export type CacheKey = string | AlsoAccepted<number>

/** The longest key, in characters. It leaves room for a long URL or SQL query. */
const MAX_KEY_LENGTH = 65_536

/**
 * The largest value, in characters. Redis serves no other client while it copies a value, and this size takes a while.
 */
const MAX_VALUE_LENGTH = 64 * 1024 * 1024

/** Checks a key, a tag or a lock's name, and gives it as a string. */
export function checkName(name: CacheKey, what: 'key' | 'tag' | 'lock name' | 'lock owner' = 'key'): string {
  return typeof name === 'string' && name.length <= MAX_KEY_LENGTH ? name : numberAsName(name, what)
}

function numberAsName(name: unknown, what: string): string {
  // Beyond the safe integers, two ids round to one number and would share an entry. NaN, from an unparsed id, fails
  // too.
  if (typeof name === 'number' && Math.abs(name) <= Number.MAX_SAFE_INTEGER) return String(name)
  throw new CacheError(
    'E_CACHE_KEY_INVALID',
    typeof name === 'string'
      ? `A cache ${what} has at most ${MAX_KEY_LENGTH} characters, and this one has ${name.length}. Use a hash of it.`
      : `A cache ${what} is a string, or a number within ±(2^53 - 1), not ${show(name)}.`,
  )
}

export function checkValue(key: string, value: unknown): void {
  if (value !== undefined) return
  throw new CacheError(
    'E_CACHE_VALUE_INVALID',
    `Cannot store undefined at ${show(key)}, because that is what a miss returns. Store null, or forget the key.`,
  )
}

/** Encodes a value for a store outside the process, and checks its size. */
export function encodeValue(key: string, value: unknown): string {
  const text = codec.encode(value)
  if (text.length <= MAX_VALUE_LENGTH) return text
  throw new CacheError(
    'E_CACHE_VALUE_INVALID',
    `The value for ${show(key)} is ${text.length} characters as JSON, and the limit is ${MAX_VALUE_LENGTH}. Keep it in a file.`,
  )
}

export function checkStep(by: number): number {
  if (typeof by === 'number' && Math.abs(by) <= Number.MAX_SAFE_INTEGER) return by
  throw invalidArgument(`A counter changes by a number within ±(2^53 - 1), not by ${show(by)}.`)
}

/** A TTL in milliseconds, which are zero or less if its time has passed, or `undefined` for no expiry. */
export function lifetimeOf(ttl: Ttl | undefined): number | undefined {
  return ttl === undefined ? undefined : millisecondsUntil(ttl)
}

export function hasPassed(lifetime: number | undefined): boolean {
  return lifetime !== undefined && lifetime <= 0
}
