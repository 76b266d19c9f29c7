import { codec } from '@facade/core'
import type { CacheEntries } from '../../contract.ts'
import type { Table } from './table.ts'

/** The entries of a table that have one set of tags. Every method is synchronous. */
export class MemoryEntries implements CacheEntries {
  protected readonly table: Table
  protected readonly tags: readonly string[]

  constructor(table: Table, tags: readonly string[]) {
    this.table = table
    this.tags = tags
  }

  get(key: string): unknown {
    const entry = this.table.find(key, this.tags)
    return entry && codec.restore(entry.snapshot)
  }

  put(key: string, value: unknown, ttl: number | undefined): void {
    this.table.set(key, this.tags, codec.snapshot(value), expiryOf(ttl))
  }

  add(key: string, value: unknown, ttl: number | undefined): boolean {
    if (this.table.find(key, this.tags)) {
      // A value that cannot be stored is refused even if the key is taken, as on every other store.
      codec.snapshot(value)
      return false
    }
    this.put(key, value, ttl)
    return true
  }

  pull(key: string): unknown {
    try {
      return this.get(key)
    } finally {
      this.forget(key)
    }
  }

  forget(key: string): boolean {
    const entry = this.table.find(key, this.tags)
    if (entry) this.table.remove(entry)
    return entry !== undefined
  }

  touch(key: string, ttl: number | undefined): boolean {
    const entry = this.table.find(key, this.tags)
    if (entry) entry.expiresAt = expiryOf(ttl)
    return entry !== undefined
  }

  increment(key: string, by: number, ttl: number | undefined): number | undefined {
    const entry = this.table.find(key, this.tags)
    const current = entry ? codec.restore(entry.snapshot) : 0
    const sum = typeof current === 'number' ? current + by : NaN
    if (!(Math.abs(sum) <= Number.MAX_SAFE_INTEGER)) return undefined
    this.table.set(key, this.tags, codec.snapshot(sum), entry?.expiresAt ?? expiryOf(ttl))
    return sum
  }

  timeLeft(key: string): number | undefined {
    const entry = this.table.find(key, this.tags)
    return entry && entry.expiresAt - Date.now()
  }

  flush(): void {
    this.table.clear(this.tags)
  }
}

function expiryOf(ttl: number | undefined): number {
  return ttl === undefined ? Infinity : Date.now() + ttl
}
