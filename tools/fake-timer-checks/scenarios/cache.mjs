import assert from 'node:assert/strict'
import { Cache } from '@facade/cache'
import { realTimers } from '@facade/core/support'
import { codeOf, MINUTE } from './helpers.mjs'

async function holdLock() {
  Cache.fake()
  const lock = Cache.lock('name', '1d')
  await lock.get()
  return lock
}

export function defineCacheScenarios({ test, fake, restore, advance }) {
  test('block gets a lock that is released while the clock stands still', async () => {
    fake()
    const held = await holdLock()
    const blocking = Cache.lock('name', 10).block('1h')
    await realTimers.sleep(1)
    await held.release()
    assert.equal(await blocking, true)
  })

  test('block goes on waiting after the clock is removed', async () => {
    fake()
    const held = await holdLock()
    const blocking = Cache.lock('name', 10).block('1h')
    await advance(10)
    restore()
    await realTimers.sleep(120)
    await held.release()
    assert.equal(await blocking, true)
  })

  test('block gives up when its wait is over on either clock', async () => {
    fake()
    await holdLock()
    assert.equal(await codeOf(Cache.lock('name', 10).block('10ms')), 'E_LOCK_TIMEOUT')
    const blocking = codeOf(Cache.lock('name', 10).block('1m'))
    await advance(MINUTE)
    assert.equal(await blocking, 'E_LOCK_TIMEOUT')
  })

  test("values keep their type, also those of Node's own realm", async () => {
    fake()
    Cache.fake()
    const digest = await crypto.subtle.digest('SHA-256', new Uint8Array(1))
    const value = structuredClone({ digest, at: new Date(), pattern: /a/g, floats: new Float32Array([0.5]) })
    Object.assign(value, {
      now: new Date(),
      url: new URL('https://example.com'),
      headers: new Headers({ a: '1' }),
    })
    await Cache.put(1, value)
    restore()
    Cache.assertHas(1, value)
    Cache.assertPut(1, value)
    const { now, pattern, floats } = await Cache.get(1)
    assert.deepEqual([now.getTime(), pattern, floats], [value.now.getTime(), /a/g, new Float32Array([0.5])])
  })
}
