import type { CacheRateLimits, RateLimitWindow } from '../../contract.ts'
import { ExpiringMap } from './expiring-map.ts'

/** Rate limits within one process. An open window is never evicted, or a flood of other keys would reset it. */
export class MemoryRateLimits implements CacheRateLimits {
  readonly #windows = new ExpiringMap<{ used: number; expiresAt: number }>()

  consume(key: string, cost: number, limit: number, per: number): RateLimitWindow & { allowed: boolean } {
    const now = Date.now()
    let window = this.#windows.get(key, now)
    if (!window) {
      window = { used: 0, expiresAt: now + per }
      this.#windows.set(key, window)
    }
    const allowed = window.used + cost <= limit
    if (allowed) window.used += cost
    return { allowed, used: window.used, timeLeft: window.expiresAt - now }
  }

  read(key: string): RateLimitWindow | undefined {
    const now = Date.now()
    const window = this.#windows.get(key, now)
    return window && { used: window.used, timeLeft: window.expiresAt - now }
  }

  refund(key: string, cost: number, maxTimeLeft: number): void {
    const now = Date.now()
    const window = this.#windows.get(key, now)
    if (window && window.expiresAt - now <= maxTimeLeft) window.used = Math.max(window.used - cost, 0)
  }

  clear(key: string): void {
    this.#windows.delete(key)
  }
}
