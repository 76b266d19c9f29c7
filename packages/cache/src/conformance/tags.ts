import assert from 'node:assert/strict'
import { Cache } from '../facade.ts'
import { AWKWARD_NAMES } from './entries.ts'
import { actThenExpire, concurrently, gated, type Cases } from './support.ts'

export const tagCases: Cases = {
  async 'an entry is read with all of its tags, in any order'() {
    await Cache.tags(['a', 'b']).put('key', 'tagged')
    await Cache.put('key', 'plain')
    const read = (tags: string[]) => Cache.tags(tags).get('key')
    assert.deepEqual(
      [await read(['b', 'a', 'b']), await read(['a']), await Cache.get('key')],
      ['tagged', undefined, 'plain'],
    )
    assert.equal(await Cache.tags('b').tags('a').get('key'), 'tagged')
  },

  async 'flushing a tag removes the entries that have it, and no others'() {
    const caches = [
      Cache.tags('a'),
      Cache.tags('a', 'b'),
      Cache.tags('b'),
      Cache.tags('c'),
      Cache.tags('d'),
      Cache.store(),
    ]
    const present = () => Promise.all(caches.map((cache) => cache.has('key')))
    await Promise.all(caches.map((cache) => cache.put('key', 1)))
    await Cache.tags('a').flush()
    assert.deepEqual(await present(), [false, false, true, true, true, true])
    await Cache.tags('b', 'c').flush()
    assert.deepEqual(await present(), [false, false, false, false, true, true])
    await Cache.flush()
    assert.equal((await present()).includes(true), false)
  },

  async 'any string is a tag, and no two are the same tag'() {
    await Promise.all(AWKWARD_NAMES.map((name, index) => Cache.tags(name).put(name, index)))
    for (const [index, name] of AWKWARD_NAMES.entries()) {
      assert.equal(await Cache.tags(name).get(name), index)
      await Cache.tags(name).flush()
      assert.equal(await Cache.tags(name).get(name), undefined)
    }
  },

  async 'tagged entries can do all that others can'() {
    const cache = Cache.tags('a', 'b')
    assert.deepEqual(
      [await cache.add('key', 1, 60), await cache.add('key', 2), await cache.increment('key', 2)],
      [true, false, 3],
    )
    assert.deepEqual(
      [await cache.touch('key'), await cache.pull('key'), await cache.forget('key')],
      [true, 3, false],
    )
    await actThenExpire(async (ttl) => {
      const [, , renewed] = await Promise.all([
        cache.increment('count', 1, ttl),
        cache.put('renewed', 1, ttl),
        cache.touch('renewed', 60),
      ])
      return renewed
    })
    assert.deepEqual(await cache.many(['count', 'renewed']), { count: undefined, renewed: 1 })
    await Cache.tags('b').flush()
    assert.equal(await cache.has('renewed'), false)
  },

  async 'a flush removes all that came before it, and loses track of nothing written meanwhile'() {
    const cache = Cache.tags('a', 'b')
    const count = async (prefix: string) =>
      (await concurrently(1200, (index) => cache.has(prefix + index))).filter(Boolean).length
    await concurrently(1200, (index) => cache.put(`before${index}`, 1))
    const writers = concurrently(20, async (writer) => {
      for (let index = writer; index < 1200; index += 20) await cache.put(`during${index}`, 1)
    })
    await Promise.all([Cache.tags('a').flush(), writers])
    assert.equal(await count('before'), 0)
    await Cache.tags('a').flush()
    assert.equal(await count('during'), 0)
  },

  async 'a flush of its tag during the callback keeps the result out'() {
    const gate = gated('stale')
    const remembering = ['a', 'b'].map((tag) => Cache.tags(tag).remember('key', 60, gate.callback))
    await Cache.tags('a').flush()
    gate.open()
    await Promise.all(remembering)
    assert.deepEqual(
      [await Cache.tags('a').get('key'), await Cache.tags('b').get('key')],
      [undefined, 'stale'],
    )
  },
}
