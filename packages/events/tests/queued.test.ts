import { readFileSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { codec, createApp } from '@facade/core'
import { findTask, loggerKey, pushTask } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { Event, EventServiceProvider, type EventsConfig } from '@facade/events'
import { memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { build } from 'esbuild'
import { hasRedis, runScript, startRedis, waitFor } from 'test-servers'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { bootShop, ParcelSent } from './fixtures/shop.ts'
import { BigOrderPaid, bootEvents, Flushed, OrderPaid } from './helpers.ts'

const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))
const withCode = (code: string) => expect.objectContaining({ code })

let heard: any[]
beforeEach(() => void (heard = []))

class SendReceipt {
  static queued: unknown = true
  static listenerName = 'receipts'

  handle(event: unknown) {
    heard.push(event)
    return false
  }
}
const Receipts = SendReceipt as any

function boot(events?: EventsConfig) {
  instance(loggerKey, { log: vi.fn() })
  const queue = { connections: { memory: memoryConnection() } }
  return createApp({ providers: [EventServiceProvider, QueueServiceProvider], config: { events, queue } })
}

async function workOff(attempts: number, queues?: string[]) {
  const reports: any[] = []
  await using _ = await Queue.work({ queues, onAttempt: (report) => reports.push(report) })
  await waitFor(() => reports.length >= attempts)
  return reports
}

describe('a queued listener', () => {
  test('runs in the worker, on an instance as it was at the dispatch, and cannot stop the others', async () => {
    await boot()
    const [event, later] = [new OrderPaid(new Map([[1n, new Date(0)]]) as never), vi.fn()]
    Event.listen(OrderPaid, Receipts)
    Event.listen(OrderPaid, later)
    await Event.dispatch(event)
    Object.assign(event, { orderId: 8 })
    expect([heard, later.mock.calls.length]).toEqual([[], 1])
    await workOff(1)
    expect(heard).toStrictEqual([new OrderPaid(new Map([[1n, new Date(0)]]) as never)])
    expect(heard[0].reference).toBe('#[object Map]')
  })

  test('gets an event with no fields, a listed subclass, and payloads of names', async () => {
    await boot({ classes: [BigOrderPaid] })
    Event.listen([Flushed, OrderPaid, 'user.*'], Receipts)
    for (const event of [new Flushed(), new BigOrderPaid(1), 'user.came']) await Event.dispatch(event)
    await Event.dispatch('user.left', { fields: null })
    await workOff(4)
    expect(heard).toStrictEqual([new Flushed(), new BigOrderPaid(1), undefined, { fields: null }])
  })

  test('has its own job, options and retries, and failed() after the last', async () => {
    await boot()
    class Flaky {
      static queued = { queue: 'slow', tries: 2 }
      handle(_: OrderPaid, { attempt, name }: any) {
        heard.push(`${name} ${attempt}`)
        throw new Error('down')
      }
      failed(event: OrderPaid, error: Error) {
        heard.push(`${event.reference} ${error.message}`)
      }
    }
    Event.listen(OrderPaid, Flaky)
    Event.listen(OrderPaid, Receipts)
    await Event.dispatch(new OrderPaid(7))
    await workOff(2, ['slow'])
    await workOff(1)
    expect(heard).toEqual(['order.paid 1', 'order.paid 2', '#7 down', new OrderPaid(7)])
  })

  test('gets private fields through codec.register(), and is refused them without it', async () => {
    class Sealed {
      #pin: number
      constructor(pin: number) {
        this.#pin = pin
      }
      get pin() {
        return this.#pin
      }
    }
    await boot()
    Event.listen(Sealed, Receipts)
    await expect(Event.dispatch(new Sealed(1))).rejects.toEqual(withCode('E_EVENT_UNSUPPORTED'))
    codec.register(Sealed, { name: 'Sealed', encode: ({ pin }) => pin, decode: (pin) => new Sealed(pin) })
    await Event.dispatch(new Sealed(2))
    await workOff(1)
    expect(heard[0].pin).toBe(2)
  })

  test('is refused, at the dispatch, what no worker could rebuild', async () => {
    await boot()
    Event.listen([OrderPaid, '*'], Receipts)
    const Namesake = class {
      static eventName = 'order.paid'
    }
    await expect(Event.dispatch(new BigOrderPaid(1))).rejects.toThrow(/config.events.classes/)
    await expect(Event.dispatch(new Namesake())).rejects.toEqual(withCode('E_EVENT_UNKNOWN'))
    await expect(Event.dispatch(new OrderPaid([new Flushed()] as never))).rejects.toThrow(
      'Cannot store orderId[0]',
    )
    expect(await Queue.size()).toBe(0)
  })

  test('needs the queue, and says so', async () => {
    await bootEvents()
    Event.listen('a', Receipts)
    await expect(Event.dispatch('a')).rejects.toThrow(/QueueServiceProvider/)
  })

  test('is caught by Queue.fake()', async () => {
    await boot()
    Queue.fake()
    Event.listen(OrderPaid, Receipts)
    await Event.dispatch(new OrderPaid(1))
    Queue.assertPushed('facade:event', 1)
    await Queue.runPushed()
    expect(heard).toStrictEqual([new OrderPaid(1)])
  })

  test('that a worker lacks leaves a failed job, which works after a deploy', async () => {
    await boot()
    const remove = Event.listen(OrderPaid, Receipts)
    await Event.dispatch(new OrderPaid(1))
    remove()
    const [{ id, error }] = await workOff(1)
    expect(error).toEqual(withCode('E_LISTENER_UNKNOWN'))
    Event.listen(OrderPaid, Receipts)
    await Queue.retry(id)
    await workOff(1)
    expect(heard).toHaveLength(1)
  })
})

