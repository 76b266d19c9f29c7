import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Bus, Queue } from '../facade.ts'
import { boom, type Cases } from './rig.ts'

export const chainCases: Cases = {
  async 'starts each step of a chain when the one before has ended'(rig) {
    const slow = rig.job('a', () => sleep(30).then(() => rig.ran.push('a done')))
    await Bus.chain([slow, rig.job('b'), rig.job('c')], { onFailure: rig.job('onFailure') })
    await rig.drain({ concurrency: 5 })
    assert.deepEqual(rig.ran, ['a', 'a done', 'b', 'c'])
  },

  async 'stops a chain at a failure, and queues its callback'(rig) {
    const steps = [rig.job('a'), rig.job('b', boom), rig.job('c')]
    await rig.failing(Bus.chain(steps, { onFailure: rig.job('onFailure') }), /boom/)
    await rig.drain()
    assert.deepEqual(rig.ran, ['a', 'b', 'onFailure'])
    assert.deepEqual(
      rig.failures.map(([label]) => label),
      ['b'],
    )
  },

  async 'runs chains of no step, one step and many'(rig) {
    const labels = Array.from({ length: 300 }, (_, index) => String(index))
    await Bus.chain([])
    await Bus.chain([rig.job('only')])
    await rig.drain()
    await Bus.chain(labels.map((label) => rig.job(label)))
    await rig.drain({ concurrency: 5 })
    assert.deepEqual(rig.ran, ['only', ...labels])
  },
}

export const queuedChainCases: Cases = {
  async 'keeps the order of a chain through a delay and a release'(rig) {
    const start = Date.now()
    let waited = 0
    const first = rig.job('a', ({ attempt, release }) => {
      waited ||= Date.now() - start
      if (attempt === 1) release('20ms')
    })
    await Bus.chain([first, rig.job('b')], { delay: '50ms' })
    assert.equal(await Queue.size(rig.queue), 1)
    await rig.drain({ concurrency: 5 })
    assert.deepEqual(rig.ran, ['a', 'a', 'b'])
    assert.ok(waited >= 50)
  },

  async 'goes on with a chain whose failed step is retried, and queues its callback only once'(rig) {
    let failures = 0
    const flaky = rig.job('a', () => ++failures <= 2 && boom())
    await Bus.chain([flaky, rig.job('b')], { onFailure: rig.job('onFailure') })
    for (const _ of [1, 2]) {
      await rig.drain()
      await Queue.retry((await rig.failedJobs())[0]!.id)
    }
    await rig.drain()
    assert.deepEqual(rig.ran, ['a', 'onFailure', 'a', 'a', 'b'])
  },

  async 'drops the rest of a chain whose failed step is forgotten'(rig) {
    await Bus.chain([rig.job('a', boom), rig.job('b'), rig.job('c')])
    await rig.drain()
    await Queue.forget((await rig.failedJobs())[0]!.id)
    assert.equal(await Queue.size(rig.queue), 0)
    await rig.drain()
    assert.deepEqual(rig.ran, ['a'])
  },
}
