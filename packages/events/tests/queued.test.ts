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

let received: any[]
beforeEach(() => void (received = []))

class SendReceipt {
  static queued: unknown = true
  static listenerName = 'receipts'

  handle(event: unknown) {
    received.push(event)
    return false
  }
}
const Receipts = SendReceipt as any

function boot(events?: EventsConfig) {
  instance(loggerKey, { log: vi.fn() })
  const queue = { connections: { memory: memoryConnection() } }
  return createApp({ providers: [EventServiceProvider, QueueServiceProvider], config: { events, queue } })
}

async function workAttempts(attempts: number, queues?: string[]) {
  const reports: any[] = []
  await using _ = await Queue.work({ queues, onAttempt: (report) => reports.push(report) })
  await waitFor(() => reports.length >= attempts)
  return reports
}

describe('a queued listener', () => {
  test('runs in the worker, on an instance as it was at the dispatch', async () => {
    await boot()
    const event = new OrderPaid(new Map([[1n, new Date(0)]]) as never)
    Event.listen(OrderPaid, Receipts)
    await Event.dispatch(event)
    Object.assign(event, { orderId: 8 })
    expect(received).toEqual([])
    await workAttempts(1)
    expect(received).toStrictEqual([new OrderPaid(new Map([[1n, new Date(0)]]) as never)])
    expect(received[0].reference).toBe('#[object Map]')
  })

  test('can back off exponentially', async () => {
    await boot()
    const starts: number[] = []
    class Flaky {
      static queued = { tries: 3, backoff: { exponential: '20ms', jitter: false } }
      handle() {
        if (starts.push(Date.now()) < 3) throw new Error('offline')
      }
    }
    Event.listen(OrderPaid, Flaky)
    await Event.dispatch(new OrderPaid(1))
    await workAttempts(3)
    expect(starts[1] - starts[0]).toBeGreaterThanOrEqual(20)
    expect(starts[2] - starts[1]).toBeGreaterThanOrEqual(40)
  })

  test('cannot stop the listeners after it', async () => {
    await boot()
    const later = vi.fn()
    Event.listen(OrderPaid, Receipts)
    Event.listen(OrderPaid, later)
    await Event.dispatch(new OrderPaid(1))
    expect(later).toHaveBeenCalledOnce()
  })

  test('gets an event with no fields, a listed subclass, and payloads of names', async () => {
    await boot({ classes: [BigOrderPaid] })
    Event.listen([Flushed, OrderPaid, 'user.*'], Receipts)
    for (const event of [new Flushed(), new BigOrderPaid(1), 'user.came']) await Event.dispatch(event)
    await Event.dispatch('user.left', { fields: null })
    await workAttempts(4)
    expect(received).toStrictEqual([new Flushed(), new BigOrderPaid(1), undefined, { fields: null }])
  })

  test('has its own job, options and retries, and failed() after the last', async () => {
    await boot()
    class Flaky {
      static queued = { queue: 'slow', tries: 2 }
      handle(_: OrderPaid, { attempt, name }: any) {
        received.push(`${name} ${attempt}`)
        throw new Error('down')
      }
      failed(event: OrderPaid, error: Error) {
        received.push(`${event.reference} ${error.message}`)
      }
    }
    Event.listen(OrderPaid, Flaky)
    Event.listen(OrderPaid, Receipts)
    await Event.dispatch(new OrderPaid(7))
    await workAttempts(2, ['slow'])
    await workAttempts(1)
    expect(received).toEqual(['order.paid 1', 'order.paid 2', '#7 down', new OrderPaid(7)])
  })

  test('gets private fields through codec.register(), and is refused them without it', async () => {
    class WithPrivateField {
      #pin: number
      constructor(pin: number) {
        this.#pin = pin
      }
      get pin() {
        return this.#pin
      }
    }
    await boot()
    Event.listen(WithPrivateField, Receipts)
    await expect(Event.dispatch(new WithPrivateField(1))).rejects.toEqual(withCode('E_EVENT_UNSUPPORTED'))
    codec.register(WithPrivateField, {
      name: 'WithPrivateField',
      encode: ({ pin }) => pin,
      decode: (pin) => new WithPrivateField(pin),
    })
    await Event.dispatch(new WithPrivateField(2))
    await workAttempts(1)
    expect(received[0].pin).toBe(2)
  })

  test('gets a warning for a private field that only a method reads', async () => {
    class Paid {
      #cents = 1
      total() {
        return this.#cents
      }
    }
    await boot()
    const { log } = instance(loggerKey, { log: vi.fn() })
    Event.listen(Paid, Receipts)
    await Event.dispatch(new Paid())
    expect(log.mock.calls).toEqual([['warn', expect.stringContaining('Paid seems to have #private fields')]])
  })

  test('gets an event whose getters throw, reject or change it, as it was', async () => {
    class Sorted {
      items = [2, 1]
      get first() {
        return this.items.sort((a, b) => a - b)[0]
      }
      get missing() {
        throw new Error('not loaded')
      }
      get later() {
        return Promise.reject(new Error('not found'))
      }
    }
    await boot()
    Event.listen(Sorted, Receipts)
    const event = new Sorted()
    await Event.dispatch(event)
    await workAttempts(1)
    expect([event, received[0]]).toStrictEqual([new Sorted(), new Sorted()])
  })

  test('gets an event with a getter that needs more of a field than is stored', async () => {
    class Rows extends Array {
      count() {
        return this.length
      }
    }
    class Imported {
      rows = new Rows()
      get count() {
        return this.rows.count()
      }
    }
    await boot()
    Event.listen(Imported, Receipts)
    await Event.dispatch(new Imported())
    expect(await Queue.size()).toBe(1)
  })

  test('is refused if it extends Array, as it would lose its class', async () => {
    class RowsImported extends Array {}
    await boot()
    Event.listen(RowsImported, Receipts)
    await expect(Event.dispatch(new RowsImported())).rejects.toMatchObject({ code: 'E_EVENT_UNSUPPORTED' })
  })

  test('is refused, at the dispatch, what no worker could rebuild', async () => {
    await boot()
    Event.listen([OrderPaid, '*'], Receipts)
    const SameName = class {
      static eventName = 'order.paid'
    }
    await expect(Event.dispatch(new BigOrderPaid(1))).rejects.toThrow(/config.events.classes/)
    await expect(Event.dispatch(new SameName())).rejects.toEqual(withCode('E_EVENT_UNKNOWN'))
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
    expect(received).toStrictEqual([new OrderPaid(1)])
  })

  test('that a worker lacks leaves a failed job, which works after a deploy', async () => {
    await boot()
    const remove = Event.listen(OrderPaid, Receipts)
    await Event.dispatch(new OrderPaid(1))
    remove()
    const [{ id, error }] = await workAttempts(1)
    expect(error).toEqual(withCode('E_LISTENER_UNKNOWN'))
    Event.listen(OrderPaid, Receipts)
    await Queue.retry(id)
    await workAttempts(1)
    expect(received).toHaveLength(1)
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

  test('a subclass does not inherit one, and a listener may be added twice under its own', async () => {
    await boot()
    Event.listen(OrderPaid, Receipts)
    expect(() => Event.listen(Flushed, Receipts)).not.toThrow()
    expect(() => Event.listen(BigOrderPaid, class Child extends SendReceipt {})).not.toThrow()
  })

  test.each([
    ['two listeners', () => Event.listen('a', named({ queued: true, listenerName: 'receipts' }))],
    ['a new event class and a known one', () => Event.listen(named({ eventName: 'Flushed' }), Receipts)],
    ['two event classes in one list', () => Event.listen([named({}), named({})], Receipts)],
  ])('%s cannot share one', async (_, call) => {
    await boot()
    Event.listen(Flushed, Receipts)
    expect(call).toThrow(withCode('E_EVENT_NAME_TAKEN'))
  })

  test('two classes of config.events.classes cannot share one', async () => {
    await expect(boot({ classes: [named({}), named({})] })).rejects.toThrow(/would be stored as 'Same'/)
  })

  test('config.events.classes holds only classes', async () => {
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

  test('an empty duration, as from the environment, is absent', async () => {
    await boot()
    expect(() => Event.listen('a', named({ queued: { delay: '', timeout: '1 min' } }))).not.toThrow()
  })

  test.each([
    ['zero tries', () => Event.listen('a', named({ queued: { tries: 0 } })), /number of tries/],
    ['a static queued that is a string', () => Event.listen('a', named({ queued: 'yes' })), /static queued/],
    ['an unknown option', () => Event.listen('a', named({ queued: { retries: 3 } })), /static queued/],
    [
      'a backoff that is no duration',
      () => Event.listen('a', named({ queued: { backoff: ['1s', 'soon'] } })),
      /not a duration/,
    ],
    [
      'an empty listenerName',
      () => Event.listen('a', named({ queued: true, listenerName: '' })),
      /listenerName/,
    ],
    ['an anonymous event class', () => Event.listen(class {}, Receipts), /static eventName/],
    ['once() with a queued listener', () => Event.once('a', Receipts), /Use listen/],
  ])('refuses %s', async (_, call, message) => {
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

  async function runJobs(stored: unknown[]) {
    const task = findTask(await boot(), 'facade:event')!
    Event.listen([OrderPaid, 'user.left'], Receipts)
    for (const job of stored) await pushTask(task, job)
    return workAttempts(stored.length)
  }

  test('version 1 is read', async () => {
    await runJobs(jobs)
    expect(received).toStrictEqual([new OrderPaid(7), { id: 1 }])
  })

  test('a stored __proto__ stays a field', async () => {
    await runJobs([{ ...jobs[0], fields: JSON.parse('{"__proto__":{"isAdmin":true}}') }])
    expect(Object.getPrototypeOf(received[0])).toBe(OrderPaid.prototype)
  })

  test('a later version is refused', async () => {
    const [{ error }] = await runJobs([{ ...jobs[0], v: 2 }])
    expect(error).toEqual(withCode('E_EVENT_UNREADABLE'))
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
