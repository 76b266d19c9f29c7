import { applicationClosedError, type Application } from '../../runtime/application/application.ts'
import { activeDependencies, BuildDependencies } from '../../runtime/container/build-dependencies.ts'
import { findCached, addCached, type CachedInstance } from '../../runtime/container/instances.ts'
import { withoutContext } from '../../runtime/context/context.ts'
import { brand } from '../../runtime/copies/brand.ts'
import { ConfigError, messageOf } from '../../runtime/errors.ts'
import { warnOnce } from '../../runtime/logging/warn-once.ts'
import { unlessBlank } from '../../runtime/options/settings.ts'
import { runtime } from '../../runtime/state.ts'
import { isPlainObject, isThenable, show } from '../../runtime/values.ts'

/** What any driver may have, besides the methods of its service. */
export interface Driver {
  /** Resolves if the driver can do its work. `app.health()` calls it. */
  ping?(): Promise<unknown>
  /** Releases what the driver opened, within a bounded time. `app.shutdown()` calls it. */
  close?(): void | Promise<void>
}

export interface DriverContext {
  readonly app: Application
  /** The driver's name in the config. */
  readonly name: string
}

/** What config holds for each driver, such as `redisStore({ url })`. It is called on first use. */
export type DriverFactory<D> = (context: DriverContext) => D

export interface DriverManagerOptions<D, Service> {
  /** The config section, which also names the health check: `'cache'`. */
  section: string
  /** The key in that section that holds the drivers: `'stores'`. */
  collection: string
  /** The driver that exists without any config, and its name. */
  fallback: { name: string; factory: DriverFactory<D> }
  /** Builds the rich API over a new driver. */
  wrap(driver: D, name: string): Service
}

/** Like a singleton, a driver that was built from a test's fake is seen only by that test. */
interface Entry<Service> extends CachedInstance {
  readonly value: Driver
  readonly service: Service
}

/**
 * The named drivers of one service: read from config, built on first use, checked by `app.health()` and
 * closed at shutdown. Make one in a provider's `register()`.
 *
 * @example
 * const stores = new DriverManager(this.app, {
 *   section: 'cache',
 *   collection: 'stores',
 *   fallback: { name: 'memory', factory: memoryStore() },
 *   wrap: (store) => new CacheRepository(store),
 * })
 */
export class DriverManager<D extends Driver, Service> {
  static {
    brand(this, '@facade/core:DriverManager')
  }

  readonly #app: Application
  readonly #options: DriverManagerOptions<D, Service>
  readonly #drivers = new Set<D>()
  readonly #entries = new WeakMap<DriverFactory<D>, Map<string, Entry<Service>[]>>()
  /** Saves reading the config on every call. It holds while no test has overrides, and nothing has changed. */
  readonly #known = new Map<string, Entry<Service>>()
  #default: Entry<Service> | undefined
  #revision = -1
  #closed = false

