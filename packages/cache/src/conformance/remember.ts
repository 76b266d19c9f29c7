import assert from 'node:assert/strict'
import { Cache } from '../facade.ts'
import { SHORT_TTL, concurrently, eventually, gated, waitForExpiry, type Cases } from './support.ts'

export const rememberCases: Cases = {
  async 'remember stores any value but undefined, for its TTL'() {
    assert.equal(await Cache.rememberForever('null', () => null), null)
    assert.equal(await Cache.rememberForever('null', () => 'again'), null)
    assert.equal(await Cache.remember('undefined', 60, () => undefined), undefined)
    assert.equal(await Cache.remember('undefined', 60, () => 'again'), 'again')
    await Cache.remember('brief', SHORT_TTL, () => 'first')
    await waitForExpiry()
    assert.equal(await Cache.remember('brief', 60, () => 'again'), 'again')
  },

  async 'remember takes a TTL that is computed from the value'() {
    const remember = (ttl: number) =>
      Cache.remember(
        'key',
        (value) => value.ttl,
        () => ({ ttl }),
      )
    assert.deepEqual([await remember(0), await remember(SHORT_TTL)], [{ ttl: 0 }, { ttl: SHORT_TTL }])
    await waitForExpiry()
    assert.deepEqual([await remember(60), await remember(1)], [{ ttl: 60 }, { ttl: 60 }])
  },

  async 'concurrent misses share one call, and no object'() {
    for (const lock of [false, true]) {
      const gate = gated({ id: 1 })
      const remembering = concurrently(20, () => Cache.remember(`key:${lock}`, 60, gate.callback, { lock }))
      await eventually(() => gate.calls > 0)
      gate.open()
      const values = await remembering
      assert.deepEqual([gate.calls, new Set(values).size, values[19]], [1, 20, { id: 1 }])
    }
  },

  async 'a rejection reaches every caller, and is not stored'() {
    const failing = () => Promise.reject(new RangeError('failed'))
    await concurrently(3, () =>
      assert.rejects(Cache.remember('key', 60, failing, { lock: true }), RangeError),
    )
    assert.equal(await Cache.remember('key', 60, () => 'second try', { lock: true, wait: 0 }), 'second try')
  },

  async 'a change during the callback is not overwritten by its result'() {
    const changes: [() => Promise<unknown>, unknown][] = [
      [() => Cache.put('key', 'newer'), 'newer'],
      [() => Cache.forget('key'), undefined],
      [() => Cache.pull('key'), undefined],
      [() => Cache.increment('key'), 1],
      [() => Cache.flush(), undefined],
    ]
    for (const afterStart of [true, false]) {
      for (const [change, expected] of changes) {
        const gate = gated('stale')
        const remembering = Cache.remember('key', 60, gate.callback)
        if (afterStart) await eventually(() => gate.calls > 0)
        await change()
        gate.open()
        assert.deepEqual([await remembering, await Cache.pull('key')], ['stale', expected])
      }
    }
  },

  async 'a caller after a forget does not get the result from before it'() {
    const gate = gated('stale')
    const remembering = Cache.remember('key', 60, gate.callback)
    await Cache.forget('key')
    assert.equal(await Cache.remember('key', 60, () => 'current'), 'current')
    gate.open()
    await remembering
    assert.equal(await Cache.get('key'), 'current')
  },

  async 'a callback may remember its own key'() {
    assert.equal(
      await Cache.remember('key', 60, () => Cache.remember('key', 60, () => 'inner'), { lock: true }),
      'inner',
    )
  },

  async 'flexible serves a stale value while one refresh runs'() {
    assert.equal(await Cache.flexible('key', [SHORT_TTL, 60], () => 'first'), 'first')
    assert.equal(await Cache.flexible('key', [30, 60], () => 'unused'), 'first')
    await waitForExpiry()
    const gate = gated('second')
    for (let turn = 0; turn < 3; turn++)
      assert.equal(await Cache.flexible('key', [SHORT_TTL, 60], gate.callback), 'first')
    gate.open()
    await eventually(async () => (await Cache.get('key')) === 'second')
    assert.equal(gate.calls, 1)
  },

  async 'flexible computes again once the value is too old'() {
    await Cache.flexible('key', [0, SHORT_TTL], () => 'first')
    await waitForExpiry()
    assert.equal(await Cache.flexible('key', [30, 60], () => 'second'), 'second')
  },
}
