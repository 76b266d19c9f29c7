import { ConfigRepository } from '../config/repository.ts'
import type { AppConfig } from '../config/types.ts'
import { Container, nameService, resolverOf } from '../container/container.ts'
import { token } from '../container/key.ts'
import { withoutContext } from '../context/context.ts'
import { currentFields } from '../context/fields.ts'
import { ApplicationError } from '../errors.ts'
import type { Layer } from '../layers/layer.ts'
import { writableLayer } from '../layers/layers.ts'
import { report } from '../logging/logger.ts'
import { warnOnce } from '../logging/warn-once.ts'
import { knownOptions, warnOfUnknownOptions } from '../options/known-options.ts'
import { runtime, runWithState, type AsyncState } from '../state.ts'
import { startTimer } from '../time/clock.ts'
import { duration, toMilliseconds, type Duration, type DurationSetting } from '../time/duration.ts'
import { isPlainObject } from '../values.ts'
import { installAliases } from './aliases.ts'
import { endedOwnerHint, setCurrentApp } from './current.ts'
import { checkHealth, type HealthCheck, type HealthReport } from './health.ts'
import type { HotReload } from './hot-reload.ts'
import type { ProviderClass, ServiceProvider } from './provider.ts'
import { classOf, Providers } from './providers.ts'

export const appKey = token.for<Application>('app')
export const configKey = token.for<ConfigRepository>('config')

export interface AppOptions {
  /** Registered, then booted, in this order. */
  providers?: readonly ProviderClass[]
  config?: AppConfig
  /** Facades to put on `globalThis` until shutdown, by name. An existing global is never overwritten. */
  aliases?: Readonly<Record<string, unknown>>
}

interface ShutdownOptions {
  timeout?: DurationSetting
}

const APP_OPTIONS = knownOptions<AppOptions>('createApp()', { providers: true, config: true, aliases: true })
const HEALTH_OPTIONS = knownOptions<Required<Parameters<Application['health']>>[0]>('app.health()', {
  timeout: true,
})
const SHUTDOWN_OPTIONS = knownOptions<ShutdownOptions>('app.shutdown()', {
  timeout: true,
})

/**
 * Registers and boots the providers, and points the facades at the new application.
 *
 * @example
 * const app = await createApp({ providers: [CacheServiceProvider], config })
 * await Cache.put('greeting', 'hello')
 * await app.shutdown()
 */
export function createApp(options: AppOptions = {}): Promise<Application> {
  return Application.start(options)
}

/** The container plus a life cycle. Made by {@link createApp}. */
export class Application extends Container {
  readonly config: ConfigRepository
  /** @internal The test, suite or process that made it. */
  readonly layer: Layer = writableLayer('an application')
  /** @internal Settles when the start, or the latest reload, is over. */
  ready: Promise<Application> = Promise.resolve(this)
  /** @internal Set if `ensureApp` made it in development. */
  hotReload: HotReload | undefined
  /** @internal Checks of the config that run once the providers, which may still change it, have booted. */
  readonly bootChecks: (() => void)[] = []
  /** The application that the facades go back to if this one fails to start. */
  #previous = this.layer.app
  #providers = new Providers(this)
  readonly #healthChecks = new Map<string, HealthCheck>()
  readonly #terminating: { name: string; callback: () => unknown }[] = []
  #state: 'starting' | 'running' | 'stopping' | 'closed' = 'starting'
  #stopping: Promise<void> | undefined

  private constructor(config: AppConfig | undefined) {
    super()
    resolverOf(this).warn = warnOnce
    this.config = new ConfigRepository(config)
    this.#bindItself()
  }

