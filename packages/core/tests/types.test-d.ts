// Checked by the compiler, and never run.
import { App, Config, createApp, Facade, token, type Application } from '@facade/core'
import { mock, travel } from '@facade/core/testing'
import { expect, expectTypeOf } from 'vitest'

declare module '@facade/core' {
  interface AppConfig {
    shop?: { currency: 'EUR' | 'USD'; rates: Record<string, number> }
  }
}

interface Gateway {
  readonly region: string
  charge(cents: number, note?: string): Promise<{ id: string }>
  find<Row>(id: string, fallback: Row): Row
  parse(text: string): string[]
  parse(bytes: Uint8Array): number[]
}
const gateway = token<Gateway>('gateway')
declare const real: Gateway
declare const app: Application

class Payments extends Facade(gateway, {
  fake: (actual, _limit?: number) => ({ ...actual(), assertCharged(_cents: number) {} }),
  asyncMethods: { charge: true },
}) {}

// Facades keep generics, overloads and modifiers.
expectTypeOf(Payments.find('a', 5 as number)).toEqualTypeOf<number>()
expectTypeOf(Payments.parse('a')).toEqualTypeOf<string[]>()
expectTypeOf(Payments.parse(new Uint8Array())).toEqualTypeOf<number[]>()
expectTypeOf(Payments.getFacadeRoot()).toEqualTypeOf<Gateway>()
expectTypeOf(Facade.of(real).find('a', [1])).toEqualTypeOf<number[]>()
expectTypeOf(Facade.of((table: string) => table.length)('users')).toEqualTypeOf<number>()
expectTypeOf(Facade.of({ name: 5, length: 'long' }).name).toEqualTypeOf<number>()
expectTypeOf(Facade<Gateway>('gateway').region).toEqualTypeOf<string>()
// @ts-expect-error read-only
Payments.region = 'eu'
// @ts-expect-error no such method
Payments.refund()
// @ts-expect-error no fake option
Facade(gateway).fake()
// @ts-expect-error not a gateway
Payments.swap({})
// @ts-expect-error an async method is left out
Facade(gateway, { asyncMethods: {} })
// @ts-expect-error the fake is not a gateway
Facade(gateway, { fake: () => ({ assertCharged() {} }) })

// A fake's arguments and assertions.
Payments.fake(5).assertCharged(5)
Payments.assertCharged(5)
expectTypeOf(Payments.fakeFor(() => 'result')).toEqualTypeOf<string>()
// @ts-expect-error wrong argument
Payments.fake('5')
// @ts-expect-error wrong argument
Payments.assertCharged('5')

// The container checks `inject` against the constructor.
class Checkout {
  static inject = [Payments, 'anything'] as const
  gateway: Gateway
  constructor(gateway: Gateway, _other: Date) {
    this.gateway = gateway
  }
}
class WrongType {
  static inject = [Payments] as const
  constructor(_date: Date) {}
}
class TooFew {
  static inject = [Payments] as const
  constructor(_first: Gateway, _second: Gateway) {}
}
class NoInject {
  constructor(_url: string) {}
}
expectTypeOf(app.make(Checkout)).toEqualTypeOf<Checkout>()
expectTypeOf(app.make(Payments)).toEqualTypeOf<Gateway>()
expectTypeOf(App.make(gateway)).toEqualTypeOf<Gateway>()
expectTypeOf(app.make('name')).toBeUnknown()
app.singleton(Checkout)
app.bind(NoInject, () => new NoInject('url'))
app.make(NoInject)
App.bind(gateway, (app) => (expectTypeOf(app).toEqualTypeOf<Application>(), real))
app
  .when(Checkout)
  .needs(gateway)
  .give(() => real)
app.when(Checkout).needs(gateway).give(Payments)
// @ts-expect-error inject does not fit
app.make(WrongType)
// @ts-expect-error inject does not fit
app.singleton(TooFew)
// @ts-expect-error inject does not fit
app.bind('key', WrongType)
// @ts-expect-error inject does not fit
Facade(WrongType)
// @ts-expect-error no inject
app.singleton(NoInject)
// @ts-expect-error not a gateway
app.bind(gateway, () => 5)
// @ts-expect-error not a gateway
app.bind(gateway, Checkout)
// @ts-expect-error not a gateway
app.instance(gateway, 5)
// @ts-expect-error not a gateway
app.when(Checkout).needs(gateway).give(Checkout)

// Config.
expectTypeOf(Config.get('shop.currency')).toEqualTypeOf<'EUR' | 'USD' | undefined>()
expectTypeOf(Config.get('shop.rates.usd', 1 as number)).toEqualTypeOf<number>()
expectTypeOf(Config.get('undeclared')).toBeUnknown()
expectTypeOf(Config.get('undeclared', 5)).toEqualTypeOf<number>()
// @ts-expect-error wrong value
Config.set('shop.currency', 'GBP')
// @ts-expect-error misspelt section
void createApp({ config: { shpo: {} } })

// Mocks.
Payments.shouldReceive('charge')
  .once()
  .with(5, expect.any(String))
  .andReturn({ id: 'a' }, Promise.resolve({ id: 'b' }))
Payments.shouldReceive('charge').andResolve({ id: 'a' })
Payments.shouldReceive('charge').andReturnUsing((cents) => ({ id: cents.toFixed() }))
Payments.shouldReceive('parse').with('a').andReturn(['a'])
Payments.shouldReceive('parse').with(new Uint8Array()).andReturn([1])
Payments.shouldHaveReceived('charge').withArgs((cents) => cents > 5)
expectTypeOf(mock(gateway, (it) => it.shouldReceive('find').andReturn(5)).region).toEqualTypeOf<string>()
// @ts-expect-error no such method
Payments.shouldReceive('refund')
// @ts-expect-error not a method
Payments.shouldReceive('region')
// @ts-expect-error wrong argument
Payments.shouldReceive('charge').with('5')
// @ts-expect-error wrong argument
Payments.shouldHaveReceived('parse').with(5)
// @ts-expect-error wrong argument
Payments.shouldNotHaveReceived('charge', ['5'])
// @ts-expect-error wrong result
Payments.shouldReceive('charge').andReturn('id')
// @ts-expect-error wrong result
Payments.shouldReceive('charge').andResolve({ id: 5 })
// @ts-expect-error not async
Payments.shouldReceive('parse').andResolve(['a'])
// @ts-expect-error no such method
mock(gateway).shouldReceive('refund')

expectTypeOf(travel(1).days(async () => 5)).toEqualTypeOf<Promise<number>>()
