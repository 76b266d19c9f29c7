import { EventEmitter } from 'node:events'
import { types } from 'node:util'
import { sourceOf } from '../../runtime/copies/classes.ts'

const NATIVE = /\{\s*\[native code\]\s*\}$/
/** A private field, also as TypeScript, Babel, SWC and esbuild compile one for older targets, or a `WeakMap` in its place. */
const PRIVATE_STATE =
  /\.#[\w$]|_classPrivateField|_class_private_field|__private(?:Get|Set|Add)|\.get\(this\)/

/** Whether this is a stream, a promise, a request or the like, for which no copy could stand. */
export function isLive(instance: object): boolean {
  return types.isProxy(instance) || instance instanceof EventEmitter || Symbol.toStringTag in instance
}

/** Whether an object that is no readable built-in keeps its state inside the engine, as a `WeakRef` does. */
export function hasNativeState(instance: object): boolean {
  // Older libraries make an error by inheriting from `Error.prototype`, which gives it no native state.
  return !(instance instanceof Error) && prototypesOf(instance).some(isNative)
}

/**
 * Whether the source text of an instance's own classes suggests private state. Builds rewrite that text, so this
 * only chooses how to copy, or whether to warn.
 */
export function seemsToHavePrivateState(instance: object): boolean {
  return ownPrototypesOf(instance).some(({ constructor }) => PRIVATE_STATE.test(sourceOf(constructor)))
}

/** No build can give a class a native private field without a `#` in its text. */
export function mayHavePrivateFields(instance: object): boolean {
  return ownPrototypesOf(instance).some(({ constructor }) => sourceOf(constructor).includes('#'))
}

/** The prototypes that the program's classes give an instance, without those of a built-in that they extend. */
function ownPrototypesOf(instance: object): object[] {
  const prototypes = prototypesOf(instance)
  const builtIn = prototypes.findIndex((each) => isNative(each) || Object.hasOwn(each, Symbol.toStringTag))
  return builtIn === -1 ? prototypes : prototypes.slice(0, builtIn)
}

/** The getters that read state from outside the instance's properties, such as a private field compiled to a `WeakMap`. */
export function hiddenGettersOf(instance: object): (string | symbol)[] {
  return ownPrototypesOf(instance).flatMap((owner) =>
    Reflect.ownKeys(owner).filter((key) => readsHiddenState(owner, key)),
  )
}

/**
 * The getter runs on a Proxy that throws at the first property read, so that an ORM's lazy relation starts no query.
 */
function readsHiddenState(owner: object, key: string | symbol): boolean {
  if (!Object.getOwnPropertyDescriptor(owner, key)?.get) return false
  let readsProperty = false
  const stop = (): never => {
    readsProperty = true
    throw new Error('The getter reads a property.')
  }
  try {
    return (
      Reflect.get(owner, key, new Proxy({}, { get: stop, has: stop, ownKeys: stop })) === undefined &&
      !readsProperty
    )
  } catch {
    return !readsProperty
  }
}

function prototypesOf(instance: object): object[] {
  const prototypes = []
  for (let owner = Reflect.getPrototypeOf(instance); owner; owner = Reflect.getPrototypeOf(owner)) {
    const isOfClass = typeof Object.getOwnPropertyDescriptor(owner, 'constructor')?.value === 'function'
    if (isOfClass && Reflect.getPrototypeOf(owner) !== null) prototypes.push(owner)
  }
  return prototypes
}

function isNative({ constructor }: object): boolean {
  return NATIVE.test(sourceOf(constructor))
}
