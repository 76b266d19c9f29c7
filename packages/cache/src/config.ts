import type { DriverFactory } from '@facade/core'
import { knownOptions } from '@facade/core/support'
import type { CacheStore } from './contract.ts'

export interface CacheConfig {
  /** The store that `Cache` uses. It may be left out if there is only one. */
  default?: string | undefined
  stores?: Readonly<Record<string, DriverFactory<CacheStore>>>
}

export const CACHE_CONFIG = knownOptions<CacheConfig>('config.cache', { default: true, stores: true })

declare module '@facade/core' {
  interface AppConfig {
    cache?: CacheConfig
  }
}

/** The store that exists without any config. */
export const FALLBACK_STORE = 'memory'
