import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Queue, Schedule } from '../facade.ts'
import { boom, eventually, gate, type Cases } from './harness.ts'

/** A schedule so rare that its latest tick stays the same throughout a case. */
const RARE = { every: '10000d', catchUp: '10000d' }
const OFTEN = { every: '100ms' }

async function nextTick(): Promise<string[]> {
  await sleep(110)
  return Schedule.runDue()
}

export const scheduleCases: Cases = {
  async 'queues a tick once, however often and whenever it is handed in'(harness) {
    Schedule.job(harness.job('tick'), { ...RARE, name: harness.queue, overlap: true })
    await Promise.all([Schedule.runDue(), Schedule.runDue(), Schedule.runDue()])
    await harness.drain()
    assert.deepEqual(await Schedule.runDue(), [])
    await harness.drain()
    assert.deepEqual(harness.ran, ['tick'])
  },

  async 'calls a scheduled function, whatever its name'(harness) {
    const name = `a:b {c} "é" ${harness.queue}`
    const ids: string[] = []
    Schedule.call(name, ({ id }) => ids.push(id), { ...OFTEN, queue: harness.queue, overlap: true })
    assert.deepEqual([await nextTick(), await nextTick()], [[name], [name]])
    await harness.drain()
    assert.equal(new Set(ids).size, 2)
  },

  async 'goes on with a task whose run has failed'(harness) {
    Schedule.job(harness.job('tick', boom), { ...OFTEN, name: harness.queue })
    for (let run = 0; run < 2; run++) {
      await harness.failing(nextTick(), /boom/)
      await harness.drain()
    }
    assert.deepEqual(harness.ran, ['tick', 'tick'])
  },
}

export const queuedScheduleCases: Cases = {
  async 'skips a tick while the last run waits or runs'(harness) {
    const { passed, open } = gate()
    const name = harness.queue
    Schedule.job(
      harness.job('tick', () => passed),
      { ...OFTEN, name },
    )
    assert.deepEqual([await nextTick(), await nextTick()], [[name], []])
    await harness.work()
    await eventually(() => harness.ran.length === 1)
    assert.deepEqual(await nextTick(), [])
    open()
    await eventually(async () => (await Queue.size(harness.queue)) === 0)
    assert.deepEqual(await nextTick(), [name])
  },

  async 'follows the uniqueId() of a scheduled job, and keeps a skipped tick skipped'(harness) {
    const job = harness.job('job', undefined, { unique: 'one' })
    Schedule.job(job, { ...RARE, name: harness.queue, overlap: true })
    await Queue.push(job)
    assert.deepEqual(await Schedule.runDue(), [])
    await harness.drain()
    assert.deepEqual(await Schedule.runDue(), [])
    assert.deepEqual(harness.ran, ['job'])
  },
}
