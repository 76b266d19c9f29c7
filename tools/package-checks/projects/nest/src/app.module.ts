import { FacadeModule } from '@facade/nest'
import { memoryConnection, QueueServiceProvider } from '@facade/queue'
import { Module } from '@nestjs/common'
import { OrdersModule } from './orders.module'
import { ShipOrder } from './ship-order'

@Module({
  imports: [
    FacadeModule.forRoot({
      providers: [QueueServiceProvider],
      config: { queue: { connections: { main: memoryConnection() }, jobs: [ShipOrder] } },
    }),
    OrdersModule,
  ],
})
export class AppModule {}
