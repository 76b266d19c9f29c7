import assert from 'node:assert/strict'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Queue } from '../facade.ts'
import { boom, eventually, gate, type Cases } from './rig.ts'

export const workerCases: Cases = {
  async 'runs as many jobs at once as it may, over all its queues'(rig) {
    const queues = [rig.queue, `${rig.queue}-other`]
    const { passed, open } = gate()
    for (const queue of queues)
      await Queue.bulk(
        [1, 2, 3, 4].map(() => rig.job('a', () => passed)),
        { queue },
      )
    await rig.work({ queues, concurrency: 3 })
    await eventually(() => rig.ran.length >= 3)
    await sleep(50)
    const started = rig.ran.length
    open()
    assert.equal(started, 3)
    await eventually(() => rig.ran.length === 8)
  },

  async 'prefers the earlier of its queues, and leaves others alone'(rig) {
    const [urgent, foreign] = [`${rig.queue}-urgent`, `${rig.queue}-foreign`]
    await Queue.push(rig.job('foreign'), { queue: foreign })
    await Queue.bulk([1, 2, 3].map(() => rig.job('slow')))
    await Queue.bulk(
      [1, 2, 3, 4, 5].map(() => rig.job('urgent')),
      { queue: urgent },
    )
    await rig.drain({ queues: [urgent, rig.queue] })
    // Which queue answers first, when a worker starts, is left open.
    assert.match(rig.ran.join(' '), /^(slow )*(urgent ){5}slow( slow)*$/)
    assert.equal(await Queue.size(foreign), 1)
  },

  async 'finishes the running job when it stops, and starts no other'(rig) {
    const queues = [rig.queue, `${rig.queue}-other`]
    const { passed, open } = gate()
    const attempts: number[] = []
    await Queue.push(rig.job('running', () => passed.then(() => rig.ran.push('finished'))))
    const worker = await rig.work({ queues })
    await eventually(() => rig.ran.length === 1)
    for (const queue of queues)
      await Queue.push(
        rig.job('next', ({ attempt }) => attempts.push(attempt)),
        { queue },
      )
    await sleep(30)
    const stopped = Promise.all([worker.stop(), worker.stop()])
    setTimeout(open, 30)
    await stopped
    assert.deepEqual(rig.ran, ['running', 'finished'])
    assert.deepEqual(await Promise.all(queues.map((queue) => Queue.size(queue))), [1, 1])
    await rig.work({ queues })
    await eventually(() => attempts.length === 2)
    assert.deepEqual(attempts, [1, 1])
  },

  async 'aborts a job that outlasts the grace, and puts it back with its tries'(rig) {
    const job = rig.job('a', ({ attempt, signal }) => attempt === 1 && once(signal, 'abort').then(boom))
    await Queue.push(job)
    const worker = await rig.work({ grace: '20ms' })
    await eventually(() => rig.ran.length === 1)
    await worker.stop()
    await rig.drain()
    assert.deepEqual([rig.ran, rig.failures], [['a', 'a'], []])
  },

  async 'stops although a job ignores its signal'(rig) {
    await Queue.push(rig.job('a', () => new Promise(() => {})))
    const worker = await rig.work({ grace: 0 })
    await eventually(() => rig.ran.length === 1)
    await worker.stop()
    assert.equal(await Queue.size(rig.queue), 1)
  },

  async 'lets a running job use the queue while the application shuts down'(rig, app) {
    const { passed, open } = gate()
    let pushed: unknown
    await Queue.push(rig.job('a', () => passed.then(async () => (pushed = await Queue.push(rig.job('b'))))))
    await rig.work()
    await eventually(() => rig.ran.length === 1)
    setTimeout(open, 30)
    await app.shutdown()
    assert.ok(pushed)
    assert.deepEqual(rig.ran, ['a'])
  },

  async 'reports every attempt, and logs a failure'(rig) {
    const reports: string[] = []
    await Queue.push(
      rig.job('a', ({ attempt, release }) => (attempt === 1 ? release() : boom())),
      { tries: 2 },
    )
    await rig.drain({
      onAttempt: ({ name, attempt, status }) => reports.push(`${name} ${attempt} ${status}`),
    })
    assert.deepEqual(reports, ['Probe 1 released', 'Probe 2 retrying', 'Probe 3 failed'])
    assert.deepEqual(rig.logged, ['The job Probe has failed.'])
  },
}
