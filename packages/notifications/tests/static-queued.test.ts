import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { Mail, RawMail } from '@facade/mail'
import { Notification, NotificationServiceProvider } from '@facade/notifications'
import { Queue } from '@facade/queue'
import { expect, test, vi } from 'vitest'
import { boot, inbox, InvoicePaid, User, workUntilEnded } from './helpers.ts'

class Reminder extends InvoicePaid {
  static queued: unknown = true
}

test('send() and notify() queue it, and sendNow() delivers it now', async () => {
  const { channel, delivered } = inbox()
  await boot({ inbox: channel })
  await Notification.send(new User(1), new Reminder('inbox'))
  await Notification.route('inbox').notify(new Reminder('inbox'))
  await Notification.sendNow(new User(2), new Reminder('inbox'))
  expect([await Queue.size(), delivered()]).toEqual([2, [{ userId: 2 }]])

  await workUntilEnded(2)
  expect(delivered()).toEqual([{ userId: 2 }, { userId: 1 }, { userId: undefined }])
})

test("the class's options win over the config, queueOptions() over those, and a call's over all", async () => {
  class Digest extends Reminder {
    static queued = { queue: 'digests', tries: 2 }
    queueOptions() {
      return { tries: 3 }
    }
  }
  await boot({ inbox: inbox().channel }, { notifications: { queue: { queue: 'other', priority: 5 } } })
  Queue.fake()
  await Notification.send(new User(1), new Digest('inbox'))
  await Notification.queue(new User(1), new Digest('inbox'), { tries: 4 })
  const details = []
  Queue.assertPushed('facade:notification', (_, detail) => details.push(detail) > 0)
  expect(details).toMatchObject([
    { queue: 'digests', tries: 3, priority: 5 },
    { queue: 'digests', tries: 4, priority: 5 },
  ])
})

test('the fake records whether it was queued, with no application', async () => {
  Notification.fake()
  await Notification.send(new User(1), new Reminder('inbox'))
  await Notification.sendNow(new User(1), new Reminder('inbox'))
  expect(Notification.sent(Reminder).map(({ queued }) => queued)).toEqual([true, false])
})

test('a mailable with static queued is queued by send(), and not by sendNow()', async () => {
  class Receipt extends RawMail {
    static queued = true
  }
  const paid = Object.assign(new InvoicePaid('mail'), {
    toMail: () => new Receipt({ subject: 'Paid', text: 'Thanks' }),
  })
  await boot()
  Mail.fake()
  await Notification.sendNow(new User(1), paid)
  await Notification.send(new User(2), paid)
  Mail.assertSent(Receipt, 'user1@example.com')
  Mail.assertQueued(Receipt, 'user2@example.com')
  Mail.assertOutgoingCount(2)
})

test('an application without a queue delivers it now, with a warning', async () => {
  const { log } = instance(loggerKey, { log: vi.fn() })
  const { channel, delivered } = inbox()
  const config = { notifications: { channels: { inbox: channel } } }
  await createApp({ providers: [NotificationServiceProvider], config })
  await Notification.send(new User(1), new Reminder('inbox'))
  expect(delivered()).toEqual([{ userId: 1 }])
  expect(log.mock.calls).toEqual([
    ['warn', expect.stringMatching(/Reminder is sent now.*QueueServiceProvider/)],
  ])
})
