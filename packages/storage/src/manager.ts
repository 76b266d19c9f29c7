import { token, type DriverFactory } from '@facade/core'
import { BuiltDriver, followFake, followMocks, processWide, type DriverManager } from '@facade/core/support'
import type { DiskRef, StorageBackend } from './backend.ts'
import { BuiltDisk } from './built-disk.ts'
import type { StorageDriver } from './contract.ts'
import { Disk } from './disk.ts'

export const storageKey = token.for<StorageManager>('storage', {
  hint: "Add StorageServiceProvider, from '@facade/storage', to the providers of createApp().",
})
export const disksKey = token.for<DriverManager<StorageDriver, StorageDriver>>('storage.disks')

/** Kept off the class, whose members all show on the facade. */
const backends = processWide('@facade/storage:backends', () => new WeakMap<object, StorageBackend>())

/** A manager's own backend, even while a fake replaces it. Anything else, such as a user's swap, has none. */
export function backendOf(manager: unknown): StorageBackend | undefined {
  return backends.get(manager as object)
}

/** Looked up on each call, because a disk may be kept from before a fake, or for longer than one. */
export function currentDriver(takenFrom: StorageManager, disk: DiskRef): StorageDriver {
  return (backendOf(followFake(storageKey, takenFrom)) ?? backendOf(takenFrom)!).driver(disk)
}

/** The service behind the `Storage` facade: the default disk, and access to the others by name. */
export class StorageManager extends Disk {
  static {
    followMocks(storageKey, [
      { Class: this, derives: { disk: Disk, build: BuiltDisk } },
      { Class: Disk, clone: Disk.clone },
    ])
  }

  /** @internal With `ownDriver`, the manager's own methods use that driver and not the default disk's. */
  constructor(backend: StorageBackend, ownDriver?: () => StorageDriver) {
    super(ownDriver ?? (() => currentDriver(this, undefined)))
    backends.set(this, backend)
  }

  /**
   * A disk of `config.storage.disks`.
   *
   * @example
   * await Storage.disk('avatars').put('1.png', bytes)
   */
  disk(name?: string): Disk {
    return new Disk(() => currentDriver(this, name), name)
  }

  /**
   * A disk that is not in the config, such as a tenant's. It connects on first use. Any `Storage.fake()` fakes it.
   *
   * @example
   * await using disk = Storage.build(s3Disk(tenant.bucket))
   * await disk.put('exports/orders.csv', csv)
   */
  build(driver: DriverFactory<StorageDriver>): BuiltDisk {
    const built = new BuiltDriver(driver, 'Storage.build()')
    return new BuiltDisk(() => currentDriver(this, built), built)
  }
}
