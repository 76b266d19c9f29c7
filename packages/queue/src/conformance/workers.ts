import assert from 'node:assert/strict'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Queue } from '../facade.ts'
import { boom, eventually, gate, type Cases } from './harness.ts'

export const workerCases: Cases = {
  async 'runs as many jobs at once as it may, over all its queues'(harness) {
    const queues = [harness.queue, `${harness.queue}-other`]
    const { passed, open } = gate()
    for (const queue of queues)
      await Queue.bulk(
        [1, 2, 3, 4].map(() => harness.job('a', () => passed)),
        { queue },
      )
    await harness.work({ queues, concurrency: 3 })
    await eventually(() => harness.ran.length >= 3)
    await sleep(50)
    const started = harness.ran.length
    open()
    assert.equal(started, 3)
    await eventually(() => harness.ran.length === 8)
  },

  async 'prefers the earlier of its queues, and leaves others alone'(harness) {
    const [urgent, foreign] = [`${harness.queue}-urgent`, `${harness.queue}-foreign`]
    await Queue.push(harness.job('foreign'), { queue: foreign })
    await Queue.bulk([1, 2, 3].map(() => harness.job('slow')))
    await Queue.bulk(
      [1, 2, 3, 4, 5].map(() => harness.job('urgent')),
      { queue: urgent },
    )
    await harness.drain({ queues: [urgent, harness.queue] })
    // A worker that has just started may take its first jobs from either queue.
    assert.match(harness.ran.join(' '), /^(slow )*(urgent ){5}slow( slow)*$/)
    assert.equal(await Queue.size(foreign), 1)
  },

  async 'finishes the running job when it stops, and starts no other'(harness) {
    const queues = [harness.queue, `${harness.queue}-other`]
    const { passed, open } = gate()
    const attempts: number[] = []
    await Queue.push(harness.job('running', () => passed.then(() => harness.ran.push('finished'))))
    const worker = await harness.work({ queues })
    await eventually(() => harness.ran.length === 1)
    for (const queue of queues)
      await Queue.push(
        harness.job('next', ({ attempt }) => attempts.push(attempt)),
        { queue },
      )
    await sleep(30)
    const stopped = Promise.all([worker.stop(), worker.stop()])
    setTimeout(open, 30)
    await stopped
    assert.deepEqual(harness.ran, ['running', 'finished'])
    assert.deepEqual(await Promise.all(queues.map((queue) => Queue.size(queue))), [1, 1])
    await harness.work({ queues })
    await eventually(() => attempts.length === 2)
    assert.deepEqual(attempts, [1, 1])
  },

  async 'aborts a job that outlasts the grace, and puts it back with its tries'(harness) {
    const job = harness.job('a', ({ attempt, signal }) => attempt === 1 && once(signal, 'abort').then(boom))
    await Queue.push(job)
    const worker = await harness.work({ grace: '20ms' })
    await eventually(() => harness.ran.length === 1)
    await worker.stop()
    await harness.drain()
    assert.deepEqual([harness.ran, harness.failures], [['a', 'a'], []])
  },

  async 'stops although a job ignores its signal'(harness) {
    await Queue.push(harness.job('a', () => new Promise(() => {})))
    const worker = await harness.work({ grace: 0 })
    await eventually(() => harness.ran.length === 1)
    await worker.stop()
    assert.equal(await Queue.size(harness.queue), 1)
  },

  async 'lets a running job use the queue while the application shuts down'(harness, app) {
    const { passed, open } = gate()
    let pushed: unknown
    await Queue.push(
      harness.job('a', () => passed.then(async () => (pushed = await Queue.push(harness.job('b'))))),
    )
    await harness.work()
    await eventually(() => harness.ran.length === 1)
    setTimeout(open, 30)
    await app.shutdown()
    assert.ok(pushed)
    assert.deepEqual(harness.ran, ['a'])
  },

  async 'reports every attempt, and logs a failure'(harness) {
    const reports: string[] = []
    await Queue.push(
      harness.job('a', ({ attempt, release }) => (attempt === 1 ? release() : boom())),
      { tries: 2 },
    )
    await harness.drain({
      onAttempt: ({ name, attempt, status }) => reports.push(`${name} ${attempt} ${status}`),
    })
    assert.deepEqual(reports, ['TestJob 1 released', 'TestJob 2 retrying', 'TestJob 3 failed'])
    assert.deepEqual(harness.logged, ['The job TestJob has failed.'])
  },
}
