import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Bus, Queue } from '@facade/queue'
import {
  freePort,
  hasPostgres,
  hasRedis,
  runScript,
  spawnScript,
  startPostgres,
  startProxy,
  startRedis,
  waitFor,
} from 'test-servers'
import { afterAll, beforeAll, describe, expect, test, type TestContext } from 'vitest'
import start, { Step } from './fixtures/app.ts'

const CLI = new URL('../src/cli.ts', import.meta.url)
const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))
const APP = ['--app', fixture('app.ts')]

describe('the command', () => {
  test('exits with 1 if Redis is down, and shows no password', async () => {
    const env = { CONNECTION: JSON.stringify({ url: `redis://:hunter2@127.0.0.1:${await freePort()}` }) }
    const { code, stderr } = await runScript(CLI, { args: ['work', ...APP], env })
    expect({ code, stderr }).toEqual({
      code: 1,
      stderr: expect.stringMatching(/^facade-queue: .*E_QUEUE_UNAVAILABLE\)\n$/),
    })
    expect(stderr).not.toContain('hunter2')
  })
})

const DATABASES = [
  hasRedis && { name: 'Redis', startServer: startRedis, namespace: 'prefix' },
  // The other projects run older versions of BullMQ.
  hasPostgres &&
    !process.env.FACADE_ALIASES && { name: 'Postgres', startServer: startPostgres, namespace: 'schema' },
].filter(Boolean)

