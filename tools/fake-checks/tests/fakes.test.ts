import { once } from 'node:events'
import { request } from 'node:http'
import { Cache } from '@facade/cache'
import { createApp } from '@facade/core'
import { pushTask, report } from '@facade/core/support'
import { isolate } from '@facade/core/testing'
import { Event, EventServiceProvider } from '@facade/events'
import { Http } from '@facade/http'
import { Log } from '@facade/log'
import { html, Mail, MailServiceProvider, RawMail } from '@facade/mail'
import { Notification, NotificationServiceProvider } from '@facade/notifications'
import { Bus, Queue, QueueServiceProvider } from '@facade/queue'
import { Storage } from '@facade/storage'
import { describe, expect, test, vi } from 'vitest'
import { ADA, API, Ordered, Paid, Ship, Welcome } from './helpers.ts'

type Check = () => unknown

interface Case {
  /** Sets the fake, and whatever must be there before the thing happens. */
  setUp(): unknown
  /** Each way in which the thing can happen. A route is given an order with the id 1, which changes after the call. */
  routes: Record<string, (order: { id: number }) => unknown>
  /** Each way to name it, as a positive and a negative assertion. */
  names: Record<string, [positive: Check, negative: Check]>
}

const pair = (facade: any, positive: string, negative: string, ...args: unknown[]): [Check, Check] => [
  () => facade[positive](...args),
  () => facade[negative](...args),
]
const boot = () =>
  createApp({ providers: [MailServiceProvider, NotificationServiceProvider, EventServiceProvider] })
const user = { id: 7, email: ADA }
const guest = { email: ADA }
const task = { name: 'reports:build', handle() {} }

class Invoice {
  static queued = true
  handle() {}
}

const jobRoutes: Case['routes'] = {
  'Job.dispatch': (order) => Ship.dispatch(order),
  'Bus.dispatch': (order) => Bus.dispatch(new Ship(order)),
  'Bus.dispatchSync': (order) => Bus.dispatchSync(new Ship(order)),
  'Bus.chain': (order) => Bus.chain([new Ship(order)]),
  'Bus.batch': (order) => Bus.batch([new Ship(order)]),
}
const queueRoutes: Case['routes'] = {
  push: (order) => Queue.push(new Ship(order)),
  later: (order) => Queue.later('1m', new Ship(order)),
  bulk: (order) => Queue.bulk([new Ship(order)]),
  connection: (order) => Queue.connection('other').push(new Ship(order)),
}

function mailNames(verb: 'Sent' | 'Queued', Class: any, isIt: (mail: any) => boolean): Case['names'] {
  const by = (...args: unknown[]) => pair(Mail, `assert${verb}`, `assertNot${verb}`, Class, ...args)
  return {
    class: by(),
    address: by(ADA),
    'address in capitals': by(ADA.toUpperCase()),
    user: by(user),
    list: by([ADA]),
    predicate: by(isIt),
    count: [() => Mail[`assert${verb}`](Class, 1), () => Mail[`assert${verb}`](Class, 0)],
    total: [() => Mail[`assert${verb}Count`](1), () => Mail[`assertNothing${verb}`]()],
    'outgoing count': [() => Mail.assertOutgoingCount(1), () => Mail.assertOutgoingCount(0)],
    outgoing: [() => Mail[`assert${verb}`](Class), () => Mail.assertNothingOutgoing()],
  }
}

function taskNames(name: string): Case['names'] {
  return {
    name: pair(Queue, 'assertPushed', 'assertNotPushed', name),
    total: [() => Queue.assertCount(1), () => Queue.assertNothingPushed()],
  }
}

function notificationNames(recipient: () => object): Case['names'] {
  const by = (...args: unknown[]): [Check, Check] => [
    () => (Notification as any).assertSentTo(recipient(), Paid, ...args),
    () => (Notification as any).assertNotSentTo(recipient(), Paid, ...args),
  ]
  return {
    recipient: by(),
    predicate: by((paid: Paid) => paid.order.id === 1),
    'any class': [by()[0], () => Notification.assertNothingSentTo(recipient())],
    total: [() => Notification.assertCount(1), () => Notification.assertNothingSent()],
  }
}

