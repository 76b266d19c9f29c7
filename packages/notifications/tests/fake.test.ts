import { setImmediate } from 'node:timers/promises'
import { Mail, Mailable } from '@facade/mail'
import { Notification } from '@facade/notifications'
import { Queue } from '@facade/queue'
import { expect, test } from 'vitest'
import { boot, inbox, InvoicePaid, startHook, User } from './helpers.ts'

class Reminder extends InvoicePaid {}
class Team {
  id = 1
}
const [ada, bob] = [new User(1), new User(2)]

test('runs the real via and shouldSend, with no application', async () => {
  Notification.fake()
  Notification.assertNothingSent()
  const shouldSend = (user: User, channel: string) => user === ada && channel !== 'sms'
  const notification = Object.assign(new InvoicePaid('mail', 'sms', 'slack'), { shouldSend })
  await Notification.send([ada, bob], notification)

  Notification.assertSentTo(
    ada,
    InvoicePaid,
    (sent, channels) => sent === notification && channels.length === 2,
  )
  Notification.assertSentTo([ada], InvoicePaid, 1)
  Notification.assertNotSentTo(bob, InvoicePaid)
  Notification.assertNotSentTo(ada, Reminder)
  Notification.assertCount(1)
  expect(Notification.sent()).toEqual([
    { notification, notifiable: ada, channels: ['mail', 'slack'], queued: false },
  ])
  expect([Notification.sent(InvoicePaid, bob), Mail.isFake()]).toEqual([[], false])
})

test('recipients match by identity, or by class and id', async () => {
  Notification.fake()
  const anonymous = { email: 'a@example.com' }
  await Notification.send(
    [ada, anonymous, new User(Buffer.from('id')), new User(0)],
    new InvoicePaid('inbox'),
  )
  const same = [new User(1), { id: 1 }, anonymous, new User(Buffer.from('id')), new User(0)]
  Notification.assertSentTo(same, InvoicePaid, 1)
  Notification.assertNotSentTo([new Team(), new User('1'), { ...anonymous }, { id: null }], InvoicePaid)
})

test('nothing leaves it: not a queued one, nor one through a route that was made earlier', async () => {
  const [{ url, requests }, { channel, deliver }] = [await startHook(), inbox()]
  await boot({ inbox: channel })
  const ops = Notification.route('webhook', url)
  Mail.fake()
  Notification.fake()
  await ops.notify(new InvoicePaid('webhook'))
  await Notification.queue(ada, new InvoicePaid('mail', 'inbox'))

  Notification.assertSentOnDemand(InvoicePaid, (_, __, to) => to.routeNotificationFor('webhook') === url)
  Notification.assertSentOnDemand(InvoicePaid, 1)
  expect(Notification.sent(InvoicePaid, ada)).toMatchObject([{ queued: true }])
  expect([requests.length, deliver.mock.calls.length, await Queue.size()]).toEqual([0, 0, 0])
  Mail.assertNothingOutgoing()
})

test('a route that was made under a fake does not stay with it', async () => {
  const { channel, deliver } = inbox()
  await boot({ inbox: channel })
  await Notification.fakeFor(() => Notification.route('inbox')).notify(new InvoicePaid('inbox'))
  expect(deliver).toHaveBeenCalledOnce()
})

test('refuses what the real channels refuse', async () => {
  class Broken extends Mailable {
    envelope = () => ({})
    content = () => Promise.reject(new Error('broken template'))
  }
  Notification.fake()
  const broken = Object.assign(new InvoicePaid('mail'), { toMail: () => new Broken() })
  await expect(Notification.send(ada, broken)).rejects.toThrow('broken template')
  await expect(Notification.send({ email: 'nobody' }, new InvoicePaid('mail'))).rejects.toThrow(
    /not a mail address/,
  )

  await boot({ inbox: inbox().channel })
  await expect(Notification.queue(ada, broken)).rejects.toThrow('broken template')
  await expect(Notification.send(ada, new InvoicePaid('pigeon'))).rejects.toThrow(/has no 'pigeon'/)
  await expect(Notification.send(ada, new InvoicePaid('webhook'))).rejects.toThrow(/no URL/)
  await expect(Notification.queue({ id: () => 1 }, new InvoicePaid('inbox'))).rejects.toThrow(/Cannot store/)
  Notification.assertNothingSent()
})

