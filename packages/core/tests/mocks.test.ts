import { AssertionError } from 'node:assert'
import { Readable } from 'node:stream'
import { createApp, Facade, token } from '@facade/core'
import { matches } from '@facade/core/support'
import { instance, isolate, mock, partialMock, spy } from '@facade/core/testing'
import { describe, expect, test } from 'vitest'
import { firstFrameOf, rejectionOf, thrownBy } from './helpers.ts'

class Store {
  #region = 'eu'
  get region() {
    return this.#region
  }
  get(key: string, _fallback?: unknown) {
    return `real ${key} ${this.#region}`
  }
  put(_key: string, _value?: unknown): unknown {
    return 'real put'
  }
  async load(key: string) {
    return `loaded ${key}`
  }
  chain() {
    return this
  }
}
class Data extends Facade(Store) {}

const failureOf = (body: () => unknown) => rejectionOf(isolate(body))

describe('answers', () => {
  test('each call gets the answer of its own expectation: computed, thrown, real or the mock itself', async () => {
    await createApp()
    Data.shouldReceive('get')
      .with('a')
      .andReturnUsing((key) => key.toUpperCase())
    Data.shouldReceive('get').with('b').andThrow(new RangeError('no'))
    Data.shouldReceive('get')
      .withArgs((key) => key.length > 1)
      .passthru()
    Data.shouldReceive('chain').withNoArgs().andReturnSelf()
    expect([Data.get('a'), Data.chain().get('long')]).toEqual(['A', 'real long eu'])
    expect(() => Data.get('b')).toThrow(RangeError)
  })

  test('an async method answers with a promise, whatever it is told to do', async () => {
    Data.spy()
    await expect(Data.load('unexpected')).resolves.toBeUndefined()
    Data.shouldReceive('load').with('a').andReturn('value')
    Data.shouldReceive('load').with('b').andThrow(new Error('thrown'))
    Data.shouldReceive('load').with('c').andReject(new Error('rejected'))
    Data.shouldReceive('load').with('d').andResolve('one', 'two')
    await expect(Data.load('a')).resolves.toBe('value')
    await expect(Data.load('b')).rejects.toThrow('thrown')
    await expect(Data.load('c')).rejects.toThrow('rejected')
    expect(await Promise.all([Data.load('d'), Data.load('d'), Data.load('d')])).toEqual(['one', 'two', 'two'])
  })

  test('asyncMethods makes a method of an interface answer with a promise', async () => {
    const Rates = Facade(token<{ fetch(): Promise<number> }>('rates'), { asyncMethods: { fetch: true } })
    Rates.shouldReceive('fetch').andReturn(2)
    await expect(Rates.fetch()).resolves.toBe(2)
  })

  test('a partial mock passes getters and other methods on, to a fake if there is one', async () => {
    await createApp()
    Data.partialMock().shouldReceive('put').andReturn('mocked')
    expect([Data.put('a'), Data.get('a'), Data.region]).toEqual(['mocked', 'real a eu', 'eu'])
    Data.swap(Object.assign(new Store(), { get: () => 'swapped' }))
    Data.partialMock()
    expect(Data.get('a')).toBe('swapped')
  })
})

describe('injected services', () => {
  class Checkout {
    static inject = [Store] as const
    store: Store
    constructor(store: Store) {
      this.store = store
    }
  }

  async function bootInjected() {
    const app = await createApp()
    return () => app.make(Checkout).store
  }

  test('the container injects a mock', async () => {
    const injected = await bootInjected()
    const store = mock(Store, (store) => store.shouldReceive('get').once().andReturn('mocked'))
    expect(injected()).toBe(store)
    expect(store).toBeInstanceOf(Store)
    expect(injected().get('a')).toBe('mocked')
  })

  test('the container injects a partial mock, which calls the real method', async () => {
    const injected = await bootInjected()
    partialMock(Store)
    expect(injected().get('a')).toBe('real a eu')
  })

  test('the container injects a spy', async () => {
    const injected = await bootInjected()
    const store = spy(Data)
    expect(injected().get('a')).toBeUndefined()
    store.shouldHaveReceived('get').once().with('a')
  })

  test('the container injects what is given to instance()', async () => {
    const injected = await bootInjected()
    const own = instance(Store, new Store())
    expect(injected()).toBe(own)
  })

  test('a mock can be returned from an async function', async () => {
    const store = mock(Store)
    expect(await Promise.resolve(store)).toBe(store)
  })
})

