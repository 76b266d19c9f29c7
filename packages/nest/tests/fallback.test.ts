import { App, Facade, ServiceProvider, token } from '@facade/core'
import { Event, EventServiceProvider } from '@facade/events'
import { Job, Queue, QueueServiceProvider } from '@facade/queue'
import { Scope } from '@nestjs/common'
import { ModuleRef } from '@nestjs/core'
import { expect, test } from 'vitest'
import { Db, moduleOf, startNest, testingModule } from './helpers.ts'

class Save extends Job<string> {
  handle = () => App.make(Db).rows.push(this.data)
}
const queue = { providers: [QueueServiceProvider], config: { queue: { jobs: [Save] } } }

test('a job, a subscriber and a facade get the provider of a module that does not export it', async () => {
  class Audit {
    static inject = [Db] as const
    subscribe
    constructor(db: Db) {
      this.subscribe = (events) => events.listen('paid', () => db.rows.push('listener'))
    }
  }
  class ShopProvider extends ServiceProvider {
    override boot = () => void Event.subscribe(Audit)
  }
  const providers = [...queue.providers, EventServiceProvider, ShopProvider]
  const nest = await startNest({ ...queue, providers }, { imports: [moduleOf({ providers: [Db] })] })
  await Save.dispatch('job')
  await Event.dispatch('paid')
  Facade(Db).rows.push('facade')
  expect(nest.get(Db).rows).toEqual(['job', 'listener', 'facade'])
})

test('every kind of provider is found, also before init()', async () => {
  const providers = [
    Db,
    { provide: 'value', useValue: 0 },
    { provide: 'factory', useFactory: async () => 'made' },
    { provide: 'alias', useExisting: Db },
    { provide: 'class', useClass: Db },
  ]
  const nest = await testingModule({}, { providers }).compile()
  for (const key of [Db, 'value', 'factory', 'alias', 'class'])
    expect(App.make(key as any)).toBe(nest.get(key))
})

test('what Nest lacks is built, or missing, as without it', async () => {
  await startNest({})
  expect(App.make(Db)).toEqual(new Db())
  for (const key of ['unknown', token('unknown')]) expect(() => App.make(key as any)).toThrow('Bind it')
})

test('a job that a fake runs gets an overridden provider', async () => {
  const db = { rows: [] }
  await testingModule(queue, { providers: [Db] })
    .overrideProvider(Db)
    .useValue(db)
    .compile()
  Queue.fake()
  await Save.dispatch('job')
  Queue.assertPushed(Save, 1)
  await Queue.runPushed()
  expect(db.rows).toEqual(['job'])
})

test.each([Scope.REQUEST, Scope.TRANSIENT])(
  'a provider of scope %i is refused, with a way that works',
  async (scope) => {
    const nest = await testingModule({}, { providers: [{ provide: Db, useClass: Db, scope }] }).compile()
    expect(() => App.make(Db)).toThrow(/Nest's provider Db.*App\.make\(ModuleRef\)\.resolve/)
    await nest.init()
    expect(() => App.make(Db)).toThrow(/Nest's provider Db.*App\.make\(ModuleRef\)\.resolve/)
    expect(await App.make(ModuleRef).resolve(Db, undefined, { strict: false })).toEqual(new Db())
  },
)

test('a provider that Nest has yet to construct is refused, and found later', async () => {
  const { promise: asked, resolve } = Promise.withResolvers<unknown>()
  class Late {}
  Reflect.defineMetadata('design:paramtypes', ['slow'], Late)
  class Early extends ServiceProvider {
    override register = () => void setTimeout(() => resolve(attempt()))
  }
  function attempt() {
    try {
      return App.make(Late)
    } catch (error) {
      return error
    }
  }
  const nest = await startNest(
    { providers: [Early] },
    { providers: [Late, { provide: 'slow', useFactory: () => asked }] },
  )
  expect(await asked).toMatchObject({ message: expect.stringContaining('has not constructed it yet') })
  expect(App.make(Late)).toBe(nest.get(Late))
})
