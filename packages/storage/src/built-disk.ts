import type { BuiltDriver } from '@facade/core/support'
import type { StorageDriver } from './contract.ts'
import { Disk } from './disk.ts'

/** A disk from `Storage.build()`. Close it when you are done with it, or else `app.shutdown()` does. */
export class BuiltDisk extends Disk implements AsyncDisposable {
  readonly #built: BuiltDriver<StorageDriver>

  /** @internal */
  constructor(driver: () => StorageDriver, built: BuiltDriver<StorageDriver>) {
    super(driver, built)
    this.#built = built
  }

  /** Closes the disk's connections. Await its calls first: any later one throws. */
  async close(): Promise<void> {
    // What a spy returns for `build()` has this prototype, and nothing to close.
    if (#built in this) await this.#built.close()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}
