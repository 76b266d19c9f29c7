// Checked by the compiler, and never run.
import { createApp } from '@facade/core'
import { html, RawMail } from '@facade/mail'
import { BaseNotification, Notification, webhookChannel } from '@facade/notifications'
import type { NotificationChannel, OnDemandNotifiable } from '@facade/notifications'
import { expectTypeOf } from 'vitest'

interface User {
  id: number
  name: string
}
declare const user: User

class InvoicePaid extends BaseNotification<User> {
  total = 1
  via() {
    return ['mail']
  }
  override toMail({ name }: User) {
    return { subject: 'Paid', html: html`<p>${name}</p>` }
  }
}
class Alert extends BaseNotification<User | OnDemandNotifiable> {
  via = async () => ['mail'] as const
  override toMail = () => new RawMail({})
}
class ForAnyone extends BaseNotification {
  via(_user: User) {
    return []
  }
}
class Plain extends BaseNotification {
  via = () => ['webhook']
}
export class BadMail extends BaseNotification {
  via = () => ['mail']
  // @ts-expect-error a text is no mail
  override toMail = () => 'Hello'
}
const sms = (): NotificationChannel<{ to: string }> => ({
  prepare: () => ({ to: '' }),
  deliver: ({ to }) => to,
})

void Notification.send(user, new InvoicePaid())
void Notification.queue([user], new ForAnyone(), { delay: '5m' })
void Notification.send(new Set([user]), new Plain())
void Notification.route('mail', 'a@example.com').notify(new Alert())
void Notification.route('slack').queue(new Plain())
void createApp({
  config: { notifications: { channels: { sms, slack: webhookChannel({ url: process.env.URL }) } } },
})
Notification.assertSentTo([user], InvoicePaid, ({ total }, channels) => total === channels.length)
Notification.assertSentOnDemand(Alert, (_, __, to) => to.routeNotificationFor('mail') === '')
expectTypeOf(Notification.sent(InvoicePaid)[0]!.notification).toEqualTypeOf<InvoicePaid>()

// @ts-expect-error it is for users
void Notification.send({ id: 1 }, new InvoicePaid())
// @ts-expect-error an address has no name
void Notification.route('mail', 'a@example.com').notify(new InvoicePaid())
// @ts-expect-error no new
void Notification.send(user, InvoicePaid)
// @ts-expect-error an address is no notifiable
void Notification.send('a@example.com', new Plain())
// @ts-expect-error no such field
Notification.assertSentTo(user, InvoicePaid, ({ amount }) => amount === 1)
class AsInLaravel extends Notification {
  via = () => ['mail']
}
// @ts-expect-error it extends the facade
void Notification.send(user, new AsInLaravel())
