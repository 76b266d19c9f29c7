import { optionalService, replacementOf } from '@facade/core/support'
import { MemoryLocks } from './drivers/memory/locks.ts'
import { cacheKey, storesKey } from './manager.ts'
import { rateLimiterKey } from './rate-limiter/manager.ts'

/** Whether a configured store keeps its locks and rate limits in this process. False while a test replaces it. */
export function isProcessLocal(store: string | undefined): boolean {
  if (replacementOf(cacheKey) || replacementOf(rateLimiterKey)) return false
  return optionalService(storesKey)?.get(store).store.locks instanceof MemoryLocks
}
