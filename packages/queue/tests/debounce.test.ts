// What a debounce does above the drivers. The conformance suite has what each of them must do.

import { freezeTime, travel } from '@facade/core/testing'
import { Bus, defineJob, Job, memoryConnection, Queue, Schedule } from '@facade/queue'
import { expect, test } from 'vitest'
import { Heap } from '../src/drivers/memory/heap.ts'
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'

function reindexing() {
  const ran: number[] = []
  class Reindex extends Job<number> {
    static debounce = '5s'
    uniqueId() {
      return 'index'
    }
    handle() {
      ran.push(this.data)
      return this.data
    }
  }
  return { Reindex, ran }
}

const warning = (pattern: RegExp) => expect.arrayContaining(['warn', expect.stringMatching(pattern)])

test('under the fake every dispatch counts as pushed, and the last one that is not cancelled runs', async () => {
  const { Reindex, ran } = reindexing()
  Queue.fake()
  for (const version of [1, 2, 3]) await Reindex.dispatch(version)
  Queue.assertPushed(Reindex, 3)
  await Queue.runPushed()
  expect(await Queue.cancel((await Reindex.dispatch(4)).id)).toBe(true)
  await Queue.runPushed()
  expect(ran).toEqual([3])
})

test('a job from defineJob is debounced by its uniqueId', async () => {
  const ran: string[] = []
  const Save = defineJob({
    name: 'save',
    debounce: '5s',
    uniqueId: (text: string) => text[0],
    handle: (text) => ran.push(text),
  })
  Queue.fake()
  for (const text of ['a1', 'b1', 'a2']) await Save.dispatch(text)
  await Queue.runPushed()
  expect(ran).toEqual(['b1', 'a2'])
})

test.each([
  [undefined, 5000],
  [{ debounce: '' }, 5000],
  [{ debounce: '2' }, 2000],
  [{ delay: '1s' }, 5000],
  [{ delay: '1m' }, 60_000],
  [{ debounce: false }, 0],
])('with the static and the options %o, it waits %i ms', async (options, expected) => {
  const { Reindex } = reindexing()
  Queue.fake()
  await Reindex.dispatch(1, options as never)
  Queue.assertPushed(Reindex, (_, { delay }) => delay === expected)
})

test('the result of a replaced or cancelled job is an error, also for a caller who is waiting', async () => {
  const { Reindex } = reindexing()
  await bootQueue({ jobs: [Reindex], connections: { memory: memoryConnection() } })
  const resultOf = async (version: number) => {
    const { id } = await Reindex.dispatch(version, { keepResult: '1m' })
    return { id, result: Queue.result(id).catch((error) => error) }
  }
  const [replaced, cancelled] = [await resultOf(1), await resultOf(2)]
  await Queue.cancel(cancelled.id)
  for (const { result } of [replaced, cancelled])
    expect(await result).toMatchObject(withCode('E_JOB_NOT_FOUND', /cancelled.*replaced/))
})

test('dispatchSync and a scheduled tick are not debounced', async () => {
  const { Reindex, ran } = reindexing()
  freezeTime()
  await bootQueue({ jobs: [Reindex] })
  const log = captureLog()
  await Bus.dispatchSync(new Reindex(1))
  expect([ran, log.mock.calls]).toEqual([[1], []])
  Queue.fake()
  Schedule.job(new Reindex(2), { every: '1m' })
  travel(1).minutes()
  await Schedule.runDue()
  Queue.assertPushed(Reindex, (_, { delay }) => delay === 0)
})

test('the sync connection says that it ignores the window', async () => {
  const { Reindex, ran } = reindexing()
  await bootQueue({ jobs: [Reindex] })
  const log = captureLog()
  await Reindex.dispatch(1)
  expect([ran, log.mock.calls]).toEqual([[1], [warning(/ignores the debounce window of Reindex/)]])
})

test('without a uniqueId() the option is refused, and the static is ignored with a warning', async () => {
  const { Ship, jobs, names } = shop()
  await bootQueue({ jobs })
  const log = captureLog()
  await expect(Ship.dispatch(1, { debounce: '5s' })).rejects.toMatchObject(
    withCode('E_JOB_INVALID', /Ship needs a uniqueId/),
  )
  Ship.debounce = '5s'
  await Ship.dispatch(2)
  expect([names(), log.mock.calls]).toEqual([['Ship'], [warning(/'debounce' of Ship is ignored.*uniqueId/)]])
})

test('a task, a chain and a window that is no duration are refused', async () => {
  const { Reindex } = reindexing()
  Queue.fake()
  const task = { name: 'task', handle() {} }
  await expect(Queue.pushTask(task, 1, { debounce: '5s' } as never)).rejects.toThrow(/cannot be debounced/)
  await expect(Bus.chain([new Reindex(1)])).rejects.toThrow(/uniqueId/)
  for (const debounce of ['soon', true, new Date()])
    await expect(Reindex.dispatch(1, { debounce } as never)).rejects.toThrow(/duration/)
  Queue.assertNothingPushed()
})

test('a driver that has no debounce or cancel says so', async () => {
  const { Reindex } = reindexing()
  const older = (context) =>
    Object.assign(memoryConnection()(context), { supportsDebounce: undefined, cancel: undefined })
  await bootQueue({ jobs: [Reindex], connections: { older } })
  await expect(Reindex.dispatch(1)).rejects.toMatchObject(withCode('E_QUEUE_UNSUPPORTED', /debounce/))
  await expect(Queue.cancel('id')).rejects.toMatchObject(withCode('E_QUEUE_UNSUPPORTED', /Queue.cancel/))
})

test('the heap of the memory connection keeps its order whichever item is deleted', () => {
  const items = Array.from({ length: 31 }, (_, index) => (index * 12) % 31)
  for (const deleted of items) {
    const heap = new Heap<number>()
    for (const item of items) heap.add(item, item)
    expect([heap.delete(deleted), heap.delete(deleted)]).toEqual([true, false])
    const rest = items.filter((item) => item !== deleted).sort((a, b) => a - b)
    expect(rest.map(() => heap.take())).toEqual(rest)
  }
})
