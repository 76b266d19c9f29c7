import { types } from 'node:util'
import { CodecError } from '../errors.ts'
import { show } from '../values.ts'

/**
 * Any built-in class that the codec stores. The classes are looked up by name, since Node loads some on first use and
 * lacks others.
 */
type BuiltInClass = new (...args: unknown[]) => unknown

interface BuiltInCodec {
  /** The result shares nothing with the value, and is of the kinds that format 1 has. */
  encode(value: never): unknown
  decode(stored: never, Class: BuiltInClass): unknown
}

const asText: BuiltInCodec = {
  encode: (value: URL | URLSearchParams) => value.toString(),
  decode: (text: string, Class) => new Class(text),
}

const asBytes: BuiltInCodec = {
  // Only the view's own bytes are stored, because a pooled buffer also holds unrelated data.
  encode: (view: ArrayBufferView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice(),
  decode: (bytes: Uint8Array, Class) => new Class(bytes.buffer),
}

const VIEWS = [
  'DataView',
  'Int8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
]

/** The built-in classes that format 2 adds. Their names and what `encode` returns are part of that format. */
const CODECS = new Map<string, BuiltInCodec>([
  ['URL', asText],
  ['URLSearchParams', asText],
  [
    'RegExp',
    {
      encode: ({ source, flags }: RegExp) => [source, flags],
      decode: ([source, flags]: [string, string]) => new RegExp(source, flags),
    },
  ],
  [
    'Headers',
    {
      encode: (headers: Headers) => [...headers],
      decode: (entries: [string, string][]) => new Headers(entries),
    },
  ],
  [
    'ArrayBuffer',
    {
      encode: (buffer: ArrayBuffer) => new Uint8Array(buffer).slice(),
      decode: (bytes: Uint8Array) => bytes.buffer,
    },
  ],
  ...VIEWS.map((name) => [name, asBytes] as const),
])

/** The codec for an instance of the class with this name, unless that is only a namesake of a built-in one. */
export function builtInCodecOf(value: object, name: string): BuiltInCodec | undefined {
  const tag = types.isRegExp(value)
    ? 'RegExp'
    : (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag]
  return tag === name ? CODECS.get(name) : undefined
}

/** `stored` must be a fresh copy, as the result may keep it. */
export function reviveBuiltIn(name: string, stored: unknown): unknown {
  const codec = CODECS.get(name)
  const Class = codec && (Reflect.get(globalThis, name) as BuiltInClass | undefined)
  if (codec && Class) return codec.decode(stored as never, Class)
  throw new CodecError(
    'E_VALUE_UNREADABLE',
    `A stored value holds a ${show(name)}, which this process cannot make. Upgrade ${codec ? 'Node' : '@facade/core'}.`,
  )
}
