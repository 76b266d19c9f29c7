declare const opaque: unique symbol

/** A value as `codec.snapshot` keeps it. Only `codec.restore` can read it. */
export interface Snapshot {
  readonly [opaque]: true
}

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
  readonly Class: ClassOf<object>
  readonly className: string
}
