import { Config, createApp } from '@facade/core'
import { pushTask } from '@facade/core/support'
import { Bus, Job, memoryConnection, Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { runScript, waitFor } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'

const inMemory = (jobs, more = {}) =>
  bootQueue({
    jobs,
    default: 'one',
    connections: { one: memoryConnection(), two: memoryConnection() },
    ...more,
  })

class Noop extends Job<any> {
  handle() {}
}

describe('names', () => {
  test('a jobName wins over the name of the class, and is not inherited', async () => {
    class Parent extends Job {
      static jobName = 'orders.ship'
      handle = () => Promise.reject(new Error('no'))
    }
    class Child extends Parent {}
    captureLog()
    await inMemory([Parent, Child, Parent])
    await Queue.bulk([new Parent(), new Child()])
    await Queue.work()
    await waitFor(async () => (await Queue.size()) === 0)
    expect((await Queue.failed()).map(({ name }) => name)).toEqual(['Child', 'orders.ship'])
  })

  const withStatics = (statics) => Object.assign(class WithStatics extends Noop {}, statics)
  test.each([
    ['two classes of one name', [shop().Ship, shop().Ship], /Two jobs are named 'Ship'/],
    [
      "a jobName that is another class's name",
      [Noop, withStatics({ jobName: 'Noop' })],
      /Two jobs are named 'Noop'/,
    ],
    ['an anonymous class', [class extends Noop {}], /Give it a static jobName/],
    [
      'a jobName with the reserved prefix',
      [withStatics({ jobName: 'facade:mail' })],
      /does not start with 'facade:'/,
    ],
    ['an instance in place of a class', [new Noop()], /jobs\[0\].* is not a class that extends Job/],
    ['undefined in place of a class', [Noop, undefined], /jobs\[1\], undefined/],
    ['an object in place of the list', { Noop }, /must be an array/],
    ['a class with zero tries', [withStatics({ tries: 0 })], /WithStatics.* tries must be a whole number/],
    ['a backoff that is no duration', [withStatics({ backoff: ['1s', 'soon'] })], /'soon' is not a duration/],
    ['a queue name with a colon', [withStatics({ queue: 'a:b' })], /not a queue name/],
  ])('boot refuses %s', async (_, jobs, message) => {
    await expect(bootQueue({ jobs })).rejects.toThrow(message)
  })

  test('names that look minified get a warning, where jobs outlive the process', async () => {
    const log = captureLog()
    const connections = {
      memory: memoryConnection(),
      redis: bullmqConnection({ url: 'redis://127.0.0.1:1' }),
    }
    await bootQueue({
      jobs: [class t extends Noop {}, withStatics({ jobName: 'ok' })],
      default: 'memory',
      connections,
    })
    await Queue.size()
    expect(log).not.toHaveBeenCalled()
    await expect(Queue.connection('redis').size('a:b')).rejects.toThrow('queue name')
    expect(log.mock.calls).toEqual([['warn', expect.stringContaining("[ 't' ] look minified")]])
  })
})

describe.each([
  ['the queue', () => {}],
  ['Queue.fake()', () => Queue.fake()],
  ['Bus.fake()', () => Bus.fake()],
])('%s refuses', (_, prepare) => {
  class Unlisted extends Noop {}
  class Unique extends Noop {
    uniqueId() {
      return this.data
    }
  }
  class OnSecondConnection extends Noop {
    static connection = 'two'
  }
  class Converting extends Noop {
    constructor(order) {
      super({ orderId: order.id })
    }
  }
  const push = (options) => () => Queue.push(new Noop(), options)

  test.each([
    [
      'an unlisted job',
      () => Unlisted.dispatch(),
      'E_JOB_UNREGISTERED',
      /Unlisted is not in config.queue.jobs/,
    ],
    [
      'an unlisted callback',
      () => Bus.batch([new Noop()], { onFinish: new Unlisted() }),
      'E_JOB_UNREGISTERED',
    ],
    ['a class for a job', () => Queue.push(Noop), 'E_JOB_INVALID', /Pass new Noop\(data\)/],
    ['undefined for a job', () => Bus.chain([new Noop(), undefined]), 'E_JOB_INVALID'],
    ['a function for a callback', () => Bus.chain([new Noop()], { onFailure() {} }), 'E_JOB_INVALID'],
    [
      'a constructor that changes the data',
      () => Queue.push(new Converting({ id: 1 })),
      'E_JOB_INVALID',
      /changes/,
    ],
    ['a unique id that is no string', () => Unique.dispatch({}), 'E_JOB_INVALID', /must return a string/],
    ['a unique job in a batch', () => Bus.batch([new Unique('1')]), 'E_JOB_INVALID', /uniqueId/],
    ['data with a function', () => Noop.dispatch({ a: [push] }), 'E_VALUE_UNSUPPORTED', /a\[0\]/],
    [
      'a large payload, by its bytes',
      () => Noop.dispatch('€'.repeat(400)),
      'E_JOB_TOO_LARGE',
      /limit is 1000/,
    ],
    ['a large unique id', () => Unique.dispatch('x'.repeat(600)), 'E_JOB_TOO_LARGE'],
    ['an unknown connection', push({ connection: 'three' }), 'E_DRIVER_UNKNOWN'],
    [
      'a chain over two connections',
      () => Bus.chain([new Noop(), new OnSecondConnection()]),
      'E_ARGUMENT_INVALID',
      /one connection/,
    ],
    ['a job for a list', () => Queue.bulk(new Noop()), 'E_ARGUMENT_INVALID'],
    ['a name for options', push('shipping'), 'E_ARGUMENT_INVALID', /Options go in an object/],
    ['a delay for options', push(new Date()), 'E_ARGUMENT_INVALID', /Options go in an object/],
    ['a queue with a colon', push({ queue: 'a:b' }), 'E_ARGUMENT_INVALID'],
    ['an empty queue name', push({ queue: '' }), 'E_ARGUMENT_INVALID'],
    ['a fraction for a priority', push({ priority: 1.5 }), 'E_ARGUMENT_INVALID', /priority/],
    ['a priority that BullMQ refuses', push({ priority: 2 ** 21 }), 'E_ARGUMENT_INVALID', /priority/],
    ['a fraction for tries', push({ tries: 1.5 }), 'E_ARGUMENT_INVALID'],
    ['a timeout of zero', push({ timeout: 0 }), 'E_ARGUMENT_INVALID'],
    ['a timeout that no timer can measure', push({ timeout: '30d' }), 'E_ARGUMENT_INVALID'],
    ['a timestamp for a delay', push({ delay: Date.now() }), 'E_ARGUMENT_INVALID', /seconds from now/],
    ['a word for a delay', () => Queue.later('soon', new Noop()), 'E_DURATION_INVALID'],
    ['no queues to work on', () => Queue.work({ queues: [] }), 'E_ARGUMENT_INVALID'],
    ['a concurrency of zero', () => Queue.work({ concurrency: 0 }), 'E_ARGUMENT_INVALID'],
    ['a number for an id', () => Queue.retry(1), 'E_ARGUMENT_INVALID'],
  ])('%s', async (_, call, code, message?) => {
    await inMemory([Noop, Unique, OnSecondConnection, Converting], { maxPayloadBytes: 1000 })
    prepare()
    await expect(call()).rejects.toMatchObject(withCode(code, message))
    expect(await Queue.size()).toBe(0)
  })
})

test("a call's options win over its handle's connection, and that over the class", async () => {
  class Routed extends Noop {
    static connection = 'two'
    static queue = 'own'
  }
  await inMemory([Routed, Noop])
  await Queue.bulk([new Routed(), new Noop()])
  await Queue.connection('one').push(new Routed())
  await Queue.connection('one').later(1, new Routed(), { connection: 'two', queue: 'other' })
  await Bus.chain([new Noop(), new Routed()], { connection: 'two', queue: 'other' })
  const sizes = (name) =>
    Promise.all(['default', 'own', 'other'].map((queue) => Queue.connection(name).size(queue)))
  expect([await sizes('one'), await sizes('two')]).toEqual([
    [1, 1, 0],
    [0, 1, 2],
  ])
})

test('a batch is found on its own connection', async () => {
  await inMemory([Noop])
  const { id } = await Bus.batch([new Noop()], { connection: 'two' })
  expect(await Bus.findBatch(id)).toBeUndefined()
  expect(await Bus.findBatch(id, { connection: 'two' })).toMatchObject({ id, total: 1 })
})

test('dispatchSync runs a job at once in this process, whatever the connection', async () => {
  const { Charge, jobs, names } = shop()
  await inMemory(jobs)
  await Bus.dispatchSync(new Charge())
  await expect(Bus.dispatchSync(new Charge({ declined: true }))).rejects.toThrow('declined')
  expect([names(), await Queue.size()]).toEqual([['Charge', 'Charge'], 0])
})

test('the list of jobs follows the config', async () => {
  await inMemory([])
  Config.set('queue.jobs', [Noop])
  await Noop.dispatch()
  expect(await Queue.size()).toBe(1)
})

test.each([
  ['Queue.size()', () => Queue.size()],
  ['Job.dispatch()', () => Noop.dispatch()],
  ['Bus.chain()', () => Bus.chain([])],
  ['pushTask()', () => pushTask({ name: 'x' }, 1)],
])('without the provider, %s says what to add', async (_, call) => {
  await createApp()
  await expect(async () => call()).rejects.toThrow('QueueServiceProvider')
})

test('a mock of Queue sees what a job dispatches', async () => {
  Queue.shouldReceive('push').once().with(new Noop(7)).andReturn({ id: 'mocked', duplicate: false })
  expect(await Noop.dispatch(7)).toEqual({ id: 'mocked', duplicate: false })
})

test('a worker logs an onAttempt that rejects, and continues', async () => {
  const log = captureLog()
  await inMemory([Noop])
  await Queue.bulk([new Noop(), new Noop()])
  await Queue.work({ onAttempt: () => Promise.reject(new Error('metrics are down')) })
  await waitFor(() => log.mock.calls.length === 2)
})

test('no worker starts during a shutdown', async () => {
  const app = await inMemory([Noop])
  await Queue.work()
  const shutdown = app.shutdown()
  await expect(Queue.work()).rejects.toMatchObject(withCode('E_APPLICATION_CLOSED'))
  await shutdown
})

test('importing and booting loads no peer and installs no signal handler', async () => {
  const { stdout, stderr, code } = await runScript(new URL('fixtures/import.ts', import.meta.url))
  expect({ stdout, stderr, code }).toEqual({ stdout: '{"peers":[],"handlers":0}\n', stderr: '', code: 0 })
})

test.each([
  ['plain', (_job, _context, next) => void next()],
  ['async', async (_job, _context, next) => void next()],
])('a %s middleware that does not wait for next() cannot hide how the job ends', async (_, middleware) => {
  class Slow extends Job {
    middleware = () => [middleware]
    async handle() {
      await new Promise((resolve) => setTimeout(resolve, 5))
      throw new Error('late')
    }
  }
  await bootQueue({ jobs: [Slow] })
  await expect(Slow.dispatch()).rejects.toThrow('late')
})

test('a job runs with the data that was queued, also if its constructor would now make other data', async () => {
  const seen = []
  let release = 'first'
  class Versioned extends Job<any> {
    constructor(data) {
      super({ ...data, release })
    }
    handle = () => seen.push(this.data.release)
  }
  await bootQueue({ jobs: [Versioned], connections: { memory: memoryConnection() } })
  await Versioned.dispatch({})
  release = 'second'
  await Queue.work()
  await waitFor(() => seen.length === 1)
  expect(seen).toEqual(['first'])
})

test("a job's durations may come from the environment, where an empty one is absent", async () => {
  class FromEnvironment extends Noop {
    static backoff = ''
    static timeout = '30'
  }
  await inMemory([FromEnvironment])
  await (await Queue.work({ grace: '' })).stop()
  Queue.fake()
  await FromEnvironment.dispatch(undefined, { delay: '1h30m' })
  Queue.assertPushed(FromEnvironment, (_, { delay }) => delay === 5_400_000)
})
