import assert from 'node:assert/strict'
import { test } from 'node:test'
import { codec } from '@facade/core'
import { Event } from '@facade/events'
import { boot, warnings } from './helpers.js'

/** Boots with a queued listener for this class, and gives the list of the events that it gets. */
async function listenTo(Class) {
  const heard = []
  class Inbox {
    add(event) {
      heard.push(event)
    }
  }
  class Record {
    static queued = true
    static listenerName = 'record'
    static inject = [Inbox]
    #inbox
    constructor(inbox) {
      this.#inbox = inbox
    }
    handle(event) {
      this.#inbox.add(event)
    }
  }
  await boot()
  Event.listen(Class, Record)
  return heard
}

test('an event that only mentions a #private field is queued', async () => {
  class Paid {
    static eventName = 'paid'
    // This was this.#cents once.
    cents = 250
    note = 'this.#cents, [native code]'
    get euros() {
      return this.cents / 100
    }
  }
  const heard = await listenTo(Paid)
  await Event.dispatch(new Paid())
  assert.deepEqual([heard, heard[0].euros, warnings()], [[new Paid()], 2.5, []])
})

test('an event with a #private static is queued', async () => {
  class Paid {
    static eventName = 'paid'
    static #count = 0
    id = ++Paid.#count
  }
  const heard = await listenTo(Paid)
  await Event.dispatch(new Paid())
  assert.equal(heard[0].id, 1)
})

test('an event whose getter reads a #private field is refused, until the codec knows it', async () => {
  class Paid {
    static eventName = 'paid'
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    get cents() {
      return this.#cents
    }
  }
  const heard = await listenTo(Paid)
  await assert.rejects(Event.dispatch(new Paid(1)), { code: 'E_EVENT_UNSUPPORTED', message: /'cents'/ })
  codec.register(Paid, { name: 'paid', encode: ({ cents }) => cents, decode: (cents) => new Paid(cents) })
  await Event.dispatch(new Paid(2))
  assert.deepEqual(
    heard.map(({ cents }) => cents),
    [2],
  )
})

test('an event that extends a built-in class is refused', async () => {
  for (const BuiltIn of [Error, Map, Date, Array, EventTarget]) {
    class Odd extends BuiltIn {
      static eventName = 'odd'
    }
    await listenTo(Odd)
    await assert.rejects(Event.dispatch(new Odd()), { code: 'E_EVENT_UNSUPPORTED' })
  }
})

test('a copy of an event is heard by its eventName', async () => {
  const load = () =>
    class Paid {
      static eventName = 'paid'
      cents = 1
    }
  const [Listened, Copy] = [1, 2].map(load)
  const heard = await listenTo(Listened)
  await Event.dispatch(new Copy())
  assert.deepEqual(heard, [new Listened()])
})
