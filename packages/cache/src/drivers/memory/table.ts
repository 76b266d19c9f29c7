import type { Snapshot } from '@facade/core'
import { taggedId } from '../../entries/tagged-id.ts'

export interface Entry {
  readonly key: string
  readonly tags: readonly string[]
  readonly id: string
  snapshot: Snapshot
  /** `Infinity` for no expiry. */
  expiresAt: number
  bytes: number
  older: Entry | undefined
  newer: Entry | undefined
}

/**
 * An LRU table of entries, bounded by count and by bytes. It has no timer: an expired entry is dropped when it is
 * read, or when it is evicted as the least recently used.
 */
export class Table {
  readonly #maxItems: number
  readonly #maxBytes: number
  /** The clock that `expiresAt` is compared with. */
  readonly #now: () => number
  /**
   * Plain and tagged entries have separate maps, so that no key can be mistaken for a tagged id, and keys need no
   * prefix.
   */
  readonly #plain = new Map<string, Entry>()
  readonly #tagged = new Map<string, Entry>()
  readonly #byTag = new Map<string, Set<Entry>>()
  #oldest: Entry | undefined
  #newest: Entry | undefined
  #bytes = 0

  constructor(maxItems: number, maxBytes = Infinity, now = dateNow) {
    this.#maxItems = maxItems
    this.#maxBytes = maxBytes
    this.#now = now
  }

  /**
   * Finds an unexpired entry, and makes it the most recently used. A caller that has just read the clock passes `now`.
   */
  find(key: string, tags: readonly string[], now?: number): Entry | undefined {
    const entry = tags.length === 0 ? this.#plain.get(key) : this.#tagged.get(idOf(key, tags))
    if (entry === undefined) return undefined
    if (entry.expiresAt !== Infinity && entry.expiresAt <= (now ?? this.#now())) {
      this.remove(entry)
      return undefined
    }
    if (entry !== this.#newest) {
      this.#unlink(entry)
      this.#append(entry)
    }
    return entry
  }

  set(key: string, tags: readonly string[], snapshot: Snapshot, expiresAt: number, bytes = 0): void {
    const existing = this.find(key, tags)
    if (existing?.bytes === bytes) {
      existing.snapshot = snapshot
      existing.expiresAt = expiresAt
      return
    }
    if (existing) this.remove(existing)
    const entry: Entry = {
      key,
      tags,
      id: idOf(key, tags),
      snapshot,
      expiresAt,
      bytes,
      older: undefined,
      newer: undefined,
    }
    this.#mapFor(tags).set(entry.id, entry)
    for (const tag of tags) this.#byTag.set(tag, (this.#byTag.get(tag) ?? new Set()).add(entry))
    this.#append(entry)
    this.#bytes += bytes
    while (this.#plain.size + this.#tagged.size > this.#maxItems || this.#bytes > this.#maxBytes)
      this.remove(this.#oldest!)
  }

  remove(entry: Entry): void {
    this.#mapFor(entry.tags).delete(entry.id)
    this.#bytes -= entry.bytes
    this.#unlink(entry)
    for (const tag of entry.tags) {
      const members = this.#byTag.get(tag)!
      members.delete(entry)
      if (members.size === 0) this.#byTag.delete(tag)
    }
  }

  /** The unexpired entries that have any of the tags or, with no tags, all of them. */
  list(tags: readonly string[]): Entry[] {
    const now = this.#now()
    return this.#select(tags).filter(({ expiresAt }) => expiresAt > now)
  }

  clear(tags: readonly string[]): void {
    for (const entry of this.#select(tags)) this.remove(entry)
  }

  #select(tags: readonly string[]): Entry[] {
    if (tags.length === 0) return [...this.#plain.values(), ...this.#tagged.values()]
    return [...new Set(tags.flatMap((tag) => [...(this.#byTag.get(tag) ?? [])]))]
  }

  #mapFor(tags: readonly string[]): Map<string, Entry> {
    return tags.length === 0 ? this.#plain : this.#tagged
  }

  #append(entry: Entry): void {
    entry.older = this.#newest
    entry.newer = undefined
    if (this.#newest) this.#newest.newer = entry
    else this.#oldest = entry
    this.#newest = entry
  }

  #unlink({ older, newer }: Entry): void {
    if (older) older.newer = newer
    else this.#oldest = newer
    if (newer) newer.older = older
    else this.#newest = older
  }
}

/** Reads `Date.now` on each call, because time travel replaces `Date`. */
function dateNow(): number {
  return Date.now()
}

function idOf(key: string, tags: readonly string[]): string {
  return tags.length === 0 ? key : taggedId(key, tags)
}
