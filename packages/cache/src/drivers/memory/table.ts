import type { Snapshot } from '@facade/core'
import { taggedId } from '../../entries/tagged-id.ts'

export interface Entry {
  readonly key: string
  readonly tags: readonly string[]
  readonly id: string
  snapshot: Snapshot
  /** `Infinity` for no expiry. */
  expiresAt: number
  older: Entry | undefined
  newer: Entry | undefined
}

/**
 * A bounded set of entries, from which the least recently used goes first. It has no timer: an entry that
 * has expired is dropped when it is read, or in its turn.
 */
export class Table {
  readonly #maxItems: number
  /** Two maps, so that no key can be mistaken for the id of a tagged entry, and plain keys need no prefix. */
  readonly #plain = new Map<string, Entry>()
  readonly #tagged = new Map<string, Entry>()
  readonly #byTag = new Map<string, Set<Entry>>()
  #oldest: Entry | undefined
  #newest: Entry | undefined

  constructor(maxItems: number) {
    this.#maxItems = maxItems
  }

  /** The live entry, which this makes the most recently used. */
  find(key: string, tags: readonly string[]): Entry | undefined {
    const entry = tags.length === 0 ? this.#plain.get(key) : this.#tagged.get(idOf(key, tags))
    if (entry === undefined) return undefined
    if (entry.expiresAt !== Infinity && entry.expiresAt <= Date.now()) {
      this.remove(entry)
      return undefined
    }
    if (entry !== this.#newest) {
      this.#unlink(entry)
      this.#append(entry)
    }
    return entry
  }

  set(key: string, tags: readonly string[], snapshot: Snapshot, expiresAt: number): void {
    const existing = this.find(key, tags)
    if (existing) {
      existing.snapshot = snapshot
      existing.expiresAt = expiresAt
      return
    }
    const entry: Entry = {
      key,
      tags,
      id: idOf(key, tags),
      snapshot,
      expiresAt,
      older: undefined,
      newer: undefined,
    }
    this.#mapFor(tags).set(entry.id, entry)
    for (const tag of tags) this.#byTag.set(tag, (this.#byTag.get(tag) ?? new Set()).add(entry))
    this.#append(entry)
    if (this.#plain.size + this.#tagged.size > this.#maxItems) this.remove(this.#oldest!)
  }

  remove(entry: Entry): void {
    this.#mapFor(entry.tags).delete(entry.id)
    this.#unlink(entry)
    for (const tag of entry.tags) {
      const members = this.#byTag.get(tag)!
      members.delete(entry)
      if (members.size === 0) this.#byTag.delete(tag)
    }
  }

  /** The live entries that have any of the tags or, with no tags, all of them. */
  list(tags: readonly string[]): Entry[] {
    const now = Date.now()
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

function idOf(key: string, tags: readonly string[]): string {
  return tags.length === 0 ? key : taggedId(key, tags)
}
