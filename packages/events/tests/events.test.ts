import { setImmediate } from 'node:timers/promises'
import { createApp, token } from '@facade/core'
import { instance } from '@facade/core/testing'
import { Event, EventServiceProvider } from '@facade/events'
import fc from 'fast-check'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { matchesPattern } from '../src/matching/keys.ts'
import { BigOrderPaid, bootEvents, Flushed, OrderPaid } from './helpers.ts'

let received: unknown[]
const note = (label: unknown, result?: unknown) => () => (received.push(label), result)

beforeEach(async () => {
  received = []
  await bootEvents()
})

describe('dispatch', () => {
  test('awaits each listener, in the order of adding, however it listens', async () => {
    Event.listen('*', () => setImmediate().then(note('all')))
    Event.listen(OrderPaid, note('class'))
    Event.listen('order.*', note('pattern'))
    Event.listen('order.paid', note('name'))
    Event.listen([OrderPaid, 'order.paid', '*.paid'], note('once only'))
    Event.listen(Flushed, note('other'))
    await Event.dispatch(new OrderPaid(1))
    expect(received).toEqual(['all', 'class', 'pattern', 'name', 'once only'])
  })

  test('gives a listener the event itself, or the payload, and the name', async () => {
    const [listener, event] = [vi.fn(), new Flushed()]
    Event.listen('*', listener)
    await Event.dispatch(event)
    await Event.dispatch('__proto__', 0)
    expect(listener.mock.calls).toEqual([
      [event, { name: 'Flushed' }],
      [0, { name: '__proto__' }],
    ])
    expect(listener.mock.calls[0]![0]).toBe(event)
  })

  test('a listener of a class runs for its subclasses, and not for its parent, a class of the same name or a payload', async () => {
    Event.listen(OrderPaid, note('parent'))
    Event.listen(BigOrderPaid, note('child'))
    Event.listen([Flushed, 'Flushed', 'F*'], note('flushed'))
    await Event.dispatch(new BigOrderPaid(1))
    await Event.dispatch(new OrderPaid(1))
    await Event.dispatch(new (class Flushed {})())
    await Event.dispatch('wrapped', new OrderPaid(1))
    expect(received).toEqual(['parent', 'child', 'parent'])
  })

  test('false stops the rest, and no other result does', async () => {
    for (const result of [0, null, '', Promise.resolve(false), true]) Event.listen('a', note('ran', result))
    await Event.dispatch('a')
    expect(received).toHaveLength(4)
  })

  test('an error rejects as it is, and stops the rest', async () => {
    const error = new Error('boom')
    Event.listen('a', () => Promise.reject(error))
    Event.listen('a', note('later'))
    await expect(Event.dispatch('a')).rejects.toBe(error)
    expect(received).toEqual([])
  })

  test('until gives the first answer, false included', async () => {
    expect(await Event.until('a')).toBeUndefined()
    for (const result of [undefined, null, false, 'late']) Event.listen('a', note(result, result))
    expect(await Event.until('a')).toBe(false)
    expect(received).toEqual([undefined, null, false])
  })

  test.each([
    ['a class in place of an instance', [Flushed], /new Flushed\(\)/],
    ['a plain object', [{ orderId: 1 }], /not an event/],
    ['undefined', [undefined], /not an event/],
    ['a promise', [Promise.resolve(new Flushed())], /not an event/],
    ['a pattern', ['order.*'], /has no '\*'/],
    ['an empty name', [''], /not empty/],
    ['a payload after an instance', [new Flushed(), 1], /no payload/],
  ])('refuses %s', async (_, args, message) => {
    await expect((Event as any).dispatch(...args)).rejects.toThrow(message)
  })
})

