import { Facade } from '@facade/core'
import { FakeNotifications } from './fake.ts'
import { notificationsKey } from './notifier.ts'

/**
 * The application's notifications.
 *
 * @example
 * await Notification.send(user, new InvoicePaid(invoice))
 */
export class Notification extends Facade(notificationsKey, {
  fake: () => new FakeNotifications(),
  asyncMethods: { send: true, queue: true },
}) {}
