import type { DriverFactory } from '@facade/core'
import type { StorageDriver } from '../contract.ts'
import { defineDisk, trimmed, visibilityOf } from './define-disk.ts'
import { LocalDriver } from './local/driver.ts'
import { LOCAL_DISK_OPTIONS, type LocalDiskOptions } from './local/options.ts'

/**
 * A disk in a directory of this machine.
 *
 * @example
 * disks: { local: localDisk({ root: 'storage', url: '/files', signingKey: process.env.STORAGE_KEY }) }
 */
export function localDisk(options: LocalDiskOptions): DriverFactory<StorageDriver> {
  const settings = {
    location: JSON.stringify(['local', options?.root]),
    url: trimmed(options?.url),
    visibility: visibilityOf(options?.visibility),
    storedAttributes: [],
  }
  return defineDisk(options, LOCAL_DISK_OPTIONS, settings, (name, invalid) => {
    if (typeof options?.root !== 'string' || options.root === '')
      throw invalid("needs a root, as in localDisk({ root: 'storage' }).")
    return new LocalDriver(name, {
      ...options,
      root: options.root,
      url: settings.url,
      visibility: settings.visibility,
    })
  })
}
