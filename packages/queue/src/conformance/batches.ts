import assert from 'node:assert/strict'
import type { Batch } from '../dispatch/batch.ts'
import { Bus, Queue } from '../facade.ts'
import { boom, type Cases } from './harness.ts'

/** Checks some of a batch's properties, as they are now. */
export async function assertBatch({ id }: Pick<Batch, 'id'>, expected: Partial<Batch>): Promise<void> {
  const batch = await Bus.findBatch(id)
  assert.deepEqual(batch, { ...batch, ...expected })
}

export const batchCases: Cases = {
  async 'finishes a batch, and queues each of its callbacks once'(harness) {
    const batch = await Bus.batch(
      Array.from({ length: 200 }, () => harness.job('a')),
      harness.callbacks(),
    )
    await harness.drain({ concurrency: 20 })
    assert.deepEqual(harness.ran.slice(200).toSorted(), ['onFinish', 'onSuccess'])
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

  async 'finishes an empty batch'(harness) {
    const batch = await Bus.batch([], harness.callbacks())
    await harness.drain()
    assert.equal(batch.finished, true)
    await assertBatch(batch, { total: 0, progress: 100, finished: true })
    assert.deepEqual(harness.ran, ['onSuccess', 'onFinish'])
  },

  async 'shows its jobs and callbacks how far a batch has come'(harness) {
    const seen: unknown[] = []
    const look = (label: string) =>
      harness.job(label, async ({ batch }) => seen.push((await batch())?.progress))
    await Bus.batch([look('a'), look('b'), look('c')], { onFinish: look('onFinish') })
    await harness.drain()
    await Queue.push(look('outsider'))
    await harness.drain()
    assert.deepEqual(seen, [0, 33, 66, 100, undefined])
    assert.equal(await Bus.findBatch('unknown'), undefined)
  },

  async 'cancels a batch at its first failure'(harness) {
    let id = ''
    const first = harness.job('a', async ({ batch }) => (id = (await batch())!.id))
    await harness.failing(
      Bus.batch([first, harness.job('b', boom), harness.job('c')], harness.callbacks()),
      /boom/,
    )
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'b', 'onFailure', 'onFinish'])
    await assertBatch({ id }, { succeeded: 1, failed: 1, skipped: 1, cancelled: true, finished: true })
  },

  async 'carries on with a batch that allows failures'(harness) {
    const jobs = [harness.job('a', boom), harness.job('b', boom), harness.job('c')]
    const batch = await Bus.batch(jobs, { ...harness.callbacks(), allowFailures: true })
    await harness.drain()
    assert.deepEqual(harness.ran.toSorted(), ['a', 'b', 'c', 'onFailure', 'onFinish'])
    await assertBatch(batch, { succeeded: 1, failed: 2, cancelled: false, finished: true })
  },

  async 'lets a job cancel its batch, which then does not succeed'(harness) {
    const batch = await Bus.batch(
      [harness.job('a', async ({ batch }) => (await batch())!.cancel())],
      harness.callbacks(),
    )
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'onFinish'])
    await assertBatch(batch, { succeeded: 1, cancelled: true, finished: true })
  },
}

export const queuedBatchCases: Cases = {
  async 'skips the jobs of a cancelled batch'(harness) {
    const batch = await Bus.batch([harness.job('a'), harness.job('b')], harness.callbacks())
    assert.deepEqual([batch.pending, batch.progress, batch.finished], [2, 0, false])
    await batch.cancel()
    await harness.drain()
    assert.deepEqual(harness.ran, ['onFinish'])
    await assertBatch(batch, { skipped: 2, cancelled: true, finished: true })
  },

  async 'counts a retried job once, and lets its batch succeed after all'(harness) {
    let failures = 0
    const flaky = harness.job('a', () => ++failures <= 2 && boom())
    const batch = await Bus.batch([flaky], { ...harness.callbacks(), allowFailures: true })
    for (const _ of [1, 2]) {
      await harness.drain()
      await assertBatch(batch, { succeeded: 0, failed: 1, pending: 0, finished: true })
      await Queue.retry((await harness.failedJobs())[0]!.id)
    }
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'onFailure', 'onFinish', 'a', 'a', 'onSuccess'])
    await assertBatch(batch, { succeeded: 1, failed: 0 })
  },

  async 'runs a retried job although its failure has cancelled its batch'(harness) {
    const batch = await Bus.batch(
      [harness.job('a', () => harness.ran.length === 1 && boom())],
      harness.callbacks(),
    )
    await harness.drain()
    await Queue.retry((await harness.failedJobs())[0]!.id)
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'onFailure', 'onFinish', 'a'])
    await assertBatch(batch, { succeeded: 1, failed: 0, cancelled: true })
  },
}
