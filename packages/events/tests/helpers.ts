import { createApp } from '@facade/core'
import { EventServiceProvider, type EventsConfig } from '@facade/events'

export const bootEvents = (events?: EventsConfig) =>
  createApp({ providers: [EventServiceProvider], config: { events } })

export class OrderPaid {
  static eventName = 'order.paid'
  readonly orderId: number

  constructor(orderId: number) {
    this.orderId = orderId
  }

  get reference() {
    return `#${this.orderId}`
  }
}

export class BigOrderPaid extends OrderPaid {}

export class Flushed {}
