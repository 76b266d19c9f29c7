import assert from 'node:assert/strict'
import { once } from 'node:events'
import { token } from '@facade/core'
import { pushTask, registerTask, type Task } from '@facade/core/support'
import { Queue } from '../facade.ts'
import type { JobMiddleware } from '../jobs/job.ts'
import { boom, type Cases } from './harness.ts'

export const jobCases: Cases = {
  async 'runs jobs once each, in order, and gives each its id'(harness) {
    const ids: string[] = []
    const job = (label: string) => harness.job(label, ({ id }) => ids.push(id))
    const results = [await Queue.push(job('a')), ...(await Queue.bulk([job('b'), job('c')]))]
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'b', 'c'])
    assert.deepEqual(
      results,
      ids.map((id) => ({ id, duplicate: false })),
    )
    assert.equal(new Set(ids).size, 3)
    assert.deepEqual(await Queue.bulk([]), [])
  },

  async 'gives a job its data as it was when pushed'(harness) {
    const make = () => ({
      at: new Date(5),
      big: 2n ** 70n,
      map: new Map([[1, new Set(['é', '\ud800'])]]),
      bytes: Buffer.from([0, 255]),
      gone: undefined,
      empty: [[], {}],
    })
    const value = make()
    let received: unknown
    const pushing = Queue.push(harness.job('a', (_, value) => (received = value), { value }))
    value.map.clear()
    await pushing
    await harness.drain()
    assert.deepEqual(received, make())
  },

  async 'queues none of many jobs if one is refused'(harness) {
    const jobs = [harness.job('a'), harness.job('b', undefined, { value: boom })]
    await assert.rejects(Queue.bulk(jobs), { code: 'E_VALUE_UNSUPPORTED' })
    await harness.drain()
    assert.deepEqual(harness.ran, [])
  },

  async 'runs each job in a scope of its own'(harness, app) {
    const key = token<object>('per job')
    app.scoped(key, () => ({}))
    const seen = new Set<object>()
    const look = async () => seen.add(app.make(key)).add(await Promise.resolve().then(() => app.make(key)))
    await app.scope(async () => {
      await look()
      await Queue.bulk([harness.job('a', look), harness.job('b', look)])
      await harness.drain()
    })
    assert.equal(seen.size, 3)
  },

  async 'runs middleware around a job, and lets it stop one'(harness) {
    const around =
      (name: string): JobMiddleware =>
      async (_job, _context, next) => {
        harness.ran.push(`${name} in`)
        await next()
        harness.ran.push(`${name} out`)
      }
    await Queue.push(harness.job('a', { middleware: [around('1'), around('2')] }))
    await Queue.push(harness.job('b', { middleware: [() => {}] }))
    await harness.drain()
    assert.deepEqual(harness.ran, ['1 in', '2 in', 'a', '2 out', '1 out'])
  },

  async 'calls failed() with the error, and runs the other jobs'(harness) {
    const error = new TypeError('boom')
    await harness.failing(
      Queue.bulk([harness.job('a', () => Promise.reject(error)), harness.job('b')]),
      /boom/,
    )
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'b'])
    assert.equal(harness.failures.length, 1)
    assert.equal(harness.failures[0]![1], error)
  },

  async 'makes an Error of whatever a job throws, and logs what failed() throws'(harness) {
    await harness.failing(
      Queue.push(harness.job('a', { handle: () => Promise.reject('text'), failed: boom })),
      /text/,
    )
    await harness.drain()
    assert.ok(harness.failures[0]![1] instanceof Error)
    assert.ok(harness.logged.includes('TestJob.failed() threw.'))
  },

  async 'fails a job for good when it calls fail()'(harness) {
    const job = harness.job('a', ({ fail, release }) => [fail('no card'), release()])
    await harness.failing(Queue.push(job, { tries: 3 }), /no card/)
    await harness.drain()
    assert.deepEqual(harness.ran, ['a'])
    assert.equal(harness.failures[0]![1].message, 'no card')
  },

  async 'aborts the signal and fails the attempt at the timeout, even if the job never ends'(harness) {
    let reason: unknown
    const job = harness.job('a', async ({ signal }) => {
      await once(signal, 'abort')
      reason = signal.reason
      await new Promise(() => {})
    })
    await harness.failing(Queue.push(job, { timeout: '20ms' }), /still running after 20 ms/)
    await harness.drain()
    assert.equal((reason as { code: string }).code, 'E_JOB_TIMEOUT')
    assert.deepEqual(harness.failures, [['a', reason]])
  },

  async 'skips a duplicate of a job that has not ended, whatever its unique id'(harness) {
    const uniques = ['123', 'user:1', '', '0', '{a}', '\ud800', '\ud801']
    const jobs = uniques.flatMap((unique) =>
      ['first', 'second'].map((label) => harness.job(label, undefined, { unique })),
    )
    const results = await Queue.bulk(jobs)
    await harness.drain()
    assert.deepEqual(
      harness.ran,
      uniques.map(() => 'first'),
    )
    for (const [index, result] of results.entries())
      assert.deepEqual(result, { id: results[index - (index % 2)]!.id, duplicate: index % 2 === 1 })
  },

  async 'holds a unique id while its job runs, and frees it when that has succeeded or failed'(harness) {
    const data = { unique: 'one' }
    let meanwhile: boolean | undefined
    const pushAnother = async () =>
      (meanwhile = (await Queue.push(harness.job('b', undefined, data))).duplicate)
    await Queue.push(harness.job('a', pushAnother, data))
    await harness.drain()
    await harness.failing(Queue.push(harness.job('c', boom, data)), /boom/)
    await harness.drain()
    await Queue.push(harness.job('d', undefined, data))
    await harness.drain()
    assert.equal(meanwhile, true)
    assert.deepEqual(harness.ran, ['a', 'c', 'd'])
  },

  async "runs other packages' tasks, which are not in the list of jobs"(harness, app) {
    const seen: unknown[] = []
    const task: Task<Date> = {
      name: 'facade:probe',
      handle: (data, { attempt, fail }) => [seen.push(data, attempt), fail(new Error('refused'))],
      failed: (data, { message }) => seen.push(data, message),
    }
    registerTask(app, task)
    await harness.failing(pushTask(task, new Date(1), { queue: harness.queue, tries: 2 }), /refused/)
    await harness.drain()
    assert.deepEqual(seen, [new Date(1), 1, new Date(1), 'refused'])
  },
}
