import { brand, type TaskOptions } from '@facade/core/support'

export type Awaitable<Value> = Value | PromiseLike<Value>

/** Where, when and how often the jobs of a queued notification run. */
export interface NotificationQueueOptions extends TaskOptions {}

/** A `Mailable` of `@facade/mail`, or the fields that `Mail.raw()` takes. The recipient is added to it. */
export type MailContent =
  | { envelope(...context: never[]): unknown; content(...context: never[]): unknown }
  | {
      subject?: string | undefined
      text?: string | undefined
      /** A string, which is trusted as it is, or the result of the `html` tag. */
      html?: string | object | undefined
      markdown?: string | object | undefined
      from?: string | object | undefined
      cc?: string | object | undefined
      bcc?: string | object | undefined
      replyTo?: string | object | undefined
      returnPath?: string | object | undefined
      messageId?: string | undefined
      headers?: Readonly<Record<string, string | undefined>> | undefined
      attachments?: readonly object[] | undefined
    }

/** The second argument of each `to…` method. */
export interface NotificationContext {
  /** What the recipient's `preferredLocale()` gave. */
  readonly locale: string | undefined
}

/** What a notifiable may have, to say where a channel reaches it. Any other object is a notifiable too. */
export interface RoutesNotifications {
  /** `undefined` leaves it to the channel, as mail goes to `email`. `null` or `false` leaves the channel out. */
  routeNotificationFor(channel: string, notification: BaseNotification<never>): unknown
}

/**
 * One kind of notification. It has a `to…` method for each of its channels: `toDatabase` for `'database'`.
 * With `static queued = true`, or the options of `Notification.queue()` in place of `true`, `send()` queues it.
 *
 * @example
 * class InvoicePaid extends BaseNotification<User> {
 *   via() { return ['mail'] }
 *   toMail(user: User) { return { subject: 'Thank you', text: `Hello, ${user.name}` } }
 * }
 */
export abstract class BaseNotification<Notifiable extends object = object> {
  static {
    brand(this, '@facade/notifications:BaseNotification')
  }

  /** The names of the channels for this recipient. */
  abstract via(notifiable: Notifiable): Awaitable<readonly string[]>
  /** A channel is left out unless this gives `true`. For a queued notification it is asked when that is queued. */
  shouldSend?(notifiable: Notifiable, channel: string): Awaitable<boolean>
  toMail?(notifiable: Notifiable, context?: NotificationContext): Awaitable<MailContent>
  /** The JSON body, for every webhook channel that has no method of its own name. */
  toWebhook?(notifiable: Notifiable, context?: NotificationContext): Awaitable<object>
  /** For `Notification.queue()`, whose own options win over these. */
  queueOptions?(notifiable: Notifiable, channel: string): NotificationQueueOptions | undefined
}
