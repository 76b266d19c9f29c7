import type { Application } from '../../runtime/application/application.ts'
import { ConfigError, messageOf } from '../../runtime/errors.ts'
import { warnOnce } from '../../runtime/logging/warn-once.ts'
import { unlessBlank } from '../../runtime/options/settings.ts'
import { isPlainObject, show } from '../../runtime/values.ts'
import type { DriverFactory, DriverManagerOptions } from './driver-manager.ts'

/** Reads one service's drivers from the config, and says which of them is the default. */
export class DriverConfig<D> {
  readonly #app: Application
  readonly #fallback: { name: string; factory: DriverFactory<D> }
  readonly #collection: string
  readonly #driversPath: string
  readonly #defaultPath: string
  /** The drivers that the application came with. One that `Config.set` adds, such as a tenant's, is not among them. */
  readonly #originalNames: readonly string[]
  #namesAtBoot: readonly string[] = []

  constructor(app: Application, { section, collection, fallback }: DriverManagerOptions<D, unknown>) {
    this.#app = app
    this.#fallback = fallback
    this.#collection = collection
    this.#driversPath = `${section}.${collection}`
    this.#defaultPath = `${section}.default`
    this.#originalNames = this.#names()
    app.bootChecks.push(() => {
      this.#namesAtBoot = this.#names()
      this.#warnOfUnknownDefault()
    })
  }

  /** The configured default, or else the only driver that the application came with, or else the fallback. */
  defaultName(): string {
    const chosen = this.#chosenDefault()
    if (typeof chosen === 'string') return chosen
    const names = Object.keys(this.#configured())
    const candidates = this.#candidatesAmong(names)
    if (chosen !== undefined || candidates.length > 1) {
      throw new ConfigError(
        'E_CONFIG_INVALID',
        `Set config.${this.#defaultPath} to the name of one of the ${this.#collection}: ${this.#listNames()}.`,
      )
    }
    if (this.#originalNames.length === 0 && names.some((name) => name !== this.#fallback.name))
      this.#warnOfAddedDrivers(candidates[0])
    return candidates[0] ?? this.#fallback.name
  }

  factoryOf(name: string): DriverFactory<D> {
    const configured = this.#configured()
    if (!Object.hasOwn(configured, name) || configured[name] === undefined) {
      if (name === this.#fallback.name) return this.#fallback.factory
      throw new ConfigError(
        'E_DRIVER_UNKNOWN',
        `config.${this.#driversPath} has no ${show(name)}. Add it, or use one of: ${this.#listNames()}.`,
      )
    }
    if (typeof configured[name] !== 'function') throw this.notADriverError(name)
    return configured[name] as DriverFactory<D>
  }

  /** The value is not shown: it may be a URL with a password. */
  notADriverError(name: string): ConfigError {
    return new ConfigError(
      'E_CONFIG_INVALID',
      `config.${this.#driversPath}.${name} is not a driver. Call a driver's function there, as the docs show, ` +
        'or give a synchronous function that returns your own.',
    )
  }

  /** The drivers that can be the default when the config names none. */
  #candidatesAmong(names: readonly string[]): readonly string[] {
    // Providers may supply the drivers of a config that has none.
    if (this.#originalNames.length === 0 && this.#app.state === 'starting') return names
    const original = this.#originalNames.length > 0 ? this.#originalNames : this.#namesAtBoot
    const remaining = original.filter((name) => names.includes(name))
    const wereAllReplaced = original.length > 0 && remaining.length === 0
    return wereAllReplaced ? names : remaining
  }

  #warnOfAddedDrivers(addedAtBoot: string | undefined): void {
    const outcome =
      addedAtBoot === undefined
        ? `The default is still ${show(this.#fallback.name)}`
        : `${show(addedAtBoot)} is the default only because no other was added while the application started`
    warnOnce(
      `Config.set() has added to config.${this.#driversPath}. ${outcome}. ` +
        `Set config.${this.#defaultPath} to the one that you mean.`,
    )
  }

  /** An unknown default is a warning and no error, because a process that never uses this service still works. */
  #warnOfUnknownDefault(): void {
    if (this.#chosenDefault() === undefined) return
    try {
      this.factoryOf(this.defaultName())
    } catch (error) {
      warnOnce(`Every use of config.${this.#defaultPath} will fail. ${messageOf(error)}`)
    }
  }

  #chosenDefault(): unknown {
    return unlessBlank(this.#app.config.get(this.#defaultPath))
  }

  #listNames(): string {
    return [...new Set([...this.#names(), this.#fallback.name])].map(show).join(', ')
  }

  /**
   * The names of the configured drivers. It never throws, so that a malformed section fails only the calls that use it.
   */
  #names(): string[] {
    const configured = this.#app.config.get(this.#driversPath)
    return isPlainObject(configured) ? Object.keys(configured) : []
  }

  #configured(): Record<string, unknown> {
    const configured = this.#app.config.get(this.#driversPath, {})
    if (isPlainObject(configured)) return configured
    throw new ConfigError(
      'E_CONFIG_INVALID',
      `config.${this.#driversPath} must be an object of drivers by name.`,
    )
  }
}
