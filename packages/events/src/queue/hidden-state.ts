import { EventEmitter } from 'node:events'
import { types } from 'node:util'
import { warnOnce } from '@facade/core/support'

/** The declaration of a `#private` field, or the helper that TypeScript, Babel, SWC or esbuild puts in its place. */
const PRIVATE_FIELD = /[\s;{}]#[a-z_$][\w$]*\s*[=;}\n]|_(?:class_?private_?field|privateAdd)/i

/** The prototypes of the classes whose getters have worked on a copy. Getters are user code, so each runs only once. */
const checkedPrototypes = new WeakSet<object>()

/** Whether this is an error, a map, an emitter, a proxy or the like, whose state is not in its fields. */
export function hasBuiltInState(event: object): boolean {
  return (
    types.isProxy(event) ||
    event instanceof EventEmitter ||
    Object.prototype.toString.call(event) !== '[object Object]'
  )
}

/**
 * The name of a getter that works on the event, and throws on a copy of its fields, as one does that reads a `#private`
 * field. Methods cannot be tried in this way, so a class that seems to have such a field gets a warning.
 */
export function findBrokenGetter(event: object, name: string, copyFields: () => object): string | undefined {
  const prototypes = prototypesOf(event)
  const prototype = prototypes[0]!
  if (checkedPrototypes.has(prototype)) return undefined
  const fields = Object.getOwnPropertyDescriptors(event)
  // The deep copy is read first, so that a getter that works cannot change the event. The shallow copy has the very
  // same fields, so a getter that fails there too needs something that is no field.
  const copies = [{ ...fields, ...Object.getOwnPropertyDescriptors(copyFields()) }, fields].map(
    (descriptors) => Object.create(prototype, descriptors) as object,
  )
  const broken = prototypes
    .flatMap((owner) => Object.getOwnPropertyNames(owner))
    .find((member) => copies.every((copy) => !canRead(copy, member)) && canRead(event, member))
  if (broken !== undefined) return broken

  checkedPrototypes.add(prototype)
  if (prototypes.some(({ constructor }) => PRIVATE_FIELD.test(String(constructor)))) {
    warnOnce(
      `${name} seems to have #private fields, which a queued listener does not get. Make them public, ` +
        'or give codec.register() a way to store the event.',
    )
  }
  return undefined
}

/** The prototypes of an instance's class and of its parents, without that of `Object`. */
function prototypesOf(instance: object): object[] {
  const prototype = Reflect.getPrototypeOf(instance)
  return prototype && Reflect.getPrototypeOf(prototype) ? [prototype, ...prototypesOf(prototype)] : []
}

function canRead(target: object, member: string): boolean {
  try {
    const value: unknown = Reflect.get(target, member)
    // Nobody awaits this promise, and its rejection must not end the process.
    if (types.isPromise(value)) value.catch(() => {})
    return true
  } catch {
    return false
  }
}
