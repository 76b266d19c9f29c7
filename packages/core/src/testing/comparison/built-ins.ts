import { types } from 'node:util'

/** Listing the keys of a typed array makes a string for each item. */
const MAX_ITEMS_TO_LIST = 10_000

const WEB_TAG = /^\[object (?:URL|URLSearchParams|Headers)]$/

export function tagOf(value: object): string {
  return Object.prototype.toString.call(value)
}

export function isError(value: object): value is Error {
  return types.isNativeError(value) || value instanceof Error
}

export function isBinary(value: object): value is ArrayBufferView | ArrayBufferLike {
  return ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)
}

export function isLongTypedArray(value: object): boolean {
  return types.isTypedArray(value) && value.length > MAX_ITEMS_TO_LIST
}

/** Whether this is a built-in whose content can be read, or an instance of a subclass of one. */
export function isReadableBuiltIn(value: object): boolean {
  return (
    Array.isArray(value) ||
    types.isMap(value) ||
    types.isSet(value) ||
    isError(value) ||
    isBinary(value) ||
    types.isDate(value) ||
    types.isRegExp(value) ||
    types.isBoxedPrimitive(value) ||
    WEB_TAG.test(tagOf(value))
  )
}

/**
 * What a built-in holds, as one primitive, so that it compares across realms. It is `undefined` for a built-in that
 * holds objects, such as a Map.
 */
export function contentOf(value: object): unknown {
  if (types.isDate(value)) return Date.prototype.getTime.call(value)
  if (types.isRegExp(value)) return `/${value.source}/${value.flags}`
  if (types.isBoxedPrimitive(value)) return value.valueOf()
  if (isBinary(value)) return bytesOf(value).toString('latin1')
  if (!WEB_TAG.test(tagOf(value))) return undefined
  return tagOf(value) === '[object Headers]'
    ? JSON.stringify([...(value as Headers)])
    : (value as URL).toString()
}

function bytesOf(value: ArrayBufferView | ArrayBufferLike): Buffer {
  // One that was transferred has no bytes, and cannot be read.
  if (value.byteLength === 0) return Buffer.alloc(0)
  return ArrayBuffer.isView(value)
    ? Buffer.from(value.buffer, value.byteOffset, value.byteLength)
    : Buffer.from(value)
}

/** The own keys, without those that {@link contentOf} covers. */
export function propertyKeysOf(value: object): (string | symbol)[] {
  if (isLongTypedArray(value)) return []
  const keys = Reflect.ownKeys(value)
  if (types.isTypedArray(value)) return keys.slice(value.length)
  if (types.isStringObject(value)) return keys.slice(value.valueOf().length).filter((key) => key !== 'length')
  // Node keeps the content of a URL or of Headers, and caches of it, under symbol keys.
  return WEB_TAG.test(tagOf(value)) ? keys.filter((key) => typeof key === 'string') : keys
}

/** A new built-in with the same {@link contentOf}, and with no properties or members yet. */
export function blankCopyOf(value: object): object {
  if (Array.isArray(value)) return []
  if (types.isMap(value)) return new Map()
  if (types.isSet(value)) return new Set()
  if (types.isDate(value)) return new Date(contentOf(value) as number)
  if (types.isRegExp(value)) return new RegExp(value.source, value.flags)
  if (types.isBoxedPrimitive(value)) return Object(value.valueOf()) as object
  if (types.isNativeError(value)) return withoutStack(new Error())
  if (types.isTypedArray(value)) return Buffer.isBuffer(value) ? Buffer.from(value) : value.slice()
  if (types.isDataView(value)) return new DataView(Uint8Array.from(bytesOf(value)).buffer)
  if (types.isAnyArrayBuffer(value)) return value.byteLength === 0 ? new ArrayBuffer(0) : value.slice(0)
  if (value instanceof URL) return new URL(value)
  if (value instanceof URLSearchParams) return new URLSearchParams(value)
  return tagOf(value) === '[object Headers]' ? new Headers(value as Headers) : {}
}

function withoutStack(error: Error): Error {
  delete error.stack
  return error
}
