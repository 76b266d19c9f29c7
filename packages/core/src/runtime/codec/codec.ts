import { registerClass } from './classes.ts'
import { decode, encode, unpack } from './json.ts'
import { restoreSnapshot } from './restore.ts'
import { takeSnapshot } from './snapshot.ts'
import type { ClassCodec, ClassOf, Snapshot } from './types.ts'

/**
 * Stores values so that they come back as they went in: JSON types, `undefined`, `Date`, `BigInt`, `Map`,
 * `Set`, `URL`, `RegExp`, `Headers`, binary data and registered classes. A subclass of `Array` comes back as an
 * array. Anything else is refused, with the path to it.
 */
export interface Codec {
  /**
   * Lets instances of a class into the cache and onto the queue. Every process that reads them needs it.
   *
   * @example
   * codec.register(Decimal, { name: 'Decimal', encode: (d) => d.toString(), decode: (s) => new Decimal(s) })
   */
  register<Instance extends object, Stored>(
    Class: ClassOf<Instance>,
    codec: ClassCodec<Instance, Stored>,
  ): void
  /** The value as JSON text. Plain JSON comes out as `JSON.stringify` writes it. */
  encode(value: unknown): string
  decode(text: string): unknown
  /** As `encode`, but as a JSON value, to be put inside a document that something else serialises. */
  pack(value: unknown): unknown
  unpack(json: unknown): unknown
  /** As `encode`, but for keeping in memory, which is faster. It refuses the same values. */
  snapshot(value: unknown): Snapshot
  /** A fresh copy of the value, each time. */
  restore(snapshot: Snapshot): unknown
}

export const codec: Codec = {
  register: registerClass,
  encode,
  decode,
  pack: (value): unknown => JSON.parse(encode(value)),
  unpack,
  snapshot: takeSnapshot as Codec['snapshot'],
  restore: restoreSnapshot,
}
