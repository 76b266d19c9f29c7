import { describe, expect, expectTypeOf, test, vi } from 'vitest'
import { App, createApp, Facade, optional, ServiceProvider, token, type Application } from '../src/index.ts'
import { loggerKey } from '../src/support.ts'
import { thrownBy } from './helpers.ts'

class Users {
  name = 'users'
}
const Metrics = token<{ count: number }>('metrics')

class Checkout {
  static inject = [optional(Metrics)] as const
  readonly metrics: { count: number } | undefined
  constructor(metrics?: { count: number }) {
    this.metrics = metrics
  }
}

describe('call', () => {
  test('gives a function its services, typed, and returns its result', async () => {
    const app = await createApp()
    app.instance('port', 80)
    const result = app.call([Users, optional(Metrics), 'port'], (users, metrics, port: number) => {
      expectTypeOf(users).toEqualTypeOf<Users>()
      expectTypeOf(metrics).toEqualTypeOf<{ count: number } | undefined>()
      return [users.name, metrics, port]
    })
    expect(result).toEqual(['users', undefined, 80])
    expect(await App.call([Users], async (users) => users.name)).toBe('users')
  })

  test('sees a swap, and refuses what it cannot use', async () => {
    const app = await createApp()
    Facade(Users).swap({ name: 'swapped' })
    expect(app.call([Users], ({ name }) => name)).toBe('swapped')
    expect(thrownBy(() => app.call([Metrics], () => 1)).code).toBe('E_BINDING_MISSING')
    expect(() => app.call((() => 1) as never, undefined as never)).toThrow('an array of keys')
  })
})

describe('optional', () => {
  test('is undefined until the key is bound', async () => {
    const app = await createApp()
    expect(app.make(Checkout).metrics).toBeUndefined()
    app.instance(Metrics, { count: 1 })
    expect(app.make(Checkout).metrics).toEqual({ count: 1 })
  })

  test('builds no class on sight, and follows aliases and fallbacks', async () => {
    const app = await createApp()
    app.make(Users)
    app.alias(Metrics, 'metrics')
    app.alias(Users, 'users')
    expect([app.make(optional(Users)), app.make(optional('metrics'))]).toEqual([undefined, undefined])
    expect(app.make(optional('users'))).toBeInstanceOf(Users)
    app.fallback((key) => (key === Metrics ? { count: 2 } : undefined))
    expect(app.make(optional('metrics'))).toEqual({ count: 2 })
  })

  test('takes a contextual binding, and a swap rebuilds a singleton', async () => {
    const app = await createApp()
    app.singleton(Checkout)
    expect(app.make(Checkout).metrics).toBeUndefined()
    const swap = Facade(Metrics).swap({ count: 3 })
    expect(app.make(Checkout).metrics).toEqual({ count: 3 })
    swap[Symbol.dispose]()
    app.bind(Checkout)
    app
      .when(Checkout)
      .needs(Metrics)
      .give(() => ({ count: 4 }))
    expect(app.make(Checkout).metrics).toEqual({ count: 4 })
  })

  test('does not hide a service that fails to build, and cannot be bound', async () => {
    const app = await createApp()
    app.bind(Metrics, () => app.make<never>('missing'))
    expect(thrownBy(() => app.make(Checkout)).code).toBe('E_BINDING_MISSING')
    expect(thrownBy(() => app.instance(optional('a'), 1)).code).toBe('E_BINDING_INVALID')
  })
})

test('scopedIf binds only a key that is free', async () => {
  const app = await createApp()
  app.scopedIf('request', () => ({ first: true }))
  app.scopedIf('request', () => ({ first: false }))
  const [one, again] = app.scope(() => [app.make('request'), app.make('request')])
  expect(one).toEqual({ first: true })
  expect(again).toBe(one)
  expect(app.scope(() => app.make('request'))).not.toBe(one)
})

describe('register with an instance', () => {
  class Billing extends ServiceProvider {
    readonly steps: string[]
    constructor(app: Application, steps: string[] = []) {
      super(app)
      this.steps = steps
    }
    override register = () => void this.steps.push('register')
    override boot = () => void this.steps.push('boot')
    override shutdown = () => void this.steps.push('shutdown')
  }

  test('runs its life cycle once, and warns of a second instance', async () => {
    const app = await createApp()
    const warn = vi.fn()
    Facade(loggerKey).swap({ log: warn })
    const [first, second] = [new Billing(app), new Billing(app)]
    for (const provider of [first, first, Billing, second]) await app.register(provider)
    await app.shutdown()
    expect([first.steps, second.steps]).toEqual([['register', 'boot', 'shutdown'], []])
    expect(warn).toHaveBeenCalledOnce()
  })

  test("refuses another application's", async () => {
    const [other, app] = [await createApp(), await createApp()]
    await expect(app.register(new Billing(other))).rejects.toMatchObject({ code: 'E_PROVIDER_INVALID' })
  })
})
