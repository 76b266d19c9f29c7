// The worker and the schedule load at their first use, so each test gets a new copy of the package.
import { createApp } from '@facade/core'
import { preventStrayCalls } from '@facade/core/testing'
import { bullmqConnection } from '@facade/queue/bullmq'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'

let memoryConnection, Queue, QueueServiceProvider, Schedule
beforeEach(async () => {
  vi.resetModules()
  ;({ memoryConnection, Queue, QueueServiceProvider, Schedule } = await import('@facade/queue'))
})

async function start(connection) {
  const app = await createApp({
    providers: [QueueServiceProvider],
    config: { queue: { connections: { connection } } },
  })
  onTestFinished(() => app.shutdown())
  return app
}

test('a shutdown stops a worker and a scheduler whose code is still loading', async () => {
  const events = []
  const connection = (context) =>
    Object.assign(memoryConnection()(context), {
      async consume() {
        events.push('consuming')
        return { pause() {}, close: async () => void events.push('stopped') }
      },
      close: () => void events.push('closed'),
    })
  const app = await start(connection)
  vi.useFakeTimers()
  Schedule.call('tidy', () => {}, { every: '1h' })

  const starts = [Queue.work(), Schedule.start()]
  await app.shutdown()
  await Promise.all(starts)
  expect(events).toEqual(['consuming', 'stopped', 'closed'])
  expect(vi.getTimerCount()).toBe(0)
  vi.useRealTimers()
})

test('a worker has the options as they were at the call', async () => {
  const connection = memoryConnection()({ name: 'connection' })
  const consume = vi.spyOn(connection, 'consume')
  await start(() => connection)

  const options = { queues: ['mail'] }
  const first = Queue.work(options)
  options.queues = ['reports']
  await Promise.all([first, Queue.work(options)])
  expect(consume.mock.calls.map(([{ queues }]) => queues)).toEqual([['mail'], ['reports']])
})

test('a scheduler stops at the call of stop()', async () => {
  await start(memoryConnection())
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  Schedule.call('tidy', () => {}, { every: '1m', overlap: true })
  const scheduler = await Schedule.start()
  await vi.advanceTimersByTimeAsync(60_000)
  const size = await Queue.size()

  const stopping = scheduler.stop()
  vi.advanceTimersByTime(60_000)
  await stopping
  expect(size).toBeGreaterThan(0)
  expect(await Queue.size()).toBe(size)
})

test('a stray call is stopped, even if stray calls are allowed while the driver loads', async () => {
  await start(bullmqConnection({ url: 'redis://127.0.0.1:1' }))
  preventStrayCalls()
  const call = Queue.size()
  preventStrayCalls(false)
  await expect(call).rejects.toMatchObject({ code: 'E_STRAY_CALL' })
})
