import { Mailable, markdown } from '@facade/mail'
import type { Order } from '../database.ts'
import { formatPrice } from '../money.ts'

export class OrderShipped extends Mailable {
  readonly order: Order
  readonly invoice: string

  constructor(order: Order, invoice: string) {
    super()
    this.order = order
    this.invoice = invoice
  }

  envelope() {
    return { subject: `Order ${this.order.id} is on its way` }
  }

  content() {
    const { name, quantity, product, cents } = this.order
    return {
      markdown: markdown`
# Put the kettle on

Hello ${name}, your tea has left the shop. The invoice is attached.

| Tea | Tins | Total |
| --- | ---: | ---: |
| ${product} | ${quantity} | ${formatPrice(cents)} |
`,
    }
  }

  override attachments() {
    return [{ filename: `invoice-${this.order.id}.txt`, content: this.invoice }]
  }
}
