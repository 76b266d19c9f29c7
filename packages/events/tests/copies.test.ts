import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { Event, EventServiceProvider } from '@facade/events'
import { QueueServiceProvider } from '@facade/queue'
import { describe, expect, test, vi } from 'vitest'
import { bootEvents } from './helpers.ts'

vi.resetModules()
const second = await import('@facade/events')

/** Each call is a new load of one module. */
function load(heard: unknown[] = []) {
  class OrderPaid {
    static eventName = 'order.paid'
    orderId = 7
  }
  class BigOrderPaid extends OrderPaid {}
  class Flushed {}
  class SendReceipt {
    static queued = true
    static listenerName = 'receipts'
    handle = (event) => heard.push(event)
  }
  return { OrderPaid, BigOrderPaid, Flushed, SendReceipt }
}

const captureLog = () => instance(loggerKey, { log: vi.fn() }).log
const bootWithQueue = () => createApp({ providers: [EventServiceProvider, QueueServiceProvider] })

describe('the listeners of a class with an eventName', () => {
  test('hear its copies and their subclasses once, in order, until they are removed', async () => {
    await bootEvents()
    const log = captureLog()
    const heard: string[] = []
    const [one, other] = [load(), load()]
    const remove = Event.listen([one.OrderPaid, load().OrderPaid, 'order.*'], () => heard.push('first'))
    Event.listen(other.OrderPaid, () => heard.push('second'))
    await Event.dispatch(new other.OrderPaid())
    await Event.dispatch(new (load().BigOrderPaid)())
    remove()
    await Event.dispatch(new one.OrderPaid())
    expect(heard).toEqual(['first', 'second', 'first', 'second', 'second'])
    expect(log).not.toHaveBeenCalled()
  })

  test('hear a minified copy, and not the name with a payload', async () => {
    await bootEvents()
    const listener = vi.fn()
    Event.listen(load().OrderPaid, listener)
    await Event.dispatch('order.paid', {})
    class h {
      static eventName = 'order.paid'
    }
    await Event.dispatch(new h())
    expect(listener.mock.calls).toEqual([[new h(), { name: 'order.paid' }]])
  })
})

test.each([
  ['a copy with no eventName', 'Flushed', load().Flushed, /Flushed .* static eventName/],
  [
    'another class with the same eventName',
    'OrderPaid',
    class Refunded {
      static eventName = 'order.paid'
    },
    /Refunded and OrderPaid/,
  ],
])('%s is not heard, and gets one warning', async (_, listened, Dispatched, message) => {
  await bootEvents()
  const [log, listener] = [captureLog(), vi.fn()]
  Event.listen(load()[listened], listener)
  await Event.dispatch(new Dispatched())
  await Event.dispatch(new Dispatched())
  expect(listener).not.toHaveBeenCalled()
  expect(log.mock.calls).toEqual([['warn', expect.stringMatching(message)]])
})

describe('a queued listener', () => {
  test('gets a copy of its event as an instance of the class that it named', async () => {
    await bootWithQueue()
    const heard = []
    const { OrderPaid, SendReceipt } = load(heard)
    Event.listen(OrderPaid, SendReceipt)
    await Event.dispatch(new (load().OrderPaid)())
    expect(heard).toStrictEqual([new OrderPaid()])
  })

  test('may be added from copies whose minified names look like words', async () => {
    await bootWithQueue()
    const heard = []
    const rename = (Class: any, value: string) => Object.defineProperty(Class, 'name', { value })
    for (const name of ['Ate', 'Pre']) {
      const { OrderPaid, SendReceipt } = load(heard)
      Event.listen(rename(OrderPaid, name), rename(SendReceipt, name))
    }
    await Event.dispatch(new (rename(load().OrderPaid, 'Use'))())
    expect(heard).toEqual([{ orderId: 7 }, { orderId: 7 }])
  })

  test('may be added from two copies, of which the newer runs', async () => {
    await bootWithQueue()
    const [older, newer] = [[], []]
    Event.listen([load().OrderPaid, 'a'], load(older).SendReceipt)
    Event.listen([load().OrderPaid, 'b'], load(newer).SendReceipt)
    await Event.dispatch('a', 1)
    expect([older, newer]).toEqual([[], [1]])
  })

  test('with no listenerName is not taken for a copy', async () => {
    await bootWithQueue()
    const make = () => class Notify extends load().SendReceipt {}
    Event.listen('a', make())
    expect(() => Event.listen('b', make())).toThrow('static listenerName')
  })
})

describe('the fake', () => {
  test.each(['OrderPaid', 'Flushed'])('takes a copy of %s for the class', async (name) => {
    Event.fake([load()[name]])
    await Event.dispatch(new (load()[name])())
    Event.assertDispatched(load()[name], 1)
    expect(() => Event.assertNotDispatched(load()[name])).toThrow('dispatched once')
  })

  test('tells two classes of one name apart', async () => {
    Event.fake()
    class Flushed {
      store = 'redis'
    }
    await Event.dispatch(new Flushed())
    expect(() => Event.assertDispatched(load().Flushed)).toThrow('it was not')
  })

  test('knows a copy of a listener', () => {
    Event.fake()
    Event.listen(load().OrderPaid, load().SendReceipt)
    Event.assertListening(load().BigOrderPaid, load().SendReceipt)
    expect(() => Event.assertListening(load().Flushed, load().SendReceipt)).toThrow('does not')
  })

  test('of a second copy of the package catches a dispatcher that was taken earlier', async () => {
    await bootEvents()
    const dispatcher = Event.getFacadeRoot()
    second.Event.fake()
    await dispatcher.dispatch('a')
    Event.assertDispatched('a', 1)
  })
})
