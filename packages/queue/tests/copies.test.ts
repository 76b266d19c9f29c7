import { createApp } from '@facade/core'
import { Bus, Job, memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { waitFor } from 'test-servers'
import { describe, expect, test, vi } from 'vitest'
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'

vi.resetModules()
const second = await import('@facade/queue')

/** A job as a minifier leaves it. */
const minified = (handle = () => {}, statics = {}): any =>
  Object.assign(
    class h extends Job {
      handle = handle
    },
    statics,
  )

describe('a copy of a listed job', () => {
  test('is queued under its name, and the listed class runs', async () => {
    const [listed, copy] = [shop(), shop()]
    await bootQueue({ jobs: listed.jobs })
    await copy.Ship.dispatch(7)
    expect([listed.ran, copy.ran]).toEqual([[['Ship', 7]], []])
  })

  test('is known by its jobName, whatever the class is called', async () => {
    const handle = vi.fn()
    await bootQueue({ jobs: [minified(handle, { jobName: 'ok' })] })
    await minified(undefined, { jobName: 'ok' }).dispatch()
    expect(handle).toHaveBeenCalledOnce()
  })

  test.each([
    ['both names are minified', {}, {}],
    ['only the listed one has a jobName', { jobName: 'h' }, {}],
    ['only the copy has a jobName', {}, { jobName: 'h' }],
  ])('gets a warning if %s', async (_, listed, copy) => {
    const [log, handle] = [captureLog(), vi.fn()]
    await bootQueue({ jobs: [minified(handle, listed)] })
    await minified(undefined, copy).dispatch()
    expect(handle).toHaveBeenCalledOnce()
    expect(log.mock.calls).toEqual([['warn', expect.stringMatching(/minif.*jobName/)]])
  })

  test.each([true, false])('is one job to a fake, with an application: %s', async (withApp) => {
    const [listed, copy] = [shop(), shop()]
    if (withApp) await bootQueue({ jobs: listed.jobs })
    Queue.fake()
    await listed.Ship.dispatch(1)
    await copy.Ship.dispatch(2)
    Queue.assertPushed(shop().Ship, 2)
    expect(() => Queue.assertNotPushed(shop().Ship)).toThrow('pushed 2 times')
    await Queue.runPushed()
    expect((withApp ? listed : copy).ran).toHaveLength(2)
  })
})

test('a minified job that is not listed is refused', async () => {
  await bootQueue({ jobs: [] })
  await expect(minified().dispatch()).rejects.toMatchObject(withCode('E_JOB_UNREGISTERED', /minif.*jobName/))
})

test.each([
  ['a dispatch', () => minified().dispatch()],
  ['an assertion', () => Queue.assertPushed(minified())],
])('a fake warns of a second job with the same name in %s', async (_, use) => {
  const log = captureLog()
  Queue.fake()
  await minified().dispatch()
  await use()
  expect(log.mock.calls).toEqual([['warn', expect.stringMatching(/Two jobs are named 'h'.*jobName/)]])
})

test('a worker that meets a minified name says so', async () => {
  captureLog()
  const Minified = minified()
  const app = await bootQueue({ jobs: [Minified], connections: { memory: memoryConnection() } })
  await Minified.dispatch()
  app.config.set('queue.jobs', [])
  await Queue.work()
  await waitFor(async () => (await Queue.size()) === 0)
  expect((await Queue.failed())[0].error.message).toMatch(/no job 'h'.*minif.*jobName/)
})

test("runJob knows a copy of an error's class", async () => {
  const load = () => class Declined extends Error {}
  class Charge extends Job {
    handle = ({ fail }) => fail(new (load())())
  }
  const run = await runJob(new Charge())
  run.assertFailed(load())
  expect(() => run.assertFailed(class Other extends Error {})).toThrow('to fail with Other')
})

describe('a second copy of the package', () => {
  class Other extends second.Job {
    handle = () => {}
  }

  test.each([
    ['Bus', Bus, 'assertDispatched'],
    ['Queue', Queue, 'assertPushed'],
  ])("sends its jobs to the first copy's fake of %s", async (_, facade: any, assertion) => {
    facade.fake()
    await Other.dispatch()
    await second.Bus.chain([new Other()])
    facade[assertion](Other, 2)
  })

  test("shares the jobs between its fake and the first copy's", async () => {
    const { Ship } = shop()
    Queue.fake()
    second.Bus.fake([Ship])
    await Ship.dispatch(1)
    await Other.dispatch()
    Bus.assertDispatched(Ship, 1)
    second.Queue.assertPushed(Other, 1)
  })

  test("gives connections to the first copy's provider", async () => {
    const log = captureLog()
    const handle = vi.fn()
    const Minified = minified(handle)
    const connections = { sync: second.syncConnection(), memory: second.memoryConnection() }
    await bootQueue({ jobs: [Minified], default: 'sync', connections })
    await Minified.dispatch()
    await Queue.connection('memory').size()
    expect(handle).toHaveBeenCalledOnce()
    expect(log).not.toHaveBeenCalled()
  })

  test('does not register its provider again', async () => {
    const queue = { jobs: [Other], connections: { memory: memoryConnection() } }
    const app = await createApp({ providers: [QueueServiceProvider], config: { queue } })
    await Other.dispatch()
    await app.register(second.QueueServiceProvider)
    expect(await Queue.size()).toBe(1)
  })
})
