import { types } from 'node:util'
import { processWide } from '../../runtime/copies/process-wide.ts'
import { isPlainObject, type AnyFunction } from '../../runtime/values.ts'
import { blankCopyOf, isError, isReadableBuiltIn, propertyKeysOf, tagOf } from './built-ins.ts'
import { hasNativeState, isLive, seemsToHavePrivateState } from './hidden-state.ts'

/** A getter may make a new object with getters each time, without end. */
const MAX_NESTED_GETTERS = 3

/** The counters that Istanbul's coverage puts before each statement. */
const COVERAGE_COUNTER = /[\w$]+\(\)\.[fs]\[\d+\]\+\+;|\/\*.*?\*\//g
/** A getter that only reads a private field, as written or as compiled, so that running it has no effect. */
const FIELD_GETTER =
  /^get [\w$]+\(\)\s*\{\s*return (?:this\.#[\w$]+|_\w*[pP]rivate\w*\([^()]*\))[\w$.?]*;?\s*\}$/

/** The original of each copy of an error, or of an instance with private fields. */
export const originals = processWide('@facade/core:originals', () => new WeakMap<object, object>())

/**
 * A deep copy of a value as it is now, so that a recorded call is not rewritten by later changes.
 * What cannot be copied whole, such as a stream or an instance with private fields, is kept by reference.
 */
export function record<Value>(value: Value): Value {
  return new Copier(false).copy(value) as Value
}

export class Copier {
  /** The copies by their originals. An entry that is set beforehand is used in place of a new copy. */
  readonly copies = new Map<object, object>()
  readonly #copiesInPart: boolean

  /** With `copiesInPart`, an instance with private fields is copied as far as its properties and getters show it. */
  constructor(copiesInPart: boolean) {
    this.#copiesInPart = copiesInPart
  }

  copy(value: unknown, getters = 0): unknown {
    if (typeof value !== 'object' || value === null || types.isProxy(value)) return value
    if (this.copies.has(value)) return this.copies.get(value)
    const isBuiltIn = isReadableBuiltIn(value)
    const isPlain = !isBuiltIn && isPlainObject(value)
    if (!isBuiltIn && !isPlain && (isLive(value) || hasNativeState(value))) return value
    if (tagOf(value) === '[object DOMException]') return value
    const isPartial = !isPlain && seemsToHavePrivateState(value)
    if (isPartial && (isBuiltIn || !this.#copiesInPart)) return value

    const copy = Object.setPrototypeOf(blankCopyOf(value), Reflect.getPrototypeOf(value)) as object
    this.copies.set(value, copy)
    if (isPartial || isError(value)) originals.set(copy, originals.get(value) ?? value)
    const copyItem = (item: unknown) => this.copy(item, getters)
    if (types.isMap(value))
      for (const [key, item] of value) Map.prototype.set.call(copy, copyItem(key), copyItem(item))
    if (types.isSet(value)) for (const item of value) Set.prototype.add.call(copy, copyItem(item))
    for (const key of propertyKeysOf(value))
      Object.defineProperty(copy, key, this.#copyProperty(value, key, getters))
    if (isPartial) this.#forwardMembers(value, copy, getters)
    return copy
  }

  #copyProperty(owner: object, key: string | symbol, getters: number): PropertyDescriptor {
    const property = Object.getOwnPropertyDescriptor(owner, key)!
    if ('value' in property) return { ...property, value: this.copy(property.value, getters) }
    const { enumerable = false } = property
    const read = enumerable && getters < MAX_NESTED_GETTERS ? tryToRead(owner, key) : undefined
    if (read)
      return { value: this.copy(read.value, getters + 1), enumerable, writable: true, configurable: true }
    return { get: (): unknown => Reflect.get(owner, key), enumerable, configurable: true }
  }

  /**
   * Only the original has the private fields, so the copy's methods run on the original. Getters of fields return their
   * recorded values.
   */
  #forwardMembers(original: object, copy: object, getters: number): void {
    const members = Object.create(Reflect.getPrototypeOf(original)) as object
    const fields = fieldsOf(original)
    for (const [key, { value }] of inheritedMembersOf(original)) {
      const forwarded = fields.has(key)
        ? { value: this.copy(fields.get(key), getters), enumerable: true }
        : typeof value === 'function'
          ? { value: (value as AnyFunction).bind(original) }
          : { get: (): unknown => Reflect.get(original, key) }
      Object.defineProperty(members, key, forwarded)
    }
    Object.setPrototypeOf(copy, members)
    partialCopies.add(copy)
  }
}

const partialCopies = processWide('@facade/core:partial-copies', () => new WeakSet<object>())

export function isPartialCopy(value: object): boolean {
  return partialCopies.has(value)
}

/** The private fields of an instance that its getters show, by the name of the getter. */
export function fieldsOf(instance: object): Map<string | symbol, unknown> {
  if (isPartialCopy(instance)) return new Map(Object.entries(Reflect.getPrototypeOf(instance)!))
  const fields = new Map<string | symbol, unknown>()
  for (const [key, { get }] of inheritedMembersOf(instance)) {
    const read =
      get && FIELD_GETTER.test(String(get).replaceAll(COVERAGE_COUNTER, ''))
        ? tryToRead(instance, key)
        : undefined
    if (read) fields.set(key, read.value)
  }
  return fields
}

function inheritedMembersOf(
  instance: object,
): Map<string | symbol, { value?: unknown; get?: () => unknown }> {
  const members = new Map<string | symbol, PropertyDescriptor>()
  let owner = Reflect.getPrototypeOf(instance)
  for (; owner && Reflect.getPrototypeOf(owner); owner = Reflect.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner))
      if (key !== 'constructor' && !members.has(key))
        members.set(key, Object.getOwnPropertyDescriptor(owner, key)!)
  }
  return members
}

export function tryToRead(owner: object, key: string | symbol): { value: unknown } | undefined {
  try {
    return { value: Reflect.get(owner, key) }
  } catch {
    return undefined
  }
}
