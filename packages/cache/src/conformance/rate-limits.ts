import assert from 'node:assert/strict'
import { Cache, RateLimiter } from '../facade.ts'
import { openerOf } from '../manager.ts'
import type { RateLimitRule } from '../rate-limiter/rule.ts'
import { assertSeconds, SHORT_TTL, concurrently, ifSupported, waitForExpiry } from './support.ts'

/** A flush leaves the counts, so each case has keys of its own. */
const freshKey = () => crypto.randomUUID()

const HOURLY = { limit: 3, per: '1h' } as const

async function attempt(key: string, changes?: Partial<RateLimitRule>): Promise<[boolean, number]> {
  const { allowed, remaining } = await RateLimiter.attempt(key, { ...HOURLY, ...changes })
  return [allowed, remaining]
}

export const rateLimitCases = ifSupported(() => RateLimiter.peek('key', HOURLY), {
  async 'a rate limit allows so many attempts, and then says how long to wait'() {
    const key = freshKey()
    for (const remaining of [2, 1, 0]) {
      const { resetAfter, ...result } = await RateLimiter.attempt(key, HOURLY)
      assert.deepEqual(result, { allowed: true, remaining, retryAfter: 0 })
      assertSeconds(resetAfter, 3600)
    }
    const { retryAfter, ...refusal } = await RateLimiter.attempt(key, HOURLY)
    assert.deepEqual(refusal, { allowed: false, remaining: 0, resetAfter: retryAfter })
    assertSeconds(retryAfter, 3600)
  },

  async 'of 200 concurrent attempts, exactly the limit pass'() {
    const key = freshKey()
    const results = await concurrently(200, () => attempt(key, { limit: 50 }))
    const left = results.filter(([allowed]) => allowed).map(([, remaining]) => remaining)
    assert.deepEqual(
      left.sort((a, b) => a - b),
      [...Array(50).keys()],
    )
  },

  async 'an attempt uses its cost, and one that is refused uses nothing'() {
    const key = freshKey()
    assert.deepEqual(await attempt(key, { cost: 4 }), [false, 3])
    assert.deepEqual(await attempt(key, { cost: 2 }), [true, 1])
    assert.deepEqual(await attempt(key, { cost: 2 }), [false, 1])
    assert.deepEqual(await attempt(key), [true, 0])
    assert.deepEqual(await attempt(key, { cost: 0 }), [true, 0])
  },

  async 'a rate limit counts beyond 32 bits, exactly'() {
    const [key, limit] = [freshKey(), 10 ** 15]
    assert.deepEqual(await attempt(key, { limit, cost: limit - 2, per: '3650d' }), [true, 2])
    for (const remaining of [1, 0]) assert.deepEqual(await attempt(key, { limit }), [true, remaining])
    assert.deepEqual(await attempt(key, { limit }), [false, 0])
  },

  async 'a window that has ended gives way to a new one'() {
    const key = freshKey()
    await attempt(key, { cost: 3, per: SHORT_TTL })
    await waitForExpiry()
    assert.equal((await RateLimiter.peek(key, HOURLY)).remaining, 3)
    assert.deepEqual(await attempt(key, { cost: 3 }), [true, 0])
    assertSeconds((await RateLimiter.peek(key, HOURLY)).retryAfter, 3600)
  },

  async 'no later attempt moves the end of a window, and a new limit holds at once'() {
    const key = freshKey()
    await attempt(key, { cost: 3 })
    assert.deepEqual(await attempt(key, { limit: 4, per: '2h' }), [true, 0])
    assert.deepEqual(await attempt(key, { limit: 2, per: '2h' }), [false, 0])
    assertSeconds((await RateLimiter.peek(key, HOURLY)).retryAfter, 3600)
  },

  async 'peek counts nothing, and clear starts again'() {
    const key = freshKey()
    const untouched = { allowed: true, remaining: 3, retryAfter: 0 }
    assert.deepEqual(await RateLimiter.peek(key, { limit: 3, per: SHORT_TTL }), {
      ...untouched,
      resetAfter: 1,
    })
    await attempt(key, { cost: 3 })
    await waitForExpiry()
    assert.equal((await RateLimiter.peek(key, HOURLY)).allowed, false)
    await RateLimiter.clear(key)
    assert.deepEqual(await RateLimiter.peek(key, HOURLY), { ...untouched, resetAfter: 3600 })
    assert.deepEqual(await attempt(key), [true, 2])
  },

  async 'a refund, if the store has that, goes only to the window that was charged'() {
    const limits = openerOf(Cache.getFacadeRoot())!(undefined).store.rateLimits!
    if (!limits.refund) return
    const [key, hour, limit] = [freshKey(), 3_600_000, 10 ** 15]
    await limits.refund(key, 1, 2 * hour)
    assert.equal(await limits.read(key), undefined)
    await limits.consume(key, limit, limit, hour)
    await limits.refund(key, 1, hour / 2)
    assert.equal((await limits.read(key))?.used, limit)
    await concurrently(20, async () => limits.refund!(key, 2, 2 * hour))
    assert.equal((await limits.read(key))?.used, limit - 40)
    await limits.refund(key, limit, 2 * hour)
    const { used, timeLeft } = await limits.consume(key, 1, limit, 2 * hour)
    assert.equal(used, 1)
    assertSeconds(Math.ceil(timeLeft / 1000), 3600)
  },

  async 'a rate limit is apart from other keys, entries and locks, and outlasts a flush'() {
    const key = freshKey()
    for (const end of ['', ' ', 'a', 'A', '\0', '\ud800', '\ud801', 'k'.repeat(60_000)])
      assert.deepEqual(await attempt(key + end), [true, 2])
    assert.deepEqual([await Cache.add(key, 'text'), await Cache.lock(key, SHORT_TTL).get()], [true, true])
    await Cache.flush()
    assert.deepEqual(await attempt(key), [true, 1])
  },
})
