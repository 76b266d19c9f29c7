import { types } from 'node:util'
import { contentOf, propertyKeysOf } from './built-ins.ts'
import { Copier, fieldsOf, isPartialCopy, tryToRead } from './record.ts'

/**
 * A value as it was at one time, for a fake to show later. The parts that have not changed since are the very
 * objects that it was given, so `toBe` and `===` still work on them.
 *
 * @example
 * const recording = new Recording(order)
 * order.status = 'shipped'
 * recording.value.status // 'paid'
 */
export class Recording<Value> {
  /** The value itself, with any later changes. */
  readonly live: Value
  readonly #copy: unknown
  /** Each object in the value, with its copy and what it held directly. */
  readonly #parts = new Map<object, { copy: object; held: unknown[] }>()

  constructor(value: Value) {
    this.live = value
    try {
      const copier = new Copier(true)
      this.#copy = copier.copy(value)
      for (const [part, copy] of copier.copies) this.#parts.set(part, { copy, held: heldBy(part, copy) })
    } catch {
      // The real service takes a value that is too deep to copy, so the fake must too.
      this.#parts.clear()
    }
  }

  get value(): Value {
    const changed = this.#changedParts()
    if (changed.size === 0) return this.live
    const copier = new Copier(true)
    for (const [part, { copy }] of this.#parts) {
      if (!changed.has(part)) copier.copies.set(copy, part)
      else if (isPartialCopy(copy)) copier.copies.set(copy, copy)
    }
    return copier.copy(this.#copy) as Value
  }

  /**
   * Whether the recorded value passes the predicate. A predicate that compares with `===` also matches an object that
   * has changed since.
   */
  passes(test: (value: Value) => boolean): boolean {
    const { value, live } = this
    if (test(value)) return true
    if (value === live) return false
    try {
      return test(live) && !test(new Copier(true).copy(live) as Value)
    } catch {
      // The predicate was written for the recorded value, and may throw on the changed one.
      return false
    }
  }

  /** The objects that have changed since the recording, and all objects that contain them. */
  #changedParts(): Set<object> {
    const changed = new Set<object>()
    for (const [part, { copy, held }] of this.#parts) {
      const now = heldBy(part, copy)
      if (now.length !== held.length || now.some((item, index) => !Object.is(item, held[index])))
        changed.add(part)
    }
    if (changed.size === 0) return changed

    const holders = new Map<unknown, object[]>([...this.#parts.keys()].map((part) => [part, []]))
    for (const [part, { held }] of this.#parts) for (const item of held) holders.get(item)?.push(part)
    for (const part of changed) for (const holder of holders.get(part)!) changed.add(holder)
    return changed
  }
}

function heldBy(part: object, copy: object): unknown[] {
  const properties = propertyKeysOf(part).flatMap((key): unknown[] => {
    const property = Object.getOwnPropertyDescriptor(part, key)!
    return [key, property.enumerable ? tryToRead(part, key)?.value : property.value]
  })
  const members = types.isMap(part) ? [...part].flat() : types.isSet(part) ? [...part] : []
  return [contentOf(part), ...properties, ...members, ...(isPartialCopy(copy) ? fieldsOf(part).values() : [])]
}
