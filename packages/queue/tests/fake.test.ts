import { createApp } from '@facade/core'
import { pushTask } from '@facade/core/support'
import { Bus, Job, memoryConnection, Queue } from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { describe, expect, test, vi } from 'vitest'
import { bootQueue, shop, withCode } from './helpers.ts'

describe.each([
  ['Queue', Queue, (Class) => Queue.pushed(Class)],
  ['Bus', Bus, (Class) => Bus.dispatched(Class)],
])('%s.fake()', (_, Facade, caught) => {
  test('catches every route, also through handles that were taken before', async () => {
    const { Ship, jobs, ran } = shop()
    await bootQueue({ jobs })
    const [queue, bus, connection] = [Queue.getFacadeRoot(), Bus.getFacadeRoot(), Queue.connection('sync')]
    Facade.fake()
    const routes = [
      (job) => Queue.push(job),
      (job) => Queue.later(5, job),
      (job) => Queue.bulk([job]),
      (job) => Queue.connection('sync').push(job),
      (job) => connection.push(job),
      (job) => queue.push(job),
      (job) => Ship.dispatch(job.data),
      (job) => bus.dispatch(job),
      (job) => Bus.dispatchSync(job),
      (job) => Bus.chain([job]),
      (job) => bus.batch([job]),
    ]
    for (const [index, route] of routes.entries()) await route(new Ship(index))
    expect(caught(Ship).map(({ data }) => data)).toEqual([...routes.keys()])
    expect(ran).toEqual([])
  })

  test('needs no application, and sees a call that nobody waited for', () => {
    const { Ship } = shop()
    Facade.fake()
    void Ship.dispatch(1)
    void Bus.chain([new Ship(2)])
    void Bus.batch([new Ship(3)])
    expect(caught(Ship)).toEqual([new Ship(1), new Ship(2), new Ship(3)])
  })

  test.each([
    ['a class', ({ Ship }) => Ship],
    ['a list', ({ Ship }) => [Ship]],
    ['except', ({ Charge, Refund }) => ({ except: [Charge, Refund] })],
  ])('lets other jobs through, given %s', async (_, select) => {
    const jobs = shop()
    const { Ship, Charge, Refund, names } = jobs
    await bootQueue({ jobs: jobs.jobs })
    Facade.fake(select(jobs))
    await Queue.bulk([new Ship(), new Charge()])
    await Bus.dispatchSync(new Refund())
    await Bus.chain([new Charge(), new Ship()])
    const batch = await Bus.batch([new Refund()])
    expect(names()).toEqual(['Charge', 'Refund', 'Refund'])
    expect([caught(Ship).length, caught(Charge).length, caught(Refund).length]).toEqual([2, 1, 0])
    expect(await Bus.findBatch(batch.id)).toMatchObject({ finished: true })
  })

  test('keeps data as the queue would, and skips duplicates', async () => {
    class Unique extends Job<any> {
      handle() {}
      uniqueId = () => 'one'
    }
    Facade.fake()
    const data = { at: new Date(1) }
    await Unique.dispatch(data)
    data.at.setTime(2)
    expect((await Unique.dispatch(data)).duplicate).toBe(true)
    expect(caught(Unique).map((job) => job.data)).toEqual([{ at: new Date(1) }])
  })
})

test('what Bus.fake() lets through goes to Queue.fake()', async () => {
  const { Ship, Charge } = shop()
  Queue.fake()
  Bus.fake(Ship)
  await Ship.dispatch()
  await Charge.dispatch(1)
  const { id } = await Bus.batch([new Charge(2)])
  Bus.assertDispatched(Ship, 1)
  Bus.assertNotDispatched(Charge)
  expect(Queue.pushed(Charge)).toEqual([new Charge(1), new Charge(2)])
  expect(await Bus.findBatch(id)).toMatchObject({ pending: 1 })
})

test('a fake does not vouch for a job that it let through', async () => {
  const { Ship, Charge, Refund, jobs } = shop()
  await bootQueue({ jobs })
  const refusal = expect.objectContaining(withCode('ERR_ASSERTION', /Charge was .* not faked/))
  Queue.fake(Ship)
  await Charge.dispatch(1)
  expect(() => Queue.assertNotPushed(Charge)).toThrow(refusal)
  expect(() => Queue.assertPushed(Charge, 0)).toThrow(refusal)
  expect(() => Queue.assertPushed(Charge)).toThrow(refusal)
  Queue.assertNotPushed(Charge, (job) => job.data === 2)
  Queue.assertNotPushed(Refund)
  Queue.assertNothingPushed()
  Queue.restore()
  Bus.fake({ except: Charge })
  await Bus.dispatchSync(new Charge())
  expect(() => Bus.assertNotDispatched(Charge)).toThrow(refusal)
  Queue.fake(Ship)
  await Charge.dispatch()
  expect(() => Queue.assertNotPushed(Charge)).toThrow(refusal)
})

