import type { DriverFactory } from '@facade/core'
import { knownOptions } from '@facade/core/support'
import type { StorageDriver } from './contract.ts'

export interface StorageConfig {
  /** The disk that `Storage` uses. It may be left out if there is only one. */
  default?: string | undefined
  disks?: Readonly<Record<string, DriverFactory<StorageDriver>>>
}

export const STORAGE_CONFIG = knownOptions<StorageConfig>('config.storage', { default: true, disks: true })

declare module '@facade/core' {
  interface AppConfig {
    storage?: StorageConfig
  }
}

/** The disk that exists without any config. */
export const FALLBACK_DISK = 'local'