test.each([
  [
    () => Notification.assertSentTo([ada, bob], InvoicePaid),
    'InvoicePaid for User 2 to be sent, but it was not',
  ],
  [() => Notification.assertSentTo(ada, Reminder), 'Reminder for User 1'],
  [() => Notification.assertSentTo(ada, InvoicePaid, 2), 'sent 2 times, but it was sent once'],
  [() => Notification.assertSentTo(ada, InvoicePaid, () => false), 'a matching InvoicePaid'],
  [() => Notification.assertNotSentTo([bob, ada], InvoicePaid), 'for User 1 not to be sent'],
  [() => Notification.assertSentOnDemand(InvoicePaid), 'for an on-demand recipient'],
  [() => Notification.assertNothingSent(), 'not to be sent'],
  [() => Notification.assertCount(2), 'sent 2 times'],
])('fails, and lists what was sent: %s', async (assertion, message) => {
  Notification.fake()
  await Notification.queue(ada, new InvoicePaid('inbox', 'sms'))
  expect(assertion).toThrow(message)
  expect(assertion).toThrow('InvoicePaid to User 1 by inbox, sms (queued)')
})

test.each([
  () => Notification.assertSentTo([], InvoicePaid),
  () => Notification.assertNotSentTo(new Set(), InvoicePaid),
  () => Notification.assertNotSentTo(undefined as never, InvoicePaid),
  () => Notification.assertNotSentTo(ada, undefined as never),
  () => Notification.assertSentTo(ada, InvoicePaid, (async () => false) as never),
  () => Notification.assertSentTo(ada, InvoicePaid, ['mail'] as never),
  () => Notification.assertCount(undefined as never),
])('a mistaken call is an error, never a pass: %s', async (call) => {
  Notification.fake()
  await Notification.send(ada, new InvoicePaid('inbox'))
  expect(call).toThrow(expect.objectContaining({ code: 'E_ARGUMENT_INVALID' }))
})

test.concurrent.each([1, 2, 3, 4])('belongs to its own test: %i', async (id) => {
  Notification.fake()
  await setImmediate()
  await Notification.send(new User(id), new InvoicePaid('mail'))
  Notification.assertSentTo({ id }, InvoicePaid)
  Notification.assertCount(1)
})

test('a send that was not awaited cannot pass for none', async () => {
  Notification.fake()
  const sending = Notification.send(ada, new InvoicePaid('mail'))
  expect(() => Notification.assertNothingSent()).toThrow(/still under way/)
  expect(() => Notification.assertNotSentTo(ada, InvoicePaid)).toThrow(/still under way/)
  expect(() => Notification.assertSentTo(ada, InvoicePaid)).toThrow(/still under way/)
  await sending
  Notification.assertCount(1)
})

test('on-demand recipients match by their routes', async () => {
  Notification.fake()
  const to = (address: string) => Notification.route('mail', address)
  await to('ops@example.com').notify(new InvoicePaid('mail'))
  Notification.assertSentTo(to('ops@example.com'), InvoicePaid)
  Notification.assertNotSentTo(to('sales@example.com'), InvoicePaid)
  expect(() => Notification.assertNotSentTo(to('ops@example.com'), InvoicePaid)).toThrow(/not to be sent/)
})

test('a class that extends the facade, as in Laravel, is pointed to BaseNotification', () => {
  class Welcome extends Notification {}
  expect(() => Reflect.construct(Welcome, [])).toThrow(/BaseNotification/)
  Notification.fake()
  expect(() => Notification.assertNotSentTo(ada, Notification as never)).toThrow(/class of a notification/)
})
