import { Queue } from '@facade/queue'
import { Test } from '@nestjs/testing'
import { AppModule } from '../src/app.module'
import { Db } from '../src/db'
import { OrdersController } from '../src/orders.module'
import { ShipOrder } from '../src/ship-order'

test('an order is shipped', async () => {
  const db = { markShipped: jest.fn() }
  const nest = await Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(Db)
    .useValue(db)
    .compile()
  await nest.init()
  Queue.fake()

  await nest.get(OrdersController).place('7')
  Queue.assertPushed(ShipOrder, 1)
  await Queue.runPushed()
  expect(db.markShipped).toHaveBeenCalledWith(7)
  await nest.close()
})
