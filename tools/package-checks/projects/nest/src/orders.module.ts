import { Controller, Module, Param, Post } from '@nestjs/common'
import { Db } from './db'
import { ShipOrder } from './ship-order'

@Controller('orders')
export class OrdersController {
  @Post(':id')
  async place(@Param('id') id: string) {
    await ShipOrder.dispatch({ orderId: Number(id) })
  }
}

@Module({ controllers: [OrdersController], providers: [Db] })
export class OrdersModule {}
