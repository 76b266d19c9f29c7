import { brandOf } from '../copies/brand.ts'
import { ApplicationError, messageOf } from '../errors.ts'
import { log } from '../logging/logger.ts'
import { ignoreRejection, isThenable, show } from '../values.ts'
import type { Application } from './application.ts'
import type { ProviderClass, ServiceProvider } from './provider.ts'
import { Shutdown } from './shutdown.ts'

/** An application's providers, and how far each has come. */
export class Providers {
  readonly shutdown = new Shutdown()
  readonly #app: Application
  readonly #known = new Map<object | symbol, ProviderClass | ServiceProvider>()
  readonly #waiting: ServiceProvider[] = []
  readonly #booted: ServiceProvider[] = []
  readonly #booting = new Set<Promise<void>>()
  #draining: Promise<void> | undefined
  #shuttingDown: Promise<void> | undefined

  constructor(app: Application) {
    this.#app = app
  }

  register(given: ProviderClass | ServiceProvider): void {
    const Provider = classOf(given)
    const instance = typeof given === 'function' ? undefined : given
    if (typeof (Provider?.prototype as Partial<ServiceProvider> | undefined)?.drain !== 'function') {
      throw new ApplicationError(
        'E_PROVIDER_INVALID',
        `${show(given)} is not a provider. Pass a class that extends ServiceProvider.`,
      )
    }
    if (instance && Reflect.get(instance, 'app') !== this.#app) {
      throw new ApplicationError(
        'E_PROVIDER_INVALID',
        `This ${Provider.name} was not made for this application. Pass the class, not an instance of it, ` +
          `or call app.register(new ${Provider.name}(app)).`,
      )
    }
    const known = this.#known.get(identityOf(Provider))
    if (known && instance && instance !== known)
      log('warn', `A second ${Provider.name} is ignored: an application has one provider of each class.`)
    if (known) return
    this.#known.set(identityOf(Provider), given)

    let result: unknown
    try {
      const provider = instance ?? new Provider(this.#app)
      result = provider.register()
      if (!isThenable(result)) return void this.#waiting.push(provider)
    } catch (cause) {
      this.#known.delete(identityOf(Provider))
      throw providerFailed(`${Provider.name}.register()`, cause)
    }
    ignoreRejection(result)
    throw new ApplicationError(
      'E_PROVIDER_INVALID',
      `${Provider.name}.register() is async, so its bindings would come too late. Move what it awaits to boot().`,
    )
  }

  /** Boots the providers that have not booted yet, including any that they register on the way. */
  async boot(): Promise<void> {
    const booting = this.#bootWaiting()
    this.#booting.add(booting)
    await booting.finally(() => this.#booting.delete(booting))
  }

  /** Drains all providers, once. Never rejects. */
  drain(): Promise<void> {
    return (this.#draining ??= this.#runOnAll('drain'))
  }

  /** Drains all providers and then shuts them down, once. Never rejects. */
  shutDown(): Promise<void> {
    return (this.#shuttingDown ??= this.drain().then(() => this.#runOnAll('shutdown')))
  }

  async #runOnAll(hook: 'drain' | 'shutdown'): Promise<void> {
    this.#waiting.length = 0
    // A provider that is booting may be opening what only its `shutdown` closes.
    if (hook === 'drain')
      await this.shutdown.run("a provider's boot()", () => Promise.allSettled(this.#booting))
    for (const provider of this.#booted.toReversed())
      await this.shutdown.run(`${provider.constructor.name}.${hook}()`, (context) => provider[hook](context))
  }

  async #bootWaiting(): Promise<void> {
    for (let provider = this.#waiting.shift(); provider; provider = this.#waiting.shift()) {
      try {
        await provider.boot()
      } catch (cause) {
        this.#known.delete(identityOf(provider.constructor))
        throw providerFailed(`${provider.constructor.name}.boot()`, cause)
      }
      this.#booted.push(provider)
    }
  }
}

export function classOf(provider: ProviderClass | ServiceProvider): ProviderClass {
  return typeof provider === 'function' ? provider : (provider?.constructor as ProviderClass)
}

/**
 * Two provider classes count as one only if they share a brand. A function may make many that look alike, such as one
 * for each tenant.
 */
function identityOf(Provider: object): object | symbol {
  return brandOf(Provider) ?? Provider
}

function providerFailed(step: string, cause: unknown): ApplicationError {
  return new ApplicationError('E_PROVIDER_FAILED', `${step} failed: ${messageOf(cause)}`, { cause })
}
