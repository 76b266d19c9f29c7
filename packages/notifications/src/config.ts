import type { DriverFactory } from '@facade/core'
import type { NotificationQueueOptions } from './compose/notification.ts'
import type { NotificationChannel } from './contract.ts'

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
