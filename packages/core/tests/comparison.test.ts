import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { matches, matchesStored, record, Recording } from '../src/support.ts'
import { findDifference } from '../src/testing/comparison/difference.ts'

const [GT, LT] = [Symbol('gt'), Symbol('lt')]
const withExtra = (value: object, extra: unknown) => Object.assign(value, { extra })

class Account {
  name = 'Ada'
  #balance: unknown
  constructor(balance: unknown) {
    this.#balance = balance
  }
  get balance() {
    return this.#balance
  }
  deposit(balance: unknown) {
    this.#balance = balance
  }
}

class Ledger extends Map {
  #owner: unknown
  constructor(owner: unknown) {
    super()
    this.#owner = owner
  }
  isOf(owner: unknown) {
    return this.#owner === owner
  }
}

const copyable: [string, (n: number) => unknown][] = [
  ['a symbol key', (n) => ({ age: { [n === 1 ? GT : LT]: 18 } })],
  ['a value under a symbol', (n) => ({ [GT]: n })],
  ['a property of an array', (n) => withExtra([1], n)],
  ['a property of a Map', (n) => withExtra(new Map(), n)],
  ['a property of a Set', (n) => withExtra(new Set(), n)],
  ['a property of a date', (n) => withExtra(new Date(0), n)],
  ['a property of an error', (n) => withExtra(new Error('a'), n)],
  ['a property of a buffer', (n) => withExtra(Buffer.from('a'), n)],
  ['a property of a pattern', (n) => withExtra(/a/, n)],
  ['a property of a URL', (n) => withExtra(new URL('http://a.test'), n)],
  ['a property of a boxed value', (n) => withExtra(Object('a'), n)],
  ['a property that is not enumerable', (n) => Object.defineProperty({}, 'id', { value: n })],
  [
    'whether a property is enumerable',
    (n) => Object.defineProperty({}, 'id', { value: 1, enumerable: n === 1 }),
  ],
  ['a cause', (n) => new Error('a', { cause: { id: n } })],
  ['the errors of an AggregateError', (n) => new AggregateError([n])],
  ['a boxed value', (n) => Object(n)],
  ['the sign of zero', (n) => (n === 1 ? 0 : -0)],
  ['a hole', (n) => (n === 1 ? Object.assign([], { length: 1 }) : [undefined])],
  [
    'a getter',
    (n) => ({
      get id() {
        return n
      },
    }),
  ],
  ['the position of a pattern', (n) => Object.assign(/a/g, { lastIndex: n })],
  [
    'a header',
    (n) =>
      new Headers([
        ['set-cookie', 'a'],
        ['set-cookie', `${n}`],
      ]),
  ],
  ['a fragment', (n) => new URL(`http://a.test/#${n}`)],
  ['search parameters', (n) => new URLSearchParams({ n: `${n}` })],
  ['an ArrayBuffer', (n) => Uint8Array.of(n).buffer],
  ['a DataView', (n) => new DataView(Uint8Array.of(n).buffer)],
]

describe('matches', () => {
  test.each<[string, (n: number) => unknown]>([
    ...copyable,
    ['a private field beside a public one', (n) => new Account({ cents: n })],
    ['a private field of a subclass of Map', (n) => new Ledger(n)],
    ['a property of a long buffer', (n) => withExtra(Buffer.alloc(20_000), n)],
    ['a DOMException', (n) => new DOMException('a', n === 1 ? 'AbortError' : 'TimeoutError')],
  ])('sees %s', (_, make) => {
    expect([matches(make(1), make(1)), matches(make(1), make(2)), matches(make(2), make(1))]).toEqual([
      true,
      false,
      false,
    ])
  })

  test('reads private fields of every type', () => {
    const values = [undefined, null, 0, -0, NaN, 1n, '', '1', GT, LT, () => {}, [1], true]
    for (const one of values)
      for (const other of values)
        expect(matches(new Account(one), new Account(other))).toBe(Object.is(one, other))
  })

  test('what it cannot read equals only itself', () => {
    const secrets = new WeakMap()
    class Token {
      kind = 'token'
      constructor(secret: number) {
        secrets.set(this, secret)
      }
      get secret() {
        return secrets.get(this)
      }
    }
    const makers = [
      (n: number) => new Token(n),
      (n: number) => Promise.resolve(n),
      (n: number) => new Blob([`${n}`]),
      (n: number) => new WeakMap([[secrets, n]]),
      (n: number) => [n].values(),
      (n: number) => new Response(`${n}`),
    ]
    for (const make of makers) expect(matches(make(1), make(2))).toBe(false)
  })

  test("goes by the getters of state that it cannot read, and starts no ORM's lazy relation", () => {
    const secrets = new WeakMap()
    const query = vi.fn()
    class Token {
      id = 1
      constructor(secret: number) {
        secrets.set(this, secret)
      }
      get secret() {
        return secrets.get(this)
      }
      get owner() {
        return query(this.id)
      }
    }
    expect(matches(new Token(1), new Token(1))).toBe(true)
    expect(query).not.toHaveBeenCalled()
  })

  test('warns if it compares instances without their private state', () => {
    using emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const secrets = new WeakMap()
    class Token {
      reveal() {
        return secrets.get(this)
      }
    }
    expect(matches(new Token(), new Token())).toBe(true)
    expect(emitWarning.mock.calls).toEqual([[expect.stringContaining('instances of Token'), 'FacadeWarning']])
  })

  test('tells prototypes apart', () => {
    const [One, Other] = [class Failure extends Error {}, class Failure extends TypeError {}]
    expect(matches(new One(), new Other())).toBe(false)
    expect(matches(Object.create({ a: 1 }), Object.create({ a: 2 }))).toBe(false)
    expect(matches([], Object.setPrototypeOf([], Object.create(Array.prototype)))).toBe(false)
    expect(matches({}, Object.setPrototypeOf(new Map([[1, 2]]), Object.prototype))).toBe(false)
  })

  test('finds a partner for each member, although a matcher fits several', () => {
    expect(matches(new Set([expect.any(Number), 1]), new Set([1, 2]))).toBe(true)
    expect(matches(new Set([expect.any(Number), 1]), new Set([3, 2]))).toBe(false)
    const map = (first: unknown, second: unknown) =>
      new Map([
        [first, 'a'],
        [second, 'a'],
      ])
    expect(matches(map(expect.anything(), 1), map(1, 2))).toBe(true)
  })

  test('takes the built-ins of another realm', () => {
    const source = `[new Error('a', { cause: 1 }), new Map([[1, /a/]]), Object(1), new Date(1), Uint8Array.of(1)]`
    expect(matches(runInNewContext(source), runInNewContext(source))).toBe(true)
  })

  test('names the place of a difference', () => {
    expect(findDifference({ age: { [GT]: 1 } }, { age: { [GT]: 2 } })?.path).toBe('.age[Symbol(gt)]')
    expect(findDifference([new Account(1)], [new Account(2)])?.path).toBe('[0].#balance')
  })

  test('of a stored value leaves out what the codec does not keep of an array', () => {
    expect(matchesStored(/a/.exec('a'), ['a'])).toBe(true)
    expect(matchesStored({ [GT]: 1 }, {})).toBe(false)
  })
})

