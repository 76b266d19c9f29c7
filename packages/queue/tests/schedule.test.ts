import { createApp, ServiceProvider } from '@facade/core'
import { travel, travelTo } from '@facade/core/testing'
import { Bus, Job, memoryConnection, Queue, QueueError, QueueServiceProvider, Schedule } from '@facade/queue'
import { Cron } from 'croner'
import fc from 'fast-check'
import { waitFor } from 'test-servers'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { instantsBetween, latestBetween, timesOf } from '../src/schedule/times.ts'
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'

const NEW_YORK = { timezone: 'America/New_York' }
const at = (time: string) => travelTo(new Date(time))
const settle = () => new Promise((resolve) => setImmediate(resolve))

async function boot(connection = memoryConnection()) {
  const jobs = shop()
  const app = await bootQueue({ jobs: jobs.jobs, connections: { main: connection } })
  return { ...jobs, app }
}

/** A memory connection that notes each tick, and can be down. */
function watchedConnection() {
  const watched = {
    ticks: [] as string[],
    isDown: false,
    factory(context) {
      const connection = memoryConnection()(context)
      const pushTick = connection.pushTick.bind(connection)
      connection.pushTick = async (message, tick) => {
        if (watched.isDown) throw new QueueError('E_QUEUE_UNAVAILABLE', 'down')
        const result = await pushTick(message, tick)
        if (result === 'queued') watched.ticks.push(new Date(tick.at).toISOString().slice(11, 19))
        return result
      }
      return connection
    },
  }
  return watched
}

