import { CodecError, invalidArgument, messageOf } from '../errors.ts'
import { runtime } from '../runtime.ts'
import type { ClassCodec, ClassOf, RegisteredClass } from './types.ts'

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
  // A class of the same name is taken for a new copy of the same one, as after a hot reload.
  const holder = runtime.classes.get(name)?.className
  if (holder !== undefined && holder !== Class.name) {
    throw invalidArgument(
      `The name '${name}' is already registered for ${holder}. Give ${Class.name} another.`,
    )
  }
  const registered: RegisteredClass = {
    name,
    className: Class.name,
    encode: (instance) => codec.encode(instance as Instance),
    decode: (stored) => codec.decode(stored as Stored),
  }
  runtime.classes.set(name, registered)
  runtime.classesByPrototype.set(Class.prototype, registered)
}

export function reviveInstance(name: string, stored: unknown): unknown {
  const registered = runtime.classes.get(name)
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