const cases: Record<string, Case> = {
  'a sent mail': {
    setUp: () => Mail.fake(),
    routes: {
      send: (order) => Mail.send(new Welcome(order)),
      to: (order) => Mail.to(user).cc('bob@example.com').send(new Welcome(order)),
      locale: (order) => Mail.locale('de').send(new Welcome(order)),
      mailer: (order) => Mail.mailer('other').send(new Welcome(order)),
    },
    names: mailNames('Sent', Welcome, (mail) => mail.order.id === 1),
  },
  'a sent raw mail': {
    setUp: async () => (await boot(), Mail.fake()),
    routes: {
      raw: () => Mail.raw({ from: ADA, to: ADA, html: '<p>Hello</p>' }),
      notification: (order) => Notification.send(user, new Paid(order)),
    },
    names: mailNames('Sent', RawMail, (mail) => mail.hasTo(ADA)),
  },
  'a queued mail': {
    setUp: () => Mail.fake(),
    routes: {
      queue: (order) => Mail.queue(new Welcome(order)),
      later: (order) => Mail.to(user).later('1m', new Welcome(order)),
    },
    names: mailNames('Queued', Welcome, (mail) => mail.order.id === 1),
  },
  "a notification's queued mail": {
    setUp: async () => (await boot(), Mail.fake()),
    routes: { notification: (order) => Notification.queue(user, new Paid(order)) },
    names: mailNames('Queued', RawMail, (mail) => mail.hasTo(ADA)),
  },
  'a pushed job': {
    setUp: () => Queue.fake(),
    routes: { ...jobRoutes, ...queueRoutes },
    names: {
      ...taskNames('Ship'),
      class: pair(Queue, 'assertPushed', 'assertNotPushed', Ship),
      predicate: pair(Queue, 'assertPushed', 'assertNotPushed', Ship, (job: Ship) => job.data.id === 1),
      count: [() => Queue.assertPushed(Ship, 1), () => Queue.assertPushed(Ship, 0)],
    },
  },
  'a job in no chain': {
    setUp: () => Queue.fake(),
    routes: { ...jobRoutes, ...queueRoutes },
    names: {
      class: [() => Queue.assertPushedWithoutChain(Ship), () => Queue.assertPushedWithoutChain(Ship, 0)],
      predicate: [
        () => Queue.assertPushedWithoutChain(Ship, (job) => job.data.id === 1),
        () => Queue.assertNotPushed(Ship),
      ],
    },
  },
  'a chain': {
    setUp: () => Bus.fake(),
    routes: { chain: (order) => Bus.chain([new Ship(order), new Ship(order)]) },
    names: {
      total: [() => Bus.assertChained([Ship, new Ship({ id: 1 })]), () => Bus.assertNothingChained()],
    },
  },
  'a batch': {
    setUp: () => Bus.fake(),
    routes: { batch: (order) => Bus.batch([new Ship(order)]), empty: () => Bus.batch([]) },
    names: { total: pair(Bus, 'assertBatched', 'assertNothingBatched') },
  },
  'a pushed task': {
    setUp: () => Queue.fake(),
    routes: { pushTask: (order) => pushTask(task, order) },
    names: { ...taskNames(task.name), task: pair(Queue, 'assertPushed', 'assertNotPushed', task) },
  },
  'a mail on the queue': {
    setUp: async () => (await boot(), Queue.fake()),
    routes: {
      queue: () => Mail.queue(new Welcome()),
      later: () => Mail.later('1m', new Welcome()),
      notification: () => Notification.queue(user, new Paid()),
    },
    names: taskNames('facade:mail'),
  },
  'a queued listener': {
    async setUp() {
      await boot()
      Event.listen('order.*', () => {})
      Event.listen(['order.paid', 'paid'], Invoice)
      Queue.fake()
    },
    routes: {
      'its turn': (order) => Event.dispatch('order.paid', order),
      itself: (order) => Event.dispatch('paid', order),
    },
    names: taskNames('facade:event'),
  },
  'a dispatched job': {
    setUp: async () => (
      await createApp({ providers: [QueueServiceProvider], config: { queue: { jobs: [Ship] } } }),
      Bus.fake()
    ),
    routes: { ...jobRoutes, push: queueRoutes.push!, bulk: queueRoutes.bulk! },
    names: {
      class: pair(Bus, 'assertDispatched', 'assertNotDispatched', Ship),
      predicate: pair(Bus, 'assertDispatched', 'assertNotDispatched', Ship, (job: Ship) => job.data.id === 1),
      total: [() => Bus.assertDispatched(Ship, 1), () => Bus.assertNothingDispatched()],
    },
  },
  'an event of a class': {
    setUp: () => Event.fake(),
    routes: {
      dispatch: (order) => Event.dispatch(new Ordered(order)),
      until: (order) => Event.until(new Ordered(order)),
      subclass: (order) => Event.dispatch(new (class extends Ordered {})(order)),
    },
    names: {
      class: pair(Event, 'assertDispatched', 'assertNotDispatched', Ordered),
      predicate: pair(
        Event,
        'assertDispatched',
        'assertNotDispatched',
        Ordered,
        (event: Ordered) => event.order.id === 1,
      ),
      total: [() => Event.assertDispatched(Ordered, 1), () => Event.assertNothingDispatched()],
    },
  },
  'an event with a name': {
    setUp: () => Event.fake(),
    routes: {
      dispatch: (order) => Event.dispatch('order.paid', order),
      until: (order) => Event.until('order.paid', order),
    },
    names: {
      name: pair(Event, 'assertDispatched', 'assertNotDispatched', 'order.paid'),
      pattern: pair(Event, 'assertDispatched', 'assertNotDispatched', 'order.*'),
      predicate: pair(
        Event,
        'assertDispatched',
        'assertNotDispatched',
        'order.paid',
        (order: any) => order.id === 1,
      ),
    },
  },
  'a notification to a user': {
    setUp: () => Notification.fake(),
    routes: {
      send: (order) => Notification.send(user, new Paid(order)),
      list: (order) => Notification.send([{ ...user }], new Paid(order)),
      queue: (order) => Notification.queue(user, new Paid(order)),
    },
    names: { ...notificationNames(() => user), id: notificationNames(() => ({ id: 7 })).recipient! },
  },
  'a notification to an object with no id': {
    setUp: () => Notification.fake(),
    routes: { send: (order) => Notification.send(guest, new Paid(order)) },
    names: notificationNames(() => guest),
  },
  'a notification on demand': {
    setUp: () => Notification.fake(),
    routes: {
      notify: (order) => Notification.route('mail', ADA).notify(new Paid(order)),
      queue: (order) => Notification.route('mail', ADA).queue(new Paid(order)),
    },
    names: {
      ...notificationNames(() => Notification.route('mail', ADA)),
      count: [() => Notification.assertSentOnDemand(Paid), () => Notification.assertSentOnDemand(Paid, 0)],
    },
  },
  'a request': {
    setUp: () => Http.fake({ [API]: {} }),
    routes: {
      post: (order) => Http.post(API, { json: order }),
      client: (order) => Http.client('other').send('post', API, { json: order }),
      fetch: (order) => fetch(API, { method: 'POST', body: JSON.stringify(order) }),
      'node:http': (order) => once(request(API, { method: 'POST' }).end(JSON.stringify(order)), 'response'),
    },
    names: {
      url: pair(Http, 'assertSent', 'assertNotSent', API),
      pattern: pair(Http, 'assertSent', 'assertNotSent', 'POST */orders'),
      predicate: pair(Http, 'assertSent', 'assertNotSent', API, ({ json }: any) => json.id === 1),
      count: [() => Http.assertSent(API, 1), () => Http.assertSent(API, 0)],
      total: [() => Http.assertSentCount(1), () => Http.assertNothingSent()],
    },
  },
  'a log entry': {
    setUp: () => Log.fake(),
    routes: {
      error: (order) => Log.error('Failed', { order }),
      log: (order) => Log.log('error', 'Failed', { order }),
      channel: (order) => Log.channel('audit').error('Failed', { order }),
      withContext: (order) => Log.withContext({ order }, () => Log.error(new Error('Failed'))),
      report: (order) => report('Failed', new Error('No'), { order }),
    },
    names: {
      level: pair(Log, 'assertLogged', 'assertNotLogged', 'error'),
      message: pair(Log, 'assertLogged', 'assertNotLogged', 'error', 'Failed'),
      pattern: pair(Log, 'assertLogged', 'assertNotLogged', 'error', /fail/gi),
      fields: pair(Log, 'assertLogged', 'assertNotLogged', 'error', 'Failed', { order: { id: 1 } }),
      matcher: pair(
        Log,
        'assertLogged',
        'assertNotLogged',
        'error',
        'Failed',
        expect.objectContaining({ order: { id: 1 } }),
      ),
      predicate: pair(
        Log,
        'assertLogged',
        'assertNotLogged',
        'error',
        (entry: any) => entry.context.order.id === 1,
      ),
      total: [() => Log.assertLogged('error'), () => Log.assertNothingLogged()],
    },
  },
  'a cache entry': {
    setUp: () => Cache.fake(),
    routes: {
      put: () => Cache.put(7, 1),
      putMany: () => Cache.putMany({ 7: 1 }),
      add: () => Cache.add(7, 1),
      forever: () => Cache.forever(7, 1),
      increment: () => Cache.increment(7),
      decrement: () => Cache.decrement(7, -1),
      remember: () => Cache.remember(7, 60, async () => 1),
      'remember with a computed TTL': () =>
        Cache.remember(
          7,
          (value) => value * 60,
          () => 1,
        ),
      'remember with a lock': () => Cache.rememberForever(7, () => 1, { lock: true }),
      flexible: () => Cache.flexible(7, [5, 60], () => 1),
      store: () => Cache.store('other').put(7, 1),
      tags: () => Cache.tags('a').remember(7, 60, () => 1),
    },
    names: {
      number: pair(Cache, 'assertHas', 'assertMissing', 7),
      string: pair(Cache, 'assertHas', 'assertMissing', '7'),
      value: [() => Cache.assertPut(7, 1), () => Cache.assertNothingPut()],
    },
  },
  'a stored file': {
    setUp: () => Storage.fake().put('source.txt', 'x'),
    routes: {
      put: () => Storage.put('docs/a.txt', 'x'),
      disk: () => Storage.disk().put('/docs/a.txt', 'x'),
      append: () => Storage.append('docs/a.txt', 'x'),
      putFileAs: () => Storage.putFileAs('docs', new File(['x'], 'b.txt'), 'a.txt'),
      copy: () => Storage.copy('source.txt', 'docs/a.txt'),
      move: () => Storage.move('source.txt', 'docs/a.txt'),
    },
    names: {
      path: pair(Storage, 'assertExists', 'assertMissing', 'docs/a.txt'),
      list: pair(Storage, 'assertExists', 'assertMissing', ['/docs/a.txt']),
      directory: pair(Storage, 'assertExists', 'assertMissing', 'docs'),
      count: [() => Storage.assertCount('docs', 1), () => Storage.assertCount('docs', 0)],
    },
  },
  'a stored upload': {
    setUp: () => Storage.fake(),
    routes: { putFile: () => Storage.putFile('docs', new File(['x'], 'b.txt')) },
    names: { directory: [() => Storage.assertExists('docs'), () => Storage.assertDirectoryEmpty('docs')] },
  },
  'a deleted file': {
    setUp: () => Storage.fake().put('docs/a.txt', 'x'),
    routes: {
      delete: () => Storage.delete('docs/a.txt'),
      deleteDirectory: () => Storage.deleteDirectory('docs'),
      move: () => Storage.move('docs/a.txt', 'b.txt'),
    },
    names: { path: pair(Storage, 'assertMissing', 'assertExists', 'docs/a.txt') },
  },
}

