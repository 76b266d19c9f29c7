// The steps of docs/from-bullmq.md, and a queue that plain BullMQ uses too.

import { setTimeout as sleep } from 'node:timers/promises'
import { Job, Queue, Schedule } from '@facade/queue'
import { FlowProducer, WaitingError, Worker } from 'bullmq'
import { hasRedis, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { captureLog, shop, withCode } from '../helpers.ts'
import { emptied, useRedis } from './helpers.ts'

describe.skipIf(!hasRedis)('plain BullMQ', () => {
  const redis = useRedis()
  const { boot, plainQueue } = redis
  const connection = () => ({ host: redis.server.host, port: redis.server.port })

  function plainWorker(queue, processor) {
    const worker = new Worker(queue, processor, { connection: connection() })
    onTestFinished(() => worker.close(true))
    return worker
  }

  describe('on a queue of its own', () => {
    test('hands over its waiting, delayed and scheduled jobs, until it has none left', async () => {
      const { Ship, jobs, ran } = shop()
      const labels = () => ran.map(([, data]) => String(data.label))
      await boot(jobs)
      const orders = plainQueue('orders')
      await orders.add('ship', { label: 'waiting' })
      await orders.add('ship', { label: 'delayed' }, { delay: 200 })
      await orders.add('invoice', { label: 'not moved' })
      await orders.upsertJobScheduler('often', { every: 200 }, { name: 'ship', data: { label: 'old tick' } })

      const stayed = []
      plainWorker('orders', async (job) => {
        if (job.name === 'ship') await Ship.dispatch(job.data)
        else stayed.push(job.data.label)
      })
      await Queue.work()
      await Ship.dispatch({ label: 'new' })
      await waitFor(() => labels().filter((label) => label === 'old tick').length >= 3)

      expect(await orders.removeJobScheduler('often')).toBe(true)
      await waitFor(async () => (await orders.getJobCountByTypes('waiting', 'delayed', 'active')) === 0)
      await emptied()
      const once = labels().filter((label) => label !== 'old tick')
      expect([once.sort(), stayed]).toEqual([['delayed', 'new', 'waiting'], ['not moved']])

      Schedule.job(new Ship({ label: 'new tick' }), { name: 'often', every: '200ms' })
      await Schedule.start()
      await waitFor(() => labels().includes('new tick'))
      expect(await orders.getJobSchedulers()).toEqual([])
    })
  })

  describe('on a shared queue', () => {
    /** The guard that the page gives a plain worker. */
    const guarded = (processor) => async (job, token) => {
      if (job.data?.v !== 1) return processor(job)
      await job.moveToWait(token)
      await sleep(100)
      throw new WaitingError()
    }

    test('finds its jobs as it left them, whatever they look like', async () => {
      const { Ship, jobs, ran } = shop()
      const log = captureLog()
      await boot(jobs)
      const queue = plainQueue()
      const values = [
        { orderId: 7 },
        { v: 1, orderId: 7 },
        { v: 2 },
        { v: 1, type: 'order', data: {} },
        'text',
        [1],
      ]
      const opts = { removeOnFail: true, attempts: 2 }
      const added = await queue.addBulk(values.map((data) => ({ name: 'Ship', data, opts })))
      await added[0].updateProgress({ page: 3 })
      await Ship.dispatch('ours')
      await using worker = await Queue.work()
      await waitFor(() => ran.length === 1)
      await worker.stop()

      const seen = {}
      plainWorker('default', async ({ id, data, progress, attemptsMade }) => {
        seen[id] = { data, progress, attemptsMade }
      })
      await emptied()
      expect(added.map(({ id }) => seen[id])).toEqual(
        values.map((data, index) => ({ data, progress: index === 0 ? { page: 3 } : 0, attemptsMade: 0 })),
      )
      expect([ran, log.mock.calls.map((call) => call.slice(0, 2))]).toEqual([
        [['Ship', 'ours']],
        [['warn', expect.stringMatching(/'default'.*from-bullmq/)]],
      ])
    })

    test.each([1, 5, 20])(
      'runs each of its jobs once, while our %i slots run each of ours',
      { timeout: 90_000 },
      async (concurrency) => {
        const { Ship, jobs, ran } = shop()
        captureLog()
        await boot(jobs)
        const theirs = []
        plainWorker(
          'default',
          guarded(async ({ data }) => theirs.push(data.number)),
        )
        await Queue.work({ concurrency })
        const flows = new FlowProducer({ connection: redis.admin })
        onTestFinished(() => flows.close())
        const flowOf = (number) => ({ name: 'Ship', queueName: 'default', data: { number } })
        await flows.add({ ...flowOf(6), children: [flowOf(5)] })
        const queue = plainQueue()
        for (let number = 0; number < 5; number++) {
          await queue.add('Ship', { number })
          await Ship.dispatch(number)
        }
        await waitFor(() => theirs.length >= 7 && ran.length >= 5, { timeout: 80_000 })
        expect(
          [theirs, ran.map(([, number]) => number)].map((numbers) => numbers.toSorted((a, b) => a - b)),
        ).toEqual([
          [0, 1, 2, 3, 4, 5, 6],
          [0, 1, 2, 3, 4],
        ])
      },
    )

    test.each([
      ['its own', { label: 'tick' }],
      ['ours', { v: 1, data: 'tick' }],
    ])('has a scheduler of jobs in the format that is %s, which goes on', async (_, data) => {
      const { Ship, jobs } = shop()
      // Each tick is due when this job ends, so the command that completes the job also fetches the tick.
      class Scheduling extends Job {
        handle = () =>
          queue.upsertJobScheduler('often', { every: 100 }, { name: 'Ship', data }).then(() => sleep(150))
      }
      const attempts = new Set()
      Ship.prototype.handle = ({ attempt }) => attempts.add(attempt)
      captureLog()
      await boot([...jobs, Scheduling])
      const queue = plainQueue()
      await Scheduling.dispatch()
      await Queue.work()
      await waitFor(async () => (await queue.getJobScheduler('often'))?.iterationCount >= 5)
      expect([[...attempts], await queue.getFailedCount()]).toEqual(['v' in data ? [1] : [], 0])
    })

    test('keeps its waiting, scheduled and failed jobs when we clear, prune, forget and retry', async () => {
      const { Ship, jobs } = shop()
      captureLog()
      await boot(jobs)
      const queue = plainQueue()
      const { id } = await queue.add('Ship', { v: 1, type: 'order', data: 'theirs' })
      const worker = plainWorker('default', () => Promise.reject(new Error('declined')))
      await waitFor(() => queue.getFailedCount())
      await worker.close()
      await redis.admin.sadd('bull#1:failed-queues', 'default')
      await queue.add('Ship', {})
      await queue.upsertJobScheduler('yearly', { pattern: '0 0 1 1 *' }, { data: { v: 1 } })
      await Ship.dispatch()

      expect([await Queue.clear('default'), await Queue.pruneFailed({ olderThan: 0 })]).toEqual([1, 0])
      await expect(Queue.forget(id)).rejects.toMatchObject(withCode('E_JOB_NOT_FOUND'))
      await expect(Queue.retry(id)).rejects.toMatchObject(withCode('E_JOB_NOT_FOUND'))
      expect([await Queue.failed(), await Queue.size()]).toMatchObject([[{ id, data: undefined }], 2])
    })

    test('keeps its jobs when we cancel one, and its failed ones after our keepFailed', async () => {
      const { Charge, jobs, names } = shop()
      captureLog()
      await boot(jobs, { keepFailed: '100ms' })
      const queue = plainQueue()
      await queue.addBulk(Array.from({ length: 105 }, () => ({ name: 'Ship', data: {} })))
      const worker = plainWorker('default', () => Promise.reject(new Error('declined')))
      await waitFor(async () => (await queue.getFailedCount()) === 105, { timeout: 20_000 })
      await worker.close()
      const { id } = await queue.add('Ship', {}, { delay: 3_600_000 })
      expect(await Queue.cancel(id)).toBe(false)

      const ours = await Charge.dispatch({ declined: true })
      await Queue.work()
      await waitFor(async () => !(await queue.getJob(ours.id)), { timeout: 20_000 })
      expect([names(), await Queue.counts()]).toMatchObject([['Charge'], { delayed: 1, failed: 105 }])
    })

    test('loses no job that passes for ours and fails, even with removeOnFail', async () => {
      captureLog()
      await boot([])
      const queue = plainQueue()
      await queue.add('Unknown', { v: 1, data: 7 }, { removeOnFail: true })
      await Queue.work()
      await emptied()
      expect(await queue.getFailed()).toMatchObject([{ data: { v: 1, data: 7 } }])
    })

    test.each([
      [undefined, 0],
      [['150ms', '1h'], 150],
    ])('retries a job of ours with the backoff %j', async (backoff, delay) => {
      const { Ship, jobs } = shop()
      await boot(jobs)
      await Ship.dispatch(7, { tries: 2, backoff })
      const starts = []
      plainWorker('default', async () => {
        if (starts.push(Date.now()) === 1) throw new Error('declined')
      })
      await waitFor(() => starts.length === 2)
      expect(starts[1] - starts[0]).toBeGreaterThanOrEqual(delay)
    })
  })
})
