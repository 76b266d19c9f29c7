import { ServiceProvider } from '@facade/core'
import { brand, declareConfig, DriverManager, nameService } from '@facade/core/support'
import { isBuilt, type DiskRef } from './backend.ts'
import { FALLBACK_DISK, STORAGE_CONFIG } from './config.ts'
import type { StorageDriver } from './contract.ts'
import { localDisk } from './drivers/local.ts'
import { published } from './drivers/published.ts'
import { disksKey, storageKey, StorageManager } from './manager.ts'

/** Makes the `Storage` facade work, on the disks of `config.storage`. */
export class StorageServiceProvider extends ServiceProvider {
  static {
    brand(this, '@facade/storage:StorageServiceProvider')
  }

  override register(): void {
    declareConfig(this.app, 'storage', STORAGE_CONFIG)
    const disks = new DriverManager<StorageDriver, StorageDriver>(this.app, {
      section: 'storage',
      collection: 'disks',
      fallback: { name: FALLBACK_DISK, factory: localDisk({ root: 'storage' }) },
      wrap: published,
    })
    this.app.instance(disksKey, disks)
    const driver = (disk: DiskRef) => (isBuilt(disk) ? disks.open(disk) : disks.get(disk))
    this.app.singleton(storageKey, () => new StorageManager({ driver }))
    nameService(this.app, 'storage', storageKey)
  }
}
