import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { LockTimeoutError, type CacheError } from '../errors.ts'
import { Cache } from '../facade.ts'
import { SHORT_TTL, concurrently, waitForExpiry, type Cases } from './support.ts'

/** Locks outlive a flush, so each case has names of its own. */
const freshName = () => `conformance:${crypto.randomUUID()}`

export const lockCases: Cases = {
  async 'a lock has one holder, and only that one can release or extend it'() {
    const name = freshName()
    const [first, second] = [Cache.lock(name, 60), Cache.lock(name, 60)]
    assert.deepEqual(
      [await first.get(), await second.get(), await second.get(() => 'ran')],
      [true, false, false],
    )
    assert.deepEqual(
      [await second.release(), await second.extend(), await second.get()],
      [false, false, false],
    )
    assert.deepEqual(
      [await first.release(), await first.release(), await second.get(() => 'ran')],
      [true, false, 'ran'],
    )
  },

  async "a holder whose lock expired cannot release or extend the next holder's"() {
    const name = freshName()
    const [late, next] = [Cache.lock(name, SHORT_TTL), Cache.lock(name, 60)]
    await late.get()
    await waitForExpiry()
    assert.deepEqual([await late.extend(), await next.get()], [false, true])
    assert.deepEqual([await late.release(), await late.extend(), await next.release()], [false, false, true])
  },

  async 'extend sets a new TTL, and restoreLock acts for the owner'() {
    const name = freshName()
    const lock = Cache.lock(name, 60)
    await lock.get()
    assert.equal(await Cache.restoreLock(name, 'someone else').release(), false)
    assert.equal(await Cache.restoreLock(name, lock.owner()).extend(SHORT_TTL), true)
    await waitForExpiry()
    assert.equal(await lock.get(), true)
    assert.equal(await Cache.restoreLock(name, lock.owner()).release(), true)
  },

  async 'forceRelease frees a lock that another has, or says that the store cannot'() {
    const name = freshName()
    const [holder, other] = [Cache.lock(name, 60), Cache.lock(name, 60)]
    await holder.get()
    const wasHeld = await other.forceRelease().catch((error: CacheError) => {
      if (error.code !== 'E_CACHE_UNSUPPORTED') throw error
    })
    if (wasHeld === undefined) return assert.equal(await holder.release(), true)
    assert.deepEqual([wasHeld, await other.forceRelease(), await other.get()], [true, false, true])
    assert.deepEqual([await holder.release(), await other.extend(SHORT_TTL)], [false, true])
    await waitForExpiry()
    assert.equal(await holder.forceRelease(), false)
  },

  async 'the callback forms release on a throw'() {
    const lock = Cache.lock(freshName(), 60)
    await assert.rejects(
      lock.get(() => Promise.reject(new RangeError())),
      RangeError,
    )
    await assert.rejects(
      lock.block(0, () => JSON.parse('{') as unknown),
      SyntaxError,
    )
    assert.equal(await lock.get(() => 'free'), 'free')
  },

  async 'block takes turns, and times out with its own error'() {
    const name = freshName()
    let holders = 0
    const seen = await concurrently(5, () =>
      Cache.lock(name, 60).block(20, async () => {
        holders++
        await sleep(2)
        return holders--
      }),
    )
    assert.deepEqual(seen, [1, 1, 1, 1, 1])
    await Cache.lock(name, 60).block(0, () =>
      assert.rejects(Cache.lock(name, 60).block(SHORT_TTL), LockTimeoutError),
    )
  },

  async 'a lock is no entry: flush and forget leave it'() {
    const name = freshName()
    const lock = Cache.lock(name, 60)
    await lock.get()
    assert.equal(await Cache.has(name), false)
    await Cache.forget(name)
    await Cache.flush()
    assert.equal(await lock.release(), true)
  },
}
