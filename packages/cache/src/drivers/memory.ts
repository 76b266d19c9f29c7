import { ConfigError, type DriverFactory } from '@facade/core'
import { show } from '@facade/core/support'
import type { CacheEntries, CacheStore } from '../contract.ts'
import { MemoryEntries } from './memory/entries.ts'
import { MemoryLocks } from './memory/locks.ts'
import { Table } from './memory/table.ts'

export interface MemoryStoreOptions {
  /** How many entries to keep, by default 10,000. The least recently used goes first. */
  maxItems?: number
}

class MemoryStore extends MemoryEntries implements CacheStore {
  readonly locks = new MemoryLocks()

  tagged(tags: readonly string[]): CacheEntries {
    return new MemoryEntries(this.table, tags)
  }
}

/** A store in this process's memory. */
export function memoryStore({ maxItems = 10_000 }: MemoryStoreOptions = {}): DriverFactory<CacheStore> {
  if (typeof maxItems !== 'number' || !(maxItems >= 1)) {
    throw new ConfigError(
      'E_CONFIG_INVALID',
      `The maxItems of memoryStore() is a number from 1, not ${show(maxItems)}.`,
    )
  }
  return () => new MemoryStore(new Table(maxItems), [])
}
