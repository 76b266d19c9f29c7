import { codec } from '@facade/core'
import type { CacheEntries, CacheStore } from '../contract.ts'
import { MemoryEntries } from '../drivers/memory/entries.ts'
import { MemoryLocks } from '../drivers/memory/locks.ts'
import { MemoryRateLimits } from '../drivers/memory/rate-limits.ts'
import { Table } from '../drivers/memory/table.ts'
import { encodeValue } from '../entries/checks.ts'
import { COMPUTED_AT } from '../entries/computed-at.ts'

export interface StoredEntry {
  readonly store: string
  readonly tags: readonly string[]
  readonly key: string
  readonly value: unknown
}

export interface Change extends StoredEntry {
  readonly kind: 'put' | 'forgotten'
  readonly ttl: number | undefined
  readonly at: number
}

/** Whether a key is bookkeeping of `flexible` or of the queue's middleware, which assertions ignore. */
function isInternalKey(key: string): boolean {
  return key.startsWith(COMPUTED_AT) || key.startsWith('facade:waiting-jobs:')
}

/** Entries in memory that record each change, and refuse the values that Redis would refuse. */
class RecordingEntries extends MemoryEntries {
  protected readonly name: string
  protected readonly changes: Change[]

  constructor(table: Table, tags: readonly string[], name: string, changes: Change[]) {
    super(table, tags)
    this.name = name
    this.changes = changes
  }

  override put(key: string, value: unknown, ttl: number | undefined): void {
    const copy = codec.decode(encodeValue(key, value))
    super.put(key, value, ttl)
    this.#record('put', { key, value: copy, tags: this.tags }, ttl)
  }

  override increment(key: string, by: number, ttl: number | undefined): number | undefined {
    const sum = super.increment(key, by, ttl)
    if (sum !== undefined) this.#record('put', { key, value: sum, tags: this.tags }, ttl)
    return sum
  }

  override forget(key: string): boolean {
    this.#record('forgotten', { key, value: undefined, tags: this.tags })
    return super.forget(key)
  }

  override flush(): void {
    for (const { key, tags } of this.table.list(this.tags))
      this.#record('forgotten', { key, value: undefined, tags })
    super.flush()
  }

  #record(kind: Change['kind'], entry: Omit<StoredEntry, 'store'>, ttl?: number): void {
    if (!isInternalKey(entry.key))
      this.changes.push({ ...entry, kind, ttl, store: this.name, at: Date.now() })
  }
}

/** The store behind `Cache.fake()`. */
export class RecordingStore extends RecordingEntries implements CacheStore {
  readonly locks = new MemoryLocks()
  readonly rateLimits = new MemoryRateLimits()

  constructor(name: string, changes: Change[]) {
    super(new Table(Infinity), [], name, changes)
  }

  tagged(tags: readonly string[]): CacheEntries {
    return new RecordingEntries(this.table, tags, this.name, this.changes)
  }

  stored(): StoredEntry[] {
    return this.table
      .list([])
      .filter(({ key }) => !isInternalKey(key))
      .map(({ key, tags, snapshot }) => ({ store: this.name, tags, key, value: codec.restore(snapshot) }))
  }
}
