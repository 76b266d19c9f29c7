import { types } from 'node:util'
import { invalidArgument } from '../errors.ts'
import { warnOnce } from '../logging/warn-once.ts'
import { isThenable, show } from '../values.ts'
import { nearestName } from './nearest-name.ts'

/** The names that one object of options may have. Made by {@link knownOptions}. */
export interface KnownOptions {
  /** What takes the options, as a warning names it: `'redisStore()'`. */
  readonly place: string
  readonly names: Readonly<Record<string, true | KnownOptions>>
}

/**
 * Lists the names of a type of options. The compiler checks that none is missing, and that none is extra.
 * An option that holds options of its own has their list in place of `true`.
 *
 * @example
 * const CHARGE_OPTIONS = knownOptions<ChargeOptions>('charge()', { currency: true, capture: true })
 */
export function knownOptions<Options>(
  place: string,
  names: Readonly<Record<keyof Options, true | KnownOptions>>,
): KnownOptions {
  return { place, names }
}

/**
 * Returns the options, or throws if they are no object of options. It catches calls such as
 * `Queue.push(job, 'shipping')`, whose last argument would otherwise be ignored. It warns of names that are not `known`.
 */
export function checkOptions<Options extends object | undefined>(
  options: Options,
  known?: KnownOptions,
): Options {
  if (options === undefined) return options
  if (!canHoldOptions(options))
    throw invalidArgument(`Options go in an object, as in { name: value }. Got ${show(options)}.`)
  if (known) warnOfUnknownNames(options, known)
  return options
}

/** As {@link checkOptions}, but it never throws. A warning shows no value, since that may be a password. */
export function warnOfUnknownOptions(options: unknown, known: KnownOptions): void {
  if (options === undefined || options === null) return
  if (canHoldOptions(options)) warnOfUnknownNames(options, known)
  else warnOnce(`The options of ${known.place} are ignored. They go in an object, as in { name: value }.`)
}

function warnOfUnknownNames(options: object, { place, names }: KnownOptions): void {
  // Not `Object.keys`, which would make an array on every push.
  for (const name in options) {
    if (names[name] === true) continue
    const value: unknown = Reflect.get(options, name)
    if (Object.hasOwn(names, name)) warnOfUnknownOptions(value, names[name] as KnownOptions)
    else if (value !== undefined && Object.hasOwn(options, name))
      warnOnce(`${show(name)} is not an option of ${place}. ${adviceOn(name, Object.keys(names))}`)
  }
}

/** What other libraries call our options. */
export const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['attempts', 'tries'],
  ['maxAttempts', 'tries'],
  ['maxTries', 'tries'],
  ['retries', 'tries'],
  ['maxRetries', 'tries'],
  ['retryAfter', 'backoff'],
  ['retryDelay', 'backoff'],
  ['queueName', 'queue'],
  ['keyPrefix', 'prefix'],
  ['mimeType', 'contentType'],
  ['password', 'pass'],
  ['username', 'user'],
])

function adviceOn(name: string, known: readonly string[]): string {
  const ours = known.find((candidate) => candidate === OTHER_NAMES.get(name))
  const likely = ours ?? nearestName(name, known)
  if (likely) return `Did you mean ${show(likely)}?`
  if (known.length === 0) return 'It has none.'
  if (known.length <= 12) return `It has ${known.join(', ')}.`
  return `The nearest is ${show(nearestName(name, known, Infinity))}.`
}

function canHoldOptions(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  if (Object.getPrototypeOf(value) === Object.prototype) return true
  return !(Symbol.iterator in value || types.isDate(value) || isThenable(value))
}
