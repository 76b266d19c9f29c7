import { travel, travelTo } from '@facade/core/testing'
import { Job, memoryConnection, Queue, QueueError, Schedule } from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { bootQueue, captureLog, shop } from './helpers.ts'

const settle = () => new Promise((resolve) => setImmediate(resolve))
/** Such as `'5 08:00'`, for 5 January 2026. */
const dateOf = (time: string) => new Date(`2026-01-0${time.replace(' ', 'T')}Z`)
const goTo = (time: string) => (travelTo(dateOf(time)), settle())

afterEach(() => void vi.useRealTimers())

/** An application whose connection notes the ticks that it queues, and can be down. */
async function boot() {
  const site = { ticks: [] as string[], isDown: false, connection: undefined as any }
  const main = (context) => {
    const connection = (site.connection = memoryConnection()(context))
    const [pushTick, readTask] = [connection.pushTick.bind(connection), connection.readTask.bind(connection)]
    const down = () => Promise.reject(new QueueError('E_QUEUE_UNAVAILABLE', 'down'))
    connection.readTask = async (task) => (site.isDown ? down() : readTask(task))
    connection.pushTick = async (message, tick) => {
      const result = await (site.isDown ? down() : pushTick(message, tick))
      if (result === 'queued') site.ticks.push(new Date(tick.at).toISOString().slice(9, 16).replace('T', ' '))
      return result
    }
    return connection
  }
  await bootQueue({ connections: { main } })
  const log = captureLog()
  return Object.assign(site, {
    log,
    dropped: () =>
      log.mock.calls
        .filter(([, text]) => /dropped/.test(text))
        .map(([level, , { from, to }]) => [level, from, to]),
    /** Gives the task new options, as a deploy does. */
    define(options) {
      Schedule.remove('task')
      Schedule.call('task', () => {}, { overlap: true, ...options })
    },
  })
}

describe.each([
  ['a scheduler that starts', async () => (await Schedule.start()).stop()],
  ['runDue()', () => Schedule.runDue()],
])('%s', (_, look) => {
  const lookAt = async (...times: string[]) => {
    for (const time of times) await goTo(time).then(look)
  }

  test.each([
    ['an earlier hour', '0 7 * * *', []],
    ['a later hour that has passed', '0 10 * * *', []],
    ['a few minutes ago', '58 10 * * *', []],
    ['a second run a day', '0 8,10 * * *', ['5 10:00']],
  ])('does not run a task again that is retimed to %s', async (_, cron, more) => {
    const site = await boot()
    site.define({ cron: '0 8 * * *', catchUp: '6h' })
    await lookAt('5 08:00')
    site.define({ cron, catchUp: '6h' })
    await lookAt('5 11:00', '5 11:01')
    expect([site.ticks, site.dropped()]).toEqual([['5 08:00', ...more], []])
  })

  test("says once that a retimed task's last run stands for a past tick", async () => {
    const site = await boot()
    site.define({ cron: '0 12 * * *' })
    await lookAt('4 11:59', '4 12:00')
    site.define({ cron: '0 12 * * MON', catchUp: '1h' })
    await lookAt('5 12:01:30', '5 12:02')
    expect([site.ticks, site.log.mock.calls]).toEqual([
      ['4 12:00'],
      [['info', expect.stringContaining('has new times'), { at: dateOf('5 12:00') }]],
    ])
  })

  test("catches up on today's run of a task that is retimed before it has had it", async () => {
    const site = await boot()
    site.define({ cron: '0 12 * * *' })
    await lookAt('4 11:59', '4 12:00')
    site.define({ cron: '0 8 * * *', catchUp: '6h' })
    await lookAt('5 11:00')
    expect(site.ticks).toEqual(['4 12:00', '5 08:00'])
  })

  test('queues a tick of the new times that was still to come at the deploy', async () => {
    const site = await boot()
    site.define({ cron: '0 8 * * *', catchUp: '1m' })
    await lookAt('5 08:00')
    site.define({ cron: '0 9 * * *' })
    await lookAt('5 08:30', '5 09:02')
    expect(site.ticks).toEqual(['5 08:00', '5 09:00'])
  })

  test('queues one tick, and no burst, for a task that is made more frequent', async () => {
    const site = await boot()
    site.define({ every: '1h', catchUp: '1m' })
    await lookAt('5 08:00')
    site.define({ every: '1m' })
    await lookAt('5 08:30')
    expect([site.ticks, site.dropped()]).toEqual([['5 08:00', '5 08:30'], []])
  })

  test('queues the tick of a restart, also the first that a task has', async () => {
    const site = await boot()
    site.define({ cron: '0 12 * * *' })
    await lookAt('4 11:59:50', '4 12:00:03', '5 11:59:59', '5 12:01:01', '5 12:02')
    expect([site.ticks, site.log.mock.calls]).toEqual([['4 12:00', '5 12:00'], []])
  })

  test('queues no past tick of a new task, until that is given a catchUp', async () => {
    const site = await boot()
    site.define({ cron: '0 12 * * *' })
    await lookAt('5 12:02', '5 12:03', '5 12:30')
    expect([site.ticks, site.log.mock.calls]).toEqual([[], []])
    site.define({ cron: '0 12 * * *', catchUp: '1h' })
    await lookAt('5 12:40')
    expect(site.ticks).toEqual(['5 12:00'])
  })

  test('logs the ticks that it drops, once', async () => {
    const site = await boot()
    site.define({ cron: '0 12 * * *' })
    await lookAt('3 11:00', '5 12:05', '5 12:06')
    expect([site.ticks, site.dropped()]).toEqual([[], [['warn', dateOf('3 12:00'), dateOf('5 12:00')]]])
  })

  test.each([
    [true, ['5 12:02', '5 12:04', '5 12:06'], '5 12:00'],
    [false, ['5 12:06'], '5 12:04'],
  ])('with overlap %s, makes up for %j', async (overlap, ticks, lastDropped) => {
    const site = await boot()
    site.define({ every: '2m', overlap })
    await lookAt('5 11:59:30', '5 12:06:30')
    expect([site.ticks, site.dropped()]).toEqual([ticks, [['warn', dateOf('5 12:00'), dateOf(lastDropped)]]])
  })

  test('is not held up by a tick from a clock that was years ahead', async () => {
    const site = await boot()
    site.define({ cron: '0 12 * * *', catchUp: '1h' })
    travelTo(new Date('2030-01-01T12:00Z'))
    await look()
    await lookAt('5 12:00:30')
    expect(site.ticks).toEqual(['1 12:00', '5 12:00'])
  })

  test('names the methods that a connection lacks', async () => {
    const site = await boot()
    site.define({ cron: '0 12 * * *' })
    await Queue.size()
    site.connection.readTask = site.connection.noteTask = undefined
    await lookAt('5 11:00', '5 11:01')
    expect(site.log).toHaveBeenCalledExactlyOnceWith('warn', expect.stringContaining('no readTask()'))
  })
})

