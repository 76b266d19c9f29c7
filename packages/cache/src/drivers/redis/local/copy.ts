import { codec, type Snapshot } from '@facade/core'
import { realTimers } from '@facade/core/support'
import { Table } from '../../memory/table.ts'
import type { RedisEntries } from '../entries.ts'
import type { Change } from './changes.ts'
import { fitsAsObjects, sizeOf } from './heap.ts'
import type { LocalLimits } from './options.ts'

/** A value that is kept as Redis stores it, and decoded at each read. The table takes it for a snapshot. */
class Encoded {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

/** The values that this process has read from Redis. They expire by the real clock, as Redis's own do. */
export class LocalCopy {
  readonly #limits: LocalLimits
  readonly #table: Table
  /** The reads under way whose values are to be kept, by key. A change to the key removes its fill from here. */
  readonly #fills = new Map<string, object>()

  constructor(limits: LocalLimits) {
    this.#limits = limits
    this.#table = new Table(limits.maxItems, limits.maxBytes, realTimers.now)
  }

  /** A fresh copy of the value, if there is one. */
  find(key: string, tags: readonly string[], now: number): unknown {
    const entry = this.#table.find(key, tags, now)
    if (!entry) return undefined
    return entry.snapshot instanceof Encoded
      ? codec.decode(entry.snapshot.text)
      : codec.restore(entry.snapshot)
  }

  isFilling(key: string): boolean {
    return this.#fills.has(key)
  }

  /** Reads a value from Redis, and keeps it unless it was invalidated meanwhile. */
  async fill(key: string, tags: readonly string[], source: RedisEntries): Promise<unknown> {
    // A copy that is out of use must not come back after Redis has given a newer answer, such as a miss.
    this.#remove(key, tags)
    // From before the read, so that the time on the wire never lengthens a copy's life.
    const fill = { startedAt: realTimers.now() }
    this.#fills.set(key, fill)
    try {
      const found = await source.readText(key)
      if (!found) return undefined
      const value = codec.decode(found.text)
      const size = sizeOf(found.text, key, tags)
      if (this.#fills.get(key) === fill && size <= this.#limits.maxBytes) {
        const snapshot = fitsAsObjects(found.text, tags, size) ? snapshotOf(value) : undefined
        const expiresAt = fill.startedAt + Math.min(found.timeLeft, this.#limits.ttl)
        this.#table.set(
          key,
          tags,
          snapshot ?? (new Encoded(found.text) as unknown as Snapshot),
          expiresAt,
          size,
        )
      }
      return value
    } finally {
      if (this.#fills.get(key) === fill) this.#fills.delete(key)
    }
  }

  /** Drops the copies that a change has outdated, and keeps the reads under way from bringing them back. */
  drop(change: Change): void {
    const [key] = change
    const tags = change.slice(1) as string[]
    if (key === null) {
      this.#fills.clear()
      this.#table.clear(tags)
    } else {
      this.#fills.delete(key)
      this.#remove(key, tags)
    }
  }

  #remove(key: string, tags: readonly string[]): void {
    const entry = this.#table.find(key, tags)
    if (entry) this.#table.remove(entry)
  }
}

/** A registered class may decode to something that cannot be stored again. That is kept as text. */
function snapshotOf(value: unknown): Snapshot | undefined {
  try {
    return codec.snapshot(value)
  } catch {
    return undefined
  }
}
