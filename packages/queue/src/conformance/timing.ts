import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Bus, Queue } from '../facade.ts'
import { boom, eventually, type Cases, type Harness } from './harness.ts'

const failuresOf = ({ failures }: Harness) =>
  failures.map(([label, error]) => [label, (error as { code?: string }).code ?? error.message])

export const timingCases: Cases = {
  async 'fails a job with its own error if it cannot be retried before its retryUntil'(harness) {
    const job = harness.job('a', { handle: boom, retryUntil: '1m' })
    await harness.failing(Queue.push(job, { tries: 5, backoff: '1h' }), /boom/)
    await harness.drain()
    assert.deepEqual([harness.ran, failuresOf(harness)], [['a'], [['a', 'boom']]])
  },

  async 'fails a job that asks to be released beyond its retryUntil'(harness) {
    const job = harness.job('a', { handle: ({ release }) => release('1h'), retryUntil: '1m' })
    await harness.failing(Queue.push(job), /retryUntil/)
    await harness.drain()
    assert.deepEqual(failuresOf(harness), [['a', 'E_JOB_EXPIRED']])
  },
}

export const queuedTimingCases: Cases = {
  async 'retries a job beyond its tries until its retryUntil'(harness) {
    const job = harness.job('a', { handle: ({ attempt }) => attempt < 4 && boom(), retryUntil: '1h' })
    await Queue.push(job, { backoff: 0 })
    await harness.drain()
    assert.deepEqual([harness.ran.length, harness.failures, await harness.failedJobs()], [4, [], []])
  },

  async 'starts no retry after retryUntil, but gives a job that is retried by hand one attempt'(harness) {
    const retryUntil = new Date(Date.now() + 500)
    let stopped: Promise<void> | undefined
    const worker = await harness.work()
    const handle = () => ((stopped ??= worker.stop()), boom())
    const { id } = await Queue.push(harness.job('a', { handle, retryUntil }), { backoff: 0 })
    await eventually(() => stopped !== undefined)
    await stopped
    await sleep(Math.max(retryUntil.getTime() - Date.now(), 0) + 5)
    await harness.drain()
    assert.deepEqual([harness.ran, harness.failures.length], [['a'], 1])
    await Queue.retry(id)
    await harness.drain()
    assert.deepEqual([harness.ran, harness.failures.length], [['a', 'a'], 2])
  },

  async 'holds back a later step of a chain by its static delay'(harness) {
    Object.assign(harness.TestJob, { delay: '1h' })
    await Bus.chain([harness.job('a'), harness.job('b')], { delay: 0 })
    const worker = await harness.work()
    await eventually(() => harness.ran.length > 0)
    // If step b were not delayed, it would run before d.
    for (const label of ['c', 'd']) {
      await Queue.push(harness.job(label), { delay: 0 })
      await eventually(() => harness.ran.includes(label))
    }
    await worker.stop()
    assert.deepEqual([harness.ran, await Queue.size(harness.queue)], [['a', 'c', 'd'], 1])
  },
}
