import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Bus, Queue } from '@facade/queue'
import fc from 'fast-check'
import {
  hasPostgres,
  hasRedis,
  spawnScript,
  startPostgres,
  startRedis,
  waitFor,
  type RedisServer,
} from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'
import { readJournal } from './journal.ts'
import { note, processFile, size } from './size.ts'
import { createSoakApp, Step } from './soak-app.ts'

const JOBS = size(1000, 10_000)
const KILLS = size(4, 20)
const RESTARTS = size(1, 2)
const WORKERS = 4
const SEED = Number(process.env.FACADE_SEED ?? 1)

/** Of every hundred jobs, 40 are alone, 30 in six chains and 30 in one batch. */
const HUNDRED = [...Array<'single'>(40).fill('single'), ...Array<'chain'>(6).fill('chain'), 'batch' as const]
const MEMBERS = { single: 1, chain: 5, batch: 30 }

type Server = Pick<RedisServer, 'url' | 'kill' | 'start'> & AsyncDisposable

const SERVERS: { name: string; isInstalled: boolean; start(this: void): Promise<Server> }[] = [
  {
    name: 'Redis',
    isInstalled: hasRedis,
    start: () => startRedis({ args: ['--appendonly', 'yes', '--appendfsync', 'always'] }),
  },
  { name: 'Postgres', isInstalled: hasPostgres, start: () => startPostgres({ settings: { fsync: 'on' } }) },
]

interface Submission {
  readonly kind: keyof typeof MEMBERS
  readonly keys: string[]
  readonly callbacks: string[]
  accepted: boolean
  batchId?: string
}

function seeded(min: number, max: number, count: number): (index: number) => number {
  const values = fc.sample(fc.noBias(fc.integer({ min, max })), { seed: SEED, numRuns: count })
  return (index) => values[index % count]!
}

/** Set just before the server is killed and until it is back. The producer then pushes without a pause. */
let isRestarting = false

/** Submits until all jobs are accepted, staying a little ahead of the workers so that faults hit pushes too. */
async function produce(journal: string, progress: () => number, submissions: Submission[]): Promise<void> {
  const duration = seeded(10, 120, 1000)
  let made = 0
  const step = (key: string) => new Step({ key, journal, milliseconds: duration(made++) })

  for (let hundred = 0; hundred < JOBS / 100; hundred++) {
    await waitFor(() => isRestarting || progress() >= hundred * 100 - 400, { timeout: 120_000 })
    for (const kind of HUNDRED) {
      for (let attempt = 1; ; attempt++) {
        const name = `${kind}${submissions.length}`
        const keys = Array.from({ length: MEMBERS[kind] }, (_, index) => `${name}:${index}`)
        const callbacks = kind === 'batch' ? [`${name}:success`, `${name}:finish`] : []
        const submission: Submission = { kind, keys, callbacks, accepted: false }
        submissions.push(submission)
        try {
          const [jobs, [onSuccess, onFinish]] = [keys.map(step), callbacks.map(step)]
          if (kind === 'single') await Queue.push(jobs[0]!)
          if (kind === 'chain') await Bus.chain(jobs)
          if (kind === 'batch') submission.batchId = (await Bus.batch(jobs, { onSuccess, onFinish })).id
          submission.accepted = true
          break
        } catch (error) {
          expect(error).toMatchObject({ code: 'E_QUEUE_UNAVAILABLE' })
          expect(attempt).toBeLessThan(500)
          await sleep(50)
        }
      }
    }
  }
}

function startWorker(server: Server) {
  const worker = spawnScript(processFile('soak-worker'), { args: [server.url] })
  onTestFinished(() => worker.kill('SIGKILL'))
  return worker
}

const untilWorking = (worker: ReturnType<typeof startWorker>) =>
  worker.waitForLine('working', { timeout: 120_000 })

/** Spreads the faults evenly over the work. */
async function disrupt(server: Server, workers: ReturnType<typeof startWorker>[], progress: () => number) {
  // In turn, since the others could finish the work while a worker that has just been replaced is still starting.
  const victim = (turn: number) => turn % WORKERS
  const kills = Array.from({ length: KILLS }, (_, turn) => ({
    at: (turn + 1) / (KILLS + 2),
    strike: async () => {
      const worker = workers[victim(turn)]!
      await untilWorking(worker)
      worker.kill('SIGKILL')
      expect(await worker.exited).toMatchObject({ signal: 'SIGKILL' })
      workers[victim(turn)] = startWorker(server)
    },
  }))
  const restarts = Array.from({ length: RESTARTS }, (_, turn) => ({
    at: (turn + 1) / (RESTARTS + 1.2),
    strike: async () => {
      isRestarting = true
      await sleep(50)
      await server.kill()
      await sleep(1000)
      await server.start()
      isRestarting = false
    },
  }))
  for (const { at, strike } of [...kills, ...restarts].sort((a, b) => a.at - b.at)) {
    await waitFor(() => progress() >= at * JOBS, { timeout: 120_000 })
    expect(progress(), 'a fault must come while there is work').toBeLessThan(JOBS)
    await strike()
  }
}

