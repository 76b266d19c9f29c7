import { FacadeCallError } from '@facade/core'
import { processWide, show } from '@facade/core/support'
import { isBuilt, type DiskRef } from '../backend.ts'
import type { StorageDriver } from '../contract.ts'
import type { Disk } from '../disk.ts'

const fakeDisks = processWide('@facade/storage:fakes', () => new WeakMap<StorageDriver, Disk>())

/**
 * Makes every disk that is on `driver` forward its assertions to `fake`, which overrides them. A disk may be
 * taken before it is faked, so its class cannot tell whether it is.
 */
export function forwardAssertions(driver: StorageDriver, fake: Disk): void {
  fakeDisks.set(driver, fake)
}

export function requireFake(driver: StorageDriver, disk: DiskRef, assertion: string): Disk {
  const fake = fakeDisks.get(driver)
  if (fake) return fake
  const name = typeof disk === 'string' ? show(disk) : ''
  const subject = isBuilt(disk) ? 'built disk' : name ? `disk ${name}` : 'default disk'
  throw new FacadeCallError(
    'E_NOT_FAKED',
    `${assertion}() needs a fake, and the ${subject} is real. ` +
      `Call Storage.fake(${name}) first, before the code under test runs.`,
  )
}