describe('times', () => {
  const between = (options, from: string, to: string) =>
    instantsBetween(timesOf(options), Date.parse(from), Date.parse(to)).map((time) =>
      new Date(time).toISOString().slice(11, 16),
    )

  test('a time in a skipped hour runs when that hour is over', () => {
    expect(between({ cron: '30 2 * * *', ...NEW_YORK }, '2026-03-08T00:00Z', '2026-03-09T00:00Z')).toEqual([
      '07:00',
    ])
  })

  test.each(['30 1 * * *', '30 1,14 * * *'])('%s runs once in a repeated hour', (cron) => {
    expect(between({ cron, ...NEW_YORK }, '2026-11-01T00:00Z', '2026-11-01T12:00Z')).toEqual(['05:30'])
    expect(between({ cron, ...NEW_YORK }, '2026-11-01T06:10Z', '2026-11-01T12:00Z')).toEqual([])
  })

  test('a fixed time in a gap runs once, when the gap ends, in every zone', () => {
    const [HOUR, DAY] = [3_600_000, 86_400_000]
    let gaps = 0
    for (const timezone of Intl.supportedValuesOf('timeZone')) {
      const { format } = new Intl.DateTimeFormat('sv', {
        timeZone: timezone,
        dateStyle: 'short',
        timeStyle: 'short',
      })
      const offsetAt = (time: number) => Date.parse(`${format(time)}Z`) - time
      for (let from = Date.parse('2026-01-01'); from < Date.parse('2027-01-01'); from += 16 * DAY) {
        const before = offsetAt(from)
        if (offsetAt(from + 16 * DAY) <= before) continue
        let end = from
        for (const step of [DAY, HOUR, HOUR / 4]) while (offsetAt(end + step) === before) end += step
        end += HOUR / 4
        gaps++
        for (const skipped of [end + before, end + offsetAt(end) - 60_000].map((time) => new Date(time))) {
          const times = timesOf({
            cron: `${skipped.getUTCMinutes()} ${skipped.getUTCHours()} * * *`,
            timezone,
          })
          expect([timezone, ...instantsBetween(times, end - 20 * HOUR, end + 20 * HOUR)]).toEqual([
            timezone,
            end,
          ])
          expect(times.next(end - 1)).toBe(end)
        }
      }
    }
    expect(gaps).toBeGreaterThan(100)
  })

  test('outside a gap at midnight, fixed times are the instants that croner gives, as in version 0.2', () => {
    const zones = fc.constantFrom(
      'America/New_York',
      'Europe/Berlin',
      'Australia/Lord_Howe',
      'America/Santiago',
      'Asia/Kathmandu',
    )
    const days = fc.constantFrom('03-07', '03-28', '04-04', '09-05', '10-03', '10-24', '10-31')
    const crons = fc.constantFrom(
      '0 0 * * *',
      '30 23 * * *',
      '45 1 * * *',
      '15,45 0-3 * * *',
      '10 30 2 * * 0',
    )
    fc.assert(
      fc.property(zones, days, crons, fc.nat(48 * 60), (timezone, day, cron, minutes) => {
        const time = Date.parse(`2026-${day}`) + minutes * 60_000
        const released = new Cron(cron, { timezone, fixedTimeRule: 'no-wildcard' }).nextRun(new Date(time))
        expect(timesOf({ cron, timezone }).next(time)).toBe(released.getTime())
      }),
      { seed: 33, numRuns: 500 },
    )
  })

  test.each([
    ['5/15 * * * *', '5,20,35,50 * * * *'],
    ['0 8 * * MONDAY', '0 8 * * 1'],
    ['0 8 * * tuesday-Thursday,SUNDAY', '0 8 * * 0,2-4'],
    ['0 8 1 January,SEPTEMBER *', '0 8 1 1,9 *'],
    ['0 0 12 * * ?', '0 12 * * *'],
  ])('%s means %s', (cron, plain) => {
    const [from, to] = ['2026-08-25', '2026-09-08'].map(Date.parse)
    const [given, expected] = [cron, plain].map((cron) => instantsBetween(timesOf({ cron }), from, to))
    expect(given).toEqual(expected)
    expect(given).not.toEqual([])
  })

  test('a step runs through a repeated hour', () => {
    expect(between({ cron: '*/30 * * * *', ...NEW_YORK }, '2026-11-01T04:59Z', '2026-11-01T07:00Z')).toEqual([
      '05:00',
      '05:30',
      '06:00',
      '06:30',
      '07:00',
    ])
  })

  test("the zone is UTC, not the machine's", ({ onTestFinished }) => {
    onTestFinished(() => void vi.unstubAllEnvs())
    vi.stubEnv('TZ', 'Asia/Tokyo')
    expect(between({ cron: '@daily' }, '2026-01-01T01:00Z', '2026-01-02T01:00Z')).toEqual(['00:00'])
  })

  test('servers agree on the next tick, whenever they started', () => {
    const rules = fc.constantFrom(
      { every: '7m' },
      ...['30 1 * * *', '30 2 * * *', '*/20 * * * *', '0 1-3 * * *'].flatMap((cron) =>
        ['America/New_York', 'Europe/Berlin'].map((timezone) => ({ cron, timezone })),
      ),
    )
    const days = fc.constantFrom('2026-03-08', '2026-03-29', '2026-10-25', '2026-11-01').map(Date.parse)
    fc.assert(
      fc.property(rules, days, fc.nat(8 * 3_600_000), (rule, day, offset) => {
        const times = timesOf(rule)
        const [from, now] = [day - 4 * 3_600_000, day + offset]
        const all = instantsBetween(times, from, day + 9 * 3_600_000)
        expect(instantsBetween(times, now, day + 9 * 3_600_000)).toEqual(all.filter((time) => time > now))
        expect(latestBetween(times, from, now)).toBe(all.findLast((time) => time <= now))
      }),
      { seed: 20, numRuns: 100 },
    )
  })
})

