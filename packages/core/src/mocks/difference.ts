import { isDeepStrictEqual, types } from 'node:util'
import { isSameClass } from '../copies/classes.ts'
import { isPlainObject, pathStep } from '../values.ts'
import { isMatcher, satisfies } from './matchers.ts'
import { hasHiddenState } from './record.ts'

/** The first place where two values differ. */
export interface Difference {
  readonly path: string
  readonly expected: unknown
  readonly actual: unknown
}

interface Comparison {
  /** The pairs that are being compared further up. */
  readonly comparing: Map<object, Set<object>>
  /** Lets two objects match whatever their classes and fields. */
  readonly isEquivalent?: (expected: object, actual: object) => boolean
}

/**
 * Whether `actual` deeply equals `expected`, which may hold asymmetric matchers at any depth.
 * Classes must agree. A property that is `undefined` counts as absent.
 */
export function matches(expected: unknown, actual: unknown): boolean {
  return findDifference(expected, actual) === undefined
}

export function findDifference(
  expected: unknown,
  actual: unknown,
  comparison: Comparison = { comparing: new Map() },
  path = '',
): Difference | undefined {
  const here = { path, expected, actual }
  if (Object.is(expected, actual) || expected === actual) return undefined
  if (isMatcher(expected)) return satisfies(expected, actual) ? undefined : here
  if (!isComposite(expected) || !isComposite(actual)) return here
  const { comparing, isEquivalent } = comparison
  if (isEquivalent?.(expected, actual)) return undefined
  if (!isSameKind(expected, actual)) return here

  // A pair that is already being compared further up is a cycle, and is settled there.
  const partners = comparing.get(expected) ?? new Set()
  if (partners.has(actual)) return undefined
  comparing.set(expected, partners.add(actual))
  try {
    if (types.isMap(expected) || types.isSet(expected)) {
      return haveSameMembers([...expected], [...(actual as Iterable<unknown>)], comparison) ? undefined : here
    }
    if (!hasOnlyProperties(expected)) return isSameBuiltIn(expected, actual) ? undefined : here
    if (Array.isArray(expected) && expected.length !== (actual as unknown[]).length) return here
    for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
      const step = pathStep(Array.isArray(expected) ? Number(key) : key)
      const difference = findDifference(
        ownValue(expected, key),
        ownValue(actual, key),
        comparison,
        path + step,
      )
      if (difference) return difference
    }
    return undefined
  } finally {
    partners.delete(actual)
  }
}

function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function ownValue(object: object, key: string): unknown {
  return Object.hasOwn(object, key) ? (object as Record<string, unknown>)[key] : undefined
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value)
}

/** Built-ins are compared by name, because Jest's sandbox has its own `Array`, `Date` and `Map`. */
function isSameKind(expected: object, actual: object): boolean {
  if (isPlainObject(expected) || isPlainObject(actual))
    return isPlainObject(expected) && isPlainObject(actual)
  if (Object.getPrototypeOf(expected) === Object.getPrototypeOf(actual)) return true
  const tag = tagOf(expected)
  if (tag !== tagOf(actual)) return false
  if (tag !== '[object Object]') return expected.constructor.name === actual.constructor.name
  return expected.constructor !== actual.constructor && isSameClass(expected.constructor, actual.constructor)
}

/** An instance with no public fields keeps its state where we cannot see it. */
function hasOnlyProperties(value: object): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return true
  return tagOf(value) === '[object Object]' && Object.keys(value).length > 0
}

/** By content where that can be read, because `isDeepStrictEqual` tells the built-ins of two realms apart. */
function isSameBuiltIn(expected: object, actual: object): boolean {
  if (types.isDate(expected)) return Object.is(expected.getTime(), (actual as Date).getTime())
  if (isBinary(expected)) return bytesOf(expected).equals(bytesOf(actual as typeof expected))
  const text = textOf(expected)
  if (text !== undefined) return text === textOf(actual)
  const isTransparent = types.isNativeError(expected) || types.isBoxedPrimitive(expected)
  // What is opaque, such as a promise or an instance with only private fields, equals nothing but itself.
  return isTransparent ? isDeepStrictEqual(expected, actual) : isStateless(expected)
}

function isBinary(value: object): value is ArrayBufferView | ArrayBufferLike {
  return ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)
}

function bytesOf(value: ArrayBufferView | ArrayBufferLike): Buffer {
  return ArrayBuffer.isView(value)
    ? Buffer.from(value.buffer, value.byteOffset, value.byteLength)
    : Buffer.from(value)
}

function textOf(value: object): string | undefined {
  const tag = tagOf(value)
  if (tag === '[object Headers]') return JSON.stringify([...(value as Headers)])
  return /^\[object (?:URL|URLSearchParams|RegExp)]$/.test(tag) ? (value as URL).toString() : undefined
}

function isStateless(instance: object): boolean {
  return tagOf(instance) === '[object Object]' && !hasHiddenState(instance)
}

function haveSameMembers(expected: unknown[], actual: unknown[], comparison: Comparison): boolean {
  if (expected.length !== actual.length) return false
  return expected.every((member) => {
    const index = actual.findIndex((candidate) => !findDifference(member, candidate, comparison))
    return index !== -1 && actual.splice(index, 1).length === 1
  })
}
