import assert from 'node:assert/strict'
import { once } from 'node:events'
import { token } from '@facade/core'
import { pushTask, registerTask, type Task } from '@facade/core/support'
import { Queue } from '../facade.ts'
import type { JobMiddleware } from '../job.ts'
import { boom, type Cases } from './rig.ts'

export const jobCases: Cases = {
  async 'runs jobs once each, in order, and gives each its id'(rig) {
    const ids: string[] = []
    const job = (label: string) => rig.job(label, ({ id }) => ids.push(id))
    const results = [await Queue.push(job('a')), ...(await Queue.bulk([job('b'), job('c')]))]
    await rig.drain()
    assert.deepEqual(rig.ran, ['a', 'b', 'c'])
    assert.deepEqual(
      results,
      ids.map((id) => ({ id, duplicate: false })),
    )
    assert.equal(new Set(ids).size, 3)
    assert.deepEqual(await Queue.bulk([]), [])
  },

  async 'gives a job its data as it was when pushed'(rig) {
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
    const pushing = Queue.push(rig.job('a', (_, value) => (received = value), { value }))
    value.map.clear()
    await pushing
    await rig.drain()
    assert.deepEqual(received, make())
  },

  async 'queues none of many jobs if one is refused'(rig) {
    const jobs = [rig.job('a'), rig.job('b', undefined, { value: boom })]
    await assert.rejects(Queue.bulk(jobs), { code: 'E_VALUE_UNSUPPORTED' })
    await rig.drain()
    assert.deepEqual(rig.ran, [])
  },

  async 'runs each job in a scope of its own'(rig, app) {
    const key = token<object>('per job')
    app.scoped(key, () => ({}))
    const seen = new Set<object>()
    const look = async () => seen.add(app.make(key)).add(await Promise.resolve().then(() => app.make(key)))
    await app.scope(async () => {
      await look()
      await Queue.bulk([rig.job('a', look), rig.job('b', look)])
      await rig.drain()
    })
    assert.equal(seen.size, 3)
  },

  async 'runs middleware around a job, and lets it stop one'(rig) {
    const around =
      (name: string): JobMiddleware =>
      async (_job, _context, next) => {
        rig.ran.push(`${name} in`)
        await next()
        rig.ran.push(`${name} out`)
      }
    await Queue.push(rig.job('a', { middleware: [around('1'), around('2')] }))
    await Queue.push(rig.job('b', { middleware: [() => {}] }))
    await rig.drain()
    assert.deepEqual(rig.ran, ['1 in', '2 in', 'a', '2 out', '1 out'])
  },

  async 'calls failed() with the error, and runs the other jobs'(rig) {
    const error = new TypeError('boom')
    await rig.failing(Queue.bulk([rig.job('a', () => Promise.reject(error)), rig.job('b')]), /boom/)
    await rig.drain()
    assert.deepEqual(rig.ran, ['a', 'b'])
    assert.equal(rig.failures.length, 1)
    assert.equal(rig.failures[0]![1], error)
  },

  async 'makes an Error of whatever a job throws, and logs what failed() throws'(rig) {
    await rig.failing(
      Queue.push(rig.job('a', { handle: () => Promise.reject('text'), failed: boom })),
      /text/,
    )
    await rig.drain()
    assert.ok(rig.failures[0]![1] instanceof Error)
    assert.ok(rig.logged.includes('Probe.failed() threw.'))
  },

  async 'fails a job for good when it calls fail()'(rig) {
    const job = rig.job('a', ({ fail, release }) => [fail('no card'), release()])
    await rig.failing(Queue.push(job, { tries: 3 }), /no card/)
    await rig.drain()
    assert.deepEqual(rig.ran, ['a'])
    assert.equal(rig.failures[0]![1].message, 'no card')
  },

  async 'aborts the signal and fails the attempt at the timeout, even if the job never ends'(rig) {
    let reason: unknown
    const job = rig.job('a', async ({ signal }) => {
      await once(signal, 'abort')
      reason = signal.reason
      await new Promise(() => {})
    })
    await rig.failing(Queue.push(job, { timeout: '20ms' }), /still running after 20 ms/)
    await rig.drain()
    assert.equal((reason as { code: string }).code, 'E_JOB_TIMEOUT')
    assert.deepEqual(rig.failures, [['a', reason]])
  },

  async 'skips a duplicate of a job that has not ended, whatever its unique id'(rig) {
    const uniques = ['123', 'user:1', '', '0', '{a}', '\ud800', '\ud801']
    const jobs = uniques.flatMap((unique) =>
      ['first', 'second'].map((label) => rig.job(label, undefined, { unique })),
    )
    const results = await Queue.bulk(jobs)
    await rig.drain()
    assert.deepEqual(
      rig.ran,
      uniques.map(() => 'first'),
    )
    for (const [index, result] of results.entries())
      assert.deepEqual(result, { id: results[index - (index % 2)]!.id, duplicate: index % 2 === 1 })
  },

  async 'holds a unique id while its job runs, and frees it when that has succeeded or failed'(rig) {
    const data = { unique: 'one' }
    let meanwhile: boolean | undefined
    const pushAnother = async () => (meanwhile = (await Queue.push(rig.job('b', undefined, data))).duplicate)
    await Queue.push(rig.job('a', pushAnother, data))
    await rig.drain()
    await rig.failing(Queue.push(rig.job('c', boom, data)), /boom/)
    await rig.drain()
    await Queue.push(rig.job('d', undefined, data))
    await rig.drain()
    assert.equal(meanwhile, true)
    assert.deepEqual(rig.ran, ['a', 'c', 'd'])
  },

  async "runs other packages' tasks, which are not in the list of jobs"(rig, app) {
    const seen: unknown[] = []
    const task: Task<Date> = {
      name: 'facade:probe',
      handle: (data, { attempt, fail }) => [seen.push(data, attempt), fail(new Error('refused'))],
      failed: (data, { message }) => seen.push(data, message),
    }
    registerTask(app, task)
    await rig.failing(pushTask(task, new Date(1), { queue: rig.queue, tries: 2 }), /refused/)
    await rig.drain()
    assert.deepEqual(seen, [new Date(1), 1, new Date(1), 'refused'])
  },
}
