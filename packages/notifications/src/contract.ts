import type { Driver } from '@facade/core'
import type { Awaitable, BaseNotification, NotificationQueueOptions } from './compose/notification.ts'

/** One notification, for one recipient, on one channel. */
export interface NotificationDraft {
  readonly notifiable: object
  readonly notification: BaseNotification<never>
  /** What the notification's `to…` method for this channel returned. */
  readonly content: unknown
  /** What `routeNotificationFor` returned, or `undefined`. */
  readonly route: unknown
  /** What the recipient's `preferredLocale()` gave, if anything. */
  readonly locale?: string | undefined
  /** @internal Set by `sendNow()`, so that the mail channel does not queue a mailable that has `static queued`. */
  readonly isSendNow?: true
}

export interface DeliveryContext {
  /** Names this recipient's notification on this channel. It is the same in every attempt. */
  readonly id: string
  /** From 1. */
  readonly attempt: number
  /** Aborted when the job times out, or when shutdown stops waiting. */
  readonly signal: AbortSignal
}

/**
 * A way to reach people. The work is in two steps, because a queue may stand between them.
 *
 * @example
 * const sms = (): NotificationChannel<{ to: string; text: string }> => ({
 *   prepare: ({ route, content }) => ({ to: String(route), text: String(content) }),
 *   deliver: (message, { signal }) => gateway.send(message, signal),
 * })
 */
export interface NotificationChannel<Message = unknown> extends Driver {
  /** The method to call on a notification that has none of the channel's own name, such as `'toWebhook'`. */
  readonly fallbackMethod?: string
  /** Makes a message that the codec can store, and sends nothing. The fake runs it too. */
  prepare(draft: NotificationDraft): Awaitable<Message>
  /** Sends it. A queued delivery is tried again, unless the error has `retryable: false`. */
  deliver(message: Message, context: DeliveryContext): unknown
  /** For a channel whose service has jobs of its own, as mail has. Its message then need not be storable. */
  queue?(message: Message, options: NotificationQueueOptions): unknown
  /** The fake calls this in place of `deliver`, to throw what that would for the message itself. */
  check?(message: Message): unknown
}
