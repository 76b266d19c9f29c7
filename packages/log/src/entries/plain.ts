import { EventEmitter } from 'node:events'
import { types } from 'node:util'
import { messageOf } from '@facade/core/support'
import type { IsSecret } from './redaction.ts'

const MAX_DEPTH = 16
const MAX_VALUES = 10_000
const MAX_CHARACTERS = 1_000_000
/** What a string may have once the entry is at its limit, so that short fields are kept after a huge one. */
const MIN_CHARACTERS = 200
const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors', 'error', 'suppressed']

type Fields = Record<string, unknown>

export function isError(value: unknown): value is Error {
  return types.isNativeError(value) || (!types.isProxy(value) && value instanceof Error)
}

export function truncate(text: string, length = MAX_CHARACTERS): string {
  if (text.length <= length) return text
  return `${text.slice(0, length).toWellFormed()}… [${text.length - length} more characters]`
}

/** Any fields as redacted JSON data of a bounded size. It never throws, and never changes what it is given. */
export function toPlain(fields: Fields, isSecret: IsSecret): Fields {
  const keys = Object.keys(fields)
  if (!isError(fields.error)) return new PlainConverter(isSecret).fields(fields, keys)
  // The error has limits of its own, so that a huge value before it does not push it out.
  const others = keys.filter((key) => key !== 'error')
  return {
    ...new PlainConverter(isSecret).fields(fields, others),
    ...new PlainConverter(isSecret).fields(fields, ['error']),
  }
}

export function unreadable(error: unknown): string {
  return `[Unreadable: ${messageOf(error)}]`
}

/** Plain assignment would take the key `__proto__` for the prototype. */
export function setField(target: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

/** Converts the fields of one entry, and keeps count of how much of the limits they have used. */
class PlainConverter {
  readonly #isSecret: IsSecret
  readonly #path: string[] = []
  readonly #parents: object[] = []
  #valuesLeft = MAX_VALUES
  #charactersLeft = MAX_CHARACTERS

  constructor(isSecret: IsSecret) {
    this.#isSecret = isSecret
  }

  fields(source: object, keys: readonly string[]): Fields {
    const plain: Fields = {}
    // The entry's own fields go on beyond the limit, so that one huge value does not push out the rest.
    const stopAt = this.#parents.length === 0 ? -MAX_VALUES : 0
    for (const [index, key] of keys.entries()) {
      if (this.#valuesLeft <= stopAt) {
        plain['…'] = `[${keys.length - index} more]`
        break
      }
      this.#path.push(key)
      const value = this.#member(source, key, this.#isSecret(this.#path))
      this.#path.pop()
      if (value !== undefined) setField(plain, this.#text(key), value)
    }
    return plain
  }

  #member(source: object, key: string | number, isSecret: boolean): unknown {
    this.#valuesLeft--
    try {
      const value = (source as Fields)[key]
      return isSecret && value !== undefined ? '[Redacted]' : this.#value(value)
    } catch (error) {
      return unreadable(error)
    }
  }

  #value(value: unknown): unknown {
    switch (typeof value) {
      case 'string':
        return this.#text(value)
      case 'number':
        return Number.isFinite(value) ? value : String(value)
      case 'bigint':
      case 'symbol':
        return this.#text(value.toString())
      case 'function':
        return `[Function ${value.name || 'anonymous'}]`
      case 'object':
        return value === null ? null : this.#nested(value)
      default:
        return value
    }
  }

  #text(text: string): string {
    const kept = truncate(text, Math.max(this.#charactersLeft, MIN_CHARACTERS))
    this.#charactersLeft -= kept.length
    return kept
  }

  #nested(value: object): unknown {
    if (this.#parents.includes(value)) return '[Circular]'
    if (this.#parents.length >= MAX_DEPTH) return '[Too deep]'
    this.#parents.push(value)
    try {
      return this.#object(value)
    } finally {
      this.#parents.pop()
    }
  }

  #object(value: object): unknown {
    if (Array.isArray(value)) return this.#items(value)
    if (isError(value)) return this.#error(value)
    if (types.isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString()
    if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) return `[${value.byteLength} bytes]`
    if (value instanceof URL) return this.#url(value)

    const { toJSON } = value as { toJSON?: unknown }
    const json: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value
    if (json !== value) return this.#value(json)

    if (types.isSet(value)) return this.#items([...value])
    if (types.isMap(value) || isListOfPairs(value)) return this.#pairs(value as Iterable<[unknown, unknown]>)
    if (types.isRegExp(value)) return this.#text(String(value))
    if (types.isBoxedPrimitive(value)) return this.#value(value.valueOf())
    // A socket, a request or a client references much of the process, and raw headers that no key marks as secret.
    if (value instanceof EventEmitter || types.isPromise(value)) return `[${value.constructor.name}]`
    return this.fields(value, Object.keys(value))
  }

  #items(items: readonly unknown[]): unknown[] {
    const plain: unknown[] = []
    while (plain.length < items.length && this.#valuesLeft > 0)
      plain.push(this.#member(items, plain.length, false) ?? null)
    if (plain.length < items.length) plain.push(`[${items.length - plain.length} more]`)
    return plain
  }

  #pairs(pairs: Iterable<[unknown, unknown]>): unknown {
    const entries = [...pairs]
    if (entries.some(([key]) => typeof key === 'object')) return this.#items(entries)
    const fields = Object.fromEntries(entries.map(([key, value]) => [String(key), value]))
    return this.fields(fields, Object.keys(fields))
  }

  /** An error's main properties are not enumerable. */
  #error(error: Error): Fields {
    const keys = new Set([...ERROR_KEYS.filter((key) => key in error), ...Object.keys(error)])
    return this.fields(error, [...keys])
  }

  #url(original: URL): string {
    const url = new URL(original)
    if (url.password) url.password = 'Redacted'
    for (const key of new Set(url.searchParams.keys())) {
      if (this.#isSecret([...this.#path, key])) url.searchParams.set(key, 'Redacted')
    }
    return this.#text(url.href)
  }
}

/** By tag, because reading the global `Headers` loads all of `fetch`. */
function isListOfPairs(value: object): boolean {
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag]
  return tag === 'Headers' || tag === 'URLSearchParams'
}
