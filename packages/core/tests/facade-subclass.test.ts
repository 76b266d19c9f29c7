import { describe, expect, test, vi } from 'vitest'
import { createApp, Facade } from '../src/index.ts'
import { isolate } from '../src/testing.ts'
import { thrownBy } from './helpers.ts'

class Database {
  #table = 'users'
  driver = 'pg'
  select(id: number) {
    return `${this.#table}:${id}`
  }
  of(name: string) {
    return `of ${name}`
  }
  call() {
    return 'called'
  }
}

async function boot() {
  const app = await createApp()
  app.singleton('db', Database)
  class DB extends Facade {
    static getFacadeAccessor() {
      return 'db'
    }
  }
  return { app, DB, untyped: DB as any }
}

describe("a facade in Laravel's form", () => {
  test('has the members of its service, and is a key', async () => {
    const { app, DB, untyped } = await boot()
    const { select } = untyped
    expect([select(1), untyped.of('a'), untyped.call(), untyped.driver]).toEqual([
      'users:1',
      'of a',
      'called',
      'pg',
    ])
    untyped.driver = 'mysql'
    expect(app.make(DB)).toMatchObject({ driver: 'mysql' })
    expect(DB.getFacadeRoot()).toBe(app.make('db'))
  })

  test('shares nothing with another', async () => {
    const { app, untyped } = await boot()
    app.instance('replica', { select: () => 'replica' })
    class Replica extends Facade {
      static getFacadeAccessor() {
        return 'replica'
      }
      declare static select: () => string
    }
    expect([untyped.select(1), Replica.select()]).toEqual(['users:1', 'replica'])
  })

  test('can be mocked, swapped and spied on', async () => {
    const { app, DB, untyped } = await boot()
    DB.shouldReceive('select').once().with(1).andReturn('mocked')
    expect(app.make<Database>('db').select(1)).toBe('mocked')
    DB.swap({ select: () => 'swapped' })
    expect(untyped.select(1)).toBe('swapped')
    DB.restore()
    DB.spy()
    untyped.select(2)
    DB.shouldHaveReceived('select').with(2)
  })

  test("takes a runner's spy", async () => {
    const { untyped } = await boot()
    const spy = vi.spyOn(untyped, 'select')
    expect(untyped.select(3)).toBe('users:3')
    expect(spy).toHaveBeenCalledWith(3)
    spy.mockRestore()
    expect(untyped.select(4)).toBe('users:4')
  })

  test('says so if it has no key, or is constructed', async () => {
    const { DB } = await boot()
    class Keyless extends Facade {}
    expect(() => (Keyless as any).select()).toThrow('getFacadeAccessor')
    expect(() => Keyless.spy()).toThrow('getFacadeAccessor')
    expect(thrownBy(() => new DB()).code).toBe('E_METHOD_MISSING')
  })

  test('leaves Facade an ordinary function', () => {
    expect([Facade.name, (Facade as any).unknown]).toEqual(['Facade', undefined])
    expect((Facade as any).call(null, 'db').getFacadeAccessor()).toBe('db')
  })
})

test('clearResolvedInstances resolves each transient again, and leaves singletons and swaps', async () => {
  const app = await createApp()
  app.bind('a', () => ({}))
  app.singleton('b', () => ({}))
  const facades = [Facade('a'), Facade(Database), Facade('b'), Facade('c')]
  Facade('c').swap({})
  const before = facades.map((facade) => facade.getFacadeRoot())
  Facade.clearResolvedInstances()
  expect(facades.map((facade, i) => facade.getFacadeRoot() === before[i])).toEqual([false, false, true, true])
})

describe('expects', () => {
  const DB = Facade(Database)
  const run = (calls: number, count = (expectation: any) => expectation) =>
    isolate(async () => {
      count(DB.expects('select').with(1).andReturn('one'))
      for (let call = 0; call < calls; call++) expect(DB.select(1)).toBe('one')
    })

  test('wants exactly one call', async () => {
    await run(1)
    await expect(run(0)).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
    await expect(run(2)).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
  })

  test("gives way to a service's own method of that name", () => {
    const Client = Facade.of({ expects: (type: string) => `expects ${type}` })
    expect(Client.expects('json')).toBe('expects json')
    Client.shouldReceive('expects').andReturn('mocked')
    expect(Client.expects('json')).toBe('mocked')
  })

  test('takes another count in place of that', async () => {
    await run(3, (expectation) => expectation.atLeast().twice())
    await run(0, (expectation) => expectation.atMost().twice())
    await expect(run(1, (expectation) => expectation.twice())).rejects.toMatchObject({
      code: 'ERR_ASSERTION',
    })
  })
})