describe.concurrent.each(DATABASES)(
  'worker processes on $name',
  { timeout: 160_000 },
  ({ startServer, namespace }) => {
    let server: Awaited<ReturnType<typeof startRedis>>
    beforeAll(async () => void (server = await startServer()))
    afterAll(() => server.stop())

    async function setUp({ onTestFinished }: TestContext, forWorkers = {}) {
      const directory = mkdtempSync(join(tmpdir(), 'facade-queue-'))
      onTestFinished(() => rmSync(directory, { recursive: true }))
      const options = { url: server.url, [namespace]: `test_${crypto.randomUUID().slice(0, 8)}` }
      const env = {
        JOURNAL: join(directory, 'journal'),
        CONNECTION: JSON.stringify({ ...options, ...forWorkers }),
      }
      writeFileSync(env.JOURNAL, '')
      await start(options)
      const spawnWorker = (...args: string[]) => {
        const child = spawnScript(CLI, { args: ['work', ...APP, ...args], env })
        onTestFinished(() => child.stop())
        return child
      }
      return {
        spawnWorker,
        run: (...args: string[]) => runScript(CLI, { args: [...args, ...APP], env }),
        journal: () => readFileSync(env.JOURNAL, 'utf8').split('\n').slice(0, -1),
        /** Starts a worker for each one that the jobs kill, and a last one that empties the queue. */
        async outlive(deaths: number, ...args: string[]) {
          for (let death = 0; death < deaths; death++)
            expect((await spawnWorker(...args).exited).signal).toBe('SIGKILL')
          const last = spawnWorker(...args)
          await waitFor(async () => (await Queue.size()) === 0, { timeout: 60_000 })
          return last
        },
      }
    }

    // The commands and signals are the same on any database.
    if (namespace === 'prefix') {
      test('work prints a line for each job, and SIGTERM lets the running one finish', async (context) => {
        const { spawnWorker, journal } = await setUp(context)
        const { id } = await Step.dispatch({ label: 'a', throws: 'two\nlines\x1b[2J' })
        await Step.dispatch({ label: 'b', sleeps: 500 })
        await Step.dispatch({ label: 'never' }, { delay: '1h' })
        const worker = spawnWorker('--queue', 'urgent,default')
        await waitFor(() => journal().includes('b'), { timeout: 60_000 })
        worker.kill('SIGTERM')
        const { code, stdout } = await worker.exited
        expect(code).toBe(0)
        expect(journal()).toEqual(['a', 'a failed', 'b', 'b done'])
        expect(
          stdout
            .trimEnd()
            .split('\n')
            .filter((line) => !line.startsWith('Got SIGTERM')),
        ).toEqual([
          expect.stringMatching(/^Working on urgent, default of the connection '\w+', 1 at a time\.$/),
          expect.stringMatching(
            `^\\S+Z  failed     Step  ${id}  queue=default  attempt=1  \\d+ms  two lines \\[2J$`,
          ),
          expect.stringMatching(/Z {2}completed {2}Step /),
        ])
        expect(await Queue.size()).toBe(1)
      })

      test('a job that outlasts the grace goes back, and a second signal does not wait', async (context) => {
        const { spawnWorker, journal } = await setUp(context)
        await Step.dispatch({ label: 'a', sleeps: 600_000 })
        const hurried = spawnWorker('--grace', '10ms')
        await waitFor(() => journal().length === 1, { timeout: 60_000 })
        hurried.kill('SIGINT')
        expect(await hurried.exited).toMatchObject({ code: 0, stdout: expect.stringContaining('released') })

        const patient = spawnWorker('--grace', '600')
        await waitFor(() => journal().length === 2, { timeout: 60_000 })
        patient.kill('SIGTERM')
        await patient.waitForLine('Got SIGTERM')
        const insisting = setInterval(() => patient.kill('SIGTERM'), 100)
        const { code } = await patient.exited.finally(() => clearInterval(insisting))
        expect(code).toBe(143)
      })

      test('a signal that comes twice, as when npm passes on a Ctrl-C, lets the running job finish', async (context) => {
        const { spawnWorker, journal } = await setUp(context)
        await Step.dispatch({ label: 'a', interrupts: true, sleeps: 200 })
        expect((await spawnWorker().exited).code).toBe(0)
        expect(journal()).toEqual(['a', 'a done'])
      })

      test('pause, status, resume, work with limits, prune and clear', async (context) => {
        const { run, journal } = await setUp(context)
        const output = async (...args: string[]) => {
          const { code, stdout } = await run(...args)
          expect(code).toBe(0)
          return stdout
        }
        await Queue.bulk([new Step({ label: 'a' }), new Step({ label: 'b', throws: 'boom' })])
        await Step.dispatch({ label: 'never' }, { delay: '1h' })
        expect(await output('pause')).toBe('Paused default.\n')
        expect(JSON.parse(await output('status', '--json', '--queue', 'default,other'))).toEqual([
          { queue: 'default', ready: 2, delayed: 1, running: 0, failed: 0, paused: true },
          { queue: 'other', ready: 0, delayed: 0, running: 0, failed: 0, paused: false },
        ])
        expect(await output('resume')).toBe('Resumed default.\n')
        expect([await output('work', '--max-jobs', '1'), journal()]).toEqual([
          expect.stringContaining('reached --max-jobs'),
          ['a'],
        ])
        expect(await output('work', '--stop-when-empty')).toContain('no job is ready')
        expect(await output('prune', '--older-than', '0')).toBe('Forgot 1 failed job.\n')
        expect(await output('clear', '--queue', 'default')).toBe('Removed 1 job from default.\n')
      })

      test('failed, retry and forget', async (context) => {
        const { run, spawnWorker } = await setUp(context)
        const [a, b, c] = await Queue.bulk(
          ['a', 'b', 'c'].map((label) => new Step({ label, throws: 'boom' })),
        )
        const worker = spawnWorker()
        await waitFor(async () => (await Queue.size()) === 0, { timeout: 60_000 })
        await worker.stop()

        const listed = await run('failed', '--limit', '2')
        expect(listed).toMatchObject({ code: 0, stderr: expect.stringContaining('Raise --limit') })
        expect(listed.stdout).toMatch(
          /^([\da-f-]{36} {2}\S+Z {2}Step {2}queue=default {2}attempts=1 {2}boom\n){2}$/,
        )
        expect(await run('forget', 'unknown', a.id)).toMatchObject({
          code: 1,
          stdout: `Forgot  ${a.id}\n`,
          stderr: expect.stringContaining("no failed job 'unknown'"),
        })
        const retried = await run('retry', '--all')
        expect(retried.stdout.trimEnd().split('\n').sort()).toEqual(
          [`Retried  ${b.id}`, `Retried  ${c.id}`].sort(),
        )
        expect([retried.code, await Queue.size(), await Queue.failed()]).toEqual([0, 2, []])
      })
    }

    test.each(['refuse', 'silent'] as const)(
      'the process ends by itself after a shutdown, with the server in mode %s',
      async (mode) => {
        await using proxy = await startProxy(server.port)
        const url = server.url.replace(`:${server.port}`, `:${proxy.port}`)
        const env = {
          CONNECTION: JSON.stringify({ url, timeout: '2s', [namespace]: mode }),
        }
        await using child = spawnScript(fixture('shutdown.ts'), { env })
        await child.waitForLine('working', { timeout: 60_000 })
        await proxy.setMode(mode)
        child.stdin.end()
        expect(await child.exited).toMatchObject({
          code: 0,
          stdout: 'working\nE_QUEUE_UNAVAILABLE\nclosed\n',
        })
      },
    )

    const quickStalls = { stallTimeout: '400ms' }

    test('a chain and a batch go on after their worker is killed', async (context) => {
      const { outlive, journal } = await setUp(context, quickStalls)
      await Bus.chain([
        new Step({ label: '1' }),
        new Step({ label: '2', kills: 1 }),
        new Step({ label: '3' }),
      ])
      const batch = await Bus.batch([new Step({ label: 'a', kills: 1 }), new Step({ label: 'b' })], {
        onSuccess: new Step({ label: 'onSuccess' }),
      })
      await outlive(2)
      expect(journal().filter((line) => /\d/.test(line))).toEqual(['1', '2', '2', '3'])
      expect(
        journal()
          .filter((line) => /\D/.test(line))
          .sort(),
      ).toEqual(['a', 'a', 'b', 'onSuccess'])
      expect(await batch.fresh()).toMatchObject({ succeeded: 2, finished: true })
    })

    const adding = (how: object) =>
      Bus.batch([new Step({ label: 'a', adds: ['x', 'y'], ...how })], {
        allowFailures: true,
        onFinish: new Step({ label: 'onFinish' }),
      })

    test.for([{ killsInAdd: 'before queueing' }, { killsInAdd: 'after queueing' }, { kills: 1 }])(
      'the jobs that a killed worker was adding to a batch run once: %o',
      async (how, context) => {
        const { outlive, journal } = await setUp(context, quickStalls)
        const batch = await adding(how)
        await outlive(1)
        expect([journal().sort(), journal().at(-1)]).toEqual([['a', 'a', 'onFinish', 'x', 'y'], 'onFinish'])
        expect(await batch.fresh()).toMatchObject({ total: 3, succeeded: 3, finished: true })
      },
    )

    test('they also run if the job that was adding them never runs again', async (context) => {
      const { outlive, journal } = await setUp(context, { ...quickStalls, maxStalls: 0 })
      const batch = await adding({ killsInAdd: 'before queueing' })
      await outlive(1)
      expect(journal()).toEqual(['a', 'a failed by stalling', 'x', 'y', 'onFinish'])
      expect(await batch.fresh()).toMatchObject({
        total: 3,
        succeeded: 2,
        finished: true,
        firstError: { message: expect.stringContaining('stalled too often') },
      })
    })

    test('they are skipped with that job, if the batch is cancelled meanwhile', async (context) => {
      const { spawnWorker, outlive, journal } = await setUp(context, quickStalls)
      const batch = await adding({ killsInAdd: 'before queueing' })
      await spawnWorker().exited
      await batch.cancel()
      await outlive(0)
      expect(journal()).toEqual(['a', 'onFinish'])
      expect(await batch.fresh()).toMatchObject({ total: 3, skipped: 3, finished: true })
    })

    test('a job that stalls for good gets its failed(), and fails its batch', async (context) => {
      const { outlive, journal } = await setUp(context, { ...quickStalls, maxStalls: 1 })
      const batch = await Bus.batch([new Step({ label: 'a', kills: 3 })], {
        onFailure: new Step({ label: 'onFailure' }),
      })
      await outlive(2)
      expect(journal()).toEqual(['a', 'a', 'a failed by stalling', 'onFailure'])
      expect(await batch.fresh()).toMatchObject({ failed: 1, finished: true })
      expect(await Queue.failed()).toMatchObject([
        { error: { message: expect.stringContaining('stalled too often') } },
      ])
    })

    test('a job that kills its worker does not fail the jobs beside it', async (context) => {
      const { outlive, journal } = await setUp(context, { stallTimeout: '1s', maxStalls: 1 })
      const healthy = ['a', 'b'].map((label) => new Step({ label, sleeps: 500 }))
      await Queue.bulk([...healthy, new Step({ label: 'guilty', kills: 9 })])
      await outlive(2, '--concurrency', '3')
      expect(journal()).toEqual(expect.arrayContaining(['a done', 'b done']))
      expect(await Queue.failed()).toMatchObject([{ data: { label: 'guilty' } }])
    })

    test('a job that stalled for good has all its stalls again when it is retried', async (context) => {
      const { outlive, journal } = await setUp(context, { ...quickStalls, maxStalls: 1 })
      const { id } = await Step.dispatch({ label: 'a', kills: 3 })
      await (await outlive(2)).stop()
      await Queue.retry(id)
      await outlive(1)
      expect([journal(), await Queue.failed()]).toEqual([['a', 'a', 'a failed by stalling', 'a', 'a'], []])
    })

    test('a job whose worker dies in failed() does not run again, and a failed() that always kills is given up', async (context) => {
      const { outlive, journal } = await setUp(context, { ...quickStalls, maxStalls: 0 })
      await Bus.chain([new Step({ label: 'a', throws: 'boom', hookKills: 99 }), new Step({ label: 'b' })], {
        onFailure: new Step({ label: 'onFailure' }),
      })
      await outlive(4)
      expect(journal()).toEqual(['a', 'a failed', ...Array(3).fill('a failed by stalling'), 'onFailure'])
    })
  },
)
