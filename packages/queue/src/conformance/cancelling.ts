import assert from 'node:assert/strict'
import { Bus, Queue } from '../facade.ts'
import { boom, eventually, type Cases } from './harness.ts'

export const cancelCases: Cases = {
  async 'cancels no job that is running, has succeeded or never was'(harness) {
    const answers: boolean[] = []
    const cancel = async (id: string) => answers.push(await Queue.cancel(id, harness.queue))
    const { id } = await Queue.push(harness.job('a', (context) => cancel(context.id)))
    await harness.drain()
    for (const each of [id, crypto.randomUUID(), 'meta', 'a:b', '\0']) await cancel(each)
    assert.deepEqual(answers, [false, false, false, false, false, false])
  },
}

export const queuedCancelCases: Cases = {
  async 'cancels a ready, a delayed and a prioritized job once, and only on their own queue'(harness) {
    await Queue.push(harness.job('first'))
    const pushed = [
      await Queue.push(harness.job('ready')),
      await Queue.later('1h', harness.job('delayed')),
      await Queue.push(harness.job('prioritized'), { priority: 3 }),
    ]
    await Queue.push(harness.job('last'))
    for (const { id } of pushed) {
      assert.equal(await Queue.cancel(id, `${harness.queue}-other`), false)
      const answers = await Promise.all([1, 2, 3].map(() => Queue.cancel(id, harness.queue)))
      assert.equal(answers.filter(Boolean).length, 1)
    }
    await harness.drain()
    assert.deepEqual([harness.ran, harness.failures], [['first', 'last'], []])
  },

  async 'frees the unique id of a cancelled job'(harness) {
    const push = () => Queue.push(harness.job('a', undefined, { unique: 'key' }))
    assert.equal(await Queue.cancel((await push()).id, harness.queue), true)
    assert.equal((await push()).duplicate, false)
  },

  async 'cancels a job that waits for a retry, and not one that has failed'(harness) {
    const retried = await Queue.push(harness.job('retried', boom), { tries: 2, backoff: '1h' })
    const failed = await Queue.push(harness.job('failed', boom))
    await harness.work()
    await eventually(async () => (await harness.failedJobs()).length === 1)
    assert.equal(await Queue.cancel(failed.id, harness.queue), false)
    assert.equal(await Queue.cancel(retried.id, harness.queue), true)
    assert.deepEqual([await Queue.size(harness.queue), (await harness.failedJobs()).length], [0, 1])
  },

  async 'cancels a step with the rest of its chain, and queues no onFailure'(harness) {
    let id: string | undefined
    const waiting = harness.job('b', (context) => ((id = context.id), context.release('1h')))
    await Bus.chain([harness.job('a'), waiting, harness.job('c')], { onFailure: harness.job('onFailure') })
    await harness.work()
    await eventually(() => id && Queue.cancel(id, harness.queue))
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'b'])
  },

  async 'cancels the batch of a cancelled job, and not that of one that is running'(harness) {
    let id: string | undefined
    let wasCancelled: boolean | undefined
    const waiting = harness.job('a', async (context) => {
      await Queue.cancel(context.id, harness.queue)
      wasCancelled = (await context.batch())!.cancelled
      id = context.id
      context.release('1h')
    })
    const batch = await Bus.batch([waiting], harness.callbacks())
    await harness.work()
    await eventually(() => id && Queue.cancel(id, harness.queue))
    await harness.drain()
    const { skipped, cancelled, finished } = (await batch.fresh())!
    assert.deepEqual([wasCancelled, skipped, cancelled, finished], [false, 1, true, true])
    assert.deepEqual(harness.ran, ['a', 'onFinish'])
  },

  async 'either runs or cancels each job that a worker is just taking, and loses no failure'(harness) {
    await harness.work({ concurrency: 4 })
    const kept: string[] = []
    for (let index = 0; index < 40; index++) {
      const label = `${index % 2 ? 'fails' : 'succeeds'} ${index}`
      const { id } = await Queue.push(harness.job(label, index % 2 ? boom : undefined), {
        delay: `${index % 5}ms`,
      })
      if (!(await Queue.cancel(id, harness.queue))) kept.push(label)
    }
    await harness.drain()
    assert.deepEqual(harness.ran.toSorted(), kept.toSorted())
    assert.equal(
      (await harness.failedJobs()).length,
      kept.filter((label) => label.startsWith('fails')).length,
    )
  },
}
