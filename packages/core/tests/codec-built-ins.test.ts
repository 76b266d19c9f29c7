import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { codec } from '@facade/core'
import { matches, matchesStored } from '@facade/core/support'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import storedInFormat2 from './fixtures/values-v2.json' with { type: 'json' }
import { thrownBy } from './helpers.ts'

class Rows extends Array {}
const withEmptyPrototype = (fields: object) => Object.assign(Object.create(Object.create(null)), fields)

const BUILT_INS = {
  url: new URL('https://ada@example.com/é?q=1#top'),
  search: new URLSearchParams('a=1&a=2&b=%26'),
  pattern: /^a\/b$/giu,
  headers: new Headers([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
    ['accept', '*/*'],
  ]),
  buffer: new Uint8Array([1, 2]).buffer,
  view: new DataView(new Uint8Array([1, 2]).buffer),
  integers: [Int8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array].map(
    (Class) => new Class([1, -2]),
  ),
  floats: [new Float32Array([0.5, -0]), new Float64Array([0.1, Infinity])],
  bigints: [new BigInt64Array([-1n]), new BigUint64Array([2n ** 63n])],
}

/** Node's own comparison does not look into a `Headers` on every version. */
function assertSame(actual: unknown, expected: unknown) {
  assert.deepEqual(actual, expected)
  if (expected instanceof Headers) assert.deepEqual([...(actual as Headers)], [...expected])
}

describe.each<[string, (value: unknown) => any]>([
  ['encode', (value) => codec.decode(codec.encode(value))],
  ['pack', (value) => codec.unpack(JSON.parse(JSON.stringify(codec.pack(value))))],
  ['snapshot', (value) => codec.restore(codec.snapshot(value))],
])('%s', (_, roundTrip) => {
  test.each(Object.entries(BUILT_INS))('the %s value comes back unchanged', (_, value) => {
    assertSame(roundTrip(value), value)
    assertSame(roundTrip(new Map([[1, { value }]])).get(1).value, value)
  })

  test('any part of a typed array comes back without the rest of its buffer', () => {
    const arrays = fc.oneof(fc.int16Array(), fc.float64Array(), fc.bigInt64Array())
    fc.assert(
      fc.property(arrays, fc.nat(3), (whole, start) => {
        const part = whole.subarray(start, -1)
        assert.deepEqual(roundTrip(part), part)
        expect(roundTrip(part).buffer.byteLength).toBe(part.byteLength)
      }),
      { seed: 1 },
    )
  })

  test('built-ins from another realm come back as those of this one', () => {
    const source =
      '[/a/g, new Float32Array([1]), new ArrayBuffer(1), new DataView(new ArrayBuffer(1)), (class extends Array {}).of(1)]'
    const foreign = runInNewContext(source)
    const expected = [/a/g, new Float32Array([1]), new ArrayBuffer(1), new DataView(new ArrayBuffer(1)), [1]]
    assert.deepEqual(roundTrip(foreign), expected)
    expect(matchesStored(foreign, expected)).toBe(true)
  })

  test('a subclass of Array comes back as an array, and an object with an empty prototype as a literal', () => {
    assert.deepEqual(roundTrip(Rows.of(withEmptyPrototype({ at: new Date(0) }))), [{ at: new Date(0) }])
  })

  test('a date from a fake clock is stored under that clock, under another and under none', () => {
    onTestFinished(() => void vi.useRealTimers())
    vi.useFakeTimers({ now: 5 })
    const date = new Date()
    const times = [roundTrip(date).getTime()]
    vi.useRealTimers()
    times.push(roundTrip(date).getTime())
    vi.useFakeTimers()
    expect([...times, roundTrip(date).getTime()]).toEqual([5, 5, 5])
  })

  const detached = new Float32Array(1)
  structuredClone(detached, { transfer: [detached.buffer] })

  test.each<[string, unknown, string]>([
    ['a subclass of URL', new (class Link extends URL {})('https://example.com'), 'an instance of Link'],
    ['a class that is only named URL', new (class URL {})(), 'an instance of URL'],
    [
      'an object that inherits data',
      Object.create(Object.assign(Object.create(null), { a: 1 })),
      'an instance of',
    ],
    ['shared memory', new SharedArrayBuffer(1), 'an instance of SharedArrayBuffer'],
    ['an array that was transferred', detached, 'a Float32Array that cannot be read'],
    ['a function among rows', Rows.of<unknown>(1, () => {}), '[1]: it is a function'],
  ])('%s is refused', (_, value, message) => {
    expect(thrownBy(() => roundTrip(value))).toMatchObject({
      code: 'E_VALUE_UNSUPPORTED',
      message: expect.stringContaining(message),
    })
  })
})

