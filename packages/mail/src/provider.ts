import { ServiceProvider } from '@facade/core'
import { brand, declareConfig, nameService, registerTask } from '@facade/core/support'
import { MAIL_CONFIG } from './config.ts'
import { backendKey, mailKey, MailManager } from './manager.ts'
import { mailTask } from './queue/task.ts'
import { AppBackend } from './sending/app-backend.ts'

/** Makes the `Mail` facade work, on the mailers of `config.mail`. A worker that sends queued mail needs it too. */
export class MailServiceProvider extends ServiceProvider {
  static {
    brand(this, '@facade/mail:MailServiceProvider')
  }

  #backend: AppBackend | undefined

  override register(): void {
    declareConfig(this.app, 'mail', MAIL_CONFIG)
    const backend = this.app.instance(backendKey, new AppBackend(this.app))
    this.#backend = backend
    this.app.singleton(mailKey, () => new MailManager(backend))
    nameService(this.app, 'mail', mailKey)
    registerTask(this.app, mailTask)
    // For mail that other providers send as they stop. It runs just before the transports close.
    this.app.terminating(() => this.drain())
  }

  /** Waits for mail under way, while the services that its templates use are still there. */
  override async drain(): Promise<void> {
    await this.#backend?.drain()
  }
}
