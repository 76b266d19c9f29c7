import { FacadeCallError } from '@facade/core'
import { currentApp, optionalService, replacementOf, show } from '@facade/core/support'
import type { StorageDriver } from './contract.ts'
import { FakeDriver } from './drivers/fake.ts'
import { invalidArgument } from './errors.ts'
import { currentDriver, disksKey, FALLBACK_DISK, openerOf, storageKey, StorageManager } from './manager.ts'
import { settingsOf } from './settings.ts'

/** One call of `fake()`. Later calls point to earlier ones and never change them, so a test cannot alter its suite's. */
class FakedDisk {
  readonly earlier: FakedDisk | undefined
  readonly #requested: string | undefined
  readonly #keptIn: ((name: string) => string) | undefined
  #driver: FakeDriver | undefined
  #isOver = false

  constructor(requested: string | undefined, keptIn?: (name: string) => string) {
    if (requested !== undefined && typeof requested !== 'string')
      throw invalidArgument(`Give the name of one disk, not ${show(requested)}. Call it again for another.`)
    resolveName(requested)
    this.#requested = requested
    this.#keptIn = keptIn
    this.earlier = fakedDisks.get(replacementOf(storageKey) as object)
  }

  /** The default disk is looked up each time, since the application may be made after the fake. */
  standsFor(name: string): boolean {
    return !this.#isOver && (this.#requested ?? resolveName(undefined)) === name
  }

  driver(): FakeDriver {
    if (this.#isOver)
      throw new FacadeCallError('E_NOT_FAKED', 'This fake disk has been restored. Call Storage.fake() again.')
    if (this.#driver) return this.#driver
    const name = resolveName(this.#requested)
    const configured = Object(currentApp()?.config.get('storage.disks')) as Record<string, unknown>
    return (this.#driver = new FakeDriver(name, settingsOf(configured[name]), this.#keptIn?.(name)))
  }

  end(): void {
    this.#isOver = true
    this.#driver?.discard()
  }
}

const fakedDisks = new WeakMap<object, FakedDisk>()

/** With an application, a name that its config lacks is refused here too. */
function resolveName(requested: string | undefined): string {
  return optionalService(disksKey)?.resolveName(requested) ?? requested ?? FALLBACK_DISK
}

/** What replaces the service: the faked disks, and the real ones for all other names. */
export function fakeStorage(
  actual: () => StorageManager,
  name?: string,
  keptIn?: (name: string) => string,
): StorageManager {
  const newest = new FakedDisk(name, keptIn)
  const manager = new StorageManager((requested): StorageDriver => {
    const wanted = resolveName(requested)
    let faked: FakedDisk | undefined = newest
    while (faked && !faked.standsFor(wanted)) faked = faked.earlier
    if (faked) return faked.driver()
    const open = currentApp() && openerOf(actual())
    if (open) return open(requested)
    throw new FacadeCallError(
      'E_NOT_FAKED',
      `The disk ${show(wanted)} is not faked, and no application provides it. Call Storage.fake(${show(wanted)}) too.`,
    )
  })
  fakedDisks.set(manager, newest)
  return Object.assign(manager, { [Symbol.dispose]: () => newest.end() })
}

/**
 * What a test gets back. On the replacement itself `put` has to mean the default disk, which may be real.
 * On this, it means the disk that was faked.
 */
export function handleFor(replacement: StorageManager): StorageManager & Disposable {
  const faked = fakedDisks.get(replacement)!
  const open = (name: string | undefined) => currentDriver(replacement, name)
  return Object.assign(new StorageManager(open, () => faked.driver()), {
    [Symbol.dispose]: () => (replacement as StorageManager & Disposable)[Symbol.dispose](),
  })
}
