import { ensureApp, ServiceProvider } from '@facade/core'
import { memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { waitFor } from 'test-servers'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { captureLog, shop } from './helpers.ts'

beforeEach(() => void vi.stubEnv('NODE_ENV', 'development'))
afterEach(() => void vi.unstubAllEnvs())

class WorkerProvider extends ServiceProvider {
  override async boot() {
    await Queue.work()
  }
}

async function load(...providers) {
  const code = shop()
  const queue = { jobs: code.jobs, connections: { memory: memoryConnection() } }
  await ensureApp({ providers: [QueueServiceProvider, ...providers], config: { queue } })
  return code
}

test("waiting jobs survive, and a provider's worker runs them with the new code", async () => {
  const log = captureLog()
  const older = await load()
  await older.Ship.dispatch(1)
  const newer = await load(WorkerProvider)
  await waitFor(() => newer.ran.length === 1)
  const newest = await load(WorkerProvider)
  await older.Ship.dispatch(2)
  await waitFor(() => newest.ran.length === 1)
  expect([older.ran, newer.ran, newest.ran]).toEqual([[], [['Ship', 1]], [['Ship', 2]]])
  expect(log).not.toHaveBeenCalled()
})

test('a worker that no provider started is stopped with a warning', async () => {
  const log = captureLog()
  await load()
  await Queue.work()
  await load()
  expect(log.mock.calls).toEqual([['warn', expect.stringContaining("a provider's boot()")]])
})