test('an async test that rejects is refused, with no unhandled rejection', async () => {
  const { Ship } = shop()
  Queue.fake()
  await Ship.dispatch()
  expect(() => Queue.assertPushed(Ship, async (job) => job.data.id)).toThrow('cannot be async')
  await new Promise(setImmediate)
})

test('a connection that was taken from a fake follows its end', async () => {
  const { Ship, jobs, names } = shop()
  await bootQueue({ jobs })
  const connection = Queue.fakeFor(() => Queue.connection('sync'))
  await connection.push(new Ship())
  expect(names()).toEqual(['Ship'])
})

test('a worker under a fake runs only what goes through', async () => {
  const { Ship, Charge, jobs, names } = shop()
  await bootQueue({ jobs, connections: { memory: memoryConnection() } })
  Queue.fake()
  await Queue.work()
  await Ship.dispatch()
  expect(await Queue.size()).toBe(1)
  Queue.fake(Ship)
  await Queue.work()
  await Queue.bulk([new Ship(), new Charge()])
  await vi.waitFor(() => expect(names()).toEqual(['Charge']), 10_000)
})

test('Queue.fake() catches, shows and runs tasks, with no queue provider', async () => {
  const task = { name: 'facade:mail', handle: vi.fn() }
  await createApp()
  Queue.fake()
  await pushTask(task, { to: 'ada' }, { queue: 'mail', delay: '1m', tries: 2 })
  Queue.assertPushedOn('mail', 'facade:mail')
  Queue.assertPushed(
    task,
    ({ data }, { delay, tries }) => data.to === 'ada' && delay === 60_000 && tries === 2,
  )
  expect(() => Queue.assertNothingPushed()).toThrow("facade:mail { to: 'ada' } (queue 'mail', after 60 s)")
  expect(task.handle).not.toHaveBeenCalled()
  await Queue.runPushed()
  expect(task.handle).toHaveBeenCalledExactlyOnceWith({ to: 'ada' }, expect.objectContaining({ attempt: 1 }))
})

describe('assertions', () => {
  const { Ship, Charge, Refund } = shop()
  const act = async () => {
    await Ship.dispatch({ id: 7 }, { queue: 'shipping' })
    await Bus.chain([new Charge({ id: 7, at: new Date() }), new Ship({ id: 8 })])
    await Bus.batch([new Ship({ id: 9 })], { allowFailures: true, onFinish: new Refund(1) })
    await Bus.dispatchSync(new Charge({ id: 1 }))
  }
  const hasId = (id) => (job) => job.data.id === id
  const table = {
    assertPushed: [
      [Ship],
      [Refund],
      /Expected Refund to be pushed, but it was not.\n.*\n.*Ship \{ id: 7 \} \(queue 'shipping'\)/,
    ],
    'assertPushed count': [[Ship, 3], [Ship, 2], /pushed 2 times, but it was pushed 3 times/],
    'assertPushed test': [[Ship, hasId(8)], [Ship, hasId(1)], /step 2 of a chain of 2/],
    assertPushedOn: [['shipping', Ship, 1], ['shipping', Charge], /Charge on 'shipping'/],
    assertPushedWithChain: [
      [Charge, [new Ship({ id: 8 })]],
      [Charge, [Ship, Ship]],
      /followed by \[Ship, Ship\]/,
    ],
    assertNotPushed: [[Ship, hasId(1)], [Ship], /Ship not to be pushed/],
    assertCount: [[5], [4], /a job to be pushed 4 times/],
    assertDispatched: [[Ship, hasId(7)], [Refund], /Refund to be dispatched/],
    assertNotDispatched: [[Refund], [Charge], /Charge not to be dispatched/],
    assertDispatchedSync: [[Charge, 1], [Ship], /Ship with dispatchSync\(\)/],
    assertChained: [
      [[new Charge({ id: 7, at: expect.any(Date) }), Ship]],
      [[Charge, new Ship({ id: 9 })]],
      /a chain of \[Charge \{.*\}, Ship \{ id: 8 \}\]/,
    ],
    assertBatched: [[[Ship]], [[Charge]], /a batch of \[Ship \{ id: 9 \}\]/],
    'assertBatched test': [
      [
        ({ jobs, allowFailures, onFinish }) =>
          jobs[0].data.id === 9 && allowFailures && onFinish instanceof Refund,
      ],
      [({ onSuccess }) => onSuccess],
      /a batch that passes the test/,
    ],
  }

  test.each(Object.entries(table))('%s passes and fails', async (title, [passing, failing, message]) => {
    const [method] = title.split(' ')
    const Facade = /Pushed|Count/.test(method) ? Queue : Bus
    Facade.fake()
    await act()
    Facade[method](...passing)
    expect(() => Facade[method](...failing)).toThrow(
      expect.objectContaining(withCode('ERR_ASSERTION', message)),
    )
  })

  test('those for nothing pass and fail, with a stack that starts in the test', async () => {
    const checks = [() => Queue.assertNothingPushed(), () => Bus.assertNothingDispatched()]
    Queue.fake()
    Bus.fake()
    for (const check of checks) check()
    expect(() => Bus.assertBatched()).toThrow('Nothing was dispatched')
    await Queue.push(new Ship())
    await Bus.dispatch(new Ship())
    for (const check of checks)
      expect(check).toThrow(
        expect.objectContaining({ stack: expect.stringMatching(/'default'\)\n +at .*fake\.test\.ts/) }),
      )
  })

  test('one that could never fail is refused', async () => {
    Queue.fake()
    await Ship.dispatch()
    expect(() => Queue.assertPushed(Ship, async () => false)).toThrow('cannot be async')
    expect(() => Queue.assertPushed(Ship, { id: 1 })).toThrow('Expected a function')
    expect(() => Queue.assertNotPushed(undefined)).toThrow('Expected a job class')
    expect(() => Queue.assertPushed(undefined)).toThrow('Expected a job class')
    expect(() => Queue.assertCount()).toThrow('A count must be')
  })
})

