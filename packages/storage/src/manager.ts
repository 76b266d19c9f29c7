import { token, type DriverFactory } from '@facade/core'
import { followFake, type DriverManager } from '@facade/core/support'
import type { StorageDriver } from './contract.ts'
import { Disk } from './disk.ts'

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

export const storageKey = token.for<StorageManager>('storage', {
  hint: "Add StorageServiceProvider, from '@facade/storage', to the providers of createApp().",
})
export const disksKey = token.for<DriverManager<StorageDriver, StorageDriver>>('storage.disks')

type OpenDisk = (name: string | undefined) => StorageDriver

/** Kept off the class, whose members all show on the facade. */
const openers = new WeakMap<object, OpenDisk>()

/** How a manager finds its own disks, whatever has replaced it. */
export function openerOf(manager: unknown): OpenDisk | undefined {
  return openers.get(manager as object)
}

/** A disk may be kept from before a fake, or for longer than one, and follows the change. */
export function currentDriver(takenFrom: StorageManager, name: string | undefined): StorageDriver {
  return (openerOf(followFake(storageKey, takenFrom)) ?? openerOf(takenFrom)!)(name)
}

/** What the `Storage` facade stands for: the default disk, and the way to the others. */
export class StorageManager extends Disk {
  /** @internal `pinned` stands in for the default disk. */
  constructor(open: OpenDisk, pinned?: () => StorageDriver) {
    super(pinned ?? (() => currentDriver(this, undefined)))
    openers.set(this, open)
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
}
