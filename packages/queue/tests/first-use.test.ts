// The worker and the schedule load at their first use in a process, so this file has one test.
import { createApp } from '@facade/core'
import { memoryConnection, Queue, QueueServiceProvider, Schedule } from '@facade/queue'
import { expect, test, vi } from 'vitest'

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
  const app = await createApp({
    providers: [QueueServiceProvider],
    config: { queue: { connections: { connection } } },
  })
  vi.useFakeTimers()
  Schedule.call('tidy', () => {}, { every: '1h' })

  const starts = [Queue.work(), Schedule.start()]
  await app.shutdown()
  await Promise.all(starts)
  expect(events).toEqual(['consuming', 'stopped', 'closed'])
  expect(vi.getTimerCount()).toBe(0)
  vi.useRealTimers()
})
