import { Config, ServiceProvider } from '@facade/core'
import { Event } from '@facade/events'
import { Notification } from '@facade/notifications'
import { Schedule } from '@facade/queue'
import { DB } from '../database.ts'
import { NewOrder } from './new-order.ts'
import { OrderPaid } from './order-paid.ts'
import { ShipOrder } from './ship-order.ts'

export class OrderServiceProvider extends ServiceProvider {
  override boot(): void {
    Event.listen(OrderPaid, ({ order }) =>
      Notification.route('mail', Config.get('shop.owner')).queue(new NewOrder(order)),
    )
    Event.listen(OrderPaid, ({ order }) => shipWhenPacked(order.id))
    Schedule.call('ship-forgotten-orders', shipForgottenOrders, { every: '5m' })
  }
}

function shipWhenPacked(orderId: number) {
  return ShipOrder.dispatch({ orderId }, { delay: Config.get('shop.packingTime') })
}

/** On SQLite, a process can die between an order's commit and its dispatch. An order that has its job gets no second one. */
async function shipForgottenOrders(): Promise<void> {
  for (const { id } of await DB.table('orders').where({ status: 'packing' })) await shipWhenPacked(id)
}
