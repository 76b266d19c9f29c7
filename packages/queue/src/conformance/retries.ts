import assert from 'node:assert/strict'
import { pushTask, registerTask } from '@facade/core/support'
import { Queue } from '../facade.ts'
import { boom, eventually, type Cases } from './harness.ts'

export const retryCases: Cases = {
  async 'holds a job back for its delay'(harness) {
    const start = Date.now()
    let waited = 0
    await Queue.later('1h', harness.job('much later'))
    await Queue.later(
      '80ms',
      harness.job('later', () => (waited = Date.now() - start)),
    )
    await Queue.later(new Date(0), harness.job('overdue'))
    assert.equal(await Queue.size(harness.queue), 3)
    await harness.work()
    await eventually(async () => (await Queue.size(harness.queue)) === 1)
    assert.deepEqual(harness.ran.toSorted(), ['later', 'overdue'])
    assert.ok(waited >= 80, `It ran after ${waited} ms.`)
  },

  async 'retries after each backoff, repeats the last, and calls failed() once at the end'(harness) {
    const starts: number[] = []
    const job = harness.job('a', ({ attempt }) => {
      starts.push(Date.now())
      throw new Error(`attempt ${attempt}`)
    })
    await Queue.push(job, { tries: 4, backoff: ['20ms', '60ms'] })
    await harness.drain()
    const waits = starts.slice(1).map((start, index) => start - starts[index]!)
    assert.equal(waits.length, 3)
    assert.ok(
      waits.every((wait, index) => wait >= [20, 60, 60][index]!),
      `It waited ${waits.join(', ')} ms.`,
    )
    assert.deepEqual(
      harness.failures.map(([, { message }]) => message),
      ['attempt 4'],
    )
  },

  async 'doubles an exponential backoff up to its cap'(harness) {
    const starts: number[] = []
    const job = harness.job('a', () => {
      if (starts.push(Date.now()) < 5) boom()
    })
    await Queue.push(job, { tries: 5, backoff: { exponential: '20ms', max: '60ms', jitter: false } })
    await harness.drain()
    const waits = starts.slice(1).map((start, index) => start - starts[index]!)
    assert.ok(
      [20, 40, 60, 60].every((least, index) => waits[index]! >= least),
      `It waited ${waits.join(', ')} ms.`,
    )
  },

  async 'stops retrying at a success, also after a timeout'(harness) {
    const job = harness.job('a', ({ attempt }) => attempt === 1 && new Promise(() => {}))
    await Queue.push(job, { tries: 5, timeout: '20ms' })
    await harness.drain()
    assert.deepEqual([harness.ran, harness.failures, await harness.failedJobs()], [['a', 'a'], [], []])
  },

  async 'puts a released job back, and takes none of its tries'(harness) {
    const starts: number[] = []
    const job = harness.job('a', ({ attempt, release }) => {
      starts.push(Date.now())
      return attempt <= 3 ? release(attempt === 1 ? '50ms' : undefined) : boom()
    })
    await Queue.push(job, { tries: 2 })
    await harness.drain()
    assert.equal(starts.length, 5)
    assert.ok(starts[1]! - starts[0]! >= 50)
    assert.equal(harness.failures.length, 1)
  },

  async 'keeps a unique id between attempts'(harness) {
    const job = harness.job('a', boom, { unique: 'one' })
    let attempts = 0
    await Queue.push(job, { tries: 2, backoff: '1h' })
    const worker = await harness.work({ onAttempt: () => attempts++ })
    await eventually(() => attempts === 1)
    await worker.stop()
    assert.equal((await Queue.push(job)).duplicate, true)
  },

  async 'lists failed jobs, the latest first and by page'(harness) {
    const ids: string[] = []
    for (const label of ['a', 'b', 'c']) {
      ids.unshift((await Queue.push(harness.job(label, boom, { value: 7n }), { tries: 2 })).id)
      await harness.drain()
    }
    const [{ failedAt, error, ...latest }] = (await harness.failedJobs()) as [
      Awaited<ReturnType<typeof Queue.failed>>[0],
    ]
    const data = { label: 'c', value: 7n }
    assert.deepEqual(latest, { id: ids[0], name: 'TestJob', queue: harness.queue, data, attempts: 2 })
    assert.ok(Math.abs(failedAt.getTime() - Date.now()) < 60_000)
    assert.equal(error.message, 'boom')
    assert.match(error.stack!, /^Error: boom\n +at /)
    const page = await Queue.failed({ queue: harness.queue, offset: 1, limit: 1 })
    assert.deepEqual(
      page.map(({ id }) => id),
      [ids[1]],
    )
    const everywhere = await Queue.failed({ limit: 10_000 })
    assert.deepEqual(
      everywhere.map(({ id }) => id).filter((id) => ids.includes(id)),
      ids,
    )
  },

  async 'retries a failed job once, with all its tries'(harness) {
    const attempts: number[] = []
    const { id } = await Queue.push(
      harness.job('a', ({ attempt }) => attempts.push(attempt) < 4 && boom()),
      { tries: 2 },
    )
    await assert.rejects(Queue.retry(id), { code: 'E_JOB_NOT_FOUND' })
    await harness.drain()
    const results = await Promise.allSettled([Queue.retry(id), Queue.retry(id)])
    const codes = results.flatMap((result) =>
      result.status === 'rejected' ? (result.reason as { code: string }).code : [],
    )
    assert.deepEqual(codes, ['E_JOB_NOT_FOUND'])
    await harness.drain()
    assert.deepEqual([attempts, await harness.failedJobs()], [[1, 2, 1, 2], []])
  },

  async 'forgets a failed job, and no other'(harness) {
    const { id } = await Queue.push(harness.job('a', boom))
    await assert.rejects(Queue.forget(id), { code: 'E_JOB_NOT_FOUND' })
    await harness.drain()
    await Queue.forget(id)
    assert.deepEqual([harness.ran, await harness.failedJobs()], [['a'], []])
    for (const gone of [id, 'meta', '']) await assert.rejects(Queue.forget(gone), { code: 'E_JOB_NOT_FOUND' })
  },

  async 'keeps an unknown job as failed, to be retried after a deploy'(harness, app) {
    const task = { name: 'Newcomer', handle: () => harness.ran.push('newcomer') }
    await pushTask(task, null, { queue: harness.queue, tries: 3 })
    await harness.drain()
    const [failed] = await harness.failedJobs()
    assert.match(failed!.error.message, /knows no job 'Newcomer'/)
    registerTask(app, task)
    await Queue.retry(failed!.id)
    await harness.drain()
    assert.deepEqual(harness.ran, ['newcomer'])
  },
}
