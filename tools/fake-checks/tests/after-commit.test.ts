import { createApp } from '@facade/core'
import { Event, EventServiceProvider } from '@facade/events'
import { Mail, Mailable, MailServiceProvider } from '@facade/mail'
import { BaseNotification, Notification, NotificationServiceProvider } from '@facade/notifications'
import { Queue, QueueServiceProvider } from '@facade/queue'
import { beforeEach, describe, expect, test } from 'vitest'

class Receipt extends Mailable {
  envelope = () => ({ subject: 'Receipt' })
  content = () => ({ text: 'Thank you' })
}

class Shipped extends BaseNotification {
  via = () => ['mail']
  override toMail = () => new Receipt()
}

class Audit {
  static queued = true
  handle() {}
}

const queueMail = () => Mail.to('ada@example.com').queue(new Receipt())
const queueNotification = () => Notification.route('mail', 'ada@example.com').queue(new Shipped())

beforeEach(async () => {
  await createApp({
    providers: [QueueServiceProvider, MailServiceProvider, EventServiceProvider, NotificationServiceProvider],
    config: { mail: { from: 'shop@example.com' } },
  })
  Event.listen('paid', Audit)
})

describe.each([
  ['mail, under Queue.fake()', Queue, queueMail, (count: number) => Queue.assertCount(count)],
  ['mail, under Mail.fake()', Mail, queueMail, (count: number) => Mail.assertQueuedCount(count)],
  ['a listener', Queue, () => Event.dispatch('paid'), (count: number) => Queue.assertCount(count)],
  [
    'a notification, under Queue.fake()',
    Queue,
    queueNotification,
    (count: number) => Queue.assertCount(count),
  ],
  [
    'a notification, under its fake',
    Notification,
    queueNotification,
    (count: number) => Notification.assertCount(count),
  ],
])('a transaction and %s', (_, facade, queue, assertCount) => {
  const inTransaction = (callback: () => unknown) =>
    Queue.inTransaction(() => Promise.reject(new Error('A fake runs no SQL.')), callback)

  test('inTransaction() holds it until its callback resolves, and drops it if that rejects', async () => {
    facade.fake()
    const rollBack = () =>
      Queue.afterCommit<unknown>(queue).then(() => Promise.reject(new Error('rolled back')))
    await expect(inTransaction(rollBack)).rejects.toThrow('rolled back')
    await inTransaction(() => queue().then(() => assertCount(0)))
    assertCount(1)
  })

  test('it is held until the commit', async () => {
    facade.fake()
    await Queue.afterCommit(() => queue().then(() => assertCount(0)))
    expect(() => assertCount(1)).not.toThrow()
  })

  test('it is dropped at a rollback', async () => {
    facade.fake()
    const rollBack = () => Promise.reject(new Error('rolled back'))
    await expect(Queue.afterCommit(() => queue().then(rollBack))).rejects.toThrow('rolled back')
    assertCount(0)
  })
})
