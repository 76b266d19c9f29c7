import { createApp } from '@facade/core'
import { Mail, Mailable, MailServiceProvider, type MailContext } from '@facade/mail'
import {
  BaseNotification,
  Notification,
  NotificationServiceProvider,
  type NotificationContext,
} from '@facade/notifications'
import { QueueServiceProvider } from '@facade/queue'
import { expect, test } from 'vitest'

class Receipt extends Mailable {
  envelope({ locale }: MailContext) {
    return { from: 'shop@example.com', subject: `mail ${locale}` }
  }
  content() {
    return { text: 'Thank you' }
  }
}

class Paid extends BaseNotification {
  via() {
    return ['mail', 'inbox']
  }
  override toMail(_: object, _context: NotificationContext) {
    return new Receipt()
  }
  toInbox(_: object, { locale }: NotificationContext) {
    return `inbox ${locale}`
  }
}

const user = (id: number, preferredLocale?: () => unknown) => ({
  id,
  email: `${id}@example.com`,
  preferredLocale,
})

async function boot() {
  const delivered: unknown[] = []
  const inbox = () => ({
    prepare: ({ content, locale }: any) => `${content}, draft ${locale}`,
    deliver: (message: unknown) => delivered.push(message),
  })
  await createApp({
    providers: [MailServiceProvider, NotificationServiceProvider, QueueServiceProvider],
    config: { notifications: { channels: { inbox } } },
  })
  Mail.fake()
  return delivered
}

test.each([
  ['send', 'sent'],
  ['queue', 'queued'],
] as const)("%s renders in each recipient's locale", async (method, verb) => {
  const delivered = await boot()
  await Notification[method]([user(1, () => 'de'), user(2, async () => 'fr'), user(3)], new Paid())
  const locales = ['de', 'fr', undefined]
  expect(new Set(delivered)).toEqual(new Set(locales.map((locale) => `inbox ${locale}, draft ${locale}`)))
  for (const [index, locale] of locales.entries()) {
    const [mail] = Mail[verb](Receipt, `${index + 1}@example.com`)
    expect(mail!.rendered.subject).toBe(`mail ${locale}`)
  }
})

test('a preferredLocale() that throws fails that recipient alone', async () => {
  await boot()
  const broken = user(1, () => Promise.reject(new Error('No settings')))
  await expect(Notification.send([broken, user(2)], new Paid())).rejects.toThrow('No settings')
  Mail.assertSentCount(1)
})

test('assertNothingSentTo is about each of its recipients, and no other', async () => {
  Notification.fake()
  await Notification.send(user(1), new Paid())
  Notification.assertNothingSentTo([user(2), user(3)])
  expect(() => Notification.assertNothingSentTo([user(2), user(1)])).toThrow('id 1')
  expect(() => Notification.assertNothingSentTo([])).toThrow('empty')
})
