import * as first from '@facade/core'
import { isInstanceOf, isSameClass, loggerKey, looksMinified, matches } from '@facade/core/support'
import { instance, isolate } from '@facade/core/testing'
import { describe, expect, test, vi } from 'vitest'
import { thrownBy } from './helpers.ts'

vi.resetModules()
const second = await import('@facade/core')

const { codec, createApp, Facade, token } = first
const captureLog = () => instance(loggerKey, { log: vi.fn() }).log

/** Each call is a new load of one module. */
const loadMoney = () =>
  class Money {
    cents: number
    constructor(cents = 0) {
      this.cents = cents
    }
  }
const renamed = (Class, name: string) => Object.defineProperty(Class, 'name', { value: name })

describe('an error of another copy of core', () => {
  const error = new second.ConfigError('E_CONFIG_INVALID', 'Wrong.')

  test('is an instance of its class and its parents, and of no sibling', () => {
    expect(second.ConfigError).not.toBe(first.ConfigError)
    expect(error instanceof first.ConfigError).toBe(true)
    expect(error instanceof first.FacadeError).toBe(true)
    expect(error instanceof first.CodecError).toBe(false)
    expect(new second.FacadeError('E', '') instanceof first.ConfigError).toBe(false)
  })

  test("is no instance of a user's subclass, even of one with the same name", () => {
    class ConfigError extends first.ConfigError {}
    class Other extends second.ConfigError {}
    expect(error instanceof ConfigError).toBe(false)
    expect(new Other('E_CONFIG_INVALID', '') instanceof ConfigError).toBe(false)
    expect(new ConfigError('E_CONFIG_INVALID', '') instanceof ConfigError).toBe(true)
    expect(new ConfigError('E_CONFIG_INVALID', '') instanceof second.ConfigError).toBe(true)
  })

  test.each([
    undefined,
    null,
    'text',
    Object.create(null),
    { name: error.name, code: error.code },
    first.ConfigError.prototype,
  ])('is not mistaken for %o', (value) => expect(value instanceof first.ConfigError).toBe(false))
})

describe("a user's class", () => {
  const named = (name: string, statics = {}) => Object.assign(renamed(loadMoney(), name), statics)

  test.each([
    ['its name and source', loadMoney(), loadMoney(), true],
    ['its name alone', loadMoney(), class Money {}, false],
    ['a minified name', named('h'), named('h'), false],
    ['the name of every default export', named('default'), named('default'), false],
    ['a declared name, when minified', named('h', { id: 'm' }), named('', { id: 'm' }), true],
    ['a declared name, and a suffix', named('Money', { id: 'm' }), named('Money$1', { id: 'm' }), true],
    ['a declared name, and a prefix', named('_Money', { id: 'm' }), named('Money', { id: 'm' }), true],
    ['a declared name, as another class', named('Money', { id: 'm' }), named('Debt', { id: 'm' }), false],
    ['all but the declared name', named('Money', { id: 'a' }), named('Money', { id: 'b' }), false],
  ])('and one that shares %s', (_, one, other, expected) => {
    expect(isSameClass(one, other, 'id')).toBe(expected)
    expect(isSameClass(other, one, 'id')).toBe(expected)
    expect(isInstanceOf(new (class extends one {})(), other, 'id')).toBe(expected)
  })

  test('looks minified by the names that minifiers give', () => {
    const names = ['', 'h', 'Xe', 'tRe', '$1e', 'Pay', 'SMS', 'Ship']
    expect(names.filter(looksMinified)).toEqual(['', 'h', 'Xe', 'tRe', '$1e'])
  })

  test('matches its copy in the arguments of a mock', () => {
    expect(matches(new (loadMoney())(1), new (loadMoney())(1))).toBe(true)
    expect(matches(new (loadMoney())(1), new (loadMoney())(2))).toBe(false)
    expect(matches(new (loadMoney())(1), new (named('Debt'))(1))).toBe(false)
  })
})

describe('the codec', () => {
  const register = (Class, name: string) =>
    codec.register(Class, { name, encode: ({ cents }) => cents, decode: (cents) => new Class(cents) })

  test('stores an instance of a copy of a registered class', () => {
    const Money = loadMoney()
    register(Money, 'money')
    expect(codec.decode(codec.encode(new (loadMoney())(5)))).toStrictEqual(new Money(5))
  })

  test('lets each minified copy register, and refuses one that has not', () => {
    const [one, other, third] = ['h', 'k', 'h'].map((name) => renamed(loadMoney(), name))
    register(one, 'minified')
    register(other, 'minified')
    expect(codec.encode(new one(5))).toBe(codec.encode(new other(5)))
    expect(thrownBy(() => codec.encode(new third(5))).message).toContain('in the module that defines it')
  })
})

describe('the container', () => {
  test('warns once when it builds a copy of a bound class', async () => {
    const log = captureLog()
    const app = await createApp()
    const Copy = loadMoney()
    app.singleton(loadMoney())
    app.make(class Money {})
    expect(log).not.toHaveBeenCalled()
    app.make(Copy)
    app.make(Copy)
    expect(log.mock.calls).toEqual([['warn', expect.stringMatching(/Money .* copy .* token\.for/)]])
  })

  test('warns when it builds a copy of a class that the test has replaced', async () => {
    const log = captureLog()
    const app = await createApp()
    instance(loadMoney(), { cents: 1 })
    app.make(loadMoney())
    expect(log.mock.calls).toEqual([['warn', expect.stringContaining('copy')]])
  })

  test('names token.for when a token of the same name is bound', async () => {
    const app = await createApp()
    app.instance(token('db'), {})
    expect(thrownBy(() => app.make(token('db'))).message).toContain("token.for('db')")
    expect(thrownBy(() => app.make(token('other'))).message).not.toContain('token.for')
  })
})

describe('a facade', () => {
  test('of one copy adds to the mock that another made for the suite', async () => {
    const [one, other] = [first.Facade<any>('greeter'), second.Facade<any>('greeter')]
    one.shouldReceive('greet').andReturn('hello')
    await isolate(() => {
      other.shouldReceive('wave').andReturn('bye')
      expect([other.greet(), one.wave()]).toEqual(['hello', 'bye'])
    })
  })

  test('whose name is minified goes by its key in errors', () => {
    class h extends Facade<any>('payments') {}
    class DB extends Facade<any>('db') {}
    expect(thrownBy(() => h.charge()).message).toMatch(/^'payments' needs an application/)
    expect(thrownBy(() => DB.select()).message).toMatch(/^DB needs an application/)
  })
})
