// Checked by the compiler, and never run.
import { token } from '@facade/core'
import { Event, type EventDispatcher, type EventRegistrar, type QueuedListenerContext } from '@facade/events'
import { expectTypeOf } from 'vitest'

declare module '@facade/events' {
  interface EventMap {
    'typed.paid': { orderId: number }
    'typed.closed': undefined
  }
}

class OrderPaid {
  orderId = 1
}
class BigOrderPaid extends OrderPaid {
  total = 1
}
class UserLeft {
  userId = 1
}
class Flushed {}
const Ledger = token<{ add(id: number): void }>('ledger')

class UpdateLedger {
  static inject = [Ledger] as const
  constructor(_ledger: { add(id: number): void }) {}
  handle(_event: OrderPaid) {}
}
class WrongInject {
  static inject = [Ledger] as const
  constructor(_name: string) {}
  handle(_event: OrderPaid) {}
}
class Queued {
  static queued = { tries: 3, backoff: '10s' }
  handle(_event: OrderPaid, _context: QueuedListenerContext) {}
}
class NotQueued {
  handle(_event: OrderPaid, _context: QueuedListenerContext) {}
}
class ForBigOrders {
  handle(_event: BigOrderPaid) {}
}
class Audit {
  subscribe(events: EventRegistrar) {
    events.listen(OrderPaid, (event) => expectTypeOf(event).toEqualTypeOf<OrderPaid>())
  }
}

Event.listen(OrderPaid, (event) => expectTypeOf(event).toEqualTypeOf<OrderPaid>())
Event.once([OrderPaid, UserLeft], (event) => expectTypeOf(event).toEqualTypeOf<OrderPaid | UserLeft>())
Event.listen('typed.paid', (payload) => expectTypeOf(payload).toEqualTypeOf<{ orderId: number }>())
Event.listen('typed.*', (payload) => expectTypeOf(payload).toEqualTypeOf<{ orderId: number } | undefined>())
Event.listen('other', (payload) => expectTypeOf(payload).toBeUnknown())
Event.listen('*', (payload) => expectTypeOf(payload).toBeUnknown())
Event.listen(BigOrderPaid, UpdateLedger)
Event.listen(OrderPaid, Queued)
Event.subscribe(Audit)
Event.subscribe(new Audit())
Event.subscribe({ subscribe: (events) => events.listen(OrderPaid, UpdateLedger) })
void Event.dispatch(new Flushed())
void Event.dispatch('typed.closed')
void Event.dispatch('other', 1)
expectTypeOf(Event.dispatched(OrderPaid)).toEqualTypeOf<OrderPaid[]>()
Event.assertDispatched(OrderPaid, ({ orderId }) => orderId === 1)
Event.assertListening(OrderPaid, UpdateLedger)
expectTypeOf(Event.fakeFor(async () => 1, [OrderPaid, 'other'])).toEqualTypeOf<Promise<number>>()
Event.shouldReceive('dispatch').once().with(new OrderPaid())
Event.shouldReceive('dispatch').with('other', 1)

// @ts-expect-error another event
Event.listen(UserLeft, UpdateLedger)
// @ts-expect-error it needs the subclass
Event.listen(OrderPaid, ForBigOrders)
// @ts-expect-error a class with no fields is not every event
Event.listen(Flushed, (_event: OrderPaid) => {})
// @ts-expect-error nor in a list
Event.listen([Flushed, OrderPaid], UpdateLedger)
// @ts-expect-error inject does not fit
Event.listen(OrderPaid, WrongInject)
// @ts-expect-error only a queued listener has an attempt
Event.listen(OrderPaid, NotQueued)
// @ts-expect-error no new
void Event.dispatch(Flushed)
// @ts-expect-error no payload
void Event.dispatch('typed.paid')
// @ts-expect-error wrong payload
void Event.dispatch('typed.paid', { orderId: '1' })
// @ts-expect-error an instance has no payload
void Event.dispatch(new OrderPaid(), 1)
// @ts-expect-error no such field
Event.assertDispatched(OrderPaid, ({ userId }) => userId === 1)
// @ts-expect-error the import hides the global
export const click = new Event('click')
class Extended extends Event {}
// @ts-expect-error an event does not extend the facade
export const extended = new Extended()

class Injected {
  static inject = [Event] as const
  constructor(_events: EventDispatcher) {}
  handle(_event: OrderPaid) {}
}
Event.listen(OrderPaid, Injected)