describe('running what was caught', () => {
  test('goes by due time, through chains, batches and retries, and rejects with a failure', async () => {
    const { Ship, Charge, Refund, ran } = shop()
    const declined = { declined: true }
    Queue.fake()
    await Queue.later('2h', new Ship('last'))
    await Queue.later('1h', new Charge(declined), { tries: 2, queue: 'other' })
    await Bus.chain([new Ship(1), new Ship(2)])
    const batch = await Bus.batch([new Ship(3)], { onSuccess: new Refund(4) })
    await expect(Queue.runPushed()).rejects.toThrow('declined')
    expect(ran.map(([, data]) => data)).toEqual([1, 3, 2, 4, declined, declined, 'last'])
    expect(await batch.fresh()).toMatchObject({ finished: true })
    expect(await Queue.failed()).toMatchObject([{ name: 'Charge' }])
    Queue.assertPushed(Refund, 1)
    await Queue.runPushed()
    expect(ran).toHaveLength(7)
  })

  test('leaves a released job for the next call', async () => {
    const attempts = []
    class Waiting extends Job {
      handle = ({ attempt, release }) => [attempts.push(attempt), release('1m')]
    }
    Bus.fake()
    await Waiting.dispatch()
    await Bus.runDispatched()
    await Bus.runDispatched()
    expect(attempts).toEqual([1, 2])
  })

  test('gives up on a job that pushes itself for ever', async () => {
    class Again extends Job {
      handle = () => Again.dispatch()
    }
    Queue.fake()
    await Again.dispatch()
    await expect(Queue.runPushed()).rejects.toThrow('Again still does')
  })
})

describe('runJob', () => {
  class Moody extends Job<string> {
    static timeout = '20ms'
    middleware = () => [(job, { release }, next) => (job.data === 'closed' ? release('1h') : next())]
    async handle({ release, fail, attempt, signal }) {
      signal.throwIfAborted()
      if (this.data === 'busy') release(attempt * 10)
      if (this.data === 'hopeless') fail(new RangeError('no such order'))
      if (this.data === 'broken') throw new Error('broken')
      if (this.data === 'slow') await new Promise(() => {})
    }
  }

  test('asserts on a release', async () => {
    const run = await runJob(new Moody('busy'), { attempt: 3 })
    run.assertReleased('30s')
    run.assertNotFailed()
    expect(() => run.assertReleased(10)).toThrow(
      'Expected Moody to be released for 10 s, but it was released for 30 s.',
    )
    for (const method of ['assertNotReleased', 'assertCompleted', 'assertFailed'])
      expect(() => run[method]()).toThrow('but it was released')
    ;(await runJob(new Moody('closed'))).assertReleased('1h')
  })

  test('asserts on a failure', async () => {
    const run = await runJob(new Moody('hopeless'))
    for (const expected of [undefined, 'no such order', /order/, RangeError]) run.assertFailed(expected)
    for (const expected of ['order', /card/, TypeError])
      expect(() => run.assertFailed(expected)).toThrow('to fail with')
    run.assertNotReleased()
    expect(() => run.assertNotFailed()).toThrow("failed with RangeError 'no such order'")
    expect(() => run.assertReleased()).toThrow('to be released')
  })

  test('rejects with what the job throws, at its timeout, and for data that cannot be queued', async () => {
    ;(await runJob(new Moody('fine'))).assertCompleted()
    await expect(runJob(new Moody('broken'))).rejects.toThrow('broken')
    await expect(runJob(new Moody('slow'))).rejects.toMatchObject(withCode('E_JOB_TIMEOUT'))
    await expect(runJob(new Moody(Symbol()))).rejects.toMatchObject(withCode('E_VALUE_UNSUPPORTED'))
    await expect(runJob(new Moody('fine'), { signal: AbortSignal.abort(new Error('stop')) })).rejects.toThrow(
      'stop',
    )
  })
})