describe('a running scheduler', () => {
  test('that started in an outage makes up for the restart and the outage when that ends', async () => {
    const site = await boot()
    site.define({ every: '1m' })
    await goTo('5 11:59:50')
    await (await Schedule.start()).stop()
    site.isDown = true
    await goTo('5 12:00:03')
    await Schedule.start()
    await goTo('5 12:01')
    site.isDown = false
    for (const time of ['5 12:02', '5 12:03']) await goTo(time)
    expect(site.ticks).toEqual(['5 12:00', '5 12:01', '5 12:02', '5 12:03'])
    expect(site.log.mock.calls).toMatchObject([
      ['error', expect.stringContaining('cannot be queued yet'), {}],
    ])
  })

  test("that started in an outage queues a retimed task's tick which came due after its start", async () => {
    const site = await boot()
    site.define({ cron: '0 8 * * *' })
    await goTo('5 08:00').then(() => Schedule.runDue())
    site.define({ cron: '0 9 * * *' })
    site.isDown = true
    await goTo('5 08:59')
    await Schedule.start().then(settle)
    site.isDown = false
    await goTo('5 09:01')
    expect(site.ticks).toEqual(['5 08:00', '5 09:00'])
  })

  test('notes a new task when the connection takes writes again, so that a restart does not lose its first tick', async () => {
    const site = await boot()
    site.define({ cron: '0 12 * * *' })
    await Queue.size()
    vi.spyOn(site.connection, 'noteTask').mockRejectedValueOnce(new QueueError('E_QUEUE_UNAVAILABLE', 'down'))
    await goTo('5 11:00')
    const scheduler = await Schedule.start()
    await settle().then(() => goTo('5 11:59:50'))
    await scheduler.stop()
    await goTo('5 12:00:03')
    await (await Schedule.start()).stop()
    expect(site.ticks).toEqual(['5 12:00'])
  })

  test('logs what it drops after a long stall', async () => {
    const site = await boot()
    site.define({ cron: '0 12 * * *' })
    await goTo('5 11:00')
    await Schedule.start()
    await goTo('5 13:00')
    expect(site.dropped()).toEqual([['warn', dateOf('5 12:00'), dateOf('5 12:00')]])
  })

  test('does not catch up on the tick of an outage once a later one has been queued', async () => {
    const site = await boot()
    site.define({ cron: '0 8 * * *', catchUp: '6h' })
    await goTo('5 07:59')
    await Schedule.start().then(settle)
    const { pushTick } = site.connection
    let refused
    site.connection.pushTick = (...args) => (
      (refused = args),
      Promise.reject(new QueueError('E_QUEUE_UNAVAILABLE', 'down'))
    )
    await goTo('5 08:00')
    await goTo('5 08:04')
    await pushTick({ ...refused[0], id: 'retimed' }, { ...refused[1], at: Date.now() })
    site.connection.pushTick = pushTick
    await goTo('5 08:31')
    expect(site.ticks).toEqual(['5 08:04'])
  })

  test('follows a task that is removed, and added again with other times', async () => {
    const site = await boot()
    site.define({ every: '1m' })
    await goTo('5 08:00:30')
    await Schedule.start()
    await goTo('5 08:01')
    expect([Schedule.remove('task'), Schedule.remove('task'), Schedule.list()]).toEqual([true, false, []])
    await goTo('5 08:02')
    site.define({ every: '3m' })
    for (const time of ['5 08:02:30', '5 08:03', '5 08:04']) await goTo(time)
    expect(site.ticks).toEqual(['5 08:01', '5 08:03'])
  })
})