describe('defining a task', () => {
  test.each([
    [{ cron: '61 * * * *' }, /not a cron expression/],
    [{ cron: 'every day' }, /not a cron expression/],
    [{ cron: '2030-01-01T08:00:00' }, /not a cron expression/],
    [{ cron: '0 0 31 2 *' }, /never due/],
    [{ cron: '0 8 * * *', timezone: 'Europe/Bonn' }, /not a time zone/],
    [{ cron: '0 12 * * ? *' }, /AWS.*Write '0 12 \* \* \*'/],
    [{ cron: 'cron(0/15 8 ? * 2-6 *)' }, /Write '0\/15 8 \* \* 1-5'/],
    [{ cron: '0 9 ? * 3#2 2027' }, /no year. Write '0 9 \* \* 2#2'/],
    [{ cron: '0 8 * * MONDAYS' }, /not a cron expression/],
    [{ cron: '0 8 * * *', timezone: 'BST' }, /ambiguous.*Asia\/Dhaka/],
    [{ cron: '0 8 * * *', timezone: 'ist' }, /ambiguous/],
    [{ every: '1d', timezone: 'Europe/Berlin' }, /use cron/],
    [{ every: 0 }, /at least/],
    [{ every: 'hourly' }, /hourly/],
    [{ every: '1m', cron: '* * * * *' }, /either/],
    [{ every: '1m', catchUp: 'yes' }, /yes/],
    [{ every: '1m', name: 'a\nb' }, /control character/],
    [undefined, /either/],
  ])('refuses %j', async (options, message) => {
    const { Ship } = await boot()
    expect(() => Schedule.job(new Ship(), options)).toThrow(
      expect.objectContaining(withCode('E_SCHEDULE_INVALID', message)),
    )
    expect(Schedule.list()).toEqual([])
  })

  test('refuses what could not be queued', async () => {
    const { Ship } = await boot()
    class Unlisted extends Job {
      handle() {}
    }
    const every = '1m'
    expect(() => Schedule.job(new Unlisted(), { every })).toThrow('config.queue.jobs')
    expect(() => Schedule.job(Ship, { every })).toThrow('new Ship(data)')
    expect(() => Schedule.job(new Ship(), { every, connection: 'nope' })).toThrow('nope')
    expect(() => Schedule.job(new Ship(), { every, queue: 'a:b' })).toThrow('not a queue name')
    expect(() => Schedule.call('Ship', () => {}, { every })).toThrow('taken')
    expect(() => Schedule.call('facade:mail', () => {}, { every })).toThrow('taken')
    expect(() => Schedule.call('warm', undefined, { every })).toThrow('a function')
  })

  test('two tasks of one name stop the boot', async () => {
    const { Ship, jobs } = shop()
    class Tasks extends ServiceProvider {
      boot() {
        Schedule.job(new Ship(1), { every: '1m' })
        Schedule.job(new Ship(2), { every: '2m' })
      }
    }
    const starting = createApp({ providers: [QueueServiceProvider, Tasks], config: { queue: { jobs } } })
    await expect(starting).rejects.toThrow('Another task has that name')
  })

  test('warns of a misspelt option, and reads settings as text', async () => {
    const { Ship } = await boot()
    const log = captureLog()
    Schedule.job(new Ship(), { every: '60', cron: '', overlap: 'false', catchup: '1h' })
    expect(log).toHaveBeenCalledWith('warn', expect.stringContaining('catchUp'))
    expect(Schedule.list()).toMatchObject([{ overlap: false }])
  })

  test('warns of a time zone that is an abbreviation', async () => {
    await boot()
    const log = captureLog()
    for (const timezone of ['EST', 'GMT', 'utc'])
      Schedule.call(timezone, () => {}, { cron: '0 8 * * *', timezone })
    expect(log).toHaveBeenCalledExactlyOnceWith('warn', expect.stringContaining("'EST' is taken for"))
  })

  test('lists the tasks by their next run', async () => {
    const { Ship } = await boot()
    at('2026-01-02T09:03:00Z')
    Schedule.job(new Ship(), { cron: '0 8 * * 1-5', timezone: 'Europe/Berlin', queue: 'digests' })
    Schedule.call('warm', () => {}, { every: '10m' })
    const common = { connection: 'main', overlap: false }
    expect(Schedule.list()).toEqual([
      { ...common, name: 'warm', next: new Date('2026-01-02T09:10Z'), every: '10m', queue: 'default' },
      {
        ...common,
        name: 'Ship',
        next: new Date('2026-01-05T07:00Z'),
        cron: '0 8 * * 1-5',
        timezone: 'Europe/Berlin',
        queue: 'digests',
      },
    ])
  })
})