describe('record', () => {
  test.each(copyable)('keeps %s', (_, make) => {
    const original = { value: make(1) }
    const copy = record(original)
    expect([matches({ value: make(1) }, copy), matches({ value: make(2) }, copy)]).toEqual([true, false])
    if (typeof original.value === 'object') expect(copy.value).not.toBe(original.value)
  })

  test('keeps what a getter said, and survives one that throws or never ends', () => {
    let id = 1
    const endless = (): object => ({
      get next() {
        return endless()
      },
    })
    const copy = record({
      get id() {
        return id
      },
      get broken(): never {
        throw new Error('No')
      },
      endless: endless(),
    })
    id = 2
    expect(copy.id).toBe(1)
  })
})

describe('a Recording', () => {
  test('shows what changed as it was, and the rest as the objects themselves', () => {
    const order: any = {
      user: { id: 1 },
      lines: [{ count: 1 }],
      error: new Error('a'),
      account: new Account(1),
    }
    order.lines[0].order = order
    const recording = new Recording(order)
    expect(recording.value).toBe(order)
    order.lines[0].count = 2
    order.error.message = 'b'
    order.account.deposit(2)
    const { value } = recording
    expect([value.lines[0].count, value.error.message, value.account.balance]).toEqual([1, 'a', 1])
    expect(value.lines[0].order).toBe(value)
    expect(value.user).toBe(order.user)
    expect(
      [new Account(1), new Account(2), order.account].map((each) => matches(each, value.account)),
    ).toEqual([true, false, true])
  })

  test('passes a test of what was, or of identity, and none of what came later', () => {
    const order = { status: 'paid' }
    const recording = new Recording({ order })
    order.status = 'shipped'
    expect(recording.passes((event) => event.order.status === 'paid')).toBe(true)
    expect(recording.passes((event) => event.order === order)).toBe(true)
    expect(recording.passes((event) => event.order.status === 'shipped')).toBe(false)
  })
})

describe('beside isDeepStrictEqual', () => {
  // Few leaves and keys, and a second value that is the first with one choice changed, so that near misses are common.
  const LEAVES = [0, -0, 1, NaN, '', 'a', null, true, 1n, GT]
  class Point {}

  function build(choices: number[], depth = 0): unknown {
    const pick = <Item>(items: Item[]) => items[(choices.shift() ?? 0) % items.length]!
    const child = () => build(choices, depth + 1)
    if (depth > 2 || pick([true, false, false])) return pick(LEAVES)
    const value = pick<() => object>([
      () => ({}),
      () => new Point(),
      () => [child(), child()],
      () => Object.assign([], { [pick([0, 1])]: child(), length: 2 }),
      () =>
        new Map([
          [child(), child()],
          [child(), child()],
        ]),
      () => new Set([child(), child()]),
      () => new Date(pick([0, 1])),
      () => new (pick([Error, TypeError]))(pick(['a', 'b']), { cause: child() }),
      () => Object(pick([0, 1, 'a', true])),
      () => new RegExp(pick(['a', 'b']), pick(['', 'g'])),
      () => new (pick<any>([Uint8Array, Int8Array]))([pick([0, 1])]),
    ])()
    return pick([true, false]) ? value : Object.assign(value, { [pick(['a', 'b', GT, LT])]: child() })
  }

  const choices = fc.array(fc.nat(329), { minLength: 40, maxLength: 40 })
  const options = { seed: 17, numRuns: 3000 }

  test('matches gives the same verdict', () => {
    fc.assert(
      fc.property(choices, fc.nat(12), fc.nat(329), (list, index, other) => {
        const [one, two] = [build([...list]), build(list.with(index, other))]
        expect(matches(one, two)).toBe(isDeepStrictEqual(one, two))
      }),
      options,
    )
  })

  test('record makes an equal copy', () => {
    fc.assert(
      fc.property(choices, (list) => isDeepStrictEqual(record(build([...list])), build([...list]))),
      options,
    )
  })
})
