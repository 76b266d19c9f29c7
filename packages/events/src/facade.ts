import { Facade } from '@facade/core'
import { brand, invalidArgument } from '@facade/core/support'
import type { EventKey } from './contract.ts'
import { eventsKey } from './dispatcher.ts'
import { FakeEvents } from './fake/events.ts'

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
}) {
  static {
    brand(this, '@facade/events:Event')
  }

  /** There are no instances. An event is any class, and does not extend this one. */
  constructor(_eventIsAFacade: never) {
    refuseInstance()
    super()
  }
}

function refuseInstance(): void {
  throw invalidArgument(
    "Event, from '@facade/events', is a facade. An event is any class, and does not extend it. " +
      "The web platform's class is globalThis.Event.",
  )
}