test('runDue() queues one tick for each call of a task that is due more often than once a minute', async () => {
  const site = await boot()
  site.define({ every: '10s' })
  for (const time of ['5 08:00', '5 08:01:30']) await goTo(time).then(() => Schedule.runDue())
  expect(site.ticks).toEqual(['5 08:00', '5 08:01'])
  expect(site.dropped()).toEqual([['info', dateOf('5 08:00:10'), dateOf('5 08:01:20')]])
})

test('a removed task still runs the job that it has queued, and remove() takes only a name', async () => {
  await bootQueue()
  Queue.fake()
  const warm = vi.fn()
  Schedule.call('warm', warm, { every: '1m' })
  await Schedule.runDue()
  Schedule.remove('warm')
  travel(1).minute()
  expect(await Schedule.runDue()).toEqual([])
  await Queue.runPushed()
  expect(warm).toHaveBeenCalledOnce()
  expect(() => Schedule.remove(warm)).toThrow("task's name")
})

describe('under a fake', () => {
  test('a scheduler has queued its ticks when travel() returns', async () => {
    const { Ship, jobs } = shop()
    await bootQueue({ jobs })
    Queue.fake()
    await goTo('5 07:00')
    Schedule.job(new Ship(), { cron: '0 8 * * *' })
    await Schedule.start()
    travel(1).hour()
    Queue.assertPushed(Ship, 1)
  })

  test('of some jobs, the record of a task is where its job goes, and reading it is no push', async () => {
    const { Ship, Charge, jobs } = shop()
    const read = vi.fn(() => ({ lastTick: undefined, note: undefined }))
    const main = (context) => Object.assign(memoryConnection()(context), { readTask: read })
    await bootQueue({ jobs, connections: { main } })
    Queue.fake([Ship])
    Schedule.job(new Ship(), { cron: '0 12 * * *' })
    Schedule.job(new Charge({}), { cron: '0 18 * * *' })
    for (const time of ['5 11:59:59', '5 12:01:01']) await goTo(time).then(() => Schedule.runDue())
    Queue.assertPushed(Ship, 1)
    Queue.assertCount(1)
    expect(read).toHaveBeenCalledTimes(2)
  })
})

test('a tick that no worker knows fails after 15 minutes, and any other job at once', async () => {
  vi.useFakeTimers()
  const site = await boot()
  await Queue.work()
  const message = { name: 'gone', queue: 'default', payload: '{"v":1}', delay: 0, tries: 1 }
  await site.connection.push([
    { ...message, id: `schedule-${'a'.repeat(20)}-1000` },
    { ...message, id: 'plain' },
  ])
  const failedAfter = async (seconds: number) => {
    await vi.advanceTimersByTimeAsync(seconds * 1000)
    return (await Queue.failed()).map(({ error }) => error.message)
  }
  const unknown = expect.stringContaining("knows no job 'gone'")
  expect(await failedAfter(899)).toEqual([unknown])
  expect(await failedAfter(2)).toEqual([unknown, unknown])
  expect(site.log.mock.calls.filter(([level]) => level === 'warn')).toHaveLength(1)
})

test('dueAt is what runJob() is given, and absent for a job that was not scheduled', async () => {
  const seen = []
  class Report extends Job {
    handle({ dueAt }) {
      seen.push(dueAt)
    }
  }
  await bootQueue({ jobs: [Report] })
  await Report.dispatch()
  await runJob(new Report(), { dueAt: dateOf('5 08:00') })
  expect(seen).toEqual([undefined, dateOf('5 08:00')])
})