  constructor(app: Application, options: DriverManagerOptions<D, Service>) {
    this.#app = app
    this.#options = options
    app.addHealthCheck(options.section, () => this.#entry(undefined).value.ping?.())
    const closeAtShutdown = () => app.terminating(() => this.#close(), `closing the ${options.section}`)
    if (app.hotReload) app.hotReload.keep(closeAtShutdown)
    else closeAtShutdown()
    app.bootChecks.push(() => this.#warnOfUnknownDefault())
  }

  /** The service over the named driver, or over the default one. */
  get(name?: string): Service {
    if (this.#revision === runtime.revision && runtime.trackedBuilds === 0) {
      const known = name === undefined ? this.#default : this.#known.get(name)
      if (known) return known.service
    }
    return this.#remember(name).service
  }

  /** The name that `get` would use, or its error, without building a driver. Fakes ask this. */
  resolveName(name = this.#defaultName()): string {
    this.#factoryOf(name)
    return name
  }

  /** A warning and no error, because a process that never uses this service runs well. */
  #warnOfUnknownDefault(): void {
    const { section } = this.#options
    if (unlessBlank(this.#app.config.get(`${section}.default`)) === undefined) return
    try {
      this.resolveName()
    } catch (error) {
      warnOnce(`Every use of config.${section}.default will fail. ${messageOf(error)}`)
    }
  }

  #remember(name: string | undefined): Entry<Service> {
    const entry = this.#entry(name)
    if (this.#revision !== runtime.revision) {
      this.#known.clear()
      this.#default = undefined
      this.#revision = runtime.revision
    }
    if (runtime.overrideCount > 0) return entry
    if (name === undefined) this.#default = entry
    else this.#known.set(name, entry)
    return entry
  }

  #entry(name = this.#defaultName()): Entry<Service> {
    if (this.#closed) throw applicationClosedError(`use the ${this.#options.section}`, this.#app)
    const factory = this.#factoryOf(name)
    const byName = this.#entries.get(factory) ?? new Map<string, Entry<Service>[]>()
    const instances = byName.get(name) ?? []
    this.#entries.set(factory, byName.set(name, instances))
    const entry = findCached(instances)
    if (entry) activeDependencies()?.include(entry.dependencies)
    return entry ?? this.#build(name, factory, instances)
  }

  #build(name: string, factory: DriverFactory<D>, instances: Entry<Service>[]): Entry<Service> {
    const dependencies = new BuildDependencies()
    const open = () => dependencies.track(() => this.#open(name, factory))
    const driver = this.#app.hotReload?.driver(`${this.#options.section}.${name}`, factory, open) ?? open()
    const entry = { value: driver, dependencies, service: this.#options.wrap(driver, name) }
    addCached(instances, entry)
    if (dependencies.usesScope) {
      const { section, collection } = this.#options
      warnOnce(
        `config.${section}.${collection}.${name} was built from a scoped binding, and shares that request's instance ` +
          'with all others. Resolve the binding when it is used.',
      )
    }
    return entry
  }

  #open(name: string, factory: DriverFactory<D>): D {
    // Its timers and connections outlive the request that uses it first.
    const driver = withoutContext(() => factory({ app: this.#app, name }))
    // Catches `redis: redisStore`, whose result is a factory, and an async factory.
    if (typeof driver !== 'object' || driver === null || isThenable(driver)) throw this.#notADriver(name)
    this.#drivers.add(driver)
    return driver
  }

  /** The configured default, or else the only configured driver, or else the fallback. */
  #defaultName(): string {
    const { section, collection, fallback } = this.#options
    const chosen = unlessBlank(this.#app.config.get(`${section}.default`))
    if (typeof chosen === 'string') return chosen
    const names = Object.keys(this.#configured())
    if (chosen === undefined && names.length <= 1) return names[0] ?? fallback.name
    throw new ConfigError(
      'E_CONFIG_INVALID',
      `Set config.${section}.default to the name of one of the ${collection}: ${this.#listNames()}.`,
    )
  }

  #listNames(): string {
    return [...new Set([...Object.keys(this.#configured()), this.#options.fallback.name])]
      .map(show)
      .join(', ')
  }

  #configured(): Record<string, unknown> {
    const path = `${this.#options.section}.${this.#options.collection}`
    const configured = this.#app.config.get(path, {})
    if (isPlainObject(configured)) return configured
    throw new ConfigError('E_CONFIG_INVALID', `config.${path} must be an object of drivers by name.`)
  }

  #factoryOf(name: string): DriverFactory<D> {
    const { section, collection, fallback } = this.#options
    const configured = this.#configured()
    if (!Object.hasOwn(configured, name) || configured[name] === undefined) {
      if (name === fallback.name) return fallback.factory
      throw new ConfigError(
        'E_DRIVER_UNKNOWN',
        `config.${section}.${collection} has no ${show(name)}. Add it, or use one of: ${this.#listNames()}.`,
      )
    }
    if (typeof configured[name] !== 'function') throw this.#notADriver(name)
    return configured[name] as DriverFactory<D>
  }

  /** The value is not shown: it may be a URL with a password. */
  #notADriver(name: string): ConfigError {
    const { section, collection } = this.#options
    return new ConfigError(
      'E_CONFIG_INVALID',
      `config.${section}.${collection}.${name} is not a driver. Call a driver's function there, as the docs of ${section} show, ` +
        'or give a synchronous function that returns your own.',
    )
  }

  async #close(): Promise<void> {
    this.#closed = true
    runtime.revision++
    const results = await Promise.allSettled([...this.#drivers].map(async (driver) => driver.close?.()))
    const failure = results.find((result) => result.status === 'rejected')
    if (failure) throw failure.reason
  }
}
