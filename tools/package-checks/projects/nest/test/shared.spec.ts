import { App, Config } from '@facade/core'
import { FacadeModule } from '@facade/nest'
import { Queue, QueueServiceProvider } from '@facade/queue'
import { ConfigModule, ConfigService } from '@nestjs/config'
import { Test, type TestingModule } from '@nestjs/testing'
import { OrdersController, OrdersModule } from '../src/orders.module'
import { ShipOrder } from '../src/ship-order'

let nest: TestingModule

beforeAll(async () => {
  const facade = FacadeModule.forRootAsync({
    imports: [ConfigModule.forRoot({ load: [() => ({ limit: 1000 })] })],
    inject: [ConfigService],
    useFactory: (env: ConfigService<{ limit: number }, true>) => ({
      providers: [QueueServiceProvider],
      config: { queue: { jobs: [ShipOrder], maxPayloadBytes: env.get('limit', { infer: true }) } },
    }),
  })
  nest = await Test.createTestingModule({ imports: [facade, OrdersModule] }).compile()
})
afterAll(() => nest.close())

test("a module that is only compiled has its config, and Nest's providers", () => {
  expect(Config.get('queue.maxPayloadBytes')).toBe(1000)
  expect(App.make(ConfigService)).toBe(nest.get(ConfigService))
})

test.each([1, 2])('each test of a shared module has a fake of its own: %i', async () => {
  expect(Queue.isFake()).toBe(false)
  Queue.fake()
  await nest.get(OrdersController).place('7')
  Queue.assertPushed(ShipOrder, 1)
})
