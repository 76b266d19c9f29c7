import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Bus, Queue } from '../facade.ts'
import { boom, type Cases } from './harness.ts'

export const priorityCases: Cases = {
  async 'starts jobs without a priority first, then the lowest number, and those of one number in order'(
    harness,
  ) {
    await Queue.push(harness.job('last'), { priority: 2 ** 21 - 1 })
    await Queue.bulk([harness.job('2a'), harness.job('2b')], { priority: 2 })
    await Queue.push(harness.job('1'), { priority: 1 })
    await Queue.push(harness.job('none'))
    assert.equal(await Queue.size(harness.queue), 5)
    await harness.drain()
    assert.deepEqual(harness.ran, ['none', '1', '2a', '2b', 'last'])
  },

  async 'keeps a priority through a delay and a retry'(harness) {
    let attempts = 0
    await Queue.push(harness.job('3'), { priority: 3 })
    await Queue.push(
      harness.job('2', () => ++attempts === 1 && boom()),
      { priority: 2, delay: '1ms', tries: 2 },
    )
    await Queue.push(harness.job('1'), { priority: 1 })
    await sleep(20)
    await harness.drain()
    assert.deepEqual(harness.ran, ['1', '2', '2', '3'])
  },

  async 'gives the priority of a chain or a batch to its jobs and callbacks'(harness) {
    await Queue.push(harness.job('3'), { priority: 3 })
    await Bus.batch([harness.job('member')], { priority: 2, onFinish: harness.job('onFinish') })
    await Bus.chain([harness.job('a'), harness.job('b')], { priority: 1 })
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'b', 'member', 'onFinish', '3'])
  },
}
