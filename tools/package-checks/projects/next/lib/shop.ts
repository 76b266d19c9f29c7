import { Cache } from '@facade/cache'
import { ServiceProvider } from '@facade/core'
import { Event } from '@facade/events'
import { html, Mail, Mailable } from '@facade/mail'
import { ShipOrder } from '@/lib/ship-order'

class OrderPlaced {
  static eventName = 'order.placed'
  heardBy: string[] = []
}

class Receipt extends Mailable {
  constructor(readonly source: string) {
    super()
  }
  envelope = () => ({ subject: this.source })
  content = () => ({ html: html`<p>Thank you</p>` })
}

export class ShopServiceProvider extends ServiceProvider {
  override boot() {
    Event.listen(OrderPlaced, ({ heardBy }) => heardBy.push('listener 0'))
  }
}

/** Uses each service, and tells what came of it. */
export async function placeOrder(source: string): Promise<string> {
  const event = new OrderPlaced()
  const count = await Cache.increment(`orders:${source}`)
  await ShipOrder.dispatch({ source })
  await Mail.to('ada@example.com').send(new Receipt(source))
  await Event.dispatch(event)
  return `${source} ${count}, heard by [${event.heardBy.join()}]`
}
