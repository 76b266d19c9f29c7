import { ArgumentError, CodecError, messageOf } from '../errors.ts'
import { runtime } from '../runtime.ts'

/** How the instances of one class are stored. */
export interface ClassCodec<Instance, Stored> {
  /** Stored with each instance. Keep it as long as stored values may hold it, even if the class is renamed. */
  name: string
  /** Returns any value that can be stored, other registered classes included. */
  encode(instance: Instance): Stored
  decode(stored: Stored): Instance
}

/** Any class, also one with a private constructor. */
export interface ClassOf<Instance> {
  readonly prototype: Instance
  readonly name: string
}

export interface RegisteredClass extends ClassCodec<object, unknown> {
  readonly className: string
}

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
    throw new ArgumentError(
      'E_ARGUMENT_INVALID',
      'codec.register() takes a class and { name, encode, decode }.',
    )
  }
  // A class of the same name is taken for a new copy of the same one, as after a hot reload.
  const holder = runtime.classes.get(name)?.className
  if (holder !== undefined && holder !== Class.name) {
    throw new ArgumentError(
      'E_ARGUMENT_INVALID',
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
