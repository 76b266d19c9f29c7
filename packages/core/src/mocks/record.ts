import { EventEmitter } from 'node:events'
import { types } from 'node:util'
import { isPlainObject } from '../values.ts'

/** Native classes, and private fields as written or as TypeScript and esbuild compile them. */
const HIDDEN_STATE = /\[native code\]|this\.#|__classPrivateField|__private(Get|Set|Add)/

/**
 * A deep copy of a value as it is now, so that a recorded call is not rewritten by later changes.
 * What cannot be copied whole, such as a stream or an instance with private fields, is kept by reference.
 */
export function record<Value>(value: Value): Value {
  return copy(value, new Map()) as Value
}

/** Whether an instance has state that its own properties do not show, so that a copy of them would lose it. */
export function hasHiddenState(instance: object): boolean {
  if (instance instanceof EventEmitter || Symbol.toStringTag in instance || types.isProxy(instance))
    return true
  for (let owner = Reflect.getPrototypeOf(instance); owner; owner = Reflect.getPrototypeOf(owner)) {
    const Class: unknown = Object.getOwnPropertyDescriptor(owner, 'constructor')?.value
    const isObject = Reflect.getPrototypeOf(owner) === null
    if (
      !isObject &&
      typeof Class === 'function' &&
      HIDDEN_STATE.test(Function.prototype.toString.call(Class))
    )
      return true
  }
  return false
}

function copy(value: unknown, copies: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return value
  if (copies.has(value)) return copies.get(value)
  if (types.isDate(value)) return new Date(value.getTime())
  if (Buffer.isBuffer(value)) return Buffer.from(value)
  if (types.isTypedArray(value)) return value.slice()
  if (value instanceof URL) return new URL(value)

  const remember = <Empty>(empty: Empty) => (copies.set(value, empty), empty)
  if (types.isMap(value) && value.constructor.name === 'Map') {
    const map = remember(new Map())
    for (const [key, item] of value) map.set(copy(key, copies), copy(item, copies))
    return map
  }
  if (types.isSet(value) && value.constructor.name === 'Set') {
    const set = remember(new Set())
    for (const item of value) set.add(copy(item, copies))
    return set
  }
  if (!Array.isArray(value) && !isPlainObject(value) && hasHiddenState(value)) return value

  const empty = remember(
    Object.setPrototypeOf(Array.isArray(value) ? [] : {}, Reflect.getPrototypeOf(value)) as object,
  )
  for (const key of Reflect.ownKeys(value)) {
    const property = Object.getOwnPropertyDescriptor(value, key)!
    if ('value' in property) property.value = copy(property.value, copies)
    Object.defineProperty(empty, key, property)
  }
  return empty
}
