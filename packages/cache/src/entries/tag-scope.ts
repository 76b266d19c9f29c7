import { isThenable, report, show } from '@facade/core/support'
import type { WhenDown } from '../config.ts'
import type { CacheEntries, CacheStore } from '../contract.ts'
import { CacheError } from '../errors.ts'
import { Outage } from '../remember/outage.ts'
import { PendingLoads, type PendingLoad } from '../remember/pending-loads.ts'
import { hasPassed } from './checks.ts'
import { cacheChannel, published } from './published.ts'
import { taggedId } from './tagged-id.ts'

/** The pending loads and refreshes of one store, which all its scopes share. */
interface WorkUnderWay {
  readonly loads: PendingLoads
  readonly refreshes: PendingLoads
  /** The load that holds each entry's fill lock. A load keeps the lock even after a write has invalidated its result. */
  readonly lockHolders: Map<string, PendingLoad>
  readonly background: Set<Promise<unknown>>
}

/** The entries of one store that have one set of tags, or none, and the work under way on them. */
export class TagScope {
  readonly store: CacheStore
  readonly tags: readonly string[]
  readonly pending: WorkUnderWay
  readonly outage: Outage
  /** Reads `config.cache.whenDown`, the default for a call without that option. */
  readonly whenDown: () => WhenDown
  readonly #entries: CacheEntries
  #published: CacheEntries | undefined

  /** The scope of a store's entries that have no tags. */
  static of(store: CacheStore, name: string, whenDown: () => WhenDown = () => 'throw'): TagScope {
    const pending: WorkUnderWay = {
      loads: new PendingLoads(),
      refreshes: new PendingLoads(),
      lockHolders: new Map(),
      background: new Set(),
    }
    return new TagScope({ store, pending, outage: new Outage(name), whenDown }, [])
  }

  private constructor(
    { store, pending, outage, whenDown }: Pick<TagScope, 'store' | 'pending' | 'outage' | 'whenDown'>,
    tags: readonly string[],
  ) {
    const entries = tags.length === 0 ? store : store.tagged?.(tags)
    if (!entries)
      throw new CacheError('E_CACHE_TAGS_UNSUPPORTED', 'This cache store has no tags. Use another store.')
    this.store = store
    this.#entries = entries
    this.tags = tags
    this.pending = pending
    this.outage = outage
    this.whenDown = whenDown
  }

  get entries(): CacheEntries {
    return cacheChannel.hasSubscribers
      ? (this.#published ??= published(this.#entries, this.store))
      : this.#entries
  }

  withTags(tags: readonly string[]): TagScope {
    return new TagScope(this, [...new Set([...this.tags, ...tags])].sort())
  }

  /** An id for the entry at `key` that is unique across all scopes of the store. */
  idOf(key: string): string {
    return this.tags.length === 0 ? `:${key}` : taggedId(key, this.tags)
  }

  /** Reads a value, synchronously if the store does. A miss, or a value that cannot be decoded, is `undefined`. */
  read(key: string, method: 'get' | 'pull' = 'get'): unknown {
    try {
      const found = method === 'get' ? this.entries.get(key) : this.forChange(key).pull(key)
      if (!isThenable(found)) return found
      return Promise.resolve(found).catch((error: unknown) => missIfUnreadable(key, error))
    } catch (error) {
      return missIfUnreadable(key, error)
    }
  }

  /** Stores a value or, if its time has passed, removes the key. */
  write(key: string, value: unknown, lifetime: number | undefined): unknown {
    return hasPassed(lifetime) ? this.entries.forget(key) : this.entries.put(key, value, lifetime)
  }

  /**
   * The entries, for a write to `key`. Invalidates that key's pending loads, so that their older results cannot
   * overwrite it.
   */
  forChange(key: string): CacheEntries {
    const { loads, refreshes } = this.pending
    if (!loads.isEmpty) loads.invalidate(this.idOf(key))
    if (!refreshes.isEmpty) refreshes.invalidate(this.idOf(key))
    return this.entries
  }

  async flush(): Promise<void> {
    this.pending.loads.invalidateAll(this.tags)
    this.pending.refreshes.invalidateAll(this.tags)
    await this.entries.flush()
  }
}

export function missIfUnreadable(key: string, error: unknown): undefined {
  if ((error as { code?: unknown } | undefined)?.code !== 'E_VALUE_UNREADABLE') throw error
  report(`The cache entry ${show(key)} cannot be read, and counts as a miss.`, error)
}
