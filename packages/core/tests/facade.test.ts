import assert from 'node:assert/strict'
import { mock as nodeMock } from 'node:test'
import { inspect } from 'node:util'
import { App, createApp, Facade, token } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { describe, expect, test, vi } from 'vitest'
import { firstFrameOf, sleep, thrownBy } from './helpers.ts'

class Counter {
  #count = 0
  onChange: (() => string) | undefined = () => 'first'
  get count() {
    return this.#count
  }
  set count(value: number) {
    this.#count = value
  }
  add(by = 1) {
    return (this.#count += by)
  }
}

describe('members', () => {
  test('methods, getters and setters go to the service, private fields and all', async () => {
    class Count extends Facade(Counter) {}
    await createApp()
    Count.add(2)
    Count.count += 10
    expect([Count.add(), Count.count, Count.getFacadeRoot().count]).toEqual([13, 13, 13])
  })

  test('a callback field can be read and then assigned', async () => {
    const Count = Facade(Counter)
    await createApp()
    expect(Count.onChange!()).toBe('first')
    Count.onChange = () => 'second'
    expect(Count.getFacadeRoot().onChange!()).toBe('second')
    Count.onChange = undefined
    expect(Count.onChange).toBeUndefined()
  })

  test('members may be called name, length, call, apply or bind', () => {
    const service = {
      name: 'Ada',
      length: () => 3,
      call: () => 'call',
      apply: () => 'apply',
      bind: () => 'bind',
    }
    class Sub extends Facade.of(service) {}
    for (const Service of [Facade.of(service), Sub]) {
      expect([Service.call(), Service.apply(), Service.bind(), Service.name, Service.length()]).toEqual([
        'call',
        'apply',
        'bind',
        'Ada',
        3,
      ])
    }
  })

  test('App.bind is the method of the application, and App.name the name of the facade', async () => {
    await createApp()
    App.bind('answer', () => 42)
    expect([App.make('answer'), App.name]).toEqual([42, 'App'])
  })

  test('the facade of a function can be called, and has its methods', () => {
    const query = Object.assign((table: string) => `from ${table}`, { raw: (sql: string) => sql })
    const DB = Facade.of(query)
    expect([DB('users'), DB.raw('select')]).toEqual(['from users', 'select'])
    DB.swap(Object.assign(() => 'swapped', { raw: () => '' }))
    expect(DB('users')).toBe('swapped')
  })

  test('a service that is a Proxy keeps its dynamic members', () => {
    const Client = Facade.of(
      new Proxy({} as Record<string, any>, { get: (_, name) => (name === 'users' ? { id: 1 } : () => name) }),
    )
    expect([Client.users, Client.ping()]).toEqual([{ id: 1 }, 'ping'])
  })

  test('a method taken before there is an application follows later swaps', async () => {
    const Count = Facade(Counter)
    const { add } = Count
    await createApp()
    expect(add(2)).toBe(2)
    Count.swap({ add: () => -1, count: 0, onChange: undefined })
    expect(add()).toBe(-1)
    Count.restore()
    expect(add()).toBe(3)
  })

  test('a facade can be awaited, logged and compared with no application', async () => {
    class Count extends Facade(Counter) {}
    expect(await Promise.resolve(Count)).toBe(Count)
    expect(inspect(Count)).toBe('[Facade Count]')
    expect(inspect({ Count })).toContain('[Facade Count]')
    expect(JSON.stringify({ Count })).toBe('{}')
    expect({ Count }).toEqual({ Count })
    expect(Count).toBeInstanceOf(Function)
  })

  test.each([
    ['before', false],
    ['after', true],
  ])('test runners can spy on a method %s its first call', async (_, used) => {
    class Count extends Facade(Counter) {}
    await createApp()
    if (used) Count.add(0)
    const spy = vi.spyOn(Count, 'add')
    expect(Count.add(2)).toBe(2)
    spy.mockReturnValue(-1)
    expect(Count.add()).toBe(-1)
    spy.mockRestore()
    nodeMock.method(Count, 'add', () => -2)
    expect(Count.add()).toBe(-2)
    nodeMock.reset()
    expect(Count.add()).toBe(3)
  })

  test('a spy on the service itself is seen after the first call', async () => {
    const Count = Facade(Counter)
    await createApp()
    Count.add()
    vi.spyOn(Count.getFacadeRoot(), 'add').mockReturnValue(-1)
    expect(Count.add()).toBe(-1)
  })
})

describe('subclasses', () => {
  test('may override the accessor, without disturbing their parent', async () => {
    class First extends Facade<{ who(): string }>('first') {}
    class Second extends First {
      static override getFacadeAccessor() {
        return 'second'
      }
    }
    const app = await createApp()
    app.instance('first', { who: () => 'first' })
    app.instance('second', { who: () => 'second' })
    expect([First.who(), Second.who(), First.who()]).toEqual(['first', 'second', 'first'])
    expect(app.make(Second)).toBe(app.make('second'))
  })

  test('may wrap a method and call super', async () => {
    class Doubled extends Facade(Counter) {
      static override add(by = 1) {
        return super.add(by * 2)
      }
    }
    await createApp()
    expect([Doubled.add(), Doubled.add()]).toEqual([2, 4])
  })
})

describe('the resolved instance', () => {
  test('is kept until it is cleared or bound again', async () => {
    const Count = Facade(Counter)
    const app = await createApp()
    app.bind(Counter)
    expect([Count.add(), Count.add(), app.make(Counter).count]).toEqual([1, 2, 0])
    Count.clearResolvedInstance()
    expect(Count.add()).toBe(1)
    app.bind(Counter)
    expect(Count.add()).toBe(1)
  })

  test('follows the scope, also through a transient that depends on a scoped binding', async () => {
    class Cart {
      static inject = [Counter] as const
      counter: Counter
      constructor(counter: Counter) {
        this.counter = counter
      }
    }
    const [Count, Carts] = [Facade(Counter), Facade(Cart)]
    const app = await createApp()
    app.scoped(Counter)
    const request = (by: number) =>
      app.scope(async () => {
        Count.add(by)
        await sleep(1)
        return [Count.add(by), Carts.counter.count]
      })
    expect(await Promise.all([request(1), request(10)])).toEqual([
      [2, 2],
      [20, 20],
    ])
  })
})

describe('swaps and fakes', () => {
  const gateway = token<{ charge(cents: number): string }>('gateway')
  class FakeGateway {
    charged: number[] = []
    disposed = 0
    charge(cents: number) {
      this.charged.push(cents)
      return 'fake'
    }
    assertCharged(cents: number) {
      assert.ok(this.charged.includes(cents))
    }
    [Symbol.dispose]() {
      this.disposed++
    }
  }
  class Payments extends Facade(gateway, { fake: () => new FakeGateway() }) {}
  const bootReal = async () => {
    const app = await createApp()
    app.instance(gateway, { charge: () => 'real' })
    return app
  }

  test('a fake needs no application', () => {
    const fake = Payments.fake()
    expect([Payments.charge(5), Payments.isFake(), Payments.charged]).toEqual(['fake', true, [5]])
    expect(Payments.getFacadeRoot()).toBe(fake)
  })

  test("a fake's assertions are on the facade, and a failed one points at the test", () => {
    Payments.fake()
    Payments.charge(5)
    Payments.assertCharged(5)
    expect(firstFrameOf(thrownBy(() => Payments.assertCharged(6)))).toContain('facade.test.ts')
  })

  test('a swap is also what the container injects, by any of its names', async () => {
    const app = await bootReal()
    app.alias(gateway, 'payments')
    const fake = Payments.fake()
    expect([app.make(gateway), app.make('payments'), Facade('payments').getFacadeRoot()]).toEqual([
      fake,
      fake,
      fake,
    ])
  })

  test('using restores what was there before, and disposes the fake once', async () => {
    await bootReal()
    Payments.swap({ charge: () => 'outer' })
    let inner
    {
      using fake = Payments.fake()
      inner = fake
      expect(Payments.charge(1)).toBe('fake')
    }
    expect(Payments.charge(1)).toBe('outer')
    Payments.restore()
    expect([Payments.charge(1), Payments.isFake(), inner.disposed]).toEqual(['real', false, 1])
  })

  test('fakeFor lasts for its callback: sync, async or throwing', async () => {
    await bootReal()
    expect(Payments.fakeFor(() => Payments.charge(1))).toBe('fake')
    expect(await Payments.fakeFor(() => sleep(1).then(() => Payments.charge(1)))).toBe('fake')
    expect(() => Payments.fakeFor(() => JSON.parse('{'))).toThrow(SyntaxError)
    expect(Payments.charge(1)).toBe('real')
  })

  test('a fake gets the real service and its arguments', async () => {
    const Capped = Facade(gateway, {
      fake: (actual, limit: number) => ({
        charge: (cents: number) => (cents > limit ? 'refused' : actual().charge(cents)),
      }),
    })
    await bootReal()
    Capped.fake(10)
    expect([Capped.charge(5), Capped.charge(50)]).toEqual(['real', 'refused'])
  })

  test('an assertion never passes on a spy without a fake', () => {
    Payments.spy()
    expect(thrownBy(() => Payments.assertCharged(1)).code).toBe('E_NOT_FAKED')
  })

  test('an assertion uses the fake under a mock or a spy', () => {
    Payments.spy()
    Payments.fake().charge(1)
    Payments.shouldReceive('charge')
    Payments.assertCharged(1)
    Payments.spy()
    expect(thrownBy(() => Payments.assertCharged(2)).code).toBe('ERR_ASSERTION')
  })

  test('an assertion without a fake says to call fake(), with or without an application', async () => {
    const expected = { code: 'E_NOT_FAKED', message: expect.stringContaining('Call Payments.fake() first') }
    expect(thrownBy(() => Payments.assertCharged(1))).toMatchObject(expected)
    await bootReal()
    expect(thrownBy(() => Payments.assertCharged(1))).toMatchObject(expected)
  })
})

describe('errors', () => {
  test('a call or a getter with no application says to create one', () => {
    class Count extends Facade(Counter) {}
    const expected = { code: 'E_NO_APPLICATION', message: expect.stringMatching(/^Count needs.*createApp/) }
    expect(thrownBy(() => Count.add())).toMatchObject(expected)
    expect(thrownBy(() => Count.count)).toMatchObject(expected)
  })

  test('a method that does not exist lists those that do', async () => {
    class Count extends Facade(Counter) {}
    await createApp()
    expect(thrownBy(() => (Count as any).ad())).toMatchObject({
      code: 'E_METHOD_MISSING',
      message: 'The service behind Count has no method ad(). It has: add, onChange.',
    })
  })

  test('an abstract class that was never bound is explained', async () => {
    abstract class Gateway {
      abstract charge(): void
    }
    await createApp()
    expect(() => Facade(Gateway).charge()).toThrow(/abstract class, bind/)
  })

  test('an async factory is explained', async () => {
    const app = await createApp()
    app.singleton('late', async () => ({}))
    expect(() => Facade<{ charge(): void }>('late').charge()).toThrow(/factory is async/)
  })
})

describe("a facade's own method that hides one of its service", () => {
  class Backups {
    restore() {}
    isFake() {}
  }

  test.each(['restore', 'isFake'] as const)('%s is warned of once, with the way round it', async (name) => {
    const { log } = instance(loggerKey, { log: vi.fn() })
    await createApp()
    class Archive extends Facade(Backups) {}
    Archive.clearResolvedInstance()
    expect(log).not.toHaveBeenCalled()
    for (const _ of [1, 2]) Archive[name]()
    expect(log.mock.calls).toEqual([['warn', expect.stringContaining(`Archive.getFacadeRoot().${name}()`)]])
  })

  test('a test that restores a facade does not build the real service', async () => {
    const build = vi.fn(() => new Backups())
    ;(await createApp()).singleton('backups', build)
    Facade('backups').restore()
    expect(build).not.toHaveBeenCalled()
  })
})
