import { markdown } from '@facade/mail'
import { BaseNotification } from '@facade/notifications'
import type { Order } from '../database.ts'
import { formatPrice } from '../money.ts'

/** Tells the shop's owner. */
export class NewOrder extends BaseNotification {
  readonly order: Order

  constructor(order: Order) {
    super()
    this.order = order
  }

  via() {
    return ['mail']
  }

  override toMail() {
    const { id, name, quantity, product, cents } = this.order
    return {
      subject: `New order ${id}`,
      markdown: markdown`**${name}** paid ${formatPrice(cents)} for ${quantity} × ${product}.`,
    }
  }
}
