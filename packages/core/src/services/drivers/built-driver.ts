import { brand } from '../../runtime/copies/brand.ts'
import { ApplicationError, invalidArgument } from '../../runtime/errors.ts'
import { warnOfDriverOptions } from '../../runtime/options/driver-options.ts'
import type { Driver, DriverFactory } from './driver-manager.ts'

/**
 * A driver that is not in the config, such as a tenant's. `DriverManager.open` opens it on first use, so a fake
 * needs neither it nor an application. Its owner closes it, or else the shutdown does.
 *
 * @example
 * const built = new BuiltDriver(factory, 'Sms.build()')
 * await gateways.open(built).send(text)
 * await built.close()
 */
export class BuiltDriver<D extends Driver> {
  static {
    brand(this, '@facade/core:BuiltDriver')
  }

  /** What the factory, the channels and error messages have in place of a name from the config. */
  static readonly NAME = '(built)'

  /** @internal */
  readonly factory: DriverFactory<D>
  /** @internal */
  readonly builtBy: string
  /** @internal Set by the manager that opens it. */
  release: (() => Promise<void>) | undefined
  #closing: Promise<void> | undefined

  /** `builtBy` is the user's call, as errors name it. */
  constructor(factory: DriverFactory<D>, builtBy: string) {
    this.factory = factory
    this.builtBy = builtBy
    if (typeof factory !== 'function') throw notAFactoryError(builtBy)
    warnOfDriverOptions(factory)
  }

  /** For a fake, which must refuse what `DriverManager.open` refuses. */
  throwIfClosed(): void {
    if (!this.#closing) return
    throw new ApplicationError(
      'E_DRIVER_CLOSED',
      `What ${this.builtBy} returned has been closed. Await its work before close(), or build another.`,
    )
  }

  /** Closes the driver, if it was opened. A second call waits for the first. */
  close(): Promise<void> {
    return (this.#closing ??= this.release?.() ?? Promise.resolve())
  }
}

/** The value is not shown: it may hold a password. */
export function notAFactoryError(builtBy: string): Error {
  return invalidArgument(
    `${builtBy} takes a driver as the config does. Call a driver's function with its options, and pass the result.`,
  )
}
