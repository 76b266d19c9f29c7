import { EventEmitter } from 'node:events'
import { createApp, Facade, token, type Application } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { sleep, thrownBy } from './helpers.ts'

class Database {
  name = 'primary'
}
class Replica extends Database {
  override name = 'replica'
}
class Reports {
  static inject = [Database] as const
  database: Database
  constructor(database: Database) {
    this.database = database
  }
}

let app: Application
beforeEach(async () => {
  app = await createApp()
})

describe('bindings', () => {
  test('bind builds each time', () => {
    app.bind('each', () => ({}))
    expect(app.make('each')).not.toBe(app.make('each'))
  })

  test('singleton builds once, on first use', () => {
    const build = vi.fn(() => ({}))
    app.singleton('once', build)
    expect(build).not.toHaveBeenCalled()
    expect(app.make('once')).toBe(app.make('once'))
    expect(build).toHaveBeenCalledExactlyOnceWith(app)
  })

  test.each([undefined, null, false, 0, ''])('a singleton that is %j is built once', (value) => {
    const build = vi.fn(() => value)
    app.singleton('value', build)
    expect([app.make('value'), app.make('value')]).toEqual([value, value])
    expect(build).toHaveBeenCalledOnce()
  })

  test('two tokens of one name, and any string, are separate keys', () => {
    const [first, second] = [token<number>('n'), token<number>('n')]
    app.instance(first, 1)
    app.instance(second, 2)
    app.instance('__proto__', 3)
    expect([app.make(first), app.make(second), app.make('__proto__')]).toEqual([1, 2, 3])
  })

  test('a facade is the same key as its class', () => {
    app.singleton(Facade(Database), Replica)
    expect(app.make(Database)).toBeInstanceOf(Replica)
    expect(app.make(Facade(Database))).toBe(app.make(Database))
  })

  test('token.for gives one token for one name', () => {
    expect(token.for('shared')).toBe(token.for('shared'))
  })

  test('a class is built from its inject list, bound or not', () => {
    class Many {
      static inject = ['a', 'b', 'c', Reports] as const
      args: unknown[]
      constructor(...args: unknown[]) {
        this.args = args
      }
    }
    for (const key of ['a', 'b', 'c']) app.instance(key, key)
    expect(app.make(Many).args).toEqual(['a', 'b', 'c', new Reports(new Database())])
    expect(app.bound(Many)).toBe(false)
    app.singleton(Many)
    expect(app.make(Many)).toBe(app.make(Many))
  })

  test('a constructor written as a function is constructed, and a plain function is called', () => {
    class Bus extends EventEmitter {}
    app.bind('emitter', () => new EventEmitter())
    app.bind('plain', function () {
      return 'called'
    })
    app.bind('map', Map)
    expect(app.make('plain')).toBe('called')
    expect(app.make('map')).toBeInstanceOf(Map)
    expect(app.make(Bus)).toBeInstanceOf(EventEmitter)
  })

  test('bindIf and singletonIf keep an existing binding', () => {
    app.bindIf('a', () => 1)
    app.bindIf('a', () => 2)
    app.singletonIf('a', () => 3)
    app.singletonIf('b', () => ({}))
    expect(app.make('a')).toBe(1)
    expect(app.make('b')).toBe(app.make('b'))
  })

  test('binding again replaces the instance', () => {
    app.singleton('a', () => 1)
    app.make('a')
    app.singleton('a', () => 2)
    expect(app.make('a')).toBe(2)
  })

  test('a class gets the newest binding of what it injects', () => {
    const injected = () => [1, 2, 3].map(() => app.make(Reports).database.name).at(-1)
    expect(injected()).toBe('primary')
    app.bind(Database, Replica)
    expect(injected()).toBe('replica')
    app.instance('other', { name: 'aliased' })
    app.alias('other', Database)
    expect(injected()).toBe('aliased')
  })

  test('a class that a key is bound to is resolved through its own binding', () => {
    const replica = app.instance(Replica, new Replica())
    app.bind(Database, Replica)
    expect(app.make(Database)).toBe(replica)
  })

  test('an alias shares the instance', () => {
    app.singleton(Database)
    app.alias(Database, 'db')
    app.alias('db', 'sql')
    expect(app.make('sql')).toBe(app.make(Database))
    expect(app.bound('sql')).toBe(true)
  })

  test('an alias cannot lead back to itself', () => {
    app.singleton(Database)
    app.alias(Database, 'db')
    app.alias('db', 'sql')
    expect(thrownBy(() => app.alias('sql', Database)).code).toBe('E_CIRCULAR_DEPENDENCY')
  })

  test('extend decorates before and after the first build, once each', () => {
    app.singleton('text', () => 'a')
    app.extend('text', (text) => `${text as string}b`)
    expect(app.make('text')).toBe('ab')
    app.extend('text', (text) => `${text as string}c`)
    expect([app.make('text'), app.make('text')]).toEqual(['abc', 'abc'])
  })

  test('tagged resolves a group in order', () => {
    app.instance('a', 1)
    app.tag(['a', Database], 'all')
    app.tag('a', ['all', 'numbers'])
    expect(app.tagged('all')).toEqual([1, new Database()])
    expect(app.tagged('numbers')).toEqual([1])
    expect(app.tagged('none')).toEqual([])
  })

  test('when().needs().give() affects only that consumer', () => {
    class Dashboard extends Reports {}
    class Export extends Reports {}
    app.singleton(Database)
    app.bind('reports', Reports)
    app.when(Reports).needs(Database).give(Replica)
    app
      .when(Export)
      .needs(Database)
      .give(() => ({ name: 'made' }))
    expect(app.make(Reports).database.name).toBe('replica')
    expect(app.make<Reports>('reports').database.name).toBe('replica')
    expect(app.make(Export).database.name).toBe('made')
    expect(app.make(Dashboard).database).toBe(app.make(Database))
  })

  test('resolving sees each new instance', () => {
    const [all, databases]: unknown[][] = [[], []]
    app.singleton('db', Replica)
    app.resolving((service) => all.push(service))
    app.resolving(Database, (service) => databases.push(service.name))
    app.make('db')
    app.make('db')
    app.make(Reports)
    expect(databases).toEqual(['replica', 'primary'])
    expect(all).toHaveLength(3)
  })
})