describe('runDue', () => {
  test('queues what is due in this minute into a fake, once', async () => {
    const { Ship, ran } = await boot()
    Schedule.job(new Ship({ all: true }), { cron: '0 8 * * *', queue: 'digests', tries: 3 })
    Queue.fake()
    for (const time of ['08:01:00', '07:59:59']) {
      at(`2026-01-05T${time}Z`)
      expect(await Schedule.runDue()).toEqual([])
    }
    at('2026-01-05T08:00:59Z')
    expect([await Schedule.runDue(), await Schedule.runDue()]).toEqual([['Ship'], []])
    Queue.assertPushedOn('digests', Ship, (job, { tries }) => job.data.all && tries === 3)

    await Queue.runPushed()
    travel(1).days()
    await Schedule.runDue()
    Queue.assertPushed(Ship, 2)
    expect(ran).toHaveLength(1)
  })

  test('a function is known to a fake by its name, and Bus.fake() catches only jobs', async () => {
    const { Ship } = await boot()
    const warm = vi.fn()
    Schedule.call('warm', warm, { every: '1m' })
    Schedule.job(new Ship(), { every: '1m' })
    Bus.fake()
    await Schedule.runDue()
    Bus.assertDispatched(Ship, 1)
    expect(await Queue.size()).toBe(1)

    Queue.fake()
    travel(1).minutes()
    await Schedule.runDue()
    Queue.assertPushed('warm', 1)
    await Queue.runPushed()
    expect(warm).toHaveBeenCalledOnce()
  })

  test('on the sync connection, a failure does not keep the other tasks from running', async () => {
    const { Charge, Ship, jobs, names } = shop()
    await bootQueue({ jobs })
    Schedule.job(new Charge({ declined: true }), { every: '1m' })
    Schedule.job(new Ship(), { every: '1m' })
    await expect(Schedule.runDue()).rejects.toThrow('declined')
    expect(names()).toEqual(['Charge', 'Ship'])
  })

  test('works on a connection that has only pushOnce', async () => {
    const { Ship } = await boot((context) =>
      Object.assign(memoryConnection()(context), {
        pushTick: undefined,
        readTask: undefined,
        noteTask: undefined,
      }),
    )
    at('2026-01-05T08:00:00Z')
    Schedule.job(new Ship(), { every: '1m' })
    Schedule.job(new Ship(), { every: '1m', name: 'overlapping', overlap: true })
    for (const wait of [0, 0, 60]) {
      travel(wait).seconds()
      await Schedule.runDue()
    }
    expect(await Queue.size()).toBe(3)
  })

  test('can be mocked', async () => {
    await boot()
    Schedule.expects('runDue').andReturn(['mocked'])
    expect(await Schedule.runDue()).toEqual(['mocked'])
  })
})

