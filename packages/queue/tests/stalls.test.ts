// What keeps a job from failing as stalled through no fault of its own. The fault suite has the real crashes.
import { setTimeout as sleep } from 'node:timers/promises'
import { Job, Queue } from '@facade/queue'
import { hasPostgres, hasRedis, startProxy, waitFor } from 'test-servers'
import { beforeEach, describe, expect, test } from 'vitest'
import { emptied, useRedis } from './bullmq/helpers.ts'
import { captureLog } from './helpers.ts'
import { bootPostgres, usePostgres } from './postgres/helpers.ts'

const LONG_WAIT = { timeout: 20_000 }
const forever = () => new Promise(() => {})

/** A job class whose runs are recorded, and do what `behaviours` has for their data. */
function scripted(behaviours: Record<string, (context) => unknown> = {}) {
  const events: string[] = []
  class Scripted extends Job<string> {
    async handle(context) {
      events.push(`${this.data} started`)
      await behaviours[this.data]?.(context)
      events.push(`${this.data} ended`)
    }
    failed() {
      events.push(`${this.data} failed`)
      return behaviours[`${this.data}.failed`]?.({})
    }
  }
  const reached = (event: string, times = 1) =>
    waitFor(() => events.filter((other) => other === event).length >= times, LONG_WAIT)
  return { Scripted, events, reached }
}

function stopping(boot: (jobs, options) => Promise<any>) {
  test('a job that ignores its signal is put back, and that is no stall', async () => {
    const { Scripted, events, reached } = scripted({ a: ({ attempt }) => attempt === 1 && forever() })
    const log = captureLog()
    await boot([Scripted], { stallTimeout: '3s', maxStalls: 0 })
    const { id } = await Scripted.dispatch('a')
    const worker = await Queue.work({ grace: 0 })
    await reached('a started')
    await worker.stop()
    expect(await Queue.counts()).toMatchObject({ running: 0, delayed: 1 })
    expect(log.mock.calls).toEqual([
      ['warn', expect.stringMatching(/Scripted is still running.*put back/), { id, queue: 'default' }],
    ])
    await Queue.work()
    await emptied()
    expect(events).toEqual(['a started', 'a started', 'a ended'])
  })

  test('a shutdown whose timeout is shorter than the grace still aborts a job, and puts it back', async () => {
    let signal: AbortSignal
    const { Scripted, reached } = scripted({ a: (context) => (({ signal } = context), forever()) })
    const log = captureLog()
    const app = await boot([Scripted], {})
    await Scripted.dispatch('a')
    await Queue.work({ grace: '1h' })
    await reached('a started')
    await expect(app.shutdown({ timeout: '10ms' })).rejects.toMatchObject({ code: 'E_SHUTDOWN_FAILED' })
    await waitFor(() => log.mock.calls.some(([, message]) => message.includes('put back')), LONG_WAIT)
    await boot([Scripted], {})
    expect([signal.aborted, await Queue.counts()]).toMatchObject([true, { running: 0, delayed: 1 }])
  })

  test.each([
    ['in failed()', { a: ({ fail }) => fail('boom'), 'a.failed': forever }, 'a failed'],
    ['after fail()', { a: ({ fail }) => (fail('boom'), forever()) }, 'a started'],
  ])('a job that hangs %s does not run again', async (_, behaviours, lastEvent) => {
    const { Scripted, events, reached } = scripted(behaviours)
    const log = captureLog()
    await boot([Scripted], { stallTimeout: '1s' })
    await Scripted.dispatch('a')
    const worker = await Queue.work({ grace: 0 })
    await reached(lastEvent)
    await worker.stop()
    expect(JSON.stringify(log.mock.calls)).not.toContain('put back')
    delete behaviours['a.failed']
    await Queue.work()
    await emptied()
    expect(events.filter((event) => event === 'a started')).toHaveLength(1)
    expect(await Queue.failed()).toMatchObject([{ error: { message: 'boom' } }])
  })
}