describe('stored names', () => {
  const named = (statics: object): any =>
    Object.assign(
      class Same {
        handle() {}
      },
      statics,
    )

  test('a clash is refused, and a subclass does not inherit a name', async () => {
    await boot()
    Event.listen(OrderPaid, Receipts)
    Event.listen(Flushed, Receipts)
    Event.listen(BigOrderPaid, class Child extends SendReceipt {})
    const taken = withCode('E_EVENT_NAME_TAKEN')
    expect(() => Event.listen('a', named({ queued: true, listenerName: 'receipts' }))).toThrow(taken)
    expect(() => Event.listen(named({ eventName: 'Flushed' }), Receipts)).toThrow(taken)
    expect(() => Event.listen([named({}), named({})], Receipts)).toThrow(taken)
    await expect(boot({ classes: [named({}), named({})] })).rejects.toThrow(/would be stored as 'Same'/)
    await expect(boot({ classes: [undefined as never] })).rejects.toThrow(/list of event classes/)
  })

  test('one that looks minified gets a warning', async () => {
    await boot()
    const { log } = instance(loggerKey, { log: vi.fn() })
    Event.listen(class e {}, class t extends SendReceipt {})
    Event.listen(OrderPaid, Receipts)
    expect(log.mock.calls).toEqual([
      ['warn', expect.stringContaining('static eventName')],
      ['warn', expect.stringContaining('static listenerName')],
    ])
  })

  test.each([
    [() => Event.listen('a', named({ queued: { tries: 0 } })), /number of tries/],
    [() => Event.listen('a', named({ queued: 'yes' })), /static queued/],
    [() => Event.listen('a', named({ queued: { retries: 3 } })), /static queued/],
    [() => Event.listen('a', named({ queued: { backoff: ['1s', 'soon'] } })), /not a duration/],
    [() => Event.listen('a', named({ queued: true, listenerName: '' })), /listenerName/],
    [() => Event.listen(class {}, Receipts), /static eventName/],
    [() => Event.once('a', Receipts), /Use listen/],
  ])('refuses %s', async (call, message) => {
    await boot()
    expect(call).toThrow(message)
  })
})

describe('stored format', () => {
  const jobs = JSON.parse(readFileSync(fixture('jobs-v1.json'), 'utf8'))

  test('version 1 is written', async () => {
    await boot()
    Queue.fake()
    Event.listen([OrderPaid, 'user.left'], Receipts)
    await Event.dispatch(new OrderPaid(7))
    await Event.dispatch('user.left', { id: 1 })
    expect(Queue.pushed('facade:event').map(({ data }) => data)).toEqual(jobs)
  })

  test('version 1 is read, __proto__ stays a field, and a later version is refused', async () => {
    const task = findTask(await boot(), 'facade:event')!
    Event.listen([OrderPaid, 'user.left'], Receipts)
    const hostile = { ...jobs[0], fields: JSON.parse('{"__proto__":{"isAdmin":true}}') }
    for (const job of [...jobs, hostile, { ...jobs[0], v: 2 }]) await pushTask(task, job)
    const reports = await workOff(4)
    expect(heard.slice(0, 2)).toStrictEqual([new OrderPaid(7), { id: 1 }])
    expect(Object.getPrototypeOf(heard[2])).toBe(OrderPaid.prototype)
    expect(reports[3].error).toEqual(withCode('E_EVENT_UNREADABLE'))
  })
})

describe.skipIf(!hasRedis)('on Redis', () => {
  test('a minified worker in another process gets the instance', async () => {
    const redis = await startRedis()
    // Beside node_modules, where the worker finds BullMQ.
    const outfile = fixture(`../../node_modules/.cache/worker-${process.pid}.mjs`)
    onTestFinished(() => redis.stop().then(() => rmSync(outfile, { force: true })))
    await build({
      entryPoints: [fixture('worker.ts')],
      conditions: ['@facade/source'],
      external: ['bullmq', 'ioredis'],
      platform: 'node',
      format: 'esm',
      bundle: true,
      minify: true,
      outfile,
    })
    await bootShop(bullmqConnection({ url: redis.url }))
    await Event.dispatch(new ParcelSent(new Date(0)))
    expect(await runScript(outfile, { args: [redis.url] })).toMatchObject({ code: 0, stdout: 'true 1970\n' })
  })
})
