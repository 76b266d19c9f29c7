const BRAND = Symbol.for('@facade/core:brand')

/**
 * Makes every loaded copy of a class count as that class, also to `instanceof`, and keeps its name through
 * minifying. The brand is `'package:Name'`. It is not inherited: an unbranded subclass is a class like any other.
 *
 * @example
 * class PaymentError extends FacadeError {
 *   static { brand(this, '@shop/payments:PaymentError') }
 * }
 */
export function brand(Class: { readonly prototype: object }, id: `${string}:${string}`): void {
  const symbol = Symbol.for(id)
  Object.defineProperty(Class.prototype, symbol, { value: true })
  Object.defineProperties(Class, {
    name: { value: id.slice(id.lastIndexOf(':') + 1) },
    [BRAND]: { value: symbol },
    [Symbol.hasInstance]: { value: hasInstance, configurable: true },
  })
}

/** The brand that this very class was given. */
export function brandOf(Class: object): symbol | undefined {
  return Object.hasOwn(Class, BRAND) ? (Class as { [BRAND]: symbol })[BRAND] : undefined
}

function hasInstance(this: object, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(this, value)) return true
  const symbol = brandOf(this)
  const prototype = typeof value === 'object' && value !== null ? Reflect.getPrototypeOf(value) : null
  return symbol !== undefined && prototype !== null && symbol in prototype
}
