import { Event } from '@facade/events'
import { Log } from '@facade/log'
import { z } from 'zod'
import { transactionWithJobs, type Order } from '../database.ts'
import { Payments } from '../payments/facade.ts'
import { Refusal } from '../refusal.ts'
import { listProducts } from './catalogue.ts'
import { OrderPaid } from './order-paid.ts'

const OrderForm = z.object({
  name: z.string({ error: 'Give a name of up to 80 characters.' }).trim().min(1).max(80),
  email: z.email({ error: 'Give a valid email address.' }).max(200),
  sku: z.string({ error: 'Choose a tea.' }),
  quantity: z.coerce.number({ error: 'Order from 1 to 20 tins.' }).int().min(1).max(20),
})

export async function placeOrder(form: unknown): Promise<Order> {
  const { data, error } = OrderForm.safeParse(form)
  if (error) throw new Refusal(error.issues[0]!.message)
  const { name, email, sku, quantity } = data
  const product = (await listProducts()).find((each) => each.sku === sku)
  if (!product) throw new Refusal('We do not have that tea.')

  const cents = product.cents * quantity
  const chargeId = await Payments.charge(email, cents)
  // The listeners queue jobs, which must not start before the order is there, or at all if it is rolled back.
  const order = await transactionWithJobs(async (tx) => {
    const [saved] = (await tx
      .table('orders')
      .insert({ name, email, product: product.name, quantity, cents, chargeId, status: 'packing' })
      .returning('*')) as [Order]
    await Event.dispatch(new OrderPaid(saved))
    return saved
  })

  Log.info('Order paid', { orderId: order.id, cents })
  return order
}
