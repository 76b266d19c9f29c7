import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Queue } from '@facade/queue'
import {
  hasPostgres,
  hasRedis,
  spawnScript,
  startPostgres,
  startProxy,
  startRedis,
  waitFor,
} from 'test-servers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readJournal } from './journal.ts'
import startApp, { Stubborn } from './processes/deployed-app.ts'
import { note, processFile, size } from './size.ts'

const COMMAND = new URL('../../../packages/queue/src/cli.ts', import.meta.url)
const HOUR = 3_600_000
const LONG_WAIT = { timeout: 120_000 }

const SERVERS = [
  { name: 'Redis', isInstalled: hasRedis, start: startRedis },
  { name: 'Postgres', isInstalled: hasPostgres, start: startPostgres },
]

describe.for(SERVERS)('facade-queue work on $name', ({ name, isInstalled, start }) => {
  async function setUp(settings: object) {
    const journal = join(mkdtempSync(join(tmpdir(), 'facade-workers-')), 'journal')
    onTestFinished(() => rmSync(join(journal, '..'), { recursive: true }))
    writeFileSync(journal, '')
    const server = await start()
    onTestFinished(() => server.stop())
    const proxy = await startProxy(server.port)
    onTestFinished(() => proxy.stop())
    const options = { url: server.url.replace(`:${server.port}`, `:${proxy.port}`), ...settings }
    const app = await startApp({ url: server.url })
    onTestFinished(() => app.shutdown())

    function startWorker(jobMilliseconds: number, ...flags: string[]) {
      const worker = spawnScript(COMMAND, {
        args: ['work', '--app', fileURLToPath(processFile('deployed-app')), ...flags],
        env: { CONNECTION: JSON.stringify(options), JOB_MILLISECONDS: String(jobMilliseconds) },
      })
      onTestFinished(() => worker.stop())
      return worker
    }

    const count = (event: 'starts' | 'ends', key: string) =>
      readJournal(journal).get(key)?.[event].length ?? 0
    return { journal, proxy, startWorker, count }
  }

  /** Sends SIGTERM, and adds how many seconds the process took to end. */
  async function terminate(worker: ReturnType<typeof spawnScript>) {
    const signalledAt = performance.now()
    worker.kill('SIGTERM')
    return { ...(await worker.exited), seconds: Math.round((performance.now() - signalledAt) / 100) / 10 }
  }

  const DEPLOYS = size(2, 6)

  test.skipIf(!isInstalled)(
    `a job that outlasts ${DEPLOYS} deploys has its one try, and no stall`,
    async () => {
      const { journal, startWorker, count } = await setUp({ maxStalls: 0 })
      const { id } = await Stubborn.dispatch({ key: 'long', journal })
      const exits: number[] = []
      for (let deploy = 1; deploy <= DEPLOYS; deploy++) {
        const worker = startWorker(HOUR, '--grace', '100ms')
        await waitFor(() => count('starts', 'long') === deploy, LONG_WAIT)
        const { code, stdout, seconds } = await terminate(worker)
        expect([code, stdout]).toEqual([0, expect.stringContaining(`Put the job Stubborn ${id}`)])
        expect(await Queue.counts()).toMatchObject({ running: 0, failed: 0 })
        exits.push(seconds)
      }
      const exitedAt = performance.now()
      startWorker(0)
      await waitFor(async () => (await Queue.size()) === 0, LONG_WAIT)
      expect([count('starts', 'long'), count('ends', 'long'), await Queue.failed()]).toEqual([
        DEPLOYS + 1,
        1,
        [],
      ])
      const secondsToRestart = Math.round((performance.now() - exitedAt) / 100) / 10
      note(`Deploys on ${name}`, { deploys: DEPLOYS, secondsToExit: Math.max(...exits), secondsToRestart })
    },
  )

  test.skipIf(!isInstalled)(
    'a worker whose job hangs and whose server is silent exits in time, and says so',
    async () => {
      const { journal, proxy, startWorker, count } = await setUp({ stallTimeout: size('5s', '30s') })
      await Stubborn.dispatch({ key: 'long', journal })
      const worker = startWorker(HOUR, ...size(['--shutdown-timeout', '3s'], []))
      await waitFor(() => count('starts', 'long') === 1, LONG_WAIT)
      await proxy.setMode('silent')
      const { code, stdout, seconds } = await terminate(worker)
      expect([code, stdout]).toEqual([1, expect.stringMatching(/Stubborn.*Gave up on the queue's server/s)])
      expect(stdout).not.toContain('Put the job')
      // The quick form runs beside other tests, on a machine that may be busy.
      expect(seconds).toBeLessThan(size(10, 30))
      expect(await Queue.size()).toBe(1)
      note(`A shutdown that hangs on ${name}`, { seconds })
    },
  )

  const CRASHES = [
    { healthy: 4, crashesAfter: [200], maxStalls: size(2, 3) },
    ...size([], [{ healthy: 20, crashesAfter: [0, 0, 100, 200, 400], maxStalls: 3 }]),
  ]

  test.skipIf(!isInstalled).for(CRASHES)(
    'of $crashesAfter.length jobs that crash the process and $healthy healthy ones, only the first fail',
    async ({ healthy, crashesAfter, maxStalls }) => {
      const { journal, startWorker, count } = await setUp({ stallTimeout: '500ms', maxStalls })
      const healthyKeys = Array.from({ length: healthy }, (_, index) => `healthy${index}`)
      const guilty = crashesAfter.map((after, index) => ({ key: `guilty${index}`, crashesAfter: after }))
      const jobs = [...healthyKeys.map((key) => ({ key })), ...guilty]
      await Queue.bulk(jobs.map((job) => new Stubborn({ ...job, journal })))

      let crashes = 0
      for (; ; crashes++) {
        expect(crashes, 'the crashes must end').toBeLessThanOrEqual(guilty.length * (maxStalls + 1))
        let hasExited = false
        const worker = startWorker(600, '--concurrency', String(jobs.length))
        void worker.exited.then(() => (hasExited = true))
        await waitFor(async () => hasExited || (await Queue.size()) === 0, LONG_WAIT)
        if (!hasExited) break
      }

      const failed = await Queue.failed()
      expect(failed.map(({ data }) => (data as { key: string }).key).sort()).toEqual(
        guilty.map(({ key }) => key),
      )
      for (const { error } of failed) expect(error.message).toContain('stalled too often')
      expect(healthyKeys.filter((key) => count('ends', key) === 0)).toEqual([])
      expect(count('starts', 'healthy0'), 'a crash must have hit a healthy job').toBeGreaterThan(1)
      note(`Crashing jobs on ${name}`, { healthy, guilty: guilty.length, crashes, failed: failed.length })
    },
  )
})
