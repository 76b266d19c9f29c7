import assert from 'node:assert/strict'
import type { Batch } from '../batch.ts'
import { Bus, Queue } from '../facade.ts'
import { boom, type Cases } from './rig.ts'

/** Checks some of a batch's properties, as they are now. */
async function assertBatch({ id }: Pick<Batch, 'id'>, expected: Partial<Batch>): Promise<void> {
  const batch = await Bus.findBatch(id)
  assert.deepEqual(batch, { ...batch, ...expected })
}

export const batchCases: Cases = {
  async 'finishes a batch, and queues each of its callbacks once'(rig) {
    const batch = await Bus.batch(
      Array.from({ length: 200 }, () => rig.job('a')),
      rig.callbacks(),
    )
    await rig.drain({ concurrency: 20 })
    assert.deepEqual(rig.ran.slice(200).toSorted(), ['onFinish', 'onSuccess'])
    await batch.cancel()
    await assertBatch(batch, {
      total: 200,
      succeeded: 200,
      pending: 0,
      progress: 100,
      finished: true,
      cancelled: false,
    })
    const { createdAt, finishedAt } = (await batch.fresh())!
    assert.ok(finishedAt! >= createdAt)
  },

  async 'finishes an empty batch'(rig) {
    const batch = await Bus.batch([], rig.callbacks())
    await rig.drain()
    assert.equal(batch.finished, true)
    await assertBatch(batch, { total: 0, progress: 100, finished: true })
    assert.deepEqual(rig.ran, ['onSuccess', 'onFinish'])
  },

  async 'shows its jobs and callbacks how far a batch has come'(rig) {
    const seen: unknown[] = []
    const look = (label: string) => rig.job(label, async ({ batch }) => seen.push((await batch())?.progress))
    await Bus.batch([look('a'), look('b'), look('c')], { onFinish: look('onFinish') })
    await rig.drain()
    await Queue.push(look('outsider'))
    await rig.drain()
    assert.deepEqual(seen, [0, 33, 66, 100, undefined])
    assert.equal(await Bus.findBatch('unknown'), undefined)
  },

  async 'cancels a batch at its first failure'(rig) {
    let id = ''
    const first = rig.job('a', async ({ batch }) => (id = (await batch())!.id))
    await rig.failing(Bus.batch([first, rig.job('b', boom), rig.job('c')], rig.callbacks()), /boom/)
    await rig.drain()
    assert.deepEqual(rig.ran, ['a', 'b', 'onFailure', 'onFinish'])
    await assertBatch({ id }, { succeeded: 1, failed: 1, skipped: 1, cancelled: true, finished: true })
  },

  async 'carries on with a batch that allows failures'(rig) {
    const jobs = [rig.job('a', boom), rig.job('b', boom), rig.job('c')]
    const batch = await Bus.batch(jobs, { ...rig.callbacks(), allowFailures: true })
    await rig.drain()
    assert.deepEqual(rig.ran.toSorted(), ['a', 'b', 'c', 'onFailure', 'onFinish'])
    await assertBatch(batch, { succeeded: 1, failed: 2, cancelled: false, finished: true })
  },

  async 'lets a job cancel its batch, which then does not succeed'(rig) {
    const batch = await Bus.batch(
      [rig.job('a', async ({ batch }) => (await batch())!.cancel())],
      rig.callbacks(),
    )
    await rig.drain()
    assert.deepEqual(rig.ran, ['a', 'onFinish'])
    await assertBatch(batch, { succeeded: 1, cancelled: true, finished: true })
  },
}

export const queuedBatchCases: Cases = {
  async 'skips the jobs of a cancelled batch'(rig) {
    const batch = await Bus.batch([rig.job('a'), rig.job('b')], rig.callbacks())
    assert.deepEqual([batch.pending, batch.progress, batch.finished], [2, 0, false])
    await batch.cancel()
    await rig.drain()
    assert.deepEqual(rig.ran, ['onFinish'])
    await assertBatch(batch, { skipped: 2, cancelled: true, finished: true })
  },

  async 'counts a retried job once, and lets its batch succeed after all'(rig) {
    let failures = 0
    const flaky = rig.job('a', () => ++failures <= 2 && boom())
    const batch = await Bus.batch([flaky], { ...rig.callbacks(), allowFailures: true })
    for (const _ of [1, 2]) {
      await rig.drain()
      await assertBatch(batch, { succeeded: 0, failed: 1, pending: 0, finished: true })
      await Queue.retry((await rig.failedJobs())[0]!.id)
    }
    await rig.drain()
    assert.deepEqual(rig.ran, ['a', 'onFailure', 'onFinish', 'a', 'a', 'onSuccess'])
    await assertBatch(batch, { succeeded: 1, failed: 0 })
  },

  async 'runs a retried job although its failure has cancelled its batch'(rig) {
    const batch = await Bus.batch([rig.job('a', () => rig.ran.length === 1 && boom())], rig.callbacks())
    await rig.drain()
    await Queue.retry((await rig.failedJobs())[0]!.id)
    await rig.drain()
    assert.deepEqual(rig.ran, ['a', 'onFailure', 'onFinish', 'a'])
    await assertBatch(batch, { succeeded: 1, failed: 0, cancelled: true })
  },
}