describe('scopes', () => {
  test('each scope has one instance, across awaits', async () => {
    let count = 0
    app.scoped('request', () => ++count)
    const handle = () =>
      app.scope(async () => {
        const before = app.make('request')
        await sleep(2)
        return [before, app.make('request'), app.scope(() => app.make('request') === before)]
      })
    expect(await Promise.all([handle(), handle()])).toEqual([
      [1, 1, false],
      [2, 2, false],
    ])
  })

  test('a scoped binding outside a scope is an error', () => {
    app.scoped(Database)
    expect(thrownBy(() => app.make(Reports))).toMatchObject({
      code: 'E_SCOPE_MISSING',
      message: expect.stringMatching(/Reports -> Database.*app\.scope/),
    })
  })

  test('a singleton may not depend on a scoped binding, even one that is already built', () => {
    app.scoped(Database)
    app.singleton('dashboard', () => app.make(Reports))
    app.singleton('eager', () => Facade(Reports).database)
    app.scope(() => {
      app.make(Database)
      expect(thrownBy(() => app.make('dashboard'))).toMatchObject({
        code: 'E_SCOPED_IN_SINGLETON',
        message: expect.stringContaining("'dashboard' -> Reports -> Database"),
      })
      Facade(Reports).getFacadeRoot()
      expect(thrownBy(() => app.make('eager')).code).toBe('E_SCOPED_IN_SINGLETON')
    })
  })
})

describe('errors', () => {
  test('a cycle shows its path', () => {
    app.singleton('a', () => app.make('b'))
    app.bind('b', () => app.make('c'))
    app.bind('c', () => app.make('a'))
    expect(thrownBy(() => app.make('a'))).toMatchObject({
      code: 'E_CIRCULAR_DEPENDENCY',
      message: expect.stringContaining("'a' -> 'b' -> 'c' -> 'a'"),
    })
  })

  test('a missing binding names the key, who needed it, and the hint', () => {
    class Checkout {
      static inject = [token('payments', { hint: 'Add PaymentServiceProvider.' })] as const
    }
    expect(thrownBy(() => app.make(Checkout))).toMatchObject({
      code: 'E_BINDING_MISSING',
      message: expect.stringMatching(/'payments', which Checkout needs.*Add PaymentServiceProvider/),
    })
  })

  test('a class with parameters and no inject is refused, and a subclass that seems to inherit them is warned of', () => {
    class Client {
      url: string
      constructor(url: string) {
        this.url = url
      }
    }
    class SpecialClient extends Client {}
    expect(thrownBy(() => app.make(Client)).message).toContain('static inject')
    class ConfiguredClient extends Client {
      constructor() {
        super('https://example.com')
      }
    }
    const { log } = instance(loggerKey, { log: vi.fn() })
    for (const Class of [SpecialClient, SpecialClient, ConfiguredClient]) app.make(Class as never)
    expect(log.mock.calls).toEqual([['warn', expect.stringMatching(/^SpecialClient .*static inject/)]])
  })

  test('undefined in an inject list is refused, with a hint about circular imports', () => {
    class Broken {
      static inject = [undefined] as never
    }
    expect(thrownBy(() => app.make(Broken as never)).message).toMatch(
      /Broken injects undefined.*import each other/,
    )
  })

  test('a binding to what is no class or factory is refused, without showing it', () => {
    expect(thrownBy(() => app.bind('a', { password: 'secret' } as never))).toMatchObject({
      code: 'E_BINDING_INVALID',
      message: expect.not.stringContaining('secret'),
    })
  })

  test('a factory that threw is tried again', () => {
    const sync = vi.fn().mockImplementationOnce(() => JSON.parse('{'))
    app.singleton('sync', () => sync() ?? 'built')
    expect(() => app.make('sync')).toThrow(SyntaxError)
    expect(app.make('sync')).toBe('built')
  })

  test('a factory that rejected is tried again', async () => {
    app.singleton('async', vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue('built'))
    await expect(app.make('async')).rejects.toThrow('down')
    await expect(app.make('async')).resolves.toBe('built')
  })
})
