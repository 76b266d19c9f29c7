import assert from 'node:assert/strict'
import { Cache } from '../facade.ts'
import { assertSeconds, SHORT_TTL, ifSupported, waitForExpiry } from './support.ts'

export const ttlCases = ifSupported(() => Cache.ttl('key'), {
  async 'ttl gives whole seconds, Infinity for no expiry and undefined for a miss'() {
    await Cache.put('hour', null, '1h')
    await Cache.forever('lasting', 1)
    await Cache.put('brief', 1, SHORT_TTL)
    await waitForExpiry()
    assertSeconds(await Cache.ttl('hour'), 3600)
    const others = await Promise.all(['lasting', 'brief', 'absent'].map((key) => Cache.ttl(key)))
    assert.deepEqual(others, [Infinity, undefined, undefined])
  },

  async 'ttl follows touch, and not increment'() {
    await Cache.increment('count', 1, '1h')
    await Cache.increment('count', 1, '2h')
    assertSeconds(await Cache.ttl('count'), 3600)
    await Cache.touch('count', '3650d')
    assertSeconds(await Cache.ttl('count'), 3650 * 86_400)
    await Cache.touch('count')
    assert.equal(await Cache.ttl('count'), Infinity)
  },
})

export const taggedTtlCases = ifSupported(() => Promise.all([Cache.ttl('key'), Cache.tags('a').ttl('key')]), {
  async 'ttl finds an entry by its tags, until one of them is flushed'() {
    await Cache.tags('a', 'b').put('key', 1, '1h')
    assertSeconds(await Cache.tags('b', 'a').ttl('key'), 3600)
    assert.equal(await Cache.ttl('key'), undefined)
    await Cache.tags('a').flush()
    assert.equal(await Cache.tags('a', 'b').ttl('key'), undefined)
  },
})
