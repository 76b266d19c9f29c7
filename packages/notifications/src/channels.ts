import { ConfigError, token, type Application, type DriverFactory } from '@facade/core'
import { DriverManager } from '@facade/core/support'
import type { NotificationChannel } from './contract.ts'
import { mailChannel } from './drivers/mail.ts'
import { webhookChannel } from './drivers/webhook.ts'
import type { NotificationQueueOptions } from './notification.ts'

export interface NotificationsConfig {
  /** By the names that `via()` returns. `mail` and `webhook` exist without being listed. */
  channels?: Readonly<Record<string, DriverFactory<NotificationChannel>>>
  /** The defaults for `Notification.queue()`. */
  queue?: NotificationQueueOptions | undefined
}

declare module '@facade/core' {
  interface AppConfig {
    notifications?: NotificationsConfig
  }
}

export const channelsKey = token.for<Channels>('notifications.channels')

/** An application's channels, by name. Unlike other services, this one has no default driver. */
export class Channels {
  readonly #app: Application
  readonly #drivers: DriverManager<NotificationChannel, NotificationChannel>
  /** The manager has room for one driver that needs no config. This one holds nothing that would need closing. */
  readonly #webhook: NotificationChannel

  constructor(app: Application) {
    this.#app = app
    this.#webhook = webhookChannel()({ app, name: 'webhook' })
    this.#drivers = new DriverManager(app, {
      section: 'notifications',
      collection: 'channels',
      fallback: { name: 'mail', factory: mailChannel() },
      wrap(channel: NotificationChannel, name) {
        if (typeof channel.prepare === 'function' && typeof channel.deliver === 'function') return channel
        throw new ConfigError(
          'E_CONFIG_INVALID',
          `config.notifications.channels.${name} needs the methods prepare(draft) and deliver(message).`,
        )
      },
    })
    // In place of the manager's check, which asks for the default.
    app.addHealthCheck('notifications', () =>
      Promise.all(this.#names().map(async (name) => this.get(name).ping?.())),
    )
  }

  get(name: string): NotificationChannel {
    return name === 'webhook' && !this.#names().includes(name) ? this.#webhook : this.#drivers.get(name)
  }

  #names(): string[] {
    const configured = this.#app.config.get('notifications.channels') ?? {}
    return Object.keys(configured).filter((name) => configured[name] !== undefined)
  }
}