describe('a scheduler', () => {
  afterEach(() => void vi.useRealTimers())

  async function start(time: string, options) {
    const watched = watchedConnection()
    const { Ship, app } = await boot(watched.factory)
    const log = captureLog()
    at(time)
    Schedule.job(new Ship(), { overlap: true, ...options })
    const scheduler = await Schedule.start()
    const goTo = (later: string) => (at(`${time.slice(0, 11)}${later}Z`), settle())
    await settle()
    return { watched, scheduler, goTo, log, app }
  }

  test('drops what was missed, and follows time travel', async () => {
    const { watched, goTo, scheduler } = await start('2026-01-05T08:00:01Z', { every: '10m' })
    for (const time of ['08:09:59', '08:10:00', '08:21:00', '09:07:00', '09:10:00']) await goTo(time)
    await scheduler.stop()
    await goTo('09:20:00')
    expect(watched.ticks).toEqual(['08:10:00', '08:20:00', '09:10:00'])
  })

  test.each([
    ['08:59:00', ['08:40:00']],
    ['09:40:01', []],
  ])('started at %s, catches up on %j', async (time, ticks) => {
    const { watched } = await start(`2026-01-05T${time}Z`, { cron: '20,40 8 * * *', catchUp: '1h' })
    expect(watched.ticks).toEqual(ticks)
  })

  test('does not repeat a repeated hour after a restart', async () => {
    const { watched, goTo, scheduler } = await start('2026-11-01T05:29:00Z', {
      cron: '30 1 * * *',
      catchUp: '1h',
      ...NEW_YORK,
    })
    await goTo('05:30:00')
    await scheduler.stop()
    await goTo('06:10:00')
    await Schedule.start()
    await goTo('06:30:00')
    expect(watched.ticks).toEqual(['05:30:00'])
  })

  test('repeats no tick when the clock is set back', async () => {
    const { watched, goTo } = await start('2026-01-05T08:00:59Z', { every: '1m' })
    for (const time of ['08:01:00', '08:00:58', '08:01:01', '08:02:00']) await goTo(time)
    expect(watched.ticks).toEqual(['08:01:00', '08:02:00'])
  })

  test('keeps the ticks of an outage for five minutes, and says what it gives up', async () => {
    const { watched, goTo, log } = await start('2026-01-05T08:00:30Z', { every: '2m' })
    watched.isDown = true
    for (const time of ['08:02:00', '08:04:00', '08:06:00']) await goTo(time)
    watched.isDown = false
    await goTo('08:08:00')
    expect(watched.ticks).toEqual(['08:04:00', '08:06:00', '08:08:00'])
    expect(log.mock.calls.map(([, message, { at }]) => [message, at])).toEqual([
      [expect.stringContaining('cannot be queued yet'), undefined],
      [expect.stringContaining('given up'), new Date('2026-01-05T08:02:00Z')],
    ])
  })

  test('keeps the latest tick of an outage for as long as its catchUp', async () => {
    const { watched, goTo } = await start('2026-01-05T07:59:00Z', { cron: '0 8 * * *', catchUp: '1h' })
    watched.isDown = true
    for (const time of ['08:00:00', '08:30:00']) await goTo(time)
    watched.isDown = false
    await goTo('08:50:00')
    expect(watched.ticks).toEqual(['08:00:00'])
  })

  test('stops with its application', async () => {
    const { watched, goTo, app } = await start('2026-01-05T08:00:30Z', { every: '1m' })
    const schedule = Schedule.getFacadeRoot()
    await app.shutdown()
    await goTo('08:01:00')
    expect(watched.ticks).toEqual([])
    await expect(schedule.start()).rejects.toMatchObject({ code: 'E_APPLICATION_CLOSED' })
  })

  test("follows a runner's fake timers", async () => {
    vi.useFakeTimers({ now: new Date('2026-01-05T08:00:01Z') })
    const watched = watchedConnection()
    const { Ship } = await boot(watched.factory)
    Schedule.job(new Ship(), { every: '1m', overlap: true })
    await Schedule.start()
    await vi.advanceTimersByTimeAsync(120_000)
    expect(watched.ticks).toEqual(['08:01:00', '08:02:00'])
  })

  test('on the sync connection, skips the ticks of a run and logs its failure', async () => {
    await bootQueue()
    const log = captureLog()
    at('2026-01-05T08:00:30Z')
    const failures = []
    Schedule.call('slow', () => new Promise((_, reject) => failures.push(reject)), { every: '1m' })
    await Schedule.start()
    for (let minute = 0; minute < 3; minute++) await (travel(1).minutes(), settle())
    expect(failures).toHaveLength(1)
    failures[0](new Error('boom'))
    await waitFor(() => log.mock.calls.some(([level]) => level === 'error'))
    expect(log.mock.calls.map(([level]) => level)).toEqual(['info', 'info', 'error'])
  })
})
