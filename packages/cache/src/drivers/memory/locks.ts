import { brand } from '@facade/core/support'
import type { CacheLocks } from '../../contract.ts'
import { ExpiringMap } from './expiring-map.ts'

/** Locks within one process. A lock that is held is never evicted. */
export class MemoryLocks implements CacheLocks {
  static {
    brand(this, '@facade/cache:MemoryLocks')
  }

  readonly #held = new ExpiringMap<{ owner: string; expiresAt: number }>()

  acquire(name: string, owner: string, ttl: number): boolean {
    if (this.#ownerOf(name) !== undefined) return false
    this.#held.set(name, { owner, expiresAt: Date.now() + ttl })
    return true
  }

  release(name: string, owner: string): boolean {
    return this.#ownerOf(name) === owner && this.#held.delete(name)
  }

  forceRelease(name: string): boolean {
    return this.#ownerOf(name) !== undefined && this.#held.delete(name)
  }

  extend(name: string, owner: string, ttl: number): boolean {
    return this.release(name, owner) && this.acquire(name, owner, ttl)
  }

  #ownerOf(name: string): string | undefined {
    return this.#held.get(name, Date.now())?.owner
  }
}
