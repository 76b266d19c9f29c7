export type { NotificationsConfig } from './channels.ts'
export type { DeliveryContext, NotificationChannel, NotificationDraft } from './contract.ts'
export { mailChannel, type MailChannelOptions } from './drivers/mail.ts'
export { webhookChannel, type WebhookChannelOptions } from './drivers/webhook.ts'
export type { WebhookRoute } from './drivers/webhook/target.ts'
export {
  NotificationError,
  NotificationFailedError,
  WebhookError,
  type NotificationFailure,
} from './errors.ts'
export { Notification } from './facade.ts'
export type { FakeNotifications, SentNotification } from './fake.ts'
export { BaseNotification } from './notification.ts'
export type { MailContent, NotificationQueueOptions, RoutesNotifications } from './notification.ts'
export type { Notifier } from './notifier.ts'
export { OnDemandNotifiable } from './on-demand.ts'
export { NotificationServiceProvider } from './provider.ts'
export type { Recipients } from './recipients.ts'
