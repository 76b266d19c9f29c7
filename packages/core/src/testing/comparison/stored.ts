import { classes } from '../../runtime/codec/classes.ts'
import { findDifference } from './difference.ts'

/**
 * As `matches`, for an `actual` that has been through the codec: a value matches what it comes back as.
 *
 * @example
 * matchesStored(rows, codec.decode(codec.encode(rows))) // true, although the rows were of a subclass of Array
 */
export function matchesStored(expected: unknown, actual: unknown): boolean {
  return (
    findDifference(expected, actual, { comparing: new Map(), isEquivalent, isStored: true }) === undefined
  )
}

function isEquivalent(expected: object, actual: object): boolean {
  const registered = registrationOf(expected)
  if (!registered) return isArraySubclass(expected) && matchesStored(Array.from(expected), actual)
  // A Decimal hides its state, and a Moment remembers what it was parsed from. So their encoded forms are compared.
  try {
    return (
      registered.name === registrationOf(actual)?.name &&
      matchesStored(registered.encode(expected), registered.encode(actual))
    )
  } catch {
    // The expected instance may hold matchers, which its `encode` was not written for.
    return false
  }
}

function registrationOf(instance: object) {
  return classes.byPrototype.get(Object.getPrototypeOf(instance) as object)
}

/** In every realm, `Array.prototype` is itself an array, and the prototype of a subclass is not. */
function isArraySubclass(value: object): value is unknown[] {
  return Array.isArray(value) && !Array.isArray(Object.getPrototypeOf(value))
}
