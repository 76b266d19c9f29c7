import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { codec } from '@facade/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import storedInFormat1 from './fixtures/values-v1.json' with { type: 'json' }
import { thrownBy } from './helpers.ts'

class Money {
  cents: bigint
  constructor(cents: bigint) {
    this.cents = cents
  }
}
codec.register(Money, { name: 'Money', encode: ({ cents }) => cents, decode: (cents) => new Money(cents) })

const nested = (depth: number) => Array.from({ length: depth }).reduce<unknown>((inner) => [inner], 1n)

describe.each<[string, (value: unknown) => any]>([
  ['encode', (value) => codec.decode(codec.encode(value))],
  ['pack', (value) => codec.unpack(JSON.parse(JSON.stringify(codec.pack(value))))],
  ['snapshot', (value) => codec.restore(codec.snapshot(value))],
])('%s', (_, roundTrip) => {
  test.each<[string, unknown]>([
    ['undefined', undefined],
    [
      'an object with undefined, NaN, -0 and -Infinity',
      { missing: undefined, list: [undefined, NaN, -0, -Infinity] },
    ],
    [
      'a Map from an object to a Set of dates',
      new Map<unknown, unknown>([[{ key: 1n }, new Set([new Date(5)])]]),
    ],
    [
      'an object with buffers and part of a Uint8Array',
      { buffer: Buffer.from('é'), empty: Buffer.alloc(0), bytes: new Uint8Array([1, 2, 3]).subarray(1) },
    ],
    ['a list with instances of a registered class', [new Money(0n), { price: new Money(5n) }]],
    ['an object with the key that marks the format', { $facade: 1, value: 'looks like ours' }],
    ['an object with a __proto__ key', JSON.parse('{"__proto__":{"polluted":true}}')],
    [
      'a date beside __proto__ and constructor keys',
      { at: new Date(0), body: JSON.parse('{"__proto__":{"polluted":true},"constructor":{"prototype":1}}') },
    ],
    ['an object without a prototype', Object.assign(Object.create(null), { a: 1 })],
    ['a string with a lone surrogate, a line separator and a script tag', '\ud800 \u2028 </script>'],
    ['a list of 256 levels', nested(256)],
  ])('%s comes back unchanged', (_, value) => {
    assert.deepEqual(roundTrip(value), value)
    expect(Object.keys(Object.prototype)).toEqual([])
  })

  test('any generated value comes back unchanged', () => {
    const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', '$facade', 'toJSON'))
    const values = [
      fc.jsonValue(),
      fc.double(),
      fc.bigInt(),
      fc.date({ noInvalidDate: true }),
      fc.uint8Array(),
      fc.constant(undefined),
    ]
    fc.assert(
      fc.property(
        fc.anything({ key, values, maxDepth: 3, withMap: true, withSet: true, withNullPrototype: true }),
        (value) => assert.deepEqual(roundTrip(value), value),
      ),
      { seed: 1, numRuns: 300 },
    )
  })

  test('values from another realm are accepted', () => {
    const foreign = runInNewContext('({ list: [1], at: new Date(5), map: new Map([[1, 2]]) })')
    assert.deepEqual(roundTrip(foreign), { list: [1], at: new Date(5), map: new Map([[1, 2]]) })
  })

  class Price {}
  class Headers extends Map {}
  const loop: any = { order: { items: [] } }
  loop.order.items.push(loop.order)

  test.each<[string, unknown, string]>([
    [
      'an instance of an unregistered class',
      { order: { items: [1, 2, { price: new Price() }] } },
      'order.items[2].price: it is an instance of Price',
    ],
    ['a function', () => {}, 'the value: it is a function'],
    ['a function under a key with a space', { 'on done': () => {} }, "['on done']: it is a function"],
    ['a toJSON method', { toJSON: () => 1 }, 'toJSON: it is a function'],
    ['a symbol in a Map', { byId: new Map([['a', Symbol()]]) }, "byId.get('a'): it is a symbol"],
    ['an instance of a subclass of Map', [new Headers()], '[0]: it is an instance of Headers'],
    ['an error', { error: new TypeError('no') }, 'error: it is an instance of TypeError'],
    ['a promise', { pending: Promise.resolve() }, 'pending: it is a promise, which needs an await'],
    ['a circular reference', loop, 'order.items[0]: it is a circular reference'],
  ])('%s is refused with its path', (_, value, message) => {
    expect(thrownBy(() => roundTrip(value))).toMatchObject({
      code: 'E_VALUE_UNSUPPORTED',
      message: expect.stringContaining(message),
    })
  })

  test.each([257, 100_000])('%i levels are too deep', (depth) => {
    expect(thrownBy(() => roundTrip(nested(depth))).code).toBe('E_VALUE_TOO_DEEP')
  })
})

test('what format 1 stored is read, whole', () => {
  const read = Object.entries(storedInFormat1).map(([name, text]) => [name, codec.decode(text)])
  assert.deepEqual(Object.fromEntries(read), {
    plain: { a: [1, 'b', null] },
    primitives: [undefined, NaN, -0, Infinity, 10n],
    collections: new Map([[new Date(0), new Set([1])]]),
    bytes: [Buffer.from('a'), new Uint8Array([1])],
    registered: new Money(5n),
    marked: { $facade: 'mine' },
    prototypes: [Object.create(null), { ['__proto__']: 1, at: new Date(0) }],
  })
})

test.each(Object.entries(storedInFormat1))('the %s value of format 1 is still written as it was', (_, text) =>
  expect(codec.encode(codec.decode(text))).toBe(text),
)

test('plain JSON stays readable JSON', () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      expect(codec.encode(JSON.parse(text))).toBe(JSON.stringify(JSON.parse(text)))
    }),
    { seed: 1 },
  )
})

test('a snapshot shares nothing with its source or its copies', () => {
  const source = { list: [{ n: 1 }], at: new Date(1), bytes: Buffer.from('a'), set: new Set([{ n: 1 }]) }
  const snapshot = codec.snapshot(source)
  for (const value of [source, codec.restore(snapshot) as typeof source]) {
    value.list[0]!.n++
    value.at.setTime(2)
    value.bytes.fill(0)
    value.set.forEach((item) => item.n++)
  }
  expect(codec.restore(snapshot)).toEqual({
    list: [{ n: 1 }],
    at: new Date(1),
    bytes: Buffer.from('a'),
    set: new Set([{ n: 1 }]),
  })
})

test.each([
  ['text that is not JSON', 'not json', /not JSON/],
  ['a newer format', '{"$facade":3,"value":[]}', /format 3.*Upgrade/],
  ['a damaged value', '{"$facade":1,"value":"broken"}', /cannot be read/],
  [
    'an instance of an unregistered class',
    codec.encode(new Money(1n)).replace('Money', 'Gone'),
    /'Gone', which is not registered/,
  ],
])('%s is unreadable', (_, text, message) => {
  expect(thrownBy(() => codec.decode(text))).toMatchObject({
    code: 'E_VALUE_UNREADABLE',
    message: expect.stringMatching(message),
  })
})

test('two classes cannot share a name', () => {
  class Other {}
  expect(() => codec.register(Other, { name: 'Money', encode: () => 0, decode: () => new Other() })).toThrow(
    /already registered/,
  )
})
