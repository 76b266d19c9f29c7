import type { Order } from '../database.ts'

export class OrderPaid {
  readonly order: Order

  constructor(order: Order) {
    this.order = order
  }
}
