import { App } from '@facade/core'
import { Job } from '@facade/queue'
import { Db } from './db'

export class ShipOrder extends Job<{ orderId: number }> {
  async handle() {
    await App.make(Db).markShipped(this.data.orderId)
  }
}
