import { ServiceProvider } from '@facade/core'
import { brand, declareConfig, nameService, registerTask } from '@facade/core/support'
import { NOTIFICATIONS_CONFIG } from './config.ts'
import { ChannelManager, channelsKey } from './manager.ts'
import { notificationsKey, Notifier } from './notifier.ts'
import { AppBackend } from './sending/app-backend.ts'

/** Makes the `Notification` facade work, on the channels of `config.notifications`. */
export class NotificationServiceProvider extends ServiceProvider {
  static {
    brand(this, '@facade/notifications:NotificationServiceProvider')
  }

  #backend: AppBackend | undefined

  override register(): void {
    declareConfig(this.app, 'notifications', NOTIFICATIONS_CONFIG)
    const backend = new AppBackend(this.app, this.app.instance(channelsKey, new ChannelManager(this.app)))
    this.#backend = backend
    this.app.singleton(notificationsKey, () => new Notifier(backend))
    nameService(this.app, 'notifications', notificationsKey)
    registerTask(this.app, backend.task)
    // For what other providers send as they stop. It runs just before the channels close.
    this.app.terminating(() => backend.drain())
  }

  override async drain(): Promise<void> {
    await this.#backend?.drain()
  }
}