test.for(SERVERS)(
  `${JOBS} jobs survive ${KILLS} killed workers and ${RESTARTS} restarts of $name`,
  async ({ name, isInstalled, start }, { skip }) => {
    skip(!isInstalled)
    const startedAt = performance.now()
    const journal = join(mkdtempSync(join(tmpdir(), 'facade-soak-')), 'journal')
    onTestFinished(() => rmSync(join(journal, '..'), { recursive: true }))
    writeFileSync(journal, '')
    await using server = await start()
    await using app = await createSoakApp(server.url)
    const workers = Array.from({ length: WORKERS }, () => startWorker(server))
    await Promise.all(workers.map(untilWorking))

    let finished = 0
    const counting = setInterval(() => {
      finished = [...readJournal(journal)].filter(
        ([key, { ends }]) => ends.length > 0 && /\d$/.test(key),
      ).length
    }, 100)
    onTestFinished(() => clearInterval(counting))
    const submissions: Submission[] = []
    await Promise.all([
      produce(journal, () => finished, submissions),
      disrupt(server, workers, () => finished),
    ])
    await waitFor(async () => (await Queue.size()) === 0, { timeout: 120_000 })

    const histories = readJournal(journal)
    // A push that was cut off may have arrived. Then all of it must have.
    const arrived = submissions.filter(
      ({ accepted, keys }) => accepted || keys.some((key) => histories.has(key)),
    )
    const keys = arrived.flatMap(({ keys, callbacks }) => [...keys, ...callbacks])
    const history = (key: string) => histories.get(key)!
    const startedBeforeEndOf = (later: string, earlier: string) =>
      history(later).starts[0]! < history(earlier).ends[0]!

    expect(
      keys.filter((key) => !histories.get(key)?.ends.length),
      'jobs that never ran',
    ).toEqual([])
    expect(
      keys.filter((key) => history(key).ids.size > 1),
      'jobs that were queued twice',
    ).toEqual([])
    expect(await Queue.failed()).toEqual([])
    const chains = arrived.filter(({ kind }) => kind === 'chain')
    for (const { keys } of chains) {
      expect(
        keys.slice(1).filter((key, index) => startedBeforeEndOf(key, keys[index]!)),
        'steps out of order',
      ).toEqual([])
    }
    for (const { keys, callbacks, batchId } of arrived.filter(({ kind }) => kind === 'batch')) {
      expect(
        callbacks.filter((callback) => keys.some((key) => startedBeforeEndOf(callback, key))),
        'early callbacks',
      ).toEqual([])
      if (batchId)
        expect(await Bus.findBatch(batchId)).toMatchObject({
          finished: true,
          succeeded: keys.length,
          failed: 0,
        })
    }
    const restarted = keys.filter((key) => history(key).starts.length > 1)
    expect(restarted.length, 'the faults must have hit running jobs').toBeGreaterThan(0)

    await Promise.all(workers.map(untilWorking))
    for (const worker of workers) worker.kill('SIGTERM')
    expect(await Promise.all(workers.map(async (worker) => (await worker.exited).code))).toEqual(
      workers.map(() => 0),
    )
    expect(await app.health()).toMatchObject({ ok: true })

    note(`Queue soak on ${name}`, {
      seed: SEED,
      jobsAndCallbacks: keys.length,
      startedMoreThanOnce: restarted.length,
      finishedMoreThanOnce: keys.filter((key) => history(key).ends.length > 1).length,
      stepsRepeatedAfterTheNextBegan: chains.flatMap(({ keys }) =>
        keys.slice(1).filter((key, index) => history(key).starts[0]! < history(keys[index]!).ends.at(-1)!),
      ).length,
      pushesRefused: submissions.filter(({ accepted }) => !accepted).length,
      refusedYetArrived: arrived.filter(({ accepted }) => !accepted).length,
      seconds: Math.round((performance.now() - startedAt) / 1000),
    })
  },
)
