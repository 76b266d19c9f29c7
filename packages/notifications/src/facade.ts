import { Facade } from '@facade/core'
import { brand, invalidArgument } from '@facade/core/support'
import { FakeNotifications } from './fake/notifications.ts'
import { notificationsKey } from './notifier.ts'

/**
 * The application's notifications. Import it: the global `Notification` is the browser's.
 *
 * @example
 * await Notification.send(user, new InvoicePaid(invoice))
 */
export class Notification extends Facade(notificationsKey, {
  fake: () => new FakeNotifications(),
  asyncMethods: { send: true, sendNow: true, queue: true },
}) {
  static {
    brand(this, '@facade/notifications:Notification')
  }

  /** There are no instances. A notification extends `BaseNotification`. */
  constructor(_extendBaseNotification: never) {
    refuseInstance()
    super()
  }
}

function refuseInstance(): void {
  throw invalidArgument(
    "Notification, from '@facade/notifications', is a facade. A notification extends BaseNotification.",
  )
}
