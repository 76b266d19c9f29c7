// All of these run at once. Each has its own shop, fakes, mocks and clock.

import { Cache } from '@facade/cache'
import { travel, travelTo } from '@facade/core/testing'
import { Event } from '@facade/events'
import { Log } from '@facade/log'
import { Mail } from '@facade/mail'
import { Notification } from '@facade/notifications'
import { Queue, Schedule } from '@facade/queue'
import { Storage } from '@facade/storage'
import { fakeFile } from '@facade/storage/testing'
import { beforeEach, expect, test } from 'vitest'
import { createShop } from '../src/app.ts'
import { uploadAvatar } from '../src/avatars.ts'
import { DB } from '../src/database.ts'
import { listProducts } from '../src/orders/catalogue.ts'
import { NewOrder } from '../src/orders/new-order.ts'
import { OrderPaid } from '../src/orders/order-paid.ts'
import { OrderShipped } from '../src/orders/order-shipped.ts'
import { placeOrder } from '../src/orders/place-order.ts'
import { ShipOrder } from '../src/orders/ship-order.ts'
import { Payments } from '../src/payments/facade.ts'

const form = { name: 'Ada', email: 'ada@example.com', sku: 'assam', quantity: '2' }

beforeEach(async () => {
  Log.fake()
  await createShop({})
})

test.concurrent('an order is charged, announced and queued for shipping', async () => {
  Payments.fake()
  Queue.fake()
  Notification.fake()

  const order = await placeOrder(form)

  Payments.assertCharged('ada@example.com', 1800)
  Queue.assertPushed(ShipOrder, (job) => job.data.orderId === order.id)
  Notification.assertSentOnDemand(NewOrder)
  Log.assertLogged('info', 'Order paid')
})

test.concurrent('a failed assertCharged lists the charges that were made', async () => {
  Payments.fake()
  Queue.fake()
  Notification.fake()

  await placeOrder(form)

  expect(() => Payments.assertCharged('ada@example.com', 900)).toThrow('charged ada@example.com: 1800')
})

test.concurrent('a declined card leaves no order', async () => {
  Event.fake()
  Payments.shouldReceive('charge').once().with('ada@example.com', 1800).andThrow(new Error('Declined'))

  await expect(placeOrder(form)).rejects.toThrow('Declined')

  Event.assertNotDispatched(OrderPaid)
  expect(await DB.table('orders')).toEqual([])
})

test.concurrent('an order that is rolled back queues nothing', async () => {
  Queue.fake()
  Event.listen(OrderPaid, () => Promise.reject(new Error('Out of stock')))

  await expect(placeOrder(form)).rejects.toThrow('Out of stock')

  Queue.assertNothingPushed()
  expect(await DB.table('orders')).toEqual([])
})

test.concurrent('the schedule ships an order whose job was never queued', async () => {
  Event.fake()
  Queue.fake([ShipOrder])
  await placeOrder(form)

  travelTo(new Date('2026-01-05T08:05:00Z'))
  expect(await Schedule.runDue()).toEqual(['ship-forgotten-orders'])

  await new Promise((onAttempt) => void Queue.work({ onAttempt }))
  Queue.assertPushed(ShipOrder, (job) => job.data.orderId === 1)
})

test.concurrent('shipping stores the invoice and mails it, once', async () => {
  Event.fake()
  Mail.fake()
  Storage.fake('invoices')
  const job = new ShipOrder({ orderId: (await placeOrder(form)).id })

  await job.handle()
  await job.handle()

  Storage.disk('invoices').assertExists('1.txt')
  Mail.assertSent(
    OrderShipped,
    (mail) => mail.hasTo('ada@example.com') && mail.hasAttachment('invoice-1.txt'),
  )
  Mail.assertSentCount(1)
})

test.concurrent('a new avatar replaces the old one', async () => {
  Storage.fake('avatars')

  await uploadAvatar(fakeFile.image('old.jpg'))
  await uploadAvatar(fakeFile.image('new.png'))

  Storage.disk('avatars').assertExists('customer/avatar.png')
  Storage.disk('avatars').assertMissing('customer/avatar.jpg')
})

test.concurrent('a new price shows within ten minutes', async () => {
  const prices = async () => (await listProducts()).map(({ cents }) => cents)
  const before = await prices()
  await DB.table('products').update({ cents: 1 })

  expect(await prices()).toEqual(before)
  travel(10).minutes()
  expect(await prices()).toEqual([1, 1, 1])
})

test.concurrent('the catalogue goes through the cache', async () => {
  Cache.spy()

  await listProducts()

  Cache.shouldHaveReceived('remember').once().with('products', '10m', expect.any(Function))
})
