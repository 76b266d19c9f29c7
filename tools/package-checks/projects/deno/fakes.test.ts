import { rejects } from 'node:assert/strict'
import { Cache } from '@facade/cache'
import { isolate } from '@facade/core/testing'
import { Queue } from '@facade/queue'
import { ShipOrder } from './shop.ts'

Deno.test('an order is shipped', () =>
  isolate(async () => {
    Queue.fake()
    await ShipOrder.dispatch({ orderId: 7 })
    Queue.assertPushed(ShipOrder)
  }))

Deno.test('a mock is verified', () =>
  rejects(
    isolate(() => Cache.shouldReceive('get').once()),
    /get/,
  ))