describe('adding and removing', () => {
  test('a remover takes away its own registration alone, however often it is called', async () => {
    const listener = note('ran')
    const remove = Event.listen(['a', 'b*'], listener)
    Event.listen('a', listener)
    remove()
    remove()
    await Event.dispatch('a')
    await Event.dispatch('b')
    expect(received).toEqual(['ran'])
  })

  test('during a dispatch, a removed listener does not run, and a new one waits for the next', async () => {
    const removeFirst = Event.listen('a', () => {
      removeFirst()
      removeThird()
      Event.listen('a', note('new'))
    })
    Event.listen('a', note('second'))
    const removeThird = Event.listen('a', note('third'))
    await Event.dispatch('a')
    await Event.dispatch('a')
    expect(received).toEqual(['second', 'second', 'new'])
  })

  test('once runs once, for concurrent and nested dispatches too', async () => {
    Event.listen('a', () => setImmediate())
    Event.once(['a', 'b'], () => Event.dispatch('b').then(note('once')))
    await Promise.all([Event.dispatch('a'), Event.dispatch('a')])
    expect(received).toEqual(['once'])
  })

  test.each([
    ['an undefined event', [undefined, () => {}], /import each other/],
    ['swapped arguments', [() => {}, OrderPaid], /not an event class/],
    ['an instance in place of its class', [new Flushed(), () => {}], /not an event class/],
    ['an empty list of events', [[], () => {}], /empty/],
    ['an object as the listener', ['a', { handle() {} }], /not a listener/],
  ])('refuses %s', (_, args, message) => {
    expect(() => (Event as any).listen(...args)).toThrow(message)
  })
})

describe('classes', () => {
  const Ledger = token<unknown[]>('ledger')
  class UpdateLedger {
    static inject = [Ledger] as const
    readonly ledger: unknown[]
    constructor(ledger: unknown[]) {
      this.ledger = ledger
    }
    handle = ({ orderId }: OrderPaid) => this.ledger.push(orderId)
    subscribe(events: any) {
      events.listen(OrderPaid, this.handle)
      events.once('a', () => this.ledger.push('a'))
    }
  }

  test("the container builds a listener for each event, in the caller's scope", async () => {
    const app = await bootEvents()
    app.scoped(Ledger, () => [])
    Event.listen(OrderPaid, UpdateLedger)
    const request = (id: number) =>
      app.scope(() => Event.dispatch(new OrderPaid(id)).then(() => app.make(Ledger)))
    expect(await Promise.all([request(1), request(2)])).toEqual([[1], [2]])
  })

  test('a class without handle() is named', async () => {
    Event.listen('a', Flushed as never)
    await expect(Event.dispatch('a')).rejects.toThrow('Flushed needs a handle(event)')
  })

  test("a subscriber's listeners come and go together", async () => {
    const ledger = instance(Ledger, [])
    const remove = Event.subscribe(UpdateLedger)
    for (const event of [new OrderPaid(1), 'a', 'a']) await Event.dispatch(event)
    remove()
    await Event.dispatch(new OrderPaid(2))
    expect(ledger).toEqual([1, 'a'])
  })

  test('a subscriber that throws leaves nothing behind', async () => {
    const subscribe = (events: any) => {
      events.listen('a', note('left'))
      events.listen('b', undefined)
    }
    expect(() => Event.subscribe({ subscribe })).toThrow(/not a listener/)
    await Event.dispatch('a')
    expect(received).toEqual([])
  })

  test('a class without subscribe() is refused as a subscriber', () => {
    expect(() => Event.subscribe(Flushed as never)).toThrow(/not a subscriber/)
  })
})

test('a pattern means what its regular expression would', () => {
  const text = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 })
  fc.assert(
    fc.property(text('a', 'b', '.', '*'), text('a', 'b', '.'), (pattern, name) => {
      const expression = new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`)
      expect(matchesPattern(pattern, name)).toBe(expression.test(name))
    }),
    { seed: 8, numRuns: 5000 },
  )
})

test('an alias cannot replace the global Event', async () => {
  const providers = [EventServiceProvider]
  await expect(createApp({ providers, aliases: { Event } })).rejects.toMatchObject({ code: 'E_ALIAS_TAKEN' })
})

test('the facade can be aliased under another name', async () => {
  await createApp({ providers: [EventServiceProvider], aliases: { Events: Event } })
  expect((globalThis as any).Events).toBe(Event)
})

test("the web platform's events can be dispatched", async () => {
  Event.listen(globalThis.Event, ({ type }) => received.push(type))
  await Event.dispatch(new CustomEvent('click'))
  expect(received).toEqual(['click'])
})
