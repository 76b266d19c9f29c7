import type { CacheLocks } from '../../contract.ts'

const FIRST_SWEEP = 1024

/** Locks within one process. A lock that is held is never evicted. */
export class MemoryLocks implements CacheLocks {
  readonly #held = new Map<string, { owner: string; expiresAt: number }>()
  #sweepAt = FIRST_SWEEP

  acquire(name: string, owner: string, ttl: number): boolean {
    if (this.#ownerOf(name) !== undefined) return false
    if (this.#held.size >= this.#sweepAt) this.#sweep()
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
    const lock = this.#held.get(name)
    return lock && lock.expiresAt > Date.now() ? lock.owner : undefined
  }

  /** Drops locks that expired and were never released. Doing so each time the map doubles costs O(1) a lock. */
  #sweep(): void {
    const now = Date.now()
    for (const [name, { expiresAt }] of this.#held) if (expiresAt <= now) this.#held.delete(name)
    this.#sweepAt = Math.max(FIRST_SWEEP, this.#held.size * 2)
  }
}
