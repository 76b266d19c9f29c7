import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Application } from '@facade/core'
import { backendKey } from '../dispatch/app-backend.ts'
import { Queue, Schedule } from '../facade.ts'
import { boom, eventually, gate, type Cases, type Harness } from './harness.ts'

const DAY = 86_400_000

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

  async 'gives a job the instant of its tick, also after its task is removed'(harness) {
    const dueAts: unknown[] = []
    Schedule.job(
      harness.job('tick', ({ dueAt }) => dueAts.push(dueAt)),
      { ...RARE, name: harness.queue },
    )
    await Schedule.runDue()
    Schedule.remove(harness.queue)
    await harness.drain()
    assert.deepEqual(dueAts, [new Date(Date.now() - (Date.now() % (10_000 * DAY)))])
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

/** A task whose ticks a case hands to the connection itself. */
function bareTask(harness: Harness, app: Application) {
  const connection = app.make(backendKey).open(undefined)
  const task = harness.queue.replaceAll('-', '')
  // For the sync connection, which runs each tick.
  Schedule.call(task, () => {}, RARE)
  const push = (at: number, queue = harness.queue) =>
    connection.pushTick!(
      { id: `${task}-${at}`, name: task, queue, payload: '{"v":1}', delay: 0, tries: 1 },
      { task, at, keepFor: 60_000 },
    )
  return { connection, task, push }
}

export const taskRecordCases: Cases = {
  async "keeps a task's note, and its latest tick in whichever order the ticks come"(harness, app) {
    const { connection, task, push } = bareTask(harness, app)
    assert.deepEqual(await connection.readTask!(task), { lastTick: undefined, note: undefined })

    const now = Date.now()
    // The first tick is from a clock that is wrong, and gives way to the second.
    for (const at of [now + DAY, now - 9]) await push(at)
    await Promise.all([0, 1, 2, 3].map((before) => push(now - before)))
    assert.equal(await push(now - 4), 'queued')
    const note = { rule: 2 ** 48 - 1, since: now }
    await connection.noteTask!(task, { rule: 1, since: 1 })
    await connection.noteTask!(task, note)
    assert.deepEqual(await connection.readTask!(task), { lastTick: now, note })
  },

  async 'queues a tick once, although two servers have its task on different queues'(harness, app) {
    const { push } = bareTask(harness, app)
    const now = Date.now()
    const results = await Promise.all([push(now), push(now, `${harness.queue}-new`)])
    assert.deepEqual(results.sort(), ['queued', 'repeated'])
  },

  async 'does not catch up on a tick that is older than the last one, after a task is retimed'(harness) {
    const options = { name: harness.queue, overlap: true }
    Schedule.job(harness.job('old'), { ...OFTEN, ...options })
    await Schedule.runDue()
    Schedule.remove(harness.queue)
    Schedule.job(harness.job('new'), { ...RARE, ...options })
    assert.deepEqual(await Schedule.runDue(), [])
  },

  async 'makes up for the ticks that came due while no scheduler ran'(harness) {
    const instants: number[] = []
    const job = harness.job('tick', ({ dueAt }) => instants.push(dueAt!.getTime()))
    Schedule.job(job, { ...OFTEN, name: harness.queue, overlap: true })
    await (await Schedule.start()).stop()
    await sleep(350)
    await (await Schedule.start()).stop()
    await harness.drain()
    instants.sort((a, b) => a - b)
    assert.ok(instants.length >= 3)
    assert.deepEqual(
      instants,
      instants.map((_, index) => instants[0]! + 100 * index),
    )
  },
}