test('a snapshot shares no bytes with its source or its copies', () => {
  const source = { floats: new Float32Array([1]), buffer: new Uint8Array([1]).buffer }
  const snapshot = codec.snapshot(source)
  for (const { floats, buffer } of [source, codec.restore(snapshot) as typeof source]) {
    floats.fill(0)
    new Uint8Array(buffer).fill(0)
  }
  assert.deepEqual(codec.restore(snapshot), {
    floats: new Float32Array([1]),
    buffer: new Uint8Array([1]).buffer,
  })
})

test('a subclass of Array that is registered keeps its class, and so does a copy of it', () => {
  const define = () => class Polygon extends Array {}
  const Polygon = define()
  codec.register(Polygon, {
    name: 'Polygon',
    encode: (points) => [...points],
    decode: (points) => Polygon.from(points),
  })
  for (const Class of [Polygon, define()])
    expect(codec.decode(codec.encode(Class.of(1)))).toBeInstanceOf(Polygon)
})

describe('the stored format', () => {
  test.each(Object.entries(BUILT_INS))(
    'the %s value is read and written as in the fixture',
    (name, value) => {
      assertSame(codec.decode(storedInFormat2[name]), value)
      expect(codec.encode(value)).toBe(storedInFormat2[name])
    },
  )

  test('rows and an object with an empty prototype are plain JSON', () => {
    expect(codec.encode(Rows.of(withEmptyPrototype({ page: '2' })))).toBe('[{"page":"2"}]')
  })

  test('data that only looks like the new type stays in format 1', () => {
    const bare = Object.assign(Object.create(null), { BuiltIn: 1 })
    expect(codec.pack([['BuiltIn', 1n], '["BuiltIn",', bare])).toMatchObject({ $facade: 1 })
  })

  test("an application's own registration of a built-in wins, and stays in format 1", () => {
    const Foreign = runInNewContext('RegExp')
    codec.register(Foreign, { name: 'RegExp', encode: String, decode: (text) => ({ text }) })
    expect(codec.pack(new Foreign('a'))).toMatchObject({ $facade: 1 })
    expect(codec.decode(codec.encode([new Foreign('a'), /b/]))).toEqual([{ text: '/a/' }, /b/])
  })

  test.each([
    ['a class that this Node lacks', 'Float16Array', /Upgrade Node/],
    ['a global that is no stored class', 'Function', /Upgrade @facade\/core/],
  ])('%s is unreadable', (_, name, message) => {
    onTestFinished(() => void vi.unstubAllGlobals())
    vi.stubGlobal('Float16Array', undefined)
    const text = codec.encode(new Int16Array(1)).replace('Int16Array', name)
    expect(thrownBy(() => codec.decode(text))).toMatchObject({
      code: 'E_VALUE_UNREADABLE',
      message: expect.stringMatching(message),
    })
  })
})

describe('matchesStored', () => {
  class Secret {
    #text: string
    constructor(text: string) {
      this.#text = text
    }
    reveal() {
      return this.#text.trim()
    }
  }
  codec.register(Secret, {
    name: 'Secret',
    encode: (secret) => secret.reveal(),
    decode: (text) => new Secret(text),
  })

  test.each<[string, unknown, unknown]>([
    ['rows', Rows.of({ id: 1 }), Rows.of({ id: 2 })],
    ['an object with an empty prototype', withEmptyPrototype({ a: 1 }), { a: 2 }],
    ['a registered class with hidden state', new Secret('a'), new Secret('b')],
    ['a URL', new URL('https://a.example'), new URL('https://b.example')],
    ['a RegExp', /a/g, /a/i],
    ['Headers', new Headers({ a: '1' }), new Headers({ a: '2' })],
    ['a typed array', new Int16Array([1]), new Uint16Array([1])],
    ['an ArrayBuffer', new Uint8Array([1]).buffer, new Uint8Array([2]).buffer],
  ])('tells %s from another', (_, value, other) => {
    const stored = codec.decode(codec.encode({ id: 1, value }))
    expect(matchesStored({ id: expect.any(Number), value }, stored)).toBe(true)
    expect(matchesStored({ id: expect.any(Number), value: other }, stored)).toBe(false)
  })

  test('a mock, which stores nothing, still tells rows from an array', () => {
    expect(matches(Rows.of(1), [1])).toBe(false)
  })
})