const failure = expect.objectContaining({ code: 'ERR_ASSERTION' })

describe.each(Object.entries(cases))('%s', (_, thing) => {
  const names = Object.entries(thing.names)

  test('passes each negative assertion, and fails each positive one, until it happens', async () => {
    await thing.setUp()
    for (const [name, [positive, negative]] of names) {
      expect(positive, name).toThrow(failure)
      expect(negative, name).not.toThrow()
    }
  })

  test.each(Object.entries(thing.routes))(
    'is seen by %s, awaited or not, and as it was',
    async (_, route) => {
      await thing.setUp()
      const order = { id: 1 }
      const happening = route(order)
      order.id = 2
      for (const [name, [, negative]] of names) expect(negative, `${name}, not awaited`).toThrow(failure)
      await happening
      for (const [name, [positive, negative]] of names) {
        expect(positive, name).not.toThrow()
        expect(negative, name).toThrow(failure)
      }
    },
  )
})

describe.each<
  [string, (order: { id: number }) => unknown, (predicate: any) => unknown, (record: any) => any]
>([
  [
    'Mail',
    (order) => Mail.fake().send(new Welcome(order)),
    (is) => Mail.assertNotSent(Welcome, is),
    (mail) => mail.order,
  ],
  [
    'Queue',
    (order) => Queue.fake().push(new Ship(order)),
    (is) => Queue.assertNotPushed(Ship, is),
    (job) => job.data,
  ],
  [
    'Bus',
    (order) => Bus.fake().dispatch(new Ship(order)),
    (is) => Bus.assertNotDispatched(Ship, is),
    (job) => job.data,
  ],
  [
    'Event',
    (order) => Event.fake().dispatch(new Ordered(order)),
    (is) => Event.assertNotDispatched(Ordered, is),
    (event) => event.order,
  ],
  [
    'Notification',
    (order) => Notification.fake().send(user, new Paid(order)),
    (is) => Notification.assertNotSentTo(user, Paid, is),
    (paid) => paid.order,
  ],
  [
    'Http',
    (order) => Http.fake({ [API]: {} }).post(API, { json: order }),
    (is) => Http.assertNotSent(API, is),
    (request) => request.json,
  ],
  [
    'Log',
    (order) => Log.fake().info('Paid', { order }),
    (is) => Log.assertNotLogged('info', is),
    (entry) => entry.context.order,
  ],
])('a predicate of %s', (name, happen, assertNot, orderOf) => {
  test('is warned of if it seems to return nothing', async () => {
    using emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    await happen({ id: 1 })
    const predicates = [
      (record: unknown) => {
        expect(orderOf(record).id).toBe(1)
      },
      (record: unknown) => expect(orderOf(record).id).toBe(1),
      function (record: unknown) {
        return expect(orderOf(record).id).toBe(1)
      },
    ]
    for (const predicate of predicates) {
      emitWarning.mockClear()
      try {
        assertNot(predicate)
      } catch (error) {
        // Some versions of `expect` return an object, which is a yes.
        expect(error).toMatchObject({ message: expect.stringContaining('not to be') })
        continue
      }
      expect(emitWarning).toHaveBeenCalledWith(expect.stringContaining('returned nothing'), 'FacadeWarning')
    }
  })

  test('may answer no with undefined', async () => {
    await happen({ id: 1 })
    expect(() => assertNot((record: unknown) => orderOf(record).coupon)).not.toThrow()
    expect(() => assertNot((record: unknown) => orderOf(record).coupon && {})).not.toThrow()
    const isOther = (record: unknown) => {
      expect(record).toBeDefined()
      if (orderOf(record).id === 2) return true
    }
    expect(() => assertNot(isOther)).not.toThrow()
  })

  test('does not see a later change, and still finds an object by identity', async () => {
    const order = { id: 1 }
    await happen(order)
    order.id = 2
    expect(() => assertNot((record: unknown) => orderOf(record).id === 2)).not.toThrow()
    if (!['Queue', 'Bus', 'Http'].includes(name))
      expect(() => assertNot((record: unknown) => orderOf(record) === order)).toThrow(failure)
  })
})

