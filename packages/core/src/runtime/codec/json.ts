import { stringify, unflatten } from 'devalue'
import { CodecError, messageOf } from '../errors.ts'
import { setOwn, show } from '../values.ts'
import { reviveBuiltIn } from './built-ins.ts'
import { reviveInstance } from './classes.ts'
import { Boxed, MAX_DEPTH, takeSnapshot } from './snapshot.ts'

/** Plain JSON is stored as it is. Anything else is `{ "$facade": 1, "value": <devalue> }`. */
const MARKER = '$facade'

/** Format 2 adds the type `BuiltIn`. A value without one is written as format 1, which every release reads. */
const FORMATS: readonly unknown[] = [1, 2]

type Entries = [string, unknown][]

/**
 * The names and shapes here are part of the stored format. Each result is an array, because devalue takes a falsy one
 * to mean that the reducer does not apply.
 */
const REDUCERS = {
  Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')],
  Bytes: (value: unknown) => value instanceof Uint8Array && [Buffer.from(value).toString('base64')],
  Class: (value: unknown) => value instanceof Boxed && !value.isBuiltIn && [value.name, value.stored],
  BuiltIn: (value: unknown) => value instanceof Boxed && value.isBuiltIn && [value.name, value.stored],
  // devalue refuses this key, which `JSON.parse` readily makes from a user's input.
  Entries: (value: unknown) =>
    typeof value === 'object' &&
    value !== null &&
    Object.hasOwn(value, '__proto__') && [Object.entries(value), Object.getPrototypeOf(value) === null],
}

const REVIVERS = {
  Buffer: ([base64]: [string]) => Buffer.from(base64, 'base64'),
  Bytes: ([base64]: [string]) => new Uint8Array(Buffer.from(base64, 'base64')),
  Class: ([name, stored]: [string, unknown]) => reviveInstance(name, stored),
  BuiltIn: ([name, stored]: [string, unknown]) => reviveBuiltIn(name, stored),
  Entries([entries, bare]: [Entries, boolean]) {
    const object = bare ? (Object.create(null) as object) : {}
    for (const [key, item] of entries) setOwn(object, key, item)
    return object
  },
}

export function encode(value: unknown): string {
  if (survivesJson(value, 0) && !isMarked(value)) return JSON.stringify(value)
  const snapshot = takeSnapshot(value)
  // The snapshot of an object from another realm can be plain although the object was not.
  if (survivesJson(snapshot, 0) && !isMarked(snapshot)) return JSON.stringify(snapshot)
  const text = stringify(snapshot, REDUCERS)
  // Only devalue's type tag matches this text, because inside a string value the quotes would be escaped.
  const format = text.includes('["BuiltIn",') ? 2 : 1
  return `{"${MARKER}":${format},"value":${text}}`
}

export function decode(text: string): unknown {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (cause) {
    // The parser's own message quotes the text, which may be a secret.
    throw new CodecError('E_VALUE_UNREADABLE', 'A stored value is not JSON, so something else wrote it.', {
      cause,
    })
  }
  return unpack(json)
}

export function unpack(json: unknown): unknown {
  if (!isMarked(json)) return json
  if (!FORMATS.includes(json[MARKER])) {
    throw new CodecError(
      'E_VALUE_UNREADABLE',
      `A stored value has format ${show(json[MARKER])}, and this version reads ${FORMATS.join(' and ')}. Upgrade @facade/core.`,
    )
  }
  try {
    return unflatten(json.value as unknown[], REVIVERS)
  } catch (cause) {
    if (cause instanceof CodecError) throw cause
    throw new CodecError('E_VALUE_UNREADABLE', `A stored value cannot be read: ${messageOf(cause)}`, {
      cause,
    })
  }
}

function isMarked(value: unknown): value is { [MARKER]: unknown; value?: unknown } {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, MARKER)
}

function survivesJson(value: unknown, depth: number): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0)
  if (typeof value !== 'object' || depth >= MAX_DEPTH) return false

  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Array.prototype) {
    for (const item of value as unknown[]) if (!survivesJson(item, depth + 1)) return false
    return true
  }
  if (prototype !== Object.prototype) return false
  for (const key in value) if (!survivesJson((value as Record<string, unknown>)[key], depth + 1)) return false
  return true
}
