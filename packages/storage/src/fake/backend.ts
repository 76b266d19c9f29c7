import { FacadeCallError } from '@facade/core'
import {
  brand,
  BuiltDriver,
  currentApp,
  invalidArgument,
  optionalService,
  replacementOf,
  show,
} from '@facade/core/support'
import { isBuilt, type DiskRef, type StorageBackend } from '../backend.ts'
import { FALLBACK_DISK } from '../config.ts'
import type { StorageDriver } from '../contract.ts'
import { settingsOf, type DiskSettings } from '../drivers/define-disk.ts'
import { backendOf, disksKey, storageKey, StorageManager } from '../manager.ts'
import { FakeDisk } from './disk.ts'
import { FakeDriver } from './driver.ts'
import { forwardAssertions } from './forwarding.ts'

/**
 * The backend of one call of `Storage.fake()`. It fakes one configured disk and every built one, and leaves the
 * others to earlier fakes or to the application. It never changes an earlier fake, so a test cannot alter its suite's.
 *
 * What it needs of an earlier fake is not `#private`, because another copy of this package may have made that.
 */
export class FakeBackend implements StorageBackend {
  static {
    brand(this, '@facade/storage:FakeBackend')
  }

  /** What replaces the service. Its own methods act on the default disk, which may be real. */
  readonly replacement = Object.assign(new StorageManager(this), { [Symbol.dispose]: () => this.#restore() })
  /** What the test gets back. Its own methods act on the disk that was faked. */
  readonly disk = new FakeDisk(this.replacement, () => this.#driverToAssertOn())
  /** The disks that were asked for and are not faked, which a failed assertion names. */
  readonly realDisksUsed = new Set<string>()
  readonly #actual: () => StorageManager
  readonly #name: string | undefined
  readonly #keptIn: ((name: string) => string) | undefined
  readonly #earlier: FakeBackend | undefined
  /** By location, so that a tenant's disk has the same files each time that it is built. */
  readonly #builtDrivers = new Map<unknown, FakeDriver>()
  #driver: FakeDriver | undefined
  #isRestored = false

  constructor(actual: () => StorageManager, name: string | undefined, keptIn?: (name: string) => string) {
    if (name !== undefined && typeof name !== 'string')
      throw invalidArgument(`Give the name of one disk, not ${show(name)}. Call it again for another.`)
    // An unknown name fails here, and not at the disk's first use.
    resolveName(name)
    this.#actual = actual
    this.#name = name
    this.#keptIn = keptIn
    const earlier = backendOf(replacementOf(storageKey))
    this.#earlier = earlier instanceof FakeBackend ? earlier : undefined
  }

  driver(requested: DiskRef): StorageDriver {
    if (isBuilt(requested)) return this.#builtDriver(requested)
    const name = resolveName(requested)
    // Only work that has outlived its test reaches a fake that is restored. What it writes is thrown away.
    const fake = this.newestFakeOf(name, this.#isRestored)
    if (fake) return fake.fakeDriver()
    this.realDisksUsed.add(name)
    const real = currentApp() && backendOf(this.#actual())
    if (real) return real.driver(requested)
    throw new FacadeCallError(
      'E_NOT_FAKED',
      `The disk ${show(name)} is not faked, and no application provides it. Call Storage.fake(${show(name)}) too.`,
    )
  }

  newestFakeOf(name: string, orRestored: boolean): FakeBackend | undefined {
    // The default disk is looked up each time, since the application may be made after the fake.
    if ((orRestored || !this.#isRestored) && (this.#name ?? resolveName(undefined)) === name) return this
    return this.#earlier?.newestFakeOf(name, orRestored)
  }

  fakeDriver(): FakeDriver {
    return (this.#driver ??= this.#createDriver())
  }

  #createDriver(): FakeDriver {
    const name = resolveName(this.#name)
    const driver = new FakeDriver(name, configuredSettings(name), this.#keptIn?.(name))
    forwardAssertions(driver, this.disk)
    if (this.#isRestored) driver.discard()
    return driver
  }

  #builtDriver(built: BuiltDriver<StorageDriver>): FakeDriver {
    built.throwIfClosed()
    const settings = settingsOf(built.factory)
    const location = settings.location ?? built.factory
    const known = this.#builtDrivers.get(location)
    if (known) return known
    const driver = new FakeDriver(BuiltDriver.NAME, settings, undefined)
    forwardAssertions(driver, new FakeDisk(this.replacement, () => driver))
    this.#builtDrivers.set(location, driver)
    if (this.#isRestored) driver.discard()
    return driver
  }

  #driverToAssertOn(): FakeDriver {
    if (this.#isRestored)
      throw new FacadeCallError('E_NOT_FAKED', 'This fake disk has been restored. Call Storage.fake() again.')
    return this.fakeDriver()
  }

  #restore(): void {
    this.#isRestored = true
    this.#driver?.discard()
    for (const driver of this.#builtDrivers.values()) driver.discard()
  }
}

/** With an application, a name that its config lacks is refused here too. */
function resolveName(requested: string | undefined): string {
  return optionalService(disksKey)?.resolveName(requested) ?? requested ?? FALLBACK_DISK
}

function configuredSettings(name: string): DiskSettings {
  const factory = (Object(currentApp()?.config.get('storage.disks')) as Record<string, unknown>)[name]
  const isFallbackDisk = factory === undefined && optionalService(disksKey) !== undefined
  return isFallbackDisk ? { storedAttributes: [] } : settingsOf(factory)
}
