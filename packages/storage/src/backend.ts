import { BuiltDriver } from '@facade/core/support'
import type { StorageDriver } from './contract.ts'

/** Which disk is meant: a configured one by its name, the default one, or one from `Storage.build()`. */
export type DiskRef = string | undefined | BuiltDriver<StorageDriver>

export function isBuilt(disk: DiskRef): disk is BuiltDriver<StorageDriver> {
  return disk instanceof BuiltDriver
}

/** Where a manager gets its drivers: from the application's config, or from a fake. */
export interface StorageBackend {
  driver(disk: DiskRef): StorageDriver
}
