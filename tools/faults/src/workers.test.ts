import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Queue } from '@facade/queue'
import { hasPostgres, hasRedis, spawnScript, startPostgres, startRedis, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readJournal } from './journal.ts'
import startApp, { Stubborn } from './processes/deployed-app.ts'
import { note, processFile, size } from './size.ts'

const COMMAND = new URL('../../../packages/queue/src/cli.ts', import.meta.url)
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
    const options = { url: server.url, ...settings }
    const app = await startApp(options)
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
    return { journal, startWorker, count }
  }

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
