import { Config, ServiceProvider } from '@facade/core'
import { Event } from '@facade/events'
import { Notification } from '@facade/notifications'
import { NewOrder } from './new-order.ts'
import { OrderPaid } from './order-paid.ts'
import { ShipOrder } from './ship-order.ts'

export class OrderServiceProvider extends ServiceProvider {
  override boot(): void {
    Event.listen(OrderPaid, ({ order }) =>
      Notification.route('mail', Config.get('shop.owner')).queue(new NewOrder(order)),
    )
    Event.listen(OrderPaid, ({ order }) =>
      ShipOrder.dispatch({ orderId: order.id }, { delay: Config.get('shop.packingTime') }),
    )
  }
}
