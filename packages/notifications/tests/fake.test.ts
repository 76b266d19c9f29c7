import { setImmediate } from 'node:timers/promises'
import { Mail, Mailable } from '@facade/mail'
import { Notification, OnDemandNotifiable } from '@facade/notifications'
import { Queue } from '@facade/queue'
import { describe, expect, test } from 'vitest'
import { boot, inbox, InvoicePaid, startWebhook, User } from './helpers.ts'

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

test('it delivers and queues nothing, also through a route that was made earlier', async () => {
  const [{ url, requests }, { channel, deliver }] = [await startWebhook(), inbox()]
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

test('a route that was made under a fake delivers for real once that has ended', async () => {
  const { channel, deliver } = inbox()
  await boot({ inbox: channel })
  await Notification.fakeFor(() => Notification.route('inbox')).notify(new InvoicePaid('inbox'))
  expect(deliver).toHaveBeenCalledOnce()
})

describe('refuses what the real channels refuse', () => {
  class Broken extends Mailable {
    envelope = () => ({})
    content = () => Promise.reject(new Error('broken template'))
  }
  const broken = Object.assign(new InvoicePaid('mail'), { toMail: () => new Broken() })

  test.each([
    ['a broken template', () => Notification.send(ada, broken), 'broken template'],
    [
      'a bad mail address',
      () => Notification.send({ email: 'nobody' }, new InvoicePaid('mail')),
      /not a mail address/,
    ],
  ])('with no application: %s', async (_, call, message) => {
    Notification.fake()
    await expect(call()).rejects.toThrow(message)
    Notification.assertNothingSent()
  })

  test.each([
    ['a broken template that is queued', () => Notification.queue(ada, broken), 'broken template'],
    ['an unknown channel', () => Notification.send(ada, new InvoicePaid('pigeon')), /has no 'pigeon'/],
    ['a webhook with no URL', () => Notification.send(ada, new InvoicePaid('webhook')), /no URL/],
    [
      'a message that cannot be stored',
      () => Notification.queue({ id: () => 1 }, new InvoicePaid('inbox')),
      /Cannot store/,
    ],
  ])('with an application: %s', async (_, call, message) => {
    Notification.fake()
    await boot({ inbox: inbox().channel })
    await expect(call()).rejects.toThrow(message)
    Notification.assertNothingSent()
  })
})

test.each([
  [
    'assertSentTo with a recipient too many',
    () => Notification.assertSentTo([ada, bob], InvoicePaid),
    'InvoicePaid for User 2 to be sent, but it was not',
  ],
  ['assertSentTo with another class', () => Notification.assertSentTo(ada, Reminder), 'Reminder for User 1'],
  [
    'assertSentTo with a wrong count',
    () => Notification.assertSentTo(ada, InvoicePaid, 2),
    'sent 2 times, but it was sent once',
  ],
  [
    'assertSentTo with a false predicate',
    () => Notification.assertSentTo(ada, InvoicePaid, () => false),
    'a matching InvoicePaid',
  ],
  [
    'assertNotSentTo',
    () => Notification.assertNotSentTo([bob, ada], InvoicePaid),
    'for User 1 not to be sent',
  ],
  ['assertSentOnDemand', () => Notification.assertSentOnDemand(InvoicePaid), 'for an on-demand recipient'],
  ['assertNothingSent', () => Notification.assertNothingSent(), 'not to be sent'],
  ['assertCount', () => Notification.assertCount(2), 'sent 2 times'],
])('%s fails, and lists what was sent', async (_, assertion, message) => {
  Notification.fake()
  await Notification.queue(ada, new InvoicePaid('inbox', 'sms'))
  expect(assertion).toThrow(message)
  expect(assertion).toThrow('InvoicePaid to User 1 by inbox, sms (queued)')
})

test.each([
  ['an empty list of recipients', () => Notification.assertSentTo([], InvoicePaid)],
  ['an empty Set of recipients', () => Notification.assertNotSentTo(new Set(), InvoicePaid)],
  ['an undefined recipient', () => Notification.assertNotSentTo(undefined as never, InvoicePaid)],
  ['an undefined class', () => Notification.assertNotSentTo(ada, undefined as never)],
  ['an async predicate', () => Notification.assertSentTo(ada, InvoicePaid, (async () => false) as never)],
  ['channels in place of a predicate', () => Notification.assertSentTo(ada, InvoicePaid, ['mail'] as never)],
  ['an undefined count', () => Notification.assertCount(undefined as never)],
])('%s is an error, never a pass', async (_, call) => {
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

test('an on-demand recipient with no route stands for any, as in Laravel', async () => {
  Notification.fake()
  const anyone = Reflect.construct(OnDemandNotifiable, [])
  await Notification.send(ada, new InvoicePaid('mail'))
  Notification.assertNotSentTo(anyone, InvoicePaid)
  await Notification.route('mail', 'ops@example.com').notify(new InvoicePaid('mail'))
  Notification.assertSentTo(anyone, InvoicePaid)
  expect(() => Notification.assertNotSentTo(anyone, InvoicePaid)).toThrow(/not to be sent/)
})

test('a class that extends the facade, as in Laravel, is pointed to BaseNotification', () => {
  class Welcome extends Notification {}
  expect(() => Reflect.construct(Welcome, [])).toThrow(/BaseNotification/)
})

test('the facade is not taken for the class of a notification', () => {
  Notification.fake()
  expect(() => Notification.assertNotSentTo(ada, Notification as never)).toThrow(/class of a notification/)
})