  /** @internal */
  static async start(
    options: AppOptions,
    { hotReload, bootsLater }: { hotReload?: HotReload | undefined; bootsLater?: boolean } = {},
  ): Promise<Application> {
    const { providers = [], config, aliases = {} } = options
    const app = new Application(config)
    app.hotReload = hotReload
    app.terminating(installAliases(aliases))
    setCurrentApp(app, app.layer)
    if (app.layer.kind !== 'process') app.layer.cleanups.push(() => app.shutdown())
    return (app.ready = app.#orShutDown(() => {
      for (const Provider of providers) app.#providers.register(Provider)
      warnOfUnknownOptions(options, APP_OPTIONS)
      return bootsLater ? undefined : app.#boot()
    }))
  }

  /** @internal Boots an application that was started with `bootsLater`. */
  async boot(): Promise<void> {
    if (this.#state !== 'starting') throw applicationClosedError('boot', this)
    await this.#orShutDown(() => this.#boot())
  }

  /** @internal The first part of `shutdown`, which later reports its failures. */
  async drain(): Promise<void> {
    if (this.#state !== 'closed') this.#state = 'stopping'
    await this.run(() => this.#providers.drain())
  }

  /** @internal Stops the providers and starts those of `options` in their place. The drivers stay open. */
  reload({ providers = [], config, aliases = {} }: AppOptions): Promise<Application> {
    return this.#orShutDown(async () => {
      await this.#stopProviders((callback) => !this.hotReload!.isKept(callback))
      for (const { name, error } of this.#providers.shutdown.failures)
        report(`At a hot reload, ${name} failed.`, error)
      if (this.#state !== 'running') throw applicationClosedError('reload', this)

      this.#state = 'starting'
      this.#providers = new Providers(this)
      this.#healthChecks.clear()
      this.hotReload!.nextGeneration()
      this.config.replace(config)
      resolverOf(this).clear()
      this.#bindItself()
      this.terminating(installAliases(aliases))
      for (const Provider of providers) this.#providers.register(Provider)
      await this.#boot()
    })
  }

  /** Where the application is in its life cycle. Services still work while it is `'stopping'`. */
  get state(): 'starting' | 'running' | 'stopping' | 'closed' {
    return this.#state
  }

  /**
   * Adds a provider, unless one of its class is already there. After start-up it boots at once.
   *
   * @example
   * await app.register(new BillingServiceProvider(app, { currency: 'EUR' }))
   */
  register(provider: ProviderClass | ServiceProvider): Promise<void> {
    // Not async, so that a failure inside another provider's synchronous `register()` fails that one too.
    if (this.#state === 'starting') return Promise.resolve(this.#providers.register(provider))
    return this.run(async () => {
      if (this.#state !== 'running') throw applicationClosedError(`register ${classOf(provider).name}`, this)
      this.#providers.register(provider)
      this.config.warnOfUnknownKeys()
      await this.#bootProviders()
    })
  }

  /** Points the facades at this application inside `callback`, across awaits. */
  run<Result>(callback: () => Result): Result {
    return this.#enter({ app: this }, callback)
  }

  /**
   * Like `run`, and gives `scoped` bindings one instance each for the duration of `callback`. What it adds to
   * `Context` is its own too.
   *
   * @example
   * server.use((request, response, next) => app.scope(next))
   */
  scope<Result>(callback: () => Result): Result {
    const scope = { resolver: resolverOf(this), instances: undefined }
    const fieldHolder = { fields: currentFields() }
    return this.#enter({ app: this, scope, fieldHolder }, callback)
  }

  /** Adds a service to {@link health}. The check throws or rejects if the service is down. */
  addHealthCheck(name: string, check: HealthCheck): void {
    this.#healthChecks.set(name, check)
  }

  /** Checks each service's default driver, all at once. A service that is down is reported, not thrown. */
  async health(options: { timeout?: Duration } = {}): Promise<HealthReport> {
    warnOfUnknownOptions(options, HEALTH_OPTIONS)
    const { timeout = '5s' } = options
    return this.run(() => checkHealth(this.#healthChecks, toMilliseconds(timeout)))
  }

  /**
   * Adds a callback to run after every provider has shut down, newest first. Connections close here.
   * `name` is what the error calls it if it fails.
   */
  terminating(callback: () => unknown, name = 'a terminating callback'): void {
    this.#terminating.push({ name, callback })
    this.hotReload?.noteTerminating(callback)
  }

  /**
   * Drains and shuts down the providers, in reverse order, and closes all connections. If steps fail, or are not done
   * within `timeout`, the rest still run, and it then rejects with an `E_SHUTDOWN_FAILED` that names them.
   * A second call only waits for the first, which its `timeout` limits too.
   *
   * @example
   * await app.shutdown({ timeout: '25s' })
   */
  shutdown(options?: { timeout?: DurationSetting }): Promise<void>
  /** Without options, it also fits as a listener or a hook. */
  shutdown(): Promise<void>
  shutdown(options: ShutdownOptions = {}): Promise<void> {
    // As a listener of a signal or an event, it is given arguments that are no options.
    if (isPlainObject(options)) warnOfUnknownOptions(options, SHUTDOWN_OPTIONS)
    const limit = isPlainObject(options) ? duration(options.timeout as DurationSetting) : undefined
    const timeout = limit === undefined ? undefined : toMilliseconds(limit)
    if (!this.#stopping) this.#state = 'stopping'
    const stopping = this.#stopping?.catch(() => {}) ?? (this.#stopping = this.run(() => this.#stop()))
    if (timeout === undefined) return stopping
    const timer = startTimer(() => this.#providers.shutdown.giveUp(timeout), timeout, 'either')
    return stopping.finally(() => timer.cancel())
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.shutdown()
  }

  #bindItself(): void {
    this.instance(configKey, this.config)
    this.instance(appKey, this)
    this.alias(appKey, Application as never)
    nameService(this, 'config', configKey)
    nameService(this, 'app', appKey)
  }

  async #boot(): Promise<void> {
    // The warnings come after `register()`, which binds the log, and before `boot()`, which a misspelt key may break.
    this.config.warnOfUnknownKeys()
    await this.#bootProviders()
    this.#previous = undefined
    if (this.#state === 'starting') this.#state = 'running'
  }

  async #bootProviders(): Promise<void> {
    await this.#providers.boot()
    for (const check of this.bootChecks.splice(0)) check()
  }

  async #orShutDown(start: () => unknown): Promise<Application> {
    try {
      // A request may start the application, and the providers' timers and connections must not keep that request's
      // `Context`.
      await withoutContext(() => this.run(start))
      return this
    } catch (error) {
      await this.shutdown().catch((failure: unknown) => report('Shutting down after a failed start', failure))
      if (!this.layer.app && this.#previous?.state !== 'closed') setCurrentApp(this.#previous, this.layer)
      throw error
    }
  }

  /** Drains and shuts down the providers, and runs the terminating callbacks that are due. Never rejects. */
  async #stopProviders(isDue: (callback: () => unknown) => boolean): Promise<void> {
    const providers = this.#providers
    await providers.shutDown()
    // The list is searched anew each time, because a terminating callback may add another.
    for (let index; (index = this.#terminating.findLastIndex(({ callback }) => isDue(callback))) !== -1;) {
      const { name, callback } = this.#terminating.splice(index, 1)[0]!
      await providers.shutdown.run(name, () => callback())
    }
  }

  async #stop(): Promise<void> {
    await this.#stopProviders(() => true)
    this.#state = 'closed'
    runtime.revision++
    if (this.layer.app === this) setCurrentApp(undefined, this.layer)
    this.#providers.shutdown.throwIfFailed()
  }

  #enter<Result>(state: Partial<AsyncState>, callback: () => Result): Result {
    if (runtime.processLayer.app !== this) runtime.contextual = true
    return runWithState(state, callback)
  }
}

export function applicationClosedError(action: string, { layer }: Application): ApplicationError {
  return new ApplicationError(
    'E_APPLICATION_CLOSED',
    `Cannot ${action}: the application has been shut down. Finish this work before app.shutdown(), or in a provider's drain().` +
      endedOwnerHint(layer.open ? undefined : layer.kind),
  )
}
