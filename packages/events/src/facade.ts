import { Facade } from '@facade/core'
import type { EventKey } from './contract.ts'
import { eventsKey } from './dispatcher.ts'
import { FakeEvents } from './fake.ts'

/**
 * The application's events. Import it: the global `Event` is the web platform's.
 *
 * @example
 * Event.listen(OrderPaid, ({ orderId }) => reserveStock(orderId))
 * await Event.dispatch(new OrderPaid(7))
 */
export class Event extends Facade(eventsKey, {
  fake: (_actual, only?: EventKey | readonly EventKey[]) => new FakeEvents(only),
  asyncMethods: { dispatch: true, until: true },
}) {}
