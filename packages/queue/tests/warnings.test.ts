import { Bus, Job, memoryConnection, Queue } from '@facade/queue'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bootQueue, captureLog, shop } from './helpers.ts'

const warningsOf = (log) => log.mock.calls.filter(([level]) => level === 'warn').map(([, message]) => message)

describe('the memory connection', () => {
  const boot = (jobs) => bootQueue({ jobs, connections: { local: memoryConnection() } })

  test.each([
    ['production', [expect.stringMatching(/'local' keeps its jobs in memory.*bullmqConnection/)]],
    ['development', []],
  ])('with NODE_ENV=%s', async (environment, warnings) => {
    vi.stubEnv('NODE_ENV', environment)
    onTestFinished(() => void vi.unstubAllEnvs())
    const { Ship, jobs } = shop()
    const log = captureLog()
    await boot(jobs)
    await Ship.dispatch()
    await Ship.dispatch()
    expect(warningsOf(log)).toEqual(warnings)
  })

  test('warns of the jobs that a shutdown loses', async () => {
    const { Ship, jobs } = shop()
    const log = captureLog()
    const app = await boot(jobs)
    await Queue.bulk([new Ship(), new Ship()])
    await Ship.dispatch(undefined, { queue: 'later', delay: '1h' })
    await app.shutdown()
    expect(warningsOf(log)).toEqual([expect.stringMatching(/'local'.*lost: 2 on 'default', 1 on 'later'\.$/)])
  })

  test('says nothing if all its jobs have run, or a fake has caught them', async () => {
    const { Ship, jobs } = shop()
    const log = captureLog()
    const app = await boot(jobs)
    await Ship.dispatch()
    await new Promise((onStop) => void Queue.work({ stopWhenEmpty: true, onStop }))
    Queue.fake()
    await Ship.dispatch()
    await app.shutdown()
    expect(warningsOf(log)).toEqual([])
  })

  test('a worker warns of a space around the name of a queue', async () => {
    const log = captureLog()
    await boot([])
    await Queue.work({ queues: 'default, shipping'.split(',') })
    expect(warningsOf(log)).toEqual([expect.stringContaining("Did you mean 'shipping'?")])
  })

  test('a job that outlasts the grace is named, and may still finish', async () => {
    const { promise: started, resolve: start } = Promise.withResolvers()
    class Slow extends Job {
      handle = () => new Promise(start)
    }
    const log = captureLog()
    await boot([Slow])
    await Slow.dispatch()
    const worker = await Queue.work({ grace: 0 })
    const finish = (await started) as () => void
    await worker.stop()
    expect(warningsOf(log)).toEqual(["The job Slow is still running after its worker's grace."])
    finish()
    await expect.poll(() => Queue.size()).toBe(0)
  })
})

describe('the sync connection', () => {
  class Remind extends Job {
    static override delay = '7d'
    handle() {}
  }

  test('warns once for each job whose delay it ignores', async () => {
    const { Ship, Charge, Refund, jobs, names } = shop()
    const log = captureLog()
    await bootQueue({ jobs: [...jobs, Remind] })
    await Ship.dispatch(undefined, { delay: '7d' })
    await Queue.later('1h', new Ship())
    await Bus.chain([new Charge(), new Remind()])
    await Refund.dispatch(undefined, { delay: new Date(0) })
    expect(names()).toEqual(['Ship', 'Ship', 'Charge', 'Refund'])
    expect(warningsOf(log)).toEqual([
      expect.stringMatching(/ignores the delay of Ship.*config\.queue\.default/),
      expect.stringContaining('ignores the delay of Remind'),
    ])
  })

  test('does not warn if the caller asked for a job to run now', async () => {
    const log = captureLog()
    await bootQueue({ jobs: [Remind] })
    await Bus.dispatchSync(new Remind())
    expect(warningsOf(log)).toEqual([])
  })
})
