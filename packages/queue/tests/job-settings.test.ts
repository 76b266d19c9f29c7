import { Facade, optional, token } from '@facade/core'
import { instance } from '@facade/core/testing'
import { Bus, Job, memoryConnection, Queue } from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { describe, expect, test } from 'vitest'
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'

describe('static inject', () => {
  function warehouse() {
    class Warehouse {}
    const seen: unknown[][] = []
    class Pick extends Job {
      static inject: unknown[] = [Warehouse, Facade(Warehouse), optional(token('absent'))]
      handle(_, ...services) {
        seen.push(services)
      }
    }
    return { Warehouse, Pick, seen }
  }

  test.each<[string, (job: Job) => Promise<unknown>]>([
    ['a connection', (job) => Queue.push(job)],
    ['dispatchSync', (job) => Bus.dispatchSync(job)],
    [
      'a fake',
      (job) =>
        Queue.fake()
          .push(job)
          .then(() => Queue.runPushed()),
    ],
    ['runJob', runJob],
  ])("gives handle the services of the job's own scope, through %s", async (_, run) => {
    const { Warehouse, Pick, seen } = warehouse()
    class Wrapped extends Pick {
      middleware() {
        return [(_job, _context, next) => next()]
      }
    }
    ;(await bootQueue({ jobs: [Pick, Wrapped] })).scoped(Warehouse)
    await run(new Pick())
    await run(new Wrapped())
    expect(seen).toEqual(Array(2).fill([expect.any(Warehouse), expect.any(Warehouse), undefined]))
    expect(seen[0][0]).toBe(seen[0][1])
    expect(seen[0][0]).not.toBe(seen[1][0])
  })

  test("gives a test's replacement, with no application", async () => {
    const { Warehouse, Pick, seen } = warehouse()
    const replacement = instance(Warehouse, {})
    await runJob(new Pick())
    expect(seen).toEqual([[replacement, replacement, undefined]])
  })

  test('fails the attempt if a service cannot be made', async () => {
    const { Pick, seen } = warehouse()
    Pick.inject = [token('unbound')]
    await bootQueue({ jobs: [Pick] })
    await expect(Pick.dispatch()).rejects.toThrow('unbound')
    expect(seen).toEqual([])
  })
})

test('static delay holds on every route, unless the call has its own or runs the job now', async () => {
  const { Ship } = shop()
  Object.assign(Ship, { delay: '1m' })
  Queue.fake()
  await Ship.dispatch(1)
  await Queue.bulk([new Ship(2)])
  await Bus.chain([new Ship(3), new Ship(4)], { delay: 1 })
  await Bus.batch([new Ship(5)])
  await Ship.dispatch(6, { delay: 0 })
  await Bus.dispatchSync(new Ship(7))
  const delays: number[] = []
  Queue.pushed(Ship, (_, { delay }) => delays.push(delay))
  expect(delays).toEqual([60_000, 60_000, 1000, 60_000, 60_000, 0, 0])
})

describe('retryUntil', () => {
  function patient(until: unknown) {
    const { Charge, ran } = shop()
    const failures: Error[] = []
    class Patient extends Charge {
      retryUntil() {
        return until
      }
      failed(error) {
        failures.push(error)
      }
    }
    return { Patient, ran, failures }
  }

  test('changes nothing on the sync connection', async () => {
    const { Patient, ran, failures } = patient('1h')
    await bootQueue({ jobs: [Patient] })
    await expect(Patient.dispatch({ declined: true })).rejects.toThrow('declined')
    expect([ran.length, failures.length]).toEqual([1, 1])
  })

  test('leaves a retry beyond tries to the next runPushed', async () => {
    const { Patient, ran, failures } = patient('1h')
    await Queue.fake().push(new Patient({ declined: true }), { tries: 2 })
    for (const runs of [2, 3]) {
      await expect(Queue.runPushed()).rejects.toThrow('declined')
      expect([ran.length, failures]).toEqual([runs, []])
    }
  })

  test.each(['soon', new Date(NaN), {}])('is refused if it gives %o', async (until) => {
    const { Patient } = patient(until)
    await expect(Queue.fake().push(new Patient(1))).rejects.toMatchObject(
      withCode('E_JOB_INVALID', /retryUntil/),
    )
  })
})

describe('batch.add', () => {
  function loader(...jobs: unknown[]) {
    return class Load extends Job {
      async handle({ batch }) {
        await (await batch()).add(jobs)
      }
    }
  }

  test("pushes to a fake, with the batch's queue and priority, and makes no second batch", async () => {
    const { Ship, ran } = shop()
    const Load = loader(new Ship({ index: 1 }))
    Bus.fake()
    const batch = await Bus.batch([new Load()], { name: 'load', queue: 'imports', priority: 3 })
    await Bus.runDispatched()
    Bus.assertDispatched(Ship, (_, { queue, priority }) => queue === 'imports' && priority === 3)
    Bus.assertBatched(({ name }) => name === 'load')
    expect(() => Bus.assertBatched([Ship])).toThrow('a batch of [Load]')
    expect([ran, await batch.fresh()]).toMatchObject([[['Ship', { index: 1 }]], { succeeded: 2 }])
  })

  test('does not get past a fake of some jobs', async () => {
    const { Ship, Refund, jobs, ran } = shop()
    const Load = loader(new Ship(1))
    await bootQueue({ jobs: [...jobs, Load] })
    Queue.fake([Ship])
    await expect(Bus.batch([new Load()])).rejects.toThrow('Ship is faked')
    expect(ran).toEqual([])
    Queue.fake([Refund])
    await Bus.batch([new Load()])
    expect(() => Queue.assertNotPushed(Ship)).toThrow('went through')
  })

  test('adds none if one is refused', async () => {
    const { Ship, Refund, ran } = shop()
    const Load = loader(new Ship(1), new Refund(1))
    await bootQueue({ jobs: [Ship, Load] })
    await expect(Bus.batch([new Load()])).rejects.toMatchObject(withCode('E_JOB_UNREGISTERED'))
    expect(ran).toEqual([])
  })

  test('is refused by a connection that lacks it', async () => {
    const { Ship } = shop()
    const Load = loader(new Ship(1))
    const older = (context) => {
      const connection = memoryConnection()(context)
      connection.batches.add = undefined
      return connection
    }
    captureLog()
    await bootQueue({ jobs: [Ship, Load], connections: { older } })
    await Bus.batch([new Load()])
    await Queue.work()
    await expect
      .poll(() => Queue.failed())
      .toMatchObject([{ error: { message: expect.stringContaining('cannot add') } }])
  })

  test('is noted by runJob, which refuses what a queue would', async () => {
    const { Ship, ran } = shop()
    const batch = await Bus.fake().batch([])
    const run = await runJob(new (loader(new Ship(1)))(), { batch })
    expect([run.added, ran]).toEqual([[new Ship(1)], []])
    await expect(runJob(new (loader(Ship))(), { batch })).rejects.toMatchObject(withCode('E_JOB_INVALID'))
  })
})

test("a batch's name must be a string", async () => {
  await expect(Bus.fake().batch([], { name: 7 })).rejects.toThrow('is a string')
})

test('assertPushedWithoutChain fails for every step of a chain', async () => {
  const { Ship, Charge, Refund } = shop()
  Queue.fake()
  await Bus.chain([new Charge(1), new Ship(1)])
  await Bus.chain([new Refund(1)])
  for (const Step of [Charge, Ship])
    expect(() => Queue.assertPushedWithoutChain(Step)).toThrow('without a chain')
  Queue.assertPushedWithoutChain(Refund)
})