describe('arguments', () => {
  class Money {
    cents: number
    constructor(cents: number) {
      this.cents = cents
    }
  }
  class Secret {
    #value: number
    constructor(value: number) {
      this.#value = value
    }
    read() {
      return this.#value
    }
  }
  const cyclic = (id: number) => {
    const node: any = { id }
    return (node.self = node)
  }

  test.each<[string, () => unknown, () => unknown]>([
    ['objects', () => ({ a: [1, { b: 2 }] }), () => ({ a: [1, { b: 3 }] })],
    ['extra keys', () => ({ a: 1 }), () => ({ a: 1, b: 2 })],
    ['types', () => 1, () => '1'],
    ['lengths', () => [1], () => [1, undefined]],
    ['dates', () => new Date(1), () => new Date(2)],
    ['buffers', () => Buffer.from('a'), () => Buffer.from('b')],
    ['maps', () => new Map([[{ k: 1 }, 1]]), () => new Map([[{ k: 1 }, 2]])],
    ['sets', () => new Set([1, 2]), () => new Set([1, 3])],
    ['URLs', () => new URL('http://a.test'), () => new URL('http://b.test')],
    ['errors', () => new Error('a'), () => new Error('b')],
    ['instances', () => new Money(1), () => new Money(2)],
    ['classes', () => new Money(1), () => ({ cents: 1 })],
    ['cycles', () => cyclic(1), () => cyclic(2)],
  ])('%s are compared deeply', (_, make, makeOther) => {
    expect([matches(make(), make()), matches(make(), makeOther()), matches(makeOther(), make())]).toEqual([
      true,
      false,
      false,
    ])
  })

  test('an object with only private fields equals only itself', () => {
    const secret = new Secret(1)
    expect([matches(secret, secret), matches(secret, new Secret(2))]).toEqual([true, false])
  })

  test('asymmetric matchers work at any depth', () => {
    Data.spy()
    Data.put('user', { id: 7, tags: new Set(['new']) })
    Data.shouldHaveReceived('put').with(expect.any(String), {
      id: expect.any(Number),
      tags: new Set([expect.any(String)]),
    })
    expect(() => Data.shouldHaveReceived('put').with(expect.any(Number), expect.anything())).toThrow(
      /expected Any<Number>/,
    )
  })

  test('recorded arguments do not change when the caller mutates them', () => {
    const order = { lines: [new Money(1)], at: new Date(1), bytes: Buffer.from('a') }
    Data.spy()
    Data.put('order', order)
    order.lines[0]!.cents = 2
    order.at.setTime(2)
    order.bytes.fill(0)
    Data.shouldHaveReceived('put').with('order', {
      lines: [new Money(1)],
      at: new Date(1),
      bytes: Buffer.from('a'),
    })
    Data.shouldNotHaveReceived('put', ['order', order])
  })

  test('what cannot be copied is recorded as it is', () => {
    const [secret, stream] = [new Secret(1), Readable.from([])]
    Data.spy()
    Data.put('a', [secret, stream])
    Data.shouldHaveReceived('put').withArgs((_, pair: any) => pair[0].read() === 1 && pair[1] === stream)
  })
})

