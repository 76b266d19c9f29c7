import assert from 'node:assert/strict'
import { Cache } from '../facade.ts'
import { actThenExpire, SHORT_TTL, concurrently, waitForExpiry, type Cases } from './support.ts'

const VALUES = [
  1,
  '1',
  0,
  -0,
  1.5,
  NaN,
  null,
  false,
  '',
  'null',
  '"',
  'é\u0000\ud800',
  10n,
  [],
  { a: undefined },
  new Date(5),
  Buffer.from([0, 255]),
  new Uint8Array([1]),
  new Map([[1, new Set(['a'])]]),
  { $facade: 1 },
  /^a\/b$/giu,
  new Float32Array([0.5, -1]),
  new URL('https://example.com/a?b=c#d'),
]

export const AWKWARD_NAMES = [
  '',
  ' ',
  'a',
  'A',
  'a ',
  '__proto__',
  'constructor',
  '*',
  'a*',
  '[a]',
  '{a}',
  '{}',
  'a\r\nb',
  'a\u0000',
  'ключ',
  '鍵',
  '🔑',
  '\ud800',
  '\ud801',
  '\ufffd',
  '"\\ud800"',
  'k'.repeat(65_536),
]

export const entryCases: Cases = {
  async 'values keep their type'() {
    for (const value of VALUES) {
      await Cache.put('key', value)
      assert.deepEqual(await Cache.get('key', 'fallback'), value)
      assert.equal(await Cache.has('key'), true)
      assert.deepEqual(await Cache.pull('key'), value)
    }
  },

  async 'a miss is undefined, or the fallback, which is not stored'() {
    assert.equal(await Cache.get('key'), undefined)
    assert.equal(await Cache.get('key', async () => 'made'), 'made')
    assert.equal(await Cache.pull('key', 'fallback'), 'fallback')
    assert.equal(await Cache.missing('key'), true)
  },

  async 'changing an object after put or get does not change the cache'() {
    const value = { list: [{ count: 1 }], bytes: Buffer.from('a') }
    const putting = Cache.put('key', value)
    value.list[0]!.count++
    value.bytes.fill(0)
    await putting
    const [first, second] = await concurrently(2, () => Cache.get('key', value))
    first!.list[0]!.count++
    first!.bytes.fill(0)
    const expected = { list: [{ count: 1 }], bytes: Buffer.from('a') }
    assert.deepEqual([second, await Cache.get('key')], [expected, expected])
  },

  async 'a number is the same key as its digits'() {
    await Cache.put(1, 'put')
    await Cache.forever(2, 'forever')
    await Cache.putMany(new Map([[3, 'many']]))
    await Cache.add(4, 'add')
    await Cache.remember(5, 60, () => 'remember')
    await Cache.rememberForever(6, () => 'rememberForever')
    await Cache.flexible(7, [60, 60], () => 'flexible')
    await Cache.increment(0, 3)
    await Cache.decrement(-0)
    const expected = [2, 'put', 'forever', 'many', 'add', 'remember', 'rememberForever', 'flexible']
    const keys = [...expected.keys()]
    assert.deepEqual(Object.values(await Cache.many(keys.map(String))), expected)
    assert.deepEqual(Object.values(await Cache.many(keys)), expected)
    assert.deepEqual(
      [await Cache.has(1), await Cache.touch(1, 60), await Cache.pull(1), await Cache.forget(2)],
      [true, true, 'put', true],
    )
    assert.deepEqual([await Cache.missing(1), await Cache.missing('2')], [true, true])
  },

  async 'any string is a key, and no two are the same key'() {
    const values = Object.fromEntries(AWKWARD_NAMES.map((key, index) => [key, index]))
    await Cache.putMany(values)
    assert.deepEqual(await Cache.many([...AWKWARD_NAMES, 'absent']), { ...values, absent: undefined })
    await Cache.flush()
    assert.deepEqual(new Set(Object.values(await Cache.many(AWKWARD_NAMES))), new Set([undefined]))
  },

  async 'what cannot be stored is refused, and changes nothing'() {
    await Cache.put('key', 'before')
    const unsupported = { code: 'E_VALUE_UNSUPPORTED' }
    await assert.rejects(Cache.put('key', { run() {} }), unsupported)
    await assert.rejects(Cache.add('key', new WeakMap()), unsupported)
    await assert.rejects(Cache.putMany({ key: 'after', other: Symbol() }), unsupported)
    await assert.rejects(Cache.put('key', undefined), { code: 'E_CACHE_VALUE_INVALID' })
    await assert.rejects(Cache.put('key', 'after', 'soon' as never), { code: 'E_DURATION_INVALID' })
    await assert.rejects(Cache.get('k'.repeat(65_537)), { code: 'E_CACHE_KEY_INVALID' })
    assert.equal(await Cache.get('key'), 'before')
  },

  async 'an entry lasts for its TTL, and a new put replaces that'() {
    await Cache.putMany({ brief: 1, renewed: 1 }, SHORT_TTL)
    await Cache.add('added', 1, SHORT_TTL)
    await Cache.put('long', 1, new Date(Date.now() + 60_000))
    await Cache.forever('renewed', 2)
    await waitForExpiry()
    assert.deepEqual(await Cache.many(['brief', 'added', 'long', 'renewed']), {
      brief: undefined,
      added: undefined,
      long: 1,
      renewed: 2,
    })
    assert.deepEqual([await Cache.forget('brief'), await Cache.add('added', 2)], [false, true])
  },

  async 'a TTL of zero or less deletes'() {
    await Cache.putMany({ a: 1, b: 1, c: 1 })
    await Cache.put('a', 2, 0)
    await Cache.put('b', 2, new Date(0))
    await Cache.touch('c', -1)
    assert.equal(await Cache.add('d', 1, 0), false)
    assert.deepEqual(Object.values(await Cache.many(['a', 'b', 'c', 'd'])), [
      undefined,
      undefined,
      undefined,
      undefined,
    ])
  },

  async 'touch shortens, lengthens or removes the TTL'() {
    await actThenExpire(async (ttl) => {
      await Cache.putMany({ shortened: 1, kept: 1 })
      const [, lengthened, persisted, ...others] = await Promise.all([
        Cache.putMany({ lengthened: 1, persisted: 1 }, ttl),
        Cache.touch('lengthened', '1m'),
        Cache.touch('persisted'),
        Cache.touch('shortened', ttl),
        Cache.touch('kept'),
        Cache.touch('absent', '1m'),
      ])
      assert.deepEqual(others, [true, true, false])
      return lengthened && persisted
    })
    assert.deepEqual(Object.values(await Cache.many(['lengthened', 'persisted', 'shortened', 'absent'])), [
      1,
      1,
      undefined,
      undefined,
    ])
  },

  async 'forget says whether there was a value'() {
    await Cache.put('key', null)
    assert.deepEqual([await Cache.forget('key'), await Cache.forget('key')], [true, false])
  },

  async 'of concurrent adds one wins, and of concurrent pulls one gets the value'() {
    const added = await concurrently(20, (index) => Cache.add('key', index))
    const pulled = await concurrently(20, () => Cache.pull('key'))
    assert.equal(added.filter(Boolean).length, 1)
    assert.deepEqual(
      pulled.filter((value) => value !== undefined),
      [added.indexOf(true)],
    )
  },

  async 'calls take effect in their order'() {
    const [before, , first, , second, , after] = await Promise.all([
      Cache.get('key'),
      Cache.put('key', 1),
      Cache.get('key'),
      Cache.increment('key'),
      Cache.get('key'),
      Cache.forget('key'),
      Cache.get('key'),
    ])
    assert.deepEqual([before, first, second, after], [undefined, 1, 2, undefined])
  },

  async 'no increment is lost, and a counter is a number like any other'() {
    const sums = await concurrently(50, () => Cache.increment('count'))
    assert.equal(new Set(sums).size, 50)
    assert.equal(await Cache.decrement('count', 60), -10)
    assert.equal(await Cache.get('count'), -10)
    for (const [start, by] of [
      [0.1, 0.2],
      [-0, 1],
      [1e-9, 1e-9],
      [Number.MAX_SAFE_INTEGER - 1, 1],
    ] as const) {
      await Cache.put('count', start)
      assert.deepEqual(
        [await Cache.increment('count', by), await Cache.get('count')],
        [start + by, start + by],
      )
    }
  },

  async 'a new counter takes a TTL, and an existing one keeps its own'() {
    await actThenExpire(async (ttl) => {
      const [, brief] = await Promise.all([
        Cache.increment('brief', 1, ttl),
        Cache.increment('brief', 1, '1m'),
        Cache.increment('lasting'),
        Cache.increment('lasting', 1, ttl),
      ])
      return brief === 2
    })
    assert.deepEqual(await Cache.many(['brief', 'lasting']), { brief: undefined, lasting: 2 })
  },

  async 'increment refuses a value that is no number, and leaves it'() {
    for (const value of ['1', null, true, [1], 1n, NaN, Infinity, Number.MAX_SAFE_INTEGER]) {
      await Cache.put('key', value)
      await assert.rejects(Cache.increment('key'), { code: 'E_CACHE_NOT_A_NUMBER' })
      assert.deepEqual(await Cache.get('key'), value)
    }
  },

  async 'flush removes any number of entries'() {
    const keys = Array.from({ length: 2500 }, (_, index) => `key:${index}`)
    await Cache.putMany(new Map(keys.map((key) => [key, key])))
    assert.deepEqual(Object.values(await Cache.many(keys)), keys)
    await Cache.flush()
    assert.deepEqual(Object.values(await Cache.many(keys)).filter(Boolean), [])
  },
}
