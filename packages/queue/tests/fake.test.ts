import { createApp } from '@facade/core'
import { pushTask } from '@facade/core/support'
import { Bus, Job, memoryConnection, Queue } from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { describe, expect, test, vi } from 'vitest'
import { bootQueue, shop, withCode } from './helpers.ts'

describe.each([
  ['Queue', Queue, (Class) => Queue.pushed(Class)],
  ['Bus', Bus, (Class) => Bus.dispatched(Class)],
])('%s.fake()', (_, Facade, recorded) => {
  test('records every way to push a job, also through handles that were taken before', async () => {
    const { Ship, jobs, ran } = shop()
    await bootQueue({ jobs })
    const [queue, bus, connection] = [Queue.getFacadeRoot(), Bus.getFacadeRoot(), Queue.connection('sync')]
    Facade.fake()
    const pushes = [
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
    for (const [index, push] of pushes.entries()) await push(new Ship(index))
    expect(recorded(Ship).map(({ data }) => data)).toEqual([...pushes.keys()])
    expect(ran).toEqual([])
  })

  test('needs no application, and sees a call that nobody waited for', () => {
    const { Ship } = shop()
    Facade.fake()
    void Ship.dispatch(1)
    void Bus.chain([new Ship(2)])
    void Bus.batch([new Ship(3)])
    expect(recorded(Ship)).toEqual([new Ship(1), new Ship(2), new Ship(3)])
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
    expect([recorded(Ship).length, recorded(Charge).length, recorded(Refund).length]).toEqual([2, 1, 0])
    expect(await Bus.findBatch(batch.id)).toMatchObject({ finished: true })
  })

  test('keeps a copy of the data, as the queue would', async () => {
    const { Ship } = shop()
    Facade.fake()
    const data = { at: new Date(1) }
    await Ship.dispatch(data)
    data.at.setTime(2)
    expect(recorded(Ship).map((job) => job.data)).toEqual([{ at: new Date(1) }])
  })

  test('skips a duplicate of a unique job', async () => {
    class Unique extends Job<any> {
      handle() {}
      uniqueId = () => 'one'
    }
    Facade.fake()
    await Unique.dispatch({ at: new Date(1) })
    expect((await Unique.dispatch({ at: new Date(2) })).duplicate).toBe(true)
    expect(recorded(Unique).map((job) => job.data)).toEqual([{ at: new Date(1) }])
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

describe('when a job was let through', () => {
  const refusal = expect.objectContaining(withCode('ERR_ASSERTION', /Charge was .* not faked/))

  async function letChargeThrough() {
    const { Ship, Charge, Refund, jobs } = shop()
    await bootQueue({ jobs })
    Queue.fake(Ship)
    await Charge.dispatch(1)
    return { Charge, Refund }
  }

  test('an assertion of Queue about it fails, whether it expects the job or not', async () => {
    const { Charge } = await letChargeThrough()
    expect(() => Queue.assertNotPushed(Charge)).toThrow(refusal)
    expect(() => Queue.assertPushed(Charge, 0)).toThrow(refusal)
    expect(() => Queue.assertPushed(Charge)).toThrow(refusal)
  })

  test('assertions that do not match it still pass', async () => {
    const { Charge, Refund } = await letChargeThrough()
    Queue.assertNotPushed(Charge, (job) => job.data === 2)
    Queue.assertNotPushed(Refund)
    Queue.assertNothingPushed()
  })

  test('an assertion of Bus about it fails', async () => {
    const { Charge, jobs } = shop()
    await bootQueue({ jobs })
    Bus.fake({ except: Charge })
    await Bus.dispatchSync(new Charge())
    expect(() => Bus.assertNotDispatched(Charge)).toThrow(refusal)
  })

  test('by both fakes, an assertion of Queue about it fails', async () => {
    const { Ship, Charge, jobs } = shop()
    await bootQueue({ jobs })
    Bus.fake({ except: Charge })
    Queue.fake(Ship)
    await Charge.dispatch()
    expect(() => Queue.assertNotPushed(Charge)).toThrow(refusal)
  })
})

test('an async predicate that rejects is refused, with no unhandled rejection', async () => {
  const { Ship } = shop()
  Queue.fake()
  await Ship.dispatch()
  expect(() => Queue.assertPushed(Ship, async (job) => job.data.id)).toThrow('cannot be async')
  await new Promise(setImmediate)
})

test('a connection that was taken from a fake is the real one after the fake ends', async () => {
  const { Ship, jobs, names } = shop()
  await bootQueue({ jobs })
  const connection = Queue.fakeFor(() => Queue.connection('sync'))
  await connection.push(new Ship())
  expect(names()).toEqual(['Ship'])
})

test('a worker under a fake runs only the jobs that are not faked', async () => {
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

describe('a task under Queue.fake(), with no queue provider', () => {
  async function pushMailTask() {
    const task = { name: 'facade:mail', handle: vi.fn() }
    await createApp()
    Queue.fake()
    await pushTask(task, { to: 'ada' }, { queue: 'mail', delay: '1m', tries: 2 })
    return task
  }

  test('is recorded with its data and options', async () => {
    const task = await pushMailTask()
    Queue.assertPushedOn('mail', 'facade:mail')
    Queue.assertPushed(
      task,
      ({ data }, { delay, tries }) => data.to === 'ada' && delay === 60_000 && tries === 2,
    )
  })

  test('is listed by a failed assertion', async () => {
    await pushMailTask()
    expect(() => Queue.assertNothingPushed()).toThrow("facade:mail { to: 'ada' } (queue 'mail', after 60 s)")
  })

  test('does not run until runPushed', async () => {
    const task = await pushMailTask()
    expect(task.handle).not.toHaveBeenCalled()
    await Queue.runPushed()
    expect(task.handle).toHaveBeenCalledExactlyOnceWith(
      { to: 'ada' },
      expect.objectContaining({ attempt: 1 }),
    )
  })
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
    'assertPushed with a count': [[Ship, 3], [Ship, 2], /pushed 2 times, but it was pushed 3 times/],
    'assertPushed with a predicate': [[Ship, hasId(8)], [Ship, hasId(1)], /step 2 of a chain of 2/],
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
    'assertBatched with a predicate': [
      [
        ({ jobs, allowFailures, onFinish }) =>
          jobs[0].data.id === 9 && allowFailures && onFinish instanceof Refund,
      ],
      [({ onSuccess }) => onSuccess],
      /a batch that passes the test/,
    ],
  }

  test.each(Object.entries(table))(
    '%s passes on a match, and otherwise fails with the reason',
    async (title, [passing, failing, message]) => {
      const [method] = title.split(' ')
      const Facade = /Pushed|Count/.test(method) ? Queue : Bus
      Facade.fake()
      await act()
      Facade[method](...passing)
      expect(() => Facade[method](...failing)).toThrow(
        expect.objectContaining(withCode('ERR_ASSERTION', message)),
      )
    },
  )

  test('assertNothingPushed and assertNothingDispatched fail after a job, with a stack that starts in the test', async () => {
    const checks = [() => Queue.assertNothingPushed(), () => Bus.assertNothingDispatched()]
    Queue.fake()
    Bus.fake()
    for (const check of checks) check()
    await Queue.push(new Ship())
    await Bus.dispatch(new Ship())
    for (const check of checks)
      expect(check).toThrow(
        expect.objectContaining({ stack: expect.stringMatching(/'default'\)\n +at .*fake\.test\.ts/) }),
      )
  })

  test('a failure says so if nothing was dispatched', () => {
    Queue.fake()
    Bus.fake()
    expect(() => Bus.assertBatched()).toThrow('Nothing was dispatched')
  })

  test.each([
    ['an async predicate', () => Queue.assertPushed(Ship, async () => false), 'cannot be async'],
    ['an object for a predicate', () => Queue.assertPushed(Ship, { id: 1 }), 'Expected a function'],
    ['assertNotPushed without a job class', () => Queue.assertNotPushed(undefined), 'Expected a job class'],
    ['assertPushed without a job class', () => Queue.assertPushed(undefined), 'Expected a job class'],
    ['assertCount without a count', () => Queue.assertCount(), 'A count must be'],
  ])('%s is refused', async (_, check, message) => {
    Queue.fake()
    await Ship.dispatch()
    expect(check).toThrow(message)
  })
})

describe('running what was recorded', () => {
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

  test('rejects for a job that pushes itself for ever', async () => {
    class Again extends Job {
      handle = () => Again.dispatch()
    }
    Queue.fake()
    await Again.dispatch()
    await expect(Queue.runPushed()).rejects.toThrow('Again still does')
  })
})

describe('runJob', () => {
  class Configurable extends Job<string> {
    static timeout = '20ms'
    middleware = () => [
      (job, { release }, next) => (job.data === 'released by middleware' ? release('1h') : next()),
    ]
    async handle({ release, fail, attempt, signal }) {
      signal.throwIfAborted()
      if (this.data === 'releases') release(attempt * 10)
      if (this.data === 'fails') fail(new RangeError('no such order'))
      if (this.data === 'throws') throw new Error('broken')
      if (this.data === 'hangs') await new Promise(() => {})
    }
  }

  test('asserts on a release', async () => {
    const run = await runJob(new Configurable('releases'), { attempt: 3 })
    run.assertReleased('30s')
    run.assertNotFailed()
    expect(() => run.assertReleased(10)).toThrow(
      'Expected Configurable to be released for 10 s, but it was released for 30 s.',
    )
    for (const method of ['assertNotReleased', 'assertCompleted', 'assertFailed'])
      expect(() => run[method]()).toThrow('but it was released')
  })

  test('asserts on a release by a middleware', async () => {
    ;(await runJob(new Configurable('released by middleware'))).assertReleased('1h')
  })

  test('asserts on a failure', async () => {
    const run = await runJob(new Configurable('fails'))
    for (const expected of [undefined, 'no such order', /order/, RangeError]) run.assertFailed(expected)
    for (const expected of ['order', /card/, TypeError])
      expect(() => run.assertFailed(expected)).toThrow('to fail with')
    run.assertNotReleased()
    expect(() => run.assertNotFailed()).toThrow("failed with RangeError 'no such order'")
    expect(() => run.assertReleased()).toThrow('to be released')
  })

  test('asserts on a completion', async () => {
    ;(await runJob(new Configurable('completes'))).assertCompleted()
  })

  test('rejects with what the job throws', async () => {
    await expect(runJob(new Configurable('throws'))).rejects.toThrow('broken')
  })

  test("rejects at the job's timeout", async () => {
    await expect(runJob(new Configurable('hangs'))).rejects.toMatchObject(withCode('E_JOB_TIMEOUT'))
  })

  test('rejects data that cannot be queued', async () => {
    await expect(runJob(new Configurable(Symbol()))).rejects.toMatchObject(withCode('E_VALUE_UNSUPPORTED'))
  })

  test('passes its signal to the job', async () => {
    await expect(
      runJob(new Configurable('completes'), { signal: AbortSignal.abort(new Error('stop')) }),
    ).rejects.toThrow('stop')
  })
})