describe('failures', () => {
  test('an unmet expectation shows the calls and the difference, and points at where it was set', async () => {
    const error = await failureOf(() => {
      Data.spy()
      Data.shouldReceive('put').once().with('user', { name: 'Ada' })
      Data.put('user', { name: 'Bob' })
    })
    expect(error).toBeInstanceOf(AssertionError)
    expect(error.message).toMatchInlineSnapshot(`
      "Expected Data.put('user', { name: 'Ada' }) to be called exactly once, but it was called 0 times.
      Calls received:
        - put('user', { name: 'Bob' })
            argument 2 at .name: expected 'Ada', received 'Bob'"
    `)
    expect(firstFrameOf(error)).toContain('mocks.test.ts')
  })

  test('a failure that the application caught still fails the test', async () => {
    const error = await failureOf(() => {
      Data.shouldReceive('get').with('a')
      thrownBy(() => Data.get('b'))
    })
    expect(error.message).toMatchInlineSnapshot(`
      "Unexpected call: Data.get('b')
      Expected:
        - get('a')
            argument 1: expected 'a', received 'b'
      Calls received:
        - get('b')"
    `)
    expect(firstFrameOf(error)).toContain('mocks.test.ts')
  })

  test.each<[string, () => unknown, RegExp]>([
    [
      'a call after shouldNotReceive',
      () => (Data.shouldNotReceive('get'), thrownBy(() => Data.get('a'))),
      /never to be called/,
    ],
    [
      'an unexpected async call that is not awaited',
      () => (Data.shouldReceive('get'), void Data.load('a')),
      /Unexpected call: Data.load/,
    ],
    [
      'an argument after withNoArgs',
      () => (Data.shouldReceive('get').withNoArgs(), Data.get('a')),
      /expected none, received 'a'/,
    ],
    [
      'an argument that the predicate of withArgs refuses',
      () => (Data.shouldReceive('get').withArgs(() => false), Data.get('a')),
      /predicate returned false/,
    ],
    ['too few calls for between', () => Data.shouldReceive('get').between(1, 2), /between 1 and 2 times/],
    [
      'an unmet expectation of a restored mock',
      () => (Data.shouldReceive('get').once(), Data.restore()),
      /exactly once/,
    ],
    [
      'a call out of order',
      () => {
        Data.shouldReceive('get').ordered()
        Data.shouldReceive('put').ordered()
        Data.put('a')
        Data.get('a')
      },
      /get\('a'\) before put/,
    ],
  ])('%s fails the test', async (_, body, message) => {
    expect((await failureOf(body)).message).toMatch(message)
  })

  test.each<[string, () => unknown]>([
    ['shouldHaveReceived', () => Data.shouldHaveReceived('put')],
    ['a count', () => Data.shouldHaveReceived('get').twice()],
    ['atLeast', () => Data.shouldHaveReceived('get').atLeast().twice()],
    ['atMost', () => Data.shouldHaveReceived('get').atMost().times(0)],
    ['with', () => Data.shouldHaveReceived('get').with('b')],
    ['shouldNotHaveReceived', () => Data.shouldNotHaveReceived('get')],
  ])('a failed check (%s) lists the calls and points at the test', (_, check) => {
    Data.spy()
    Data.get('a')
    const error = thrownBy(check)
    expect(error).toBeInstanceOf(AssertionError)
    expect(error.message).toContain("- get('a')")
    expect(firstFrameOf(error)).toContain('mocks.test.ts')
  })

  test('a check with no spy is an error, never a pass', () => {
    expect(thrownBy(() => Data.shouldNotHaveReceived('get')).message).toContain('Call Data.spy() first')
  })

  test('an async predicate is an error, never a pass', () => {
    Data.spy().get('a')
    expect(() => Data.shouldHaveReceived('get').withArgs((async () => false) as never)).toThrow(
      'cannot be async',
    )
  })

  test.each<[string, (expectation: any) => unknown]>([
    ['a negative count', (expectation) => expectation.times(-1)],
    ['a minimum above the maximum', (expectation) => expectation.between(2, 1)],
    ['a count passed to atLeast', (expectation) => expectation.atLeast(2)],
  ])('%s is refused', (_, setCount) => {
    const expectation = Data.shouldReceive('get')
    expect(thrownBy(() => setCount(expectation)).code).toBe('E_ARGUMENT_INVALID')
  })
})
