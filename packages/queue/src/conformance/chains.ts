import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Bus, Queue } from '../facade.ts'
import { boom, type Cases } from './harness.ts'

export const chainCases: Cases = {
  async 'starts each step of a chain when the one before has ended'(harness) {
    const slow = harness.job('a', () => sleep(30).then(() => harness.ran.push('a done')))
    await Bus.chain([slow, harness.job('b'), harness.job('c')], { onFailure: harness.job('onFailure') })
    await harness.drain({ concurrency: 5 })
    assert.deepEqual(harness.ran, ['a', 'a done', 'b', 'c'])
  },

  async 'stops a chain at a failure, and queues its callback'(harness) {
    const steps = [harness.job('a'), harness.job('b', boom), harness.job('c')]
    await harness.failing(Bus.chain(steps, { onFailure: harness.job('onFailure') }), /boom/)
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'b', 'onFailure'])
    assert.deepEqual(
      harness.failures.map(([label]) => label),
      ['b'],
    )
  },

  async 'runs chains of no step, one step and many'(harness) {
    const labels = Array.from({ length: 300 }, (_, index) => String(index))
    await Bus.chain([])
    await Bus.chain([harness.job('only')])
    await harness.drain()
    await Bus.chain(labels.map((label) => harness.job(label)))
    await harness.drain({ concurrency: 5 })
    assert.deepEqual(harness.ran, ['only', ...labels])
  },
}

export const queuedChainCases: Cases = {
  async 'keeps the order of a chain through a delay and a release'(harness) {
    const start = Date.now()
    let waited = 0
    const first = harness.job('a', ({ attempt, release }) => {
      waited ||= Date.now() - start
      if (attempt === 1) release('20ms')
    })
    await Bus.chain([first, harness.job('b')], { delay: '50ms' })
    assert.equal(await Queue.size(harness.queue), 1)
    await harness.drain({ concurrency: 5 })
    assert.deepEqual(harness.ran, ['a', 'a', 'b'])
    assert.ok(waited >= 50)
  },

  async 'goes on with a chain whose failed step is retried, and queues its callback only once'(harness) {
    let failures = 0
    const flaky = harness.job('a', () => ++failures <= 2 && boom())
    await Bus.chain([flaky, harness.job('b')], { onFailure: harness.job('onFailure') })
    for (const _ of [1, 2]) {
      await harness.drain()
      await Queue.retry((await harness.failedJobs())[0]!.id)
    }
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'onFailure', 'a', 'a', 'b'])
  },

  async 'drops the rest of a chain whose failed step is forgotten'(harness) {
    await Bus.chain([harness.job('a', boom), harness.job('b'), harness.job('c')])
    await harness.drain()
    await Queue.forget((await harness.failedJobs())[0]!.id)
    assert.equal(await Queue.size(harness.queue), 0)
    await harness.drain()
    assert.deepEqual(harness.ran, ['a'])
  },
}
