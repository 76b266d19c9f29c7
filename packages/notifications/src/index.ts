export { BaseNotification } from './compose/notification.ts'
export type {
  MailContent,
  NotificationContext,
  NotificationQueueOptions,
  RoutesNotifications,
} from './compose/notification.ts'
export type { NotificationsConfig } from './config.ts'
export type { DeliveryContext, NotificationChannel, NotificationDraft } from './contract.ts'
export { mailChannel, type MailChannelOptions } from './drivers/mail.ts'
export { webhookChannel } from './drivers/webhook.ts'
export type { WebhookChannelOptions } from './drivers/webhook/options.ts'
export type { WebhookRoute } from './drivers/webhook/target.ts'
export {
  NotificationError,
  NotificationFailedError,
  WebhookError,
  type NotificationFailure,
} from './errors.ts'
export { Notification } from './facade.ts'
export type { SentNotification } from './fake/backend.ts'
export type { FakeNotifications } from './fake/notifications.ts'
export type { Notifier } from './notifier.ts'
export { NotificationServiceProvider } from './provider.ts'
export type { Recipients } from './recipients/notifiables.ts'
export { OnDemandNotifiable } from './recipients/on-demand.ts'
