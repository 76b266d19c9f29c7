import { AsyncLocalStorage } from 'node:async_hooks'
import { travel } from '@facade/core/testing'
import { Bus, Job, memoryConnection, Queue, syncConnection } from '@facade/queue'
import { queueConformance } from '@facade/queue/conformance'
import fc from 'fast-check'
import { waitFor } from 'test-servers'
import { describe, expect, test, vi } from 'vitest'
import { Heap } from '../src/drivers/memory/heap.ts'
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'

describe('sync', () => {
  for (const { name, run } of queueConformance(syncConnection(), {
    sync: true,
    extendedBatches: true,
    schedules: true,
    taskRecords: true,
    operations: true,
    steps: true,
    results: true,
    cancel: true,
    debounce: true,
  }))
    test(name, run)

  test('is the default, ignores delays and tries, and keeps no failures', async () => {
    const { Charge, jobs, names } = shop()
    await bootQueue({ jobs })
    await expect(Queue.later('1h', new Charge({ declined: true }), { tries: 3 })).rejects.toThrow('declined')
    expect(names()).toEqual(['Charge'])
    expect([await Queue.size(), await Queue.failed()]).toEqual([0, []])
  })

  test('refuses to start a worker, and names a connection that can', async () => {
    await bootQueue()
    await expect(Queue.work()).rejects.toMatchObject(withCode('E_QUEUE_UNSUPPORTED', /memoryConnection/))
  })

  test('fails a job that releases itself, instead of dropping it', async () => {
    const failed = vi.fn()
    class Releasing extends Job {
      handle = ({ release }) => release('1m')
      failed = failed
    }
    await bootQueue({ jobs: [Releasing] })
    await expect(Releasing.dispatch()).rejects.toMatchObject(withCode('E_QUEUE_UNSUPPORTED', /release\(\)/))
    expect(failed).toHaveBeenCalledOnce()
  })

  test("rejects with the job's error, and logs that of the callback", async () => {
    const { Charge, jobs } = shop()
    class Broken extends Job {
      handle = () => Promise.reject(new Error('callback'))
    }
    const log = captureLog()
    await bootQueue({ jobs: [...jobs, Broken] })
    await expect(Bus.chain([new Charge({ declined: true })], { onFailure: new Broken() })).rejects.toThrow(
      'declined',
    )
    expect(log.mock.calls[0][2].error.message).toBe('callback')
  })
})

describe('memory', () => {
  for (const { name, run } of queueConformance(memoryConnection(), {
    priorities: true,
    extendedBatches: true,
    schedules: true,
    taskRecords: true,
    operations: true,
    steps: true,
    results: true,
    cancel: true,
    debounce: true,
  }))
    test(name, run)

  const boot = (jobs) => bootQueue({ jobs, connections: { memory: memoryConnection() } })

  test('follows time travel', async () => {
    const { Ship, jobs, ran } = shop()
    await boot(jobs)
    await Queue.work()
    await Queue.later('2h', new Ship(2))
    await Queue.later('1h', new Ship(1))
    travel(61).minutes()
    await waitFor(async () => (await Queue.size()) === 1)
    expect(ran).toEqual([['Ship', 1]])
  })

  test("runs a job after its push has returned, outside the pusher's async context", async () => {
    const request = new AsyncLocalStorage()
    const seen = []
    class ReadContext extends Job {
      handle = () => seen.push(request.getStore())
    }
    await boot([ReadContext])
    await Queue.work()
    await new Promise(setImmediate)
    await request.run('a request', () => ReadContext.dispatch())
    expect(seen).toEqual([])
    await waitFor(() => seen.length)
    expect(seen).toEqual([undefined])
  })

  test('takes a chain of 50,000 steps, and no more', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    const steps = Array.from({ length: 50_000 }, () => new Ship())
    await Bus.chain(steps)
    await expect(Bus.chain([...steps, new Ship()])).rejects.toMatchObject(
      withCode('E_JOB_TOO_LARGE', /50000 jobs/),
    )
    expect(await Queue.size()).toBe(1)
  })

  test('keeps the records of the latest 1,000 finished batches, and of all unfinished ones', async () => {
    const { Ship, jobs } = shop()
    await boot(jobs)
    const batches = [await Bus.batch([new Ship()])]
    for (let count = 0; count < 1001; count++) batches.push(await Bus.batch([]))
    const kept = await Promise.all(batches.slice(0, 3).map((batch) => batch.fresh()))
    expect(kept.map(Boolean)).toEqual([true, false, true])
  })

  test('its heap sorts by rank, and then by arrival', () => {
    const operations = fc.array(fc.option(fc.nat(5), { freq: 3 }), { maxLength: 200, size: 'max' })
    const check = (ranks) => {
      const heap = new Heap()
      const model = []
      for (const [item, rank] of ranks.entries()) {
        if (rank === null) expect(heap.take()).toBe(model.sort((a, b) => a.rank - b.rank).shift()?.item)
        else {
          heap.add(item, rank)
          model.push({ item, rank })
        }
      }
    }
    fc.assert(fc.property(operations, check), { seed: 1 })
  })
})
