// Worker processes with different tasks share one server. Some run the code of version 0.2.0 itself, from git.

import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { RateLimiter } from '@facade/cache'
import { Queue } from '@facade/queue'
import {
  checkOutSecondRelease,
  hasPostgres,
  hasRedis,
  hasSecondRelease,
  spawnScript,
  startPostgres,
  startRedis,
  waitFor,
  type Child,
} from 'test-servers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { DAILY, Limited, start } from './fixtures/deploy-app.ts'

const LONG_WAIT = { timeout: 60_000 }
const BEAT = { every: '200ms', overlap: true }
/** Its latest tick is the same throughout a test. */
const RARE = { every: '10000d', catchUp: '10000d' }

const APP = 'tests/fixtures/deploy-app.ts'
const packages = { today: join(import.meta.dirname, '..'), '0.2': '' }

beforeAll(async () => {
  if (!hasSecondRelease) return undefined
  const release = await checkOutSecondRelease()
  packages['0.2'] = join(release.directory, 'packages/queue')
  cpSync(join(packages.today, APP), join(packages['0.2'], APP))
  return () => release.stop()
})

for (const [name, isInstalled, startServer] of [
  ['Redis', hasRedis, startRedis],
  ['Postgres', hasPostgres, startPostgres],
] as const) {
  describe.skipIf(!isInstalled || !hasSecondRelease)(`a deploy on ${name}`, { timeout: 160_000 }, () => {
    let server: Awaited<ReturnType<typeof startServer>>
    beforeAll(async () => void (server = await startServer()))
    afterAll(() => server.stop())

    async function setUp() {
      const place = { url: server.url, namespace: `test_${crypto.randomUUID().slice(0, 8)}` }
      await start(place)
      const workers: Child[] = []
      /** The instants of the ticks that have run, on any worker. */
      const ran = (task: string) =>
        workers
          .flatMap(({ stdout }) => [...stdout.matchAll(new RegExp(`^ran ${task} (\\d+)\\n`, 'gm'))])
          .map(([, at]) => Number(at))
          .sort((a, b) => a - b)
      return {
        ran,
        async spawn(version: keyof typeof packages, tasks: object, ...args: string[]) {
          const worker = spawnScript(join(packages[version], 'src/cli.ts'), {
            args: ['work', '--app', join(packages[version], APP), '--concurrency', '4', ...args],
            env: { DEPLOY: JSON.stringify({ ...place, tasks }) },
          })
          onTestFinished(() => worker.stop())
          workers.push(worker)
          await worker.waitForLine('Working on', LONG_WAIT)
          return Object.assign(worker, { end: () => (worker.kill(), worker.exited) })
        },
        /** Lets the beat go on for a second, and expects each of its ticks so far to have run once. */
        async expectSteadyBeat() {
          const until = Date.now() + 1000
          await waitFor(() => ran('beat').at(-1) > until, LONG_WAIT)
          const first = ran('beat')[0]
          const all = Array.from(
            { length: Math.ceil((until - first) / 200) },
            (_, index) => first + 200 * index,
          )
          await expect.poll(() => ran('beat').filter((at) => at < until), { timeout: 20_000 }).toEqual(all)
        },
      }
    }

    test('the only worker, of 0.2, is replaced, and the ticks in between are made up for', async () => {
      const { spawn, expectSteadyBeat } = await setUp()
      const old = await spawn('0.2', { beat: BEAT })
      await old.waitForLine('ran beat', LONG_WAIT)
      await old.end()
      await sleep(500)
      await spawn('today', { beat: BEAT })
      await expectSteadyBeat()
    })

    test('workers of 0.2 and of today queue each tick once, whatever its options, and after a rollback', async () => {
      const { spawn, expectSteadyBeat } = await setUp()
      const today = await spawn('today', {
        beat: { ...BEAT, tries: 3, priority: 2, timeout: '1m', catchUp: '1h' },
      })
      await spawn('0.2', { beat: BEAT })
      await expectSteadyBeat()
      await today.end()
      await expectSteadyBeat()
    })

    test('a task that moves to another queue runs each tick once', async () => {
      const { spawn, expectSteadyBeat } = await setUp()
      const old = await spawn('today', { beat: BEAT })
      await spawn('today', { beat: { ...BEAT, queue: 'moved' } }, '--queue', 'default,moved')
      await expectSteadyBeat()
      await old.end()
      await expectSteadyBeat()
    })

    test('a task that 0.2 has run, and that is retimed, runs no older tick', async () => {
      const { spawn, ran } = await setUp()
      const old = await spawn('0.2', { report: BEAT })
      await old.waitForLine('ran report', LONG_WAIT)
      await old.end()
      await (
        await spawn('today', { report: { ...RARE, overlap: true }, added: RARE }, '--stop-when-empty')
      ).exited
      expect(ran('added')).toHaveLength(1)
      expect(ran('report')).not.toContain(ran('added')[0])
    })

    test.each([
      ['added', 'today'],
      ['removed', '0.2'],
    ] as const)('the tick of a task that is %s waits for a worker that has it', async (_, version) => {
      const { spawn, ran } = await setUp()
      const without = await spawn('today', {})
      await spawn(version, { report: RARE }, '--queue', 'elsewhere')
      await without.waitForLine(/released +report/, LONG_WAIT)
      await without.end()
      await spawn(version, { report: RARE })
      await waitFor(() => ran('report').length === 1, LONG_WAIT)
      expect(await Queue.failed()).toEqual([])
    })

    test("a new task's tick that a worker of 0.2 takes is kept as failed, and runs when it is retried", async () => {
      const { spawn, ran } = await setUp()
      const old = await spawn('0.2', {})
      await spawn('today', { report: RARE }, '--queue', 'elsewhere')
      const { id } = await waitFor(async () => (await Queue.failed())[0], LONG_WAIT)
      await old.end()
      await Queue.retry(id)
      await spawn('today', { report: RARE })
      await waitFor(() => ran('report').length === 1, LONG_WAIT)
    })

    test('0.2 and today count in one window, and each sees what the other has charged and refunded', async () => {
      const { spawn, ran } = await setUp()
      const dispatch = (count: number, bursts: boolean) =>
        Queue.bulk(Array.from({ length: count }, () => new Limited({ bursts })))
      const runAll = async (version: keyof typeof packages, total: number) => {
        const worker = await spawn(version, {})
        await waitFor(() => ran('limited').length === total, LONG_WAIT)
        await worker.end()
        expect((await RateLimiter.peek('day', DAILY)).remaining).toBe(20 - total)
      }
      await dispatch(3, false).then(() => runAll('0.2', 3))
      await dispatch(15, true).then(() => runAll('today', 18))
      await dispatch(5, false).then(() => runAll('0.2', 20))
      expect(await Queue.size()).toBe(3)
    })
  })
}
