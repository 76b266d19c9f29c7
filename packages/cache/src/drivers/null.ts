import { codec, type DriverFactory } from '@facade/core'
import type { CacheEntries, CacheStore } from '../contract.ts'
import { MemoryLocks } from './memory/locks.ts'
import { MemoryRateLimits } from './memory/rate-limits.ts'

// Values still go through the codec, so that turning the cache on later brings no new errors.
const noEntries: CacheEntries = {
  get: () => undefined,
  put: (_, value) => void codec.snapshot(value),
  add(_, value) {
    codec.snapshot(value)
    return true
  },
  pull: () => undefined,
  forget: () => false,
  touch: () => false,
  increment: (_, by) => by,
  flush() {},
  timeLeft: () => undefined,
}

/** A store that keeps no values, to turn caching off. Its locks and rate limits still hold, within this process. */
export function nullStore(): DriverFactory<CacheStore> {
  return () => ({
    ...noEntries,
    tagged: () => noEntries,
    locks: new MemoryLocks(),
    rateLimits: new MemoryRateLimits(),
  })
}
