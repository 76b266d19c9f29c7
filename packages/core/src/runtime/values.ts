import { inspect, types } from 'node:util'

export type AnyFunction = (...args: unknown[]) => unknown

/**
 * Whether this is an object literal, also one from another realm, as in Jest's sandbox, or an object that inherits
 * nothing. Fastify's `request.query` counts too: for speed, it has an empty prototype in place of none.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype === Object.prototype || prototype === null) return true
  if (Object.getPrototypeOf(prototype) !== null) return false
  return Object.hasOwn(prototype, 'isPrototypeOf') || Reflect.ownKeys(prototype).length === 0
}

export function isObjectLike(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

/**
 * Whether `await` would wait for this: a promise of any realm or library, or an ORM's query. A query runs each time
 * that its `then` is called, so await it once, or pass on `Promise.resolve(value)`.
 */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObjectLike(value) && typeof (value as Partial<PromiseLike<unknown>>).then === 'function'
}

/**
 * A real promise, of any realm. To the container, any other thenable is a service, whose `then` is not ours to call:
 * it would run an ORM's query, or start a Fastify server's plugins.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && types.isPromise(value)
}

/** Keeps the rejection of a refused promise from ending the process. A lazy thenable is not started. */
export function ignoreRejection(thenable: PromiseLike<unknown>): void {
  if (types.isPromise(thenable)) thenable.catch(() => {})
}

/** Sets an own property. Plain assignment would take the key `__proto__` for the prototype. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
}

/** Finds a property on an object or its prototypes, without running a getter. */
export function findProperty(object: object, name: PropertyKey): PropertyDescriptor | undefined {
  for (let owner: object | null = object; owner !== null; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, name)
    if (descriptor) return descriptor
  }
  return undefined
}

/** A value on one line, cut to a size that fits a message. */
export function show(value: unknown): string {
  return inspect(value, {
    depth: 4,
    compact: true,
    breakLength: Infinity,
    maxStringLength: 200,
    maxArrayLength: 20,
  }).replaceAll(/\n\s*/g, ' ')
}

/** One step of a path into a value: `.name`, `[2]` or `['first name']`. */
export function pathStep(key: PropertyKey): string {
  return typeof key === 'string' && /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${show(key)}]`
}

/** Runs `callback`, then `cleanup`: at once, or when the promise that it returned has settled. */
export function withCleanup<Result>(callback: () => Result, cleanup: () => void): Result {
  let pending = false
  try {
    const result = callback()
    pending = isThenable(result)
    return pending ? (Promise.resolve(result).finally(cleanup) as Result) : result
  } finally {
    if (!pending) cleanup()
  }
}

/** Whether this is what an environment variable holds when it is set to nothing. */
export function isBlank(value: unknown): boolean {
  return typeof value === 'string' && value.trim() === ''
}
