import { applicationClosedError, type Application } from '../../runtime/application/application.ts'
import { activeDependencies, BuildDependencies } from '../../runtime/container/build-dependencies.ts'
import { findCached, addCached, type CachedInstance } from '../../runtime/container/instances.ts'
import { withoutContext } from '../../runtime/context/context.ts'
import { brand } from '../../runtime/copies/brand.ts'
import { replacementOf } from '../../runtime/facade/services.ts'
import { warnOnce } from '../../runtime/logging/warn-once.ts'
import { runtime } from '../../runtime/state.ts'
import { isThenable } from '../../runtime/values.ts'
import { BuiltDriver, notAFactoryError } from './built-driver.ts'
import { DriverConfig } from './driver-config.ts'

/** What any driver may have, besides the methods of its service. */
export interface Driver {
  /** Resolves if the driver can do its work. `app.health()` calls it. */
  ping?(): Promise<unknown>
  /** Releases what the driver opened, within a bounded time. `app.shutdown()` calls it. */
  close?(): void | Promise<void>
}

export interface DriverContext {
  readonly app: Application
  /** The driver's name in the config, or `'(built)'` for one that is not in it. */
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
  readonly #config: DriverConfig<D>
  readonly #drivers = new Set<D>()
  /** The built drivers that are open, or still closing. */
  readonly #built = new Map<BuiltDriver<D>, { driver: D; service?: Service }>()
  readonly #entries = new WeakMap<DriverFactory<D>, Map<string, Entry<Service>[]>>()
  /**
   * A cache that saves reading the config on every call. It is used only while no test has overrides, and until the
   * next change.
   */
  readonly #known = new Map<string, Entry<Service>>()
  #default: Entry<Service> | undefined
  #revision = -1
  #closed = false

  constructor(app: Application, options: DriverManagerOptions<D, Service>) {
    this.#app = app
    this.#options = options
    this.#config = new DriverConfig(app, options)
    // A service has its section's name in the container. One that a test has faked is healthy, and is not contacted.
    app.addHealthCheck(options.section, () =>
      replacementOf(options.section) ? undefined : this.#entry(undefined).value.ping?.(),
    )
    const closeAtShutdown = () => app.terminating(() => this.#close(), `closing the ${options.section}`)
    if (app.hotReload) app.hotReload.keep(closeAtShutdown)
    else closeAtShutdown()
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
  resolveName(name = this.#config.defaultName()): string {
    this.#config.factoryOf(name)
    return name
  }

  /** The service over a driver that is not in the config. The first call opens the driver. */
  open(built: BuiltDriver<D>): Service {
    this.#throwIfClosed()
    built.throwIfClosed()
    const opened = this.#built.get(built) ?? this.#openBuilt(built)
    return (opened.service ??= this.#options.wrap(opened.driver, BuiltDriver.NAME))
  }

  #openBuilt(built: BuiltDriver<D>): { driver: D; service?: Service } {
    const driver = this.#create(BuiltDriver.NAME, built.factory)
    if (!driver) throw notAFactoryError(built.builtBy)
    const opened = { driver }
    this.#built.set(built, opened)
    built.release = () => closeDriver(driver).finally(() => this.#built.delete(built))
    return opened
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

  #entry(name = this.#config.defaultName()): Entry<Service> {
    this.#throwIfClosed()
    const factory = this.#config.factoryOf(name)
    const byName = this.#entries.get(factory) ?? new Map<string, Entry<Service>[]>()
    const instances = byName.get(name) ?? []
    this.#entries.set(factory, byName.set(name, instances))
    const entry = findCached(instances)
    if (entry) activeDependencies()?.include(entry.dependencies)
    return entry ?? this.#build(name, factory, instances)
  }

  #build(name: string, factory: DriverFactory<D>, instances: Entry<Service>[]): Entry<Service> {
    const dependencies = new BuildDependencies()
    const open = () => dependencies.track(() => this.#openNamed(name, factory))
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

  #openNamed(name: string, factory: DriverFactory<D>): D {
    const driver = this.#create(name, factory)
    if (!driver) throw this.#config.notADriverError(name)
    this.#drivers.add(driver)
    return driver
  }

  /** `undefined` if the factory gives no driver: it is async, or is `redisStore` itself, which gives a factory. */
  #create(name: string, factory: DriverFactory<D>): D | undefined {
    // A driver's timers and connections outlive the request that uses it first.
    const driver = withoutContext(() => factory({ app: this.#app, name }))
    return typeof driver !== 'object' || driver === null || isThenable(driver) ? undefined : driver
  }

  #throwIfClosed(): void {
    if (this.#closed) throw applicationClosedError(`use the ${this.#options.section}`, this.#app)
  }

  async #close(): Promise<void> {
    this.#closed = true
    runtime.revision++
    const results = await Promise.allSettled([
      ...[...this.#drivers].map(closeDriver),
      ...[...this.#built.keys()].map((built) => built.close()),
    ])
    const failure = results.find((result) => result.status === 'rejected')
    if (failure) throw failure.reason
  }
}

async function closeDriver(driver: Driver): Promise<void> {
  await driver.close?.()
}
