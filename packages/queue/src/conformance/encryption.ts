import assert from 'node:assert/strict'
import { Context, type Application } from '@facade/core'
import { Bus, Queue } from '../facade.ts'
import { boom, type Cases } from './harness.ts'
import { RICH_VALUE } from './steps.ts'

const OLD_KEY = 'o'.repeat(32)
const NEW_KEY = 'n'.repeat(32)

const useKeys = (app: Application, ...keys: string[]) => app.config.set('queue.encryptionKeys', keys)

export const encryptionCases: Cases = {
  async 'encrypted jobs, chains, batches and callbacks get their data and context'(h, app) {
    useKeys(app, NEW_KEY)
    const seen: Record<string, unknown> = {}
    const job = (label: string) =>
      h.job(label, (_, value) => (seen[label] = [value, Context.get('user')]), { value: RICH_VALUE })
    await Context.run({ user: 7 }, async () => {
      await Queue.push(job('alone'))
      await Bus.batch([job('member')], { onSuccess: job('onSuccess') })
      await h.failing(
        Bus.chain([job('first'), h.job('second', boom)], { onFailure: job('onFailure') }),
        /boom/,
      )
    })
    await h.drain()
    const labels = ['alone', 'member', 'onSuccess', 'first', 'onFailure']
    assert.deepEqual(seen, Object.fromEntries(labels.map((label) => [label, [RICH_VALUE, 7]])))
  },

  async 'steps and results are encrypted too'(h, app) {
    useKeys(app, OLD_KEY)
    const job = h.job('a', ({ step }) => step('only', () => RICH_VALUE))
    const { id } = await Queue.push(job, { keepResult: '1h' })
    await h.drain()
    useKeys(app, NEW_KEY)
    await assert.rejects(Queue.result(id, { queue: h.queue }), { code: 'E_JOB_UNREADABLE' })
    useKeys(app, NEW_KEY, OLD_KEY)
    assert.deepEqual(await Queue.result(id, { queue: h.queue }), RICH_VALUE)
  },
}

export const queuedEncryptionCases: Cases = {
  async 'the first key writes, all keys read, and a job from before still runs'(h, app) {
    await Queue.push(h.job('plain'))
    useKeys(app, OLD_KEY)
    await Queue.push(h.job('old'))
    useKeys(app, NEW_KEY, OLD_KEY)
    await h.drain()
    await Queue.push(h.job('new'))
    useKeys(app, NEW_KEY)
    await h.drain()
    assert.deepEqual(h.ran, ['plain', 'old', 'new'])
  },

  async 'a wrong key fails a job without running it, and a retry with the right one finishes its batch'(
    h,
    app,
  ) {
    useKeys(app, OLD_KEY)
    const batch = await Bus.batch([h.job('a')], h.callbacks())
    useKeys(app, NEW_KEY)
    await h.drain()
    const [failed] = await h.failedJobs()
    assert.match(failed!.error.message, /encrypted with a key that is not in config.queue.encryptionKeys/)
    assert.deepEqual([failed!.data, h.ran, (await batch.fresh())!.cancelled], [undefined, [], false])

    useKeys(app, NEW_KEY, OLD_KEY)
    assert.deepEqual((await h.failedJobs())[0]!.data, { label: 'a' })
    await Queue.retry(failed!.id)
    await h.drain()
    assert.deepEqual(h.ran.sort(), ['a', 'onFinish', 'onSuccess'])
  },

  async 'a job from before is encrypted when it stores a step'(h, app) {
    let runs = 0
    const { id } = await Queue.push(h.job('a', ({ step }) => step('once', () => runs++).then(boom)))
    useKeys(app, NEW_KEY)
    await h.drain()
    await Queue.retry(id)
    await h.drain()
    useKeys(app)
    assert.deepEqual([runs, h.ran.length, (await h.failedJobs())[0]!.data], [1, 2, undefined])
  },
}
