import { isObjectLike } from '../values.ts'
import { brandOf } from './brand.ts'
import { couldNameOneClass, looksMinified } from './names.ts'

/** What a bundler calls an imported module, which differs from one bundle to the next. */
const IMPORT_ALIAS = /[\w$]*__(?:TURBOPACK|WEBPACK)_[\w$]*/g

/**
 * Whether two classes are one, or two loaded copies of one. That is told by their brand, or else by the stored name
 * that they declare in the static `nameProperty`, or else by their name and their source text.
 *
 * Equal source text is no proof: a function that makes a class gives the same text each time.
 */
export function isSameClass(one: unknown, other: unknown, nameProperty?: string): boolean {
  if (typeof one !== 'function' || typeof other !== 'function') return false
  if (one === other) return true
  if (brandOf(one) ?? brandOf(other)) return brandOf(one) === brandOf(other)

  const [name, otherName] = [one, other].map((Class): unknown =>
    nameProperty && Object.hasOwn(Class, nameProperty) ? Reflect.get(Class, nameProperty) : undefined,
  )
  if (name !== otherName) return false
  if (name !== undefined) return couldNameOneClass(one.name, other.name)
  return one.name === other.name && !looksMinified(one.name) && sourceOf(one) === sourceOf(other)
}

/** As `instanceof`, and also true for an instance of a copy of the class. See {@link isSameClass}. */
export function isInstanceOf(
  value: unknown,
  Class: abstract new (...args: never) => unknown,
  nameProperty?: string,
): boolean {
  if (value instanceof Class) return true
  if (!isObjectLike(value)) return false
  for (let owner = Reflect.getPrototypeOf(value); owner; owner = Reflect.getPrototypeOf(owner)) {
    if (isSameClass(owner.constructor, Class, nameProperty)) return true
  }
  return false
}

/** A function's source text, without what differs between two bundles that are not minified. */
export function sourceOf(Class: object): string {
  return Function.prototype.toString.call(Class).replaceAll(IMPORT_ALIAS, '')
}
