import type { DriverFactory } from '@facade/core'
import type { StorageDriver } from './contract.ts'

export interface StorageConfig {
  /** The disk that `Storage` uses. It may be left out if there is only one. */
  default?: string | undefined
  disks?: Readonly<Record<string, DriverFactory<StorageDriver>>>
}

declare module '@facade/core' {
  interface AppConfig {
    storage?: StorageConfig
  }
}

/** The disk that exists without any config. */
export const FALLBACK_DISK = 'local'
