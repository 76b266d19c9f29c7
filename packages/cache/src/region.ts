import { report, show } from '@facade/core/support'
import { checkName, hasPassed } from './checks.ts'
import type { CacheEntries, CacheStore } from './contract.ts'
import { CacheError } from './errors.ts'
import { Flights } from './flights.ts'

/** What all regions of one store share. */
interface Activity {
  readonly loads: Flights
  readonly refreshes: Flights
  readonly background: Set<Promise<unknown>>
}

/** The entries of one store that have one set of tags, or none, and the work under way on them. */
export class Region {
  readonly store: CacheStore
  readonly entries: CacheEntries
  readonly tags: readonly string[]
  readonly activity: Activity

  constructor(
    store: CacheStore,
    tags: readonly string[] = [],
    activity: Activity = { loads: new Flights(), refreshes: new Flights(), background: new Set() },
  ) {
    const entries = tags.length === 0 ? store : store.tagged?.(tags)
    if (!entries)
      throw new CacheError('E_CACHE_TAGS_UNSUPPORTED', 'This cache store has no tags. Use another store.')
    this.store = store
    this.entries = entries
    this.tags = tags
    this.activity = activity
  }

  withTags(tags: readonly string[]): Region {
    return new Region(this.store, [...new Set([...this.tags, ...tags])].sort(), this.activity)
  }

  /** Names an entry among all regions of the store. */
  idOf(key: string): string {
    return this.tags.length === 0 ? `:${key}` : JSON.stringify([key, ...this.tags])
  }

  /** The value or `undefined`, at once if the store answers at once. */
  read(key: string, method: 'get' | 'pull' = 'get'): unknown {
    checkName(key)
    try {
      const found = method === 'get' ? this.entries.get(key) : this.changing(key).pull(key)
      return found instanceof Promise ? found.catch((error: unknown) => missIfUnreadable(key, error)) : found
    } catch (error) {
      return missIfUnreadable(key, error)
    }
  }

  /** Stores a value or, if its time has passed, removes the key. */
  write(key: string, value: unknown, lifetime: number | undefined): unknown {
    return hasPassed(lifetime) ? this.entries.forget(key) : this.entries.put(key, value, lifetime)
  }

  /** The entries, for a caller's own change to a key, which no result computed before it may overwrite. */
  changing(key: string): CacheEntries {
    const { loads, refreshes } = this.activity
    checkName(key)
    if (!loads.isEmpty) loads.overtake(this.idOf(key))
    if (!refreshes.isEmpty) refreshes.overtake(this.idOf(key))
    return this.entries
  }

  async flush(): Promise<void> {
    this.activity.loads.overtakeAll(this.tags)
    this.activity.refreshes.overtakeAll(this.tags)
    await this.entries.flush()
  }
}

export function missIfUnreadable(key: string, error: unknown): undefined {
  if ((error as { code?: unknown } | undefined)?.code !== 'E_VALUE_UNREADABLE') throw error
  report(`The cache entry ${show(key)} cannot be read, and counts as a miss.`, error)
}