test("a mock's async predicate fails the test, even if the error is caught", async () => {
  const run = isolate(async () => {
    Cache.spy()
      .shouldNotReceive('get')
      .withArgs((async () => true) as any)
    await Cache.get('key').catch(() => {})
  })
  await expect(run).rejects.toThrow('cannot be async')
})

test('a call under way does not fail an assertion about something else', async () => {
  Mail.fake()
  Storage.fake()
  Cache.fake()
  const calls = [Mail.send(new Welcome()), Storage.put('a', 'x'), Cache.remember('a', 5, () => 1)]
  expect(() => {
    Mail.assertNotSent(RawMail)
    Mail.assertNothingQueued()
    Storage.assertMissing('b')
    Cache.assertMissing('b')
  }).not.toThrow()
  await Promise.all(calls)
})

test('a bulk on two connections is under way until it has reached both', async () => {
  class Bill extends Ship {
    static override connection = 'other'
  }
  Queue.fake()
  const pushing = Queue.bulk([new Ship({ id: 1 }), new Bill({ id: 1 })])
  expect(() => Queue.assertNotPushed(Bill)).toThrow(failure)
  await pushing
})

describe('the text of a mail', () => {
  const render = (fields: object) => Mail.fake().render(new RawMail(fields))

  test.each([
    ['Hello Ada', 'Hello <!-- -->Ada'],
    ['Hello Ada', 'Hello <b title="a > b">A</b>da'],
    ['Hello Ada', 'Hello&nbsp;Ada'],
    ['Hello Ada', 'Hello\n    Ada'],
    ['Hello Ada', 'Hello<br>Ada'],
    ['Hello Ada', '<table><tr><td>Hello</td><td>Ada</td></tr></table>'],
    ['Hello Ada', 'Hel&shy;lo &#x41;da'],
    ['Café © 😀', 'Caf&eacute; &copy; &#128512;'],
    ['Café', '<img alt="Caf&eacute;">'],
    ['<b>Hello Ada</b>', '<b>Hello <!-- -->Ada</b>'],
    [html`<b>${"Ada's"}</b>`, '<b>Ada<!-- -->&#x27;s</b>'],
  ])('%s is seen in %j', async (sought, source) => {
    const mail = await render({ html: source })
    mail.assertSeeInHtml(sought)
    expect(() => mail.assertDontSeeInHtml(sought)).toThrow(failure)
    mail.assertDontSeeInHtml('Hello Bob')
  })

  test('is seen across a line break of the plain text', async () => {
    const mail = await render({ text: 'Hello\nAda' })
    mail.assertSeeInText('Hello Ada')
    expect(() => mail.assertDontSeeInText('Hello Ada')).toThrow(failure)
  })
})
