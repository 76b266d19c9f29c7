import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Queue } from '../facade.ts'
import { boom, eventually, gate, type Cases } from './harness.ts'
import { RICH_VALUE } from './steps.ts'

const KEEP = { keepResult: '1h' } as const
const NOT_FOUND = { code: 'E_JOB_NOT_FOUND', message: /needs keepResult/ }

export const resultCases: Cases = {
  async 'a result can be read after its job has ended, more than once'(h) {
    const values = [RICH_VALUE, undefined, null, 0]
    const jobs = values.map((value, index) => h.job(`job ${index}`, async () => value))
    const pushed = await Queue.bulk(jobs, KEEP)
    await h.drain()
    for (const _ of [1, 2])
      assert.deepEqual(
        await Promise.all(pushed.map(({ id }) => Queue.result(id, { queue: h.queue }))),
        values,
      )
    await assert.rejects(Queue.result(pushed[0]!.id), NOT_FOUND)
  },

  async 'the result is what handle returned, and not what a middleware did'(h) {
    const job = h.job('a', {
      handle: () => 'handle',
      middleware: [(_, __, next) => next().then(() => 'outer')],
    })
    const { id } = await Queue.push(job, KEEP)
    await h.drain()
    assert.equal(await Queue.result(id, { queue: h.queue }), 'handle')
  },

  async 'a job without keepResult has no result, and may return anything'(h) {
    const { id } = await Queue.push(h.job('a', () => ({ notStorable() {} })))
    await assert.rejects(Queue.result(id, { queue: h.queue }), /keepResult/)
    await h.drain()
    assert.deepEqual(h.failures, [])
    for (const unknown of [id, '', 'meta', 'wait', 'a:b', '\0'])
      await assert.rejects(Queue.result(unknown, { queue: h.queue }), NOT_FOUND)
  },

  async 'a result that cannot be stored fails its job, with no retry'(h) {
    const job = h.job('a', () => ({ notStorable() {} }))
    await h.failing(Queue.push(job, { ...KEEP, tries: 3 }), /has run, but its result cannot be stored/)
    await h.drain()
    assert.deepEqual([h.ran, h.failures.length], [['a'], 1])
  },

  async 'each result expires at its own time'(h) {
    const long = await Queue.push(
      h.job('long', () => 1),
      KEEP,
    )
    const short = await Queue.push(h.job('short'), { keepResult: '1s' })
    await h.drain()
    await sleep(1100)
    await Queue.push(h.job('later'), { keepResult: '1s' })
    await h.drain()
    await assert.rejects(Queue.result(short.id, { queue: h.queue }), NOT_FOUND)
    assert.equal(await Queue.result(long.id, { queue: h.queue }), 1)
  },

  async 'a duplicate gets the result of the job that was running'(h) {
    const end = gate()
    const job = h.job('a', () => end.passed.then(() => 7), { unique: 'key' })
    const pushing = Queue.push(job, KEEP)
    const draining = h.isSync ? undefined : pushing.then(() => h.drain())
    await eventually(() => h.ran.length === 1)
    const { id, duplicate } = await Queue.push(job, KEEP)
    const result = Queue.result(id, { queue: h.queue })
    await sleep(20)
    end.open()
    assert.deepEqual([duplicate, await result], [true, 7])
    assert.equal((await Queue.push(job, KEEP)).duplicate, false)
    await Promise.all([pushing, draining])
  },
}

export const queuedResultCases: Cases = {
  async 'Queue.result waits through retries and releases'(h) {
    const job = h.job('a', ({ attempt, release }) => {
      if (attempt === 1) boom()
      if (attempt === 2) release('20ms')
      return attempt
    })
    const { id } = await Queue.push(job, { ...KEEP, tries: 2, backoff: '20ms' })
    const [result] = await Promise.all([Queue.result(id, { queue: h.queue }), h.drain()])
    assert.equal(result, 3)
  },

  async 'Queue.result rejects with the final failure, until the job is retried'(h) {
    const job = h.job('a', () =>
      h.ran.length > 2 ? 'fixed' : Promise.reject(new Error(`boom ${h.ran.length}`)),
    )
    const { id } = await Queue.push(job, { ...KEEP, tries: 2 })
    const result = () => Queue.result(id, { queue: h.queue })
    const failure = { code: 'E_JOB_FAILED', message: 'boom 2' }
    await Promise.all([assert.rejects(result(), failure), h.drain()])
    await assert.rejects(result(), failure)
    await Queue.retry(id)
    assert.equal((await Promise.all([result(), h.drain()]))[0], 'fixed')
  },

  async 'Queue.result ends at its timeout or its signal, and leaves the job alone'(h) {
    const { id } = await Queue.push(h.job('a'), KEEP)
    await assert.rejects(Queue.result(id, { queue: h.queue, timeout: '50ms' }), { code: 'E_RESULT_TIMEOUT' })
    await assert.rejects(Queue.result(id, { queue: h.queue, signal: AbortSignal.timeout(20) }), {
      name: 'TimeoutError',
    })
    assert.equal(await Queue.size(h.queue), 1)
  },

  async 'Queue.result of a forgotten job says that it is gone'(h) {
    const { id } = await Queue.push(h.job('a', boom), KEEP)
    await h.drain()
    await Queue.forget(id)
    await assert.rejects(Queue.result(id, { queue: h.queue }), NOT_FOUND)
  },
}

/** The case for one way to remove a job that waits. */
export function removedResultCase(way: 'cleared' | 'cancelled' | 'replaced'): Cases {
  return {
    async [`the wait for a result ends when its job is ${way}`](h) {
      const options = { ...KEEP, [way === 'replaced' ? 'debounce' : 'delay']: '1h' }
      const push = () => Queue.push(h.job('a', undefined, { unique: 'key' }), options)
      const { id } = await push()
      const remove = {
        cleared: () => Queue.clear(h.queue),
        cancelled: () => Queue.cancel(id, h.queue),
        replaced: push,
      }
      await Promise.all([
        assert.rejects(Queue.result(id, { queue: h.queue }), {
          code: 'E_JOB_NOT_FOUND',
          message: RegExp(way),
        }),
        sleep(20).then<unknown>(remove[way]),
      ])
    },
  }
}
