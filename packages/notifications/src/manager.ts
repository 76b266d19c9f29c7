import { ConfigError, token, type Application } from '@facade/core'
import { DriverManager, replacementOf } from '@facade/core/support'
import type { NotificationChannel } from './contract.ts'
import { mailChannel } from './drivers/mail.ts'
import { webhookChannel } from './drivers/webhook.ts'

export const channelsKey = token.for<ChannelManager>('notifications.channels')

/** An application's channels, by name. Unlike other services, this one has no default driver. */
export class ChannelManager {
  readonly #app: Application
  readonly #drivers: DriverManager<NotificationChannel, NotificationChannel>
  /** `DriverManager` takes only one fallback, which is mail. This channel holds nothing that would need closing. */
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
    // In place of the check of `DriverManager`, which asks for the default.
    app.addHealthCheck('notifications', () =>
      replacementOf('notifications')
        ? undefined
        : Promise.all(this.#names().map(async (name) => this.get(name).ping?.())),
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
