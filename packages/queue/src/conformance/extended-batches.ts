import assert from 'node:assert/strict'
import type { JobBatch } from '../dispatch/batch.ts'
import { Bus, Queue } from '../facade.ts'
import type { Job, JobContext } from '../jobs/job.ts'
import { assertBatch } from './batches.ts'
import { boom, eventually, type Cases } from './harness.ts'

const add = async ({ batch }: JobContext, ...jobs: Job<unknown>[]) => (await batch())!.add(jobs)

export const extendedBatchCases: Cases = {
  async 'keeps the name and the first error of a batch'(harness) {
    let seen: JobBatch | undefined
    let jobId = ''
    const first = harness.job('a', ({ id, fail }) => ((jobId = id), fail(new RangeError('first'))))
    const onFailure = harness.job('onFailure', async ({ batch }) => (seen = await batch()))
    const batch = await Bus.batch([first, harness.job('b', boom)], {
      name: 'Import é',
      allowFailures: true,
      onFailure,
    })
    await harness.drain()
    for (const found of [seen, await batch.fresh()]) {
      const { stack, ...error } = found!.firstError!
      assert.deepEqual([found!.name, error], ['Import é', { jobId, name: 'RangeError', message: 'first' }])
      assert.match(stack!, /RangeError: first/)
    }
    await assertBatch(await Bus.batch([]), { name: undefined, firstError: undefined })
  },

  async 'finishes a batch only after the jobs that its jobs add'(harness) {
    const leaves = () => Array.from({ length: 10 }, () => harness.job('leaf'))
    const branch = () =>
      harness.job('branch', (context) => Promise.all([add(context, ...leaves()), add(context, ...leaves())]))
    const root = harness.job('root', (context) => add(context, branch(), branch(), branch()))
    const batch = await Bus.batch([root], harness.callbacks())
    await harness.drain({ concurrency: 10 })
    assert.deepEqual(harness.ran.slice(64).toSorted(), ['onFinish', 'onSuccess'])
    await assertBatch(batch, { total: 64, succeeded: 64, finished: true })
  },

  async 'waits for an add that its job does not wait for'(harness) {
    const job = harness.job('a', async ({ batch }) => void (await batch())!.add([harness.job('b')]))
    await Bus.batch([job], { onFinish: harness.job('onFinish') })
    await harness.drain({ concurrency: 2 })
    assert.deepEqual(harness.ran, ['a', 'b', 'onFinish'])
  },

  async 'counts the jobs that are added to a cancelled batch, and skips them'(harness) {
    const job = harness.job('a', async (context) => {
      await (await context.batch())!.cancel()
      await add(context, harness.job('b'))
    })
    const batch = await Bus.batch([job], harness.callbacks())
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'onFinish'])
    await assertBatch(batch, { total: 2, succeeded: 1, skipped: 1, finished: true })
  },

  async 'lets only a running job of a batch add to it'(harness) {
    const kept: (JobBatch | undefined)[] = []
    const keep = (label: string) => harness.job(label, async ({ batch }) => kept.push(await batch()))
    const batch = await Bus.batch([keep('a')], { onFinish: keep('onFinish') })
    await harness.drain()
    assert.equal(kept.length, 2)
    for (const handle of [...kept, batch as JobBatch])
      await assert.rejects(handle!.add([harness.job('b')]), { code: 'E_BATCH_CLOSED' })
    await assertBatch(batch, { total: 1, finished: true })
  },
}

export const queuedExtendedBatchCases: Cases = {
  async 'adds only those jobs that no earlier attempt has added'(harness) {
    const attempts = [['x', 'y'], ['z', 'y', 'x', 'x'], []]
    const job = harness.job('a', async (context) => {
      await add(context, ...attempts[context.attempt - 1]!.map((label) => harness.job(label)))
      if (context.attempt < 3) context.release()
    })
    const batch = await Bus.batch([job])
    await harness.drain()
    assert.deepEqual(harness.ran.toSorted(), ['a', 'a', 'a', 'x', 'x', 'y', 'z'])
    await assertBatch(batch, { total: 5, succeeded: 5, finished: true })
  },

  async "gives added jobs their batch's queue"(harness) {
    const queue = `${harness.queue}-batch`
    const inner = harness.job('b', (context) => add(context, harness.job('c')))
    const batch = await Bus.batch([harness.job('a', (context) => add(context, inner))], { queue })
    const worker = await harness.work({ queues: [queue] })
    await eventually(async () => (await batch.fresh())!.finished)
    await worker.stop()
    assert.deepEqual(harness.ran, ['a', 'b', 'c'])
  },

  async 'lets a failed job that is retried add to a batch that had finished'(harness) {
    let finished: boolean | undefined
    const added = harness.job('b', async ({ batch }) => (finished = (await batch())!.finished))
    const job = harness.job('a', (context) => (harness.ran.length === 1 ? boom() : add(context, added)))
    const batch = await Bus.batch([job], { ...harness.callbacks(), allowFailures: true })
    await harness.drain()
    await Queue.retry((await harness.failedJobs())[0]!.id)
    await harness.drain()
    assert.deepEqual([harness.ran, finished], [['a', 'onFailure', 'onFinish', 'a', 'b', 'onSuccess'], false])
    await assertBatch(batch, { total: 2, succeeded: 2, finished: true })
  },
}
