import { codec } from '@facade/core'
import { Event } from '@facade/events'
import { expect, test, vi } from 'vitest'
import { BigOrderPaid, bootEvents, Flushed, OrderPaid } from './helpers.ts'

class SendReceipt {
  static queued = true
  handle() {}
}

test('records in place of dispatching, with no application', async () => {
  Event.fake()
  const listener = vi.fn()
  Event.listen('*', listener)
  Event.assertNothingDispatched()
  const event = new BigOrderPaid(7)
  await Event.dispatch(event)
  expect(await Event.until('user.left', { id: 1 })).toBeUndefined()

  Event.assertDispatched(OrderPaid)
  Event.assertDispatched(BigOrderPaid, 1)
  Event.assertDispatched(OrderPaid, ({ orderId }) => orderId === 7)
  Event.assertDispatched('user.*', (_, { name }) => name === 'user.left')
  Event.assertDispatched(Flushed, 0)
  Event.assertNotDispatched(Flushed)
  Event.assertNotDispatched(OrderPaid, ({ orderId }) => orderId === 8)
  expect(Event.dispatched(OrderPaid)[0]).toBe(event)
  expect(Event.dispatched('user.left')).toEqual([{ id: 1 }])
  expect(listener).not.toHaveBeenCalled()
})

test.each([
  [
    'assertDispatched with another class',
    () => Event.assertDispatched(Flushed),
    'Flushed to be dispatched, but it was not',
  ],
  [
    'assertDispatched with a subclass',
    () => Event.assertDispatched(BigOrderPaid),
    'BigOrderPaid to be dispatched',
  ],
  [
    'assertDispatched with a wrong count',
    () => Event.assertDispatched(OrderPaid, 2),
    'dispatched 2 times, but it was dispatched once',
  ],
  [
    'assertDispatched with a false predicate',
    () => Event.assertDispatched(OrderPaid, () => false),
    'a matching OrderPaid',
  ],
  [
    'assertNotDispatched with a pattern',
    () => Event.assertNotDispatched('order.*'),
    "'order.*' not to be dispatched",
  ],
  ['assertNothingDispatched', () => Event.assertNothingDispatched(), 'anything not to be dispatched'],
])('%s fails, and lists what was dispatched', async (_, assertion, message) => {
  Event.fake()
  await Event.dispatch(new OrderPaid(7))
  expect(assertion).toThrow(message)
  expect(assertion).toThrow('OrderPaid { orderId: 7 }')
})

test.each([
  ['an undefined event', () => Event.assertNotDispatched(undefined as never)],
  ['an instance in place of its class', () => Event.assertNotDispatched(new OrderPaid(7) as never)],
  ['an async predicate', () => Event.assertDispatched(OrderPaid, (async () => false) as never)],
  ['fields in place of a predicate', () => Event.assertDispatched(OrderPaid, { orderId: 8 } as never)],
  ['a negative count', () => Event.assertDispatched(OrderPaid, -1)],
  ['an empty list of events to fake', () => Event.fake([])],
])('%s is an error, never a pass', async (_, call) => {
  Event.fake()
  await Event.dispatch(new OrderPaid(7))
  expect(call).toThrow(expect.objectContaining({ code: 'E_ARGUMENT_INVALID' }))
})

test.each([
  ['only', () => Event.fake([OrderPaid])],
  ['except', () => Event.fake().except([Flushed, 'other'])],
])('%s lets the other events through, and fakes what their listeners dispatch', async (_, fake) => {
  await bootEvents()
  const real = vi.fn()
  Event.listen(OrderPaid, real)
  Event.listen(Flushed, () => Event.dispatch(new OrderPaid(1)).then(() => 'answer'))
  fake()
  expect(await Event.until(new Flushed())).toBe('answer')
  Event.assertDispatched(OrderPaid, 1)
  expect(real).not.toHaveBeenCalled()
  expect(() => Event.assertNotDispatched(Flushed)).toThrow(/it is not faked/)
})

test('with no application, an event that is let through reaches a listener class', async () => {
  Event.fake('other')
  Event.listen(
    'a',
    class {
      handle = () => 'built'
    },
  )
  expect(await Event.until('a')).toBe('built')
})

test('fakeFor ends with its callback, and listeners added in it are real', async () => {
  await bootEvents()
  const [listener, injected] = [vi.fn(), Event.getFacadeRoot()]
  const result = await Event.fakeFor(async () => {
    Event.listen('a', listener)
    await injected.dispatch('a', 'faked')
    return Event.dispatched('a')
  }, ['a'])
  await Event.dispatch('a', 'real')
  expect(result).toEqual(['faked'])
  expect(listener.mock.calls).toEqual([['real', { name: 'a' }]])
})

test('a dispatcher that was taken from a fake dispatches for real once that has ended', async () => {
  await bootEvents()
  Event.listen('a', () => 'real')
  expect(await Event.fakeFor(() => Event.getFacadeRoot()).until('a')).toBe('real')
})

test('assertListening sees the real listeners, also through a parent class or a pattern', async () => {
  await bootEvents()
  const audit = () => {}
  Event.listen(OrderPaid, SendReceipt)
  Event.fake()
  const remove = Event.listen('order.*', audit)
  Event.assertListening(OrderPaid, SendReceipt)
  Event.assertListening(BigOrderPaid, SendReceipt)
  for (const key of ['order.*', 'order.paid', OrderPaid]) Event.assertListening(key, audit)
  expect(() => Event.assertListening(Flushed, SendReceipt)).toThrow(
    /SendReceipt.* to listen to Flushed.*to OrderPaid/s,
  )
  remove()
  expect(() => Event.assertListening('order.*', audit)).toThrow(/does not/)
})

test('refuses an event that its queued listener could not be given', async () => {
  await bootEvents()
  Event.listen(OrderPaid, SendReceipt)
  Event.fake()
  await expect(Event.dispatch(new OrderPaid((() => {}) as never))).rejects.toThrow('Cannot store orderId')
  await Event.dispatch(new OrderPaid(1))
  Event.assertDispatched(OrderPaid, 1)
})

test('an event that was let through is reported, although a faked one has the same key', async () => {
  Event.fake(BigOrderPaid)
  await Event.dispatch(new BigOrderPaid(1))
  await Event.dispatch(new OrderPaid(2))
  Event.assertDispatched(OrderPaid)
  Event.assertNotDispatched(OrderPaid, ({ orderId }) => orderId === 3)
  expect(() => Event.assertNotDispatched(OrderPaid, ({ orderId }) => orderId === 2)).toThrow(/not faked/)
  expect(() => Event.assertDispatched(OrderPaid, 1)).toThrow(/not faked/)
})

test('a class that extends the facade is pointed to the global Event', () => {
  class Extended extends Event {}
  expect(() => Reflect.construct(Extended, [])).toThrow(/globalThis\.Event/)
})

test('the facade is not taken for the class of an event', () => {
  class Extended extends Event {}
  Event.fake()
  expect(() => Event.assertNotDispatched(Event)).toThrow(/is a facade/)
  expect(() => Event.listen(Extended, () => {})).toThrow(/is a facade/)
})

test('a registered event whose encode() fails is refused, and not stored by its fields', async () => {
  class SignedIn {
    password = 'hunter2'
  }
  const encode = (): string => {
    throw new Error('no key')
  }
  codec.register(SignedIn, { name: 'SignedIn', encode, decode: () => new SignedIn() })
  Event.fake()
  Event.listen(SignedIn, SendReceipt)
  await expect(Event.dispatch(new SignedIn())).rejects.toThrow(/no key/)
})
