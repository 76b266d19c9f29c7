import type { DriverFactory } from '@facade/core'
import { knownOptions, knownTaskOptions, type TaskSettings } from '@facade/core/support'
import type { NotificationChannel } from './contract.ts'

export interface NotificationsConfig {
  /** By the names that `via()` returns. `mail` and `webhook` exist without being listed. */
  channels?: Readonly<Record<string, DriverFactory<NotificationChannel>>>
  /** The defaults for `Notification.queue()`. */
  queue?: TaskSettings | undefined
}

export const NOTIFICATIONS_CONFIG = knownOptions<NotificationsConfig>('config.notifications', {
  channels: true,
  queue: knownTaskOptions('config.notifications.queue'),
})

declare module '@facade/core' {
  interface AppConfig {
    notifications?: NotificationsConfig
  }
}
