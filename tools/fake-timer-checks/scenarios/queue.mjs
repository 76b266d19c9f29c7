import assert from 'node:assert/strict'
import { createApp } from '@facade/core'
import { realTimers } from '@facade/core/support'
import { freezeTime, travel } from '@facade/core/testing'
import { Bus, Job, memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { eventually, forEver, MINUTE, silenceLog } from './helpers.mjs'

async function startWorker(options) {
  const ran = []
  class Note extends Job {
    async handle({ attempt }) {
      ran.push(this.data)
      if (this.data === 'hang') await forEver()
      if (this.data === 'fail twice' && attempt <= 2) throw new Error('Not yet.')
    }
  }
  silenceLog()
  const queue = { jobs: [Note], connections: { memory: memoryConnection() } }
  const app = await createApp({ providers: [QueueServiceProvider], config: { queue } })
  return { app, Note, ran, worker: await Queue.work(options) }
}

const failureCodes = async () =>
  (await Queue.failed()).map(({ error }) => error.message.match(/still running/)?.[0])

export function defineQueueScenarios({ test, fake, restore, advance, runAll }) {
  test('runs a job although the clock stands still', async () => {
    fake()
    const { Note, ran } = await startWorker()
    await Note.dispatch('now')
    await eventually(() => ran.length === 1)
  })

  test('outlives a push under a clock that is then removed', async () => {
    const { Note, ran } = await startWorker()
    await realTimers.sleep(1)
    fake()
    await Note.dispatch('faked')
    await Note.dispatch('delayed', { delay: '20ms' })
    restore()
    await Note.dispatch('real')
    await eventually(() => ran.length === 3)
  })

  test('runs a delayed job that was waiting on a clock that is then removed', async () => {
    fake()
    const { Note, ran } = await startWorker()
    await Note.dispatch('delayed', { delay: '20ms' })
    await advance(1)
    restore()
    await eventually(() => ran.length === 1)
  })

  for (const delay of ['10m', '90d']) {
    test(`runs all timers to the end of a delay of ${delay}`, async () => {
      const { Note, ran } = await startWorker()
      fake()
      await Note.dispatch('later', { delay })
      await runAll()
      assert.deepEqual(ran, ['later'])
    })
  }

  test('runs all timers through a chain and its retries', async () => {
    fake()
    const { Note, ran } = await startWorker()
    Object.assign(Note, { tries: 3, backoff: '1h' })
    await Bus.chain([new Note('first'), new Note('fail twice'), new Note('last')])
    await runAll()
    assert.deepEqual(ran, ['first', 'fail twice', 'fail twice', 'fail twice', 'last'])
  })

  test('runs a job when the clock is advanced to its time, and no sooner', async () => {
    fake()
    const { Note, ran } = await startWorker()
    await Note.dispatch('later', { delay: '10m' })
    await advance(10 * MINUTE - 1)
    await realTimers.sleep(60)
    assert.deepEqual(ran, [])
    await advance(1)
    assert.deepEqual(ran, ['later'])
  })

  test('runs a job that was delayed before the clock was faked', async () => {
    const { Note, ran } = await startWorker()
    await Note.dispatch('later', { delay: '10m' })
    await realTimers.sleep(1)
    fake()
    await advance(10 * MINUTE)
    await eventually(() => ran.length === 1)
  })

  test('runs a job after travel, with or without a move of the clock', async () => {
    fake()
    const { Note, ran } = await startWorker()
    await Note.dispatch('first', { delay: '10m' })
    await Note.dispatch('second', { delay: '20m' })
    await advance(MINUTE)
    travel(9).minutes()
    await advance(1)
    assert.deepEqual(ran, ['first'])
    travel(10).minutes()
    await eventually(() => ran.length === 2)
  })

  test('lets all timers end where Date does not follow them', async () => {
    fake({ toFake: ['setTimeout', 'clearTimeout'] })
    freezeTime()
    const { Note, ran } = await startWorker()
    await Note.dispatch('later', { delay: '10m' })
    await runAll()
    assert.deepEqual(ran, [])
    travel(10).minutes()
    await eventually(() => ran.length === 1)
  })

  test("measures a job's timeout on the fake clock alone", async () => {
    fake()
    const { Note, ran } = await startWorker()
    await Note.dispatch('hang', { timeout: '10ms' })
    await eventually(() => ran.length === 1)
    await realTimers.sleep(60)
    assert.deepEqual(await failureCodes(), [])
    await advance(10)
    assert.deepEqual(await failureCodes(), ['still running'])
  })

  test('times a job out after its fake clock is removed', async () => {
    fake()
    const { Note, ran } = await startWorker()
    await Note.dispatch('hang', { timeout: '10ms' })
    await Note.dispatch('next')
    await eventually(() => ran.length === 1)
    restore()
    await eventually(() => ran.length === 2)
  })

  test('stops when the grace is over in real time', async () => {
    fake()
    const { Note, ran, worker } = await startWorker({ grace: '10ms' })
    await Note.dispatch('hang')
    await eventually(() => ran.length === 1)
    await worker.stop()
  })

  test('stops when the grace is over on the fake clock', async () => {
    fake()
    const { app, Note, ran } = await startWorker({ grace: '1h' })
    await Note.dispatch('hang')
    await eventually(() => ran.length === 1)
    await Promise.all([app.shutdown(), runAll()])
  })
}
