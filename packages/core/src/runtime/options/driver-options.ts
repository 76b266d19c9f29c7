import { warnOfUnknownOptions, type KnownOptions } from './known-options.ts'

/** A registered symbol, so that a factory from another copy of core is recognised. */
const WARN = Symbol.for('facade.driver.warnOfUnknownOptions')

/**
 * Makes a driver's factory warn of unknown options. A config is written before there is a log, so the warning waits
 * until the application starts, or else until the driver is built.
 *
 * @example
 * return withKnownOptions(options, STORE_OPTIONS, () => new Store(options))
 */
export function withKnownOptions<Context, D>(
  options: unknown,
  known: KnownOptions,
  factory: (context: Context) => D,
): (context: Context) => D {
  const warn = () => warnOfUnknownOptions(options, known)
  const warningFactory = (context: Context) => {
    warn()
    return factory(context)
  }
  return Object.assign(warningFactory, { [WARN]: warn })
}

export function warnOfDriverOptions(factory: unknown): void {
  if (typeof factory === 'function') (factory as { [WARN]?: () => void })[WARN]?.()
}
