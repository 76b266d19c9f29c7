import { AsyncLocalStorage } from 'node:async_hooks'
import { Config } from '@facade/core'
import { pushTask, registerTask } from '@facade/core/support'
import { Bus, Job, memoryConnection, Queue, type QueueConfig } from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { expect, test, vi } from 'vitest'
import { bootQueue, captureLog, withCode } from './helpers.ts'

const workOff = () => new Promise((onStop) => void Queue.work({ stopWhenEmpty: true, onStop }))

async function bootWith(
  middleware: QueueConfig['middleware'],
  handle: (context: any) => unknown,
  own?: any[],
) {
  class Ship extends Job<number> {
    static jobName = 'ship'
    static keepResult = '1m'
    handle(context: unknown) {
      return handle(context)
    }
  }
  if (own) Ship.prototype.middleware = () => own
  const app = await bootQueue({ connections: { main: memoryConnection() }, jobs: [Ship], middleware })
  return { app, Ship }
}

test.each<[string, (job: Job<number>) => Promise<unknown>]>([
  ['a worker', (job) => Queue.push(job).then(workOff)],
  ['dispatchSync', (job) => Bus.dispatchSync(job)],
  ['a fake', (job) => (Queue.fake(), Queue.push(job).then(() => Queue.runPushed()))],
  ['runJob', (job) => runJob(job)],
])("%s runs the config's middleware around the job's own", async (_, run) => {
  const seen: string[] = []
  const noting = (label: string) => async (job, context, next) => {
    seen.push(`${label} ${context.name} ${job.data}`)
    await next()
    seen.push(`after ${label}`)
  }
  const { Ship } = await bootWith([noting('a'), noting('b')], () => seen.push('handle'), [noting('own')])
  await run(new Ship(7))
  expect(seen).toEqual(['a ship 7', 'b ship 7', 'own ship 7', 'handle', 'after own', 'after b', 'after a'])
})

test("the job's result passes through it", async () => {
  const passOn = async (_job, _context, next) => {
    await next()
  }
  const { Ship } = await bootWith([passOn], () => 'shipped', [passOn])
  const { id } = await Ship.dispatch(7)
  await workOff()
  expect(await Queue.result(id)).toBe('shipped')
})

test("it runs around another package's task, and can release that", async () => {
  const seen: unknown[] = []
  const task = { name: 'facade:test', handle: vi.fn() }
  const { app } = await bootWith(
    [
      (job, { name, attempt, release }, next) => {
        seen.push([name, job.constructor.name, job.data, job instanceof Job])
        return attempt === 1 ? release() : next()
      },
    ],
    () => {},
  )
  registerTask(app, task)
  await pushTask(task, { to: 'ada' })
  await workOff()
  expect(seen).toEqual(Array(2).fill(['facade:test', 'facade:test', { to: 'ada' }, true]))
  expect(task.handle.mock.calls).toMatchObject([[{ to: 'ada' }, { attempt: 2 }]])
})

test('a test can take it away', async () => {
  const middleware = vi.fn()
  const handle = vi.fn()
  const { Ship } = await bootWith([middleware], handle)
  Config.set('queue.middleware', [])
  await runJob(new Ship(7))
  expect([middleware.mock.calls.length, handle.mock.calls.length]).toEqual([0, 1])
})

test.each([[() => {}], [[undefined]], [['sentry']]])('%j stops the start', async (middleware: any) => {
  await expect(bootQueue({ middleware })).rejects.toMatchObject({
    cause: withCode('E_CONFIG_INVALID', /config.queue.middleware must be an array of functions/),
  })
})

test.each<[string, (context: any) => unknown, RegExp[]]>([
  ['throws', () => Promise.reject(new Error('boom')), [/boom/, /boom/]],
  ['calls fail()', ({ fail }) => fail('no such order'), [/no such order/]],
  ['hangs', () => new Promise(() => {}), [/still running/, /still running/]],
  ['is released', ({ release }) => release('1h'), []],
  ['completes', () => {}, []],
])('onError, in its own async context, for a job that %s', async (_, handle, messages) => {
  captureLog()
  const storage = new AsyncLocalStorage<string>()
  const seen: unknown[] = []
  const { Ship } = await bootWith(
    [
      (_job, { onError }, next) =>
        storage.run('mine', () => {
          onError((error) => seen.push([storage.getStore(), error.message]))
          return next()
        }),
    ],
    handle,
  )
  await Ship.dispatch(7, { tries: 2, timeout: '50ms' })
  await workOff()
  expect(seen).toEqual(messages.map((message) => ['mine', expect.stringMatching(message)]))
})

test('onError is not called for a job that its stopping worker has aborted', async () => {
  captureLog()
  const listener = vi.fn()
  const handle = vi.fn(
    ({ signal }) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))),
  )
  const { Ship } = await bootWith([(_job, { onError }, next) => (onError(listener), next())], handle)
  await Ship.dispatch(7)
  const worker = await Queue.work({ grace: '1ms' })
  await vi.waitFor(() => expect(handle).toHaveBeenCalled())
  await worker.stop()
  expect([await Queue.size(), listener.mock.calls]).toEqual([1, []])
})

test('a listener that fails is logged, and the job keeps its own error', async () => {
  const log = captureLog()
  const { Ship } = await bootWith(
    [(_job, { onError }, next) => (onError(() => Promise.reject(new Error('offline'))), next())],
    () => Promise.reject(new Error('boom')),
  )
  await expect(runJob(new Ship(7))).rejects.toThrow('boom')
  await vi.waitFor(() => expect(log.mock.calls[0][1]).toContain('onError'))
})
