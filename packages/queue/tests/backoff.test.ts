import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Job, memoryConnection, Queue, type JobMessage, type PushOptions } from '@facade/queue'
import {
  checkOutSecondRelease,
  hasPostgres,
  hasRedis,
  hasSecondRelease,
  spawnScript,
  startPostgres,
  startRedis,
  waitFor,
} from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'
import start, { Step } from './fixtures/app.ts'
import { bootQueue, captureLog, withCode } from './helpers.ts'

class Sync extends Job {
  static backoff = { exponential: '1s', max: '10s', jitter: false }
  handle() {}
}

/** Gives a function that dispatches a job, and gives the waits that were stored with it, in milliseconds. */
async function bootForWaits() {
  let stored: readonly JobMessage[] = []
  const main = (context) =>
    Object.assign(memoryConnection()(context), {
      push: async (messages: JobMessage[]) => (stored = messages).map(({ id }) => id),
    })
  await bootQueue({ connections: { main }, jobs: [Sync] })
  return async (backoff?: unknown): Promise<number[]> => {
    await Sync.dispatch(undefined, { backoff } as PushOptions)
    return JSON.parse(stored[0].payload).backoff
  }
}

test.each([
  [undefined, [1000, 2000, 4000, 8000, 10_000]],
  [{ exponential: 1, max: 4, jitter: false }, [1000, 2000, 4000]],
  [{ exponential: '1m', max: '1m', jitter: false }, [60_000]],
  [{ exponential: '0.5', max: '2', jitter: 'false' }, [500, 1000, 2000]],
  [{ exponential: '100d', max: '', jitter: false }, [100, 200, 365].map((days) => days * 86_400_000)],
])('the waits of %j double up to the cap', async (backoff, waits) => {
  const waitsOf = await bootForWaits()
  expect(await waitsOf(backoff)).toEqual(waits)
})

test('jitter gives each job its own waits, of half to all of the full ones', async () => {
  const waitsOf = await bootForWaits()
  const jobs: number[][] = []
  for (let count = 0; count < 100; count++) jobs.push(await waitsOf({ exponential: '1m', max: '3m' }))
  for (const [index, full] of [60_000, 120_000, 180_000].entries()) {
    const waits = jobs.map((job) => job[index])
    expect(Math.min(...waits)).toBeGreaterThanOrEqual(full / 2)
    expect(Math.max(...waits)).toBeLessThanOrEqual(full)
    expect(new Set(waits).size).toBeGreaterThan(50)
  }
})

test.each([
  [{ exponential: 0 }, 'E_ARGUMENT_INVALID', /above 0/],
  [{ exponential: '-1s' }, 'E_ARGUMENT_INVALID', /above 0/],
  [{ exponential: '10s', max: 5 }, 'E_ARGUMENT_INVALID', /max.*shorter/],
  [{ exponential: true }, 'E_DURATION_INVALID', /true is not a duration/],
  [{ exponential: '1s', max: 'soon' }, 'E_DURATION_INVALID', /soon/],
  [{ exponential: '1s', max: '40000d' }, 'E_ARGUMENT_INVALID', /100 years/],
  [{ type: 'exponential', delay: 1000 }, 'E_ARGUMENT_INVALID', /exponential: '1s'/],
])('%j is refused', async (backoff: any, code, message) => {
  Queue.fake()
  await expect(Sync.dispatch(undefined, { backoff: { ...backoff, jitter: false } })).rejects.toMatchObject(
    withCode(code, message),
  )
})

test('a misspelt setting, and a backoff that is not static, get a warning', async () => {
  class Misplaced extends Job {
    backoff = { exponential: '1s' }
    handle() {}
  }
  const log = captureLog()
  Queue.fake()
  await Misplaced.dispatch(undefined, { backoff: { exponential: '1s', jiter: false } as any })
  expect(log.mock.calls.map(([, message]) => message)).toEqual([
    expect.stringContaining('Write static backoff'),
    expect.stringContaining("Did you mean 'jitter'?"),
  ])
})

for (const [name, isInstalled, startServer] of [
  ['Redis', hasRedis, startRedis],
  ['Postgres', hasPostgres, startPostgres],
] as const) {
  test.skipIf(!isInstalled || !hasSecondRelease)(
    `a worker of version 0.2.0 backs off exponentially on ${name}`,
    { timeout: 120_000 },
    async () => {
      const [server, release] = await Promise.all([startServer(), checkOutSecondRelease()])
      for (const running of [server, release]) onTestFinished(() => running.stop())
      const app = join(release.directory, 'packages/queue/tests/fixtures/app.ts')
      cpSync(join(import.meta.dirname, 'fixtures/app.ts'), app)
      const connection = { url: server.url }
      const env = { JOURNAL: join(release.directory, 'journal'), CONNECTION: JSON.stringify(connection) }
      writeFileSync(env.JOURNAL, '')
      const ours = await start(connection)
      const worker = spawnScript(join(release.directory, 'packages/queue/src/cli.ts'), {
        args: ['work', '--app', app],
        env,
      })
      onTestFinished(() => worker.stop())
      await worker.waitForLine('Working on', { timeout: 60_000 })

      const startedAt = Date.now()
      const backoff = { exponential: '200ms', max: '800ms', jitter: false } as const
      await Step.dispatch({ label: 'a', throws: 'boom', throwsTimes: 4 }, { tries: 5, backoff })
      await waitFor(async () => (await Queue.size()) === 0, { timeout: 60_000 })
      expect(Date.now() - startedAt).toBeGreaterThanOrEqual(200 + 400 + 800 + 800)
      expect([readFileSync(env.JOURNAL, 'utf8'), await Queue.failed()]).toEqual(['a\n'.repeat(5), []])
      await ours.shutdown()
    },
  )
}
