import { isSameClass } from '../copies/classes.ts'
import { couldNameOneClass } from '../copies/names.ts'
import { processWide } from '../copies/process-wide.ts'
import { CodecError, invalidArgument, messageOf } from '../errors.ts'
import type { ClassCodec, ClassOf, RegisteredClass } from './types.ts'

export const classes = processWide('@facade/core:codec-classes', () => ({
  byName: new Map<string, RegisteredClass>(),
  byPrototype: new WeakMap<object, RegisteredClass>(),
}))

export function registerClass<Instance extends object, Stored>(
  Class: ClassOf<Instance>,
  codec: ClassCodec<Instance, Stored>,
): void {
  const { name } = codec
  if (
    !Class?.prototype ||
    !name ||
    typeof codec.encode !== 'function' ||
    typeof codec.decode !== 'function'
  ) {
    throw invalidArgument('codec.register() takes a class and { name, encode, decode }.')
  }
  // A second class under one stored name counts as a copy from another bundle, unless its class name rules that out.
  const holder = classes.byName.get(name)?.className
  if (holder !== undefined && !couldNameOneClass(holder, Class.name)) {
    throw invalidArgument(
      `The name '${name}' is already registered for ${holder}. Give ${Class.name} another.`,
    )
  }
  const registered: RegisteredClass = {
    name,
    Class,
    className: Class.name,
    encode: (instance) => codec.encode(instance as Instance),
    decode: (stored) => codec.decode(stored as Stored),
  }
  classes.byName.set(name, registered)
  classes.byPrototype.set(Class.prototype, registered)
}

/** The registration of another loaded copy of this prototype's class, as after `vi.resetModules()`. */
export function findRegisteredCopy(prototype: object): RegisteredClass | undefined {
  if (!Object.hasOwn(prototype, 'constructor')) return undefined
  const found = [...classes.byName.values()].find(({ Class }) => isSameClass(Class, prototype.constructor))
  if (found) classes.byPrototype.set(prototype, found)
  return found
}

export function reviveInstance(name: string, stored: unknown): unknown {
  const registered = classes.byName.get(name)
  if (!registered) {
    throw new CodecError(
      'E_VALUE_UNREADABLE',
      `A stored value holds a '${name}', which is not registered. Call codec.register() for it at start-up.`,
    )
  }
  try {
    return registered.decode(stored)
  } catch (cause) {
    throw new CodecError('E_VALUE_UNREADABLE', `The decode() of '${name}' failed: ${messageOf(cause)}`, {
      cause,
    })
  }
}
