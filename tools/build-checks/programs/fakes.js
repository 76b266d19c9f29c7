import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Event } from '@facade/events'
import { Mail, Mailable } from '@facade/mail'
import { BaseNotification, Notification } from '@facade/notifications'
import { Bus, Job, Queue } from '@facade/queue'
import { boot } from './helpers.js'

const user = { id: 1, email: 'ada@example.com' }

class Ship extends Job {
  id = this.data.id
  handle() {}
}

class Paid {
  #id
  constructor(id) {
    this.#id = id
  }
  get id() {
    return this.#id
  }
}

class Receipt extends Mailable {
  #id
  constructor(id) {
    super()
    this.#id = id
  }
  get id() {
    return this.#id
  }
  envelope() {
    return { subject: `Receipt ${this.#id}` }
  }
  content() {
    return { text: 'Thank you' }
  }
}

class Shipped extends BaseNotification {
  #receipt
  constructor(id) {
    super()
    this.id = id
    this.#receipt = new Receipt(id)
  }
  via() {
    return ['mail']
  }
  toMail() {
    return this.#receipt
  }
}

/** Each records one thing with the id 7. `some` and `none` are the assertions that take a predicate for it. */
const FAKES = {
  Queue: {
    fake: Queue,
    act: () => Ship.dispatch({ id: 7 }),
    some: (predicate) => Queue.assertPushed(Ship, predicate),
    none: (predicate) => Queue.assertNotPushed(Ship, predicate),
  },
  Bus: {
    fake: Bus,
    act: () => Ship.dispatch({ id: 7 }),
    some: (predicate) => Bus.assertDispatched(Ship, predicate),
    none: (predicate) => Bus.assertNotDispatched(Ship, predicate),
  },
  Event: {
    fake: Event,
    act: () => Event.dispatch(new Paid(7)),
    some: (predicate) => Event.assertDispatched(Paid, predicate),
    none: (predicate) => Event.assertNotDispatched(Paid, predicate),
  },
  Mail: {
    fake: Mail,
    act: () => Mail.to(user).queue(new Receipt(7)),
    some: (predicate) => Mail.assertQueued(Receipt, predicate),
    none: (predicate) => Mail.assertNotQueued(Receipt, predicate),
  },
  Notification: {
    fake: Notification,
    act: () => Notification.queue(user, new Shipped(7)),
    some: (predicate) => Notification.assertSentTo(user, Shipped, predicate),
    none: (predicate) => Notification.assertNotSentTo(user, Shipped, predicate),
  },
}

for (const [name, { fake, act, some, none }] of Object.entries(FAKES)) {
  test(`the fake of ${name} goes by what a predicate answers`, async () => {
    await boot({ queue: { jobs: [Ship] } })
    fake.fake()
    await act()
    some(({ id }) => id === 7)
    some(({ id }) => {
      assert.equal(id, 7)
      return true
    })
    none(({ id }) => id === 8)
    none(({ coupon }) => coupon)
    assert.throws(() => some(({ id }) => id === 8), { code: 'ERR_ASSERTION' })
    assert.throws(() => none(({ id }) => id === 7), { code: 'ERR_ASSERTION' })
  })
}

test('a queued mailable and a queued notification keep their #private state', async () => {
  await boot()
  Queue.fake()
  await Mail.to(user).queue(new Receipt(1))
  await Notification.queue(user, new Shipped(2))
  Queue.assertCount(2)
  Mail.fake()
  await Queue.runPushed()
  assert.deepEqual(
    Mail.sent().map(({ rendered }) => rendered.subject),
    ['Receipt 1', 'Receipt 2'],
  )
})
