import { brand } from '../copies/brand.ts'
import type { Application } from './application.ts'
import type { ShutdownContext } from './shutdown.ts'

/**
 * Adds a service to an application, and ties it to the application's life cycle. Every hook is optional.
 *
 * @example
 * class PaymentServiceProvider extends ServiceProvider {
 *   override register() {
 *     this.app.singleton(PaymentGateway, StripeGateway)
 *   }
 * }
 */
export abstract class ServiceProvider {
  static {
    brand(this, '@facade/core:ServiceProvider')
  }

  protected readonly app: Application

  constructor(app: Application) {
    this.app = app
  }

  /** Binds services. It is synchronous, and must resolve nothing: later providers have not registered yet. */
  register(): void {}

  /** Runs once all providers have registered, in their order. */
  boot(): void | Promise<void> {}

  /**
   * Stops taking work and finishes what is under way, as a server or a queue worker does.
   * All providers drain before any shuts down, so that this work still has every service.
   */
  drain(_context?: ShutdownContext): void | Promise<void> {}

  /** Releases what the provider holds. Providers shut down in reverse order. */
  shutdown(_context?: ShutdownContext): void | Promise<void> {}
}

export type ProviderClass = new (app: Application) => ServiceProvider
