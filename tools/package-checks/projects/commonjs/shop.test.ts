import { Cache } from '@facade/cache'
import { Queue } from '@facade/queue'
import { ShipOrder, useEveryService } from './shop'

test('every service works on its production driver', useEveryService, 120_000)

test('fakes and mocks work', async () => {
  Queue.fake()
  Cache.shouldReceive('get').once().with(expect.any(String)).andReturn(7)
  await ShipOrder.dispatch({ orderId: (await Cache.get<number>('next'))! })
  Queue.assertPushed(ShipOrder, (job) => job.data.orderId === 7)
})