// The other projects run older versions of BullMQ.
if (!process.env.FACADE_ALIASES)
  describe.skipIf(!hasPostgres)('a stopping worker on Postgres', () => {
    const postgres = usePostgres()
    let schema: string
    beforeEach(() => void (schema = `test_${crypto.randomUUID().slice(0, 8)}`))
    stopping((jobs, options) =>
      bootPostgres(jobs, {
        url: postgres.server.url,
        schema,
        ...options,
      }),
    )
  })

describe.skipIf(!hasRedis)('on Redis', () => {
  const redis = useRedis()
  describe('a stopping worker', () => stopping(redis.boot))

  test('a stopping worker does not claim to have put back a job, if the server did not take it', async () => {
    const { Scripted, reached } = scripted({ a: forever })
    const log = captureLog()
    await using proxy = await startProxy(redis.server.port)
    await redis.boot([Scripted], { url: `redis://127.0.0.1:${proxy.port}`, timeout: '1s' })
    await Scripted.dispatch('a')
    const worker = await Queue.work({ grace: 0 })
    await reached('a started')
    await proxy.setMode('refuse')
    await worker.stop()
    expect(log).toHaveBeenCalledWith(
      'warn',
      "The job Scripted is still running after its worker's grace.",
      expect.anything(),
    )
  })

  describe('a job that has no stalls left', () => {
    const setStalls = ({ id }, stalls: number) => redis.admin.hset(`bull:default:${id}`, 'stc', stalls)

    /** Starts a worker with a job that is running, and then gives it one that has stalled three times. */
    async function besideAnother(behaviours, options = {}) {
      const script = scripted(behaviours)
      const log = captureLog()
      await redis.boot([script.Scripted], options)
      await script.Scripted.dispatch('before')
      const worker = await Queue.work({ concurrency: 5 })
      await script.reached('before started')
      await Queue.pause()
      await setStalls(await script.Scripted.dispatch('suspect'), 3)
      await Queue.resume()
      await waitFor(() => log.mock.calls.some(([, message]) => message.includes('runs alone')), LONG_WAIT)
      return { ...script, worker }
    }

    test('waits for the running jobs, and no other starts until it has ended', async () => {
      const { promise, resolve } = Promise.withResolvers<void>()
      const { Scripted, events } = await besideAnother({ before: () => promise, suspect: () => sleep(100) })
      await Scripted.dispatch('after')
      await sleep(100)
      resolve()
      await emptied()
      expect(events).toEqual(
        ['before', 'suspect', 'after'].flatMap((job) => [`${job} started`, `${job} ended`]),
      )
    })

    test('does not wait for ever for a job that hangs', async () => {
      const { promise, resolve } = Promise.withResolvers<void>()
      const { reached, events } = await besideAnother({ before: () => promise }, { stallTimeout: '500ms' })
      await reached('suspect ended')
      expect(events).not.toContain('before ended')
      resolve()
    })

    test('goes back unstarted if its worker stops while it waits', async () => {
      const { promise, resolve } = Promise.withResolvers<void>()
      const { worker, events } = await besideAnother({ before: () => promise })
      const stopped = worker.stop()
      resolve()
      await stopped
      expect([events, await Queue.counts()]).toMatchObject([
        ['before started', 'before ended'],
        { ready: 1, running: 0 },
      ])
    })

    test('runs although it has stalled too often, unless its last stall was in a run alone', async () => {
      const { Scripted, events } = scripted({
        a: async ({ id, attempt, release }) => {
          if (attempt > 1) return
          release()
          await redis.admin.hincrby(`bull:default:${id}`, 'stc', 1)
        },
      })
      await redis.boot([Scripted])
      await setStalls(await Scripted.dispatch('a'), 9)
      await Queue.work()
      await emptied()
      expect(events).toEqual(['a started', 'a ended', 'a started', 'a ended'])
    })
  })
})
