import { Config } from '@facade/core'
import { Bus, defineJob, Job, memoryConnection, Queue, type JobClass } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { postgresConnection } from '@facade/queue/postgres'
import { runJob } from '@facade/queue/testing'
import { hasPostgres, hasRedis, startPostgres, startRedis } from 'test-servers'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { bootQueue, captureLog, withCode } from './helpers.ts'

const boot = (...jobs: JobClass[]) => bootQueue({ connections: { main: memoryConnection() }, jobs })
const workOff = () => new Promise((onStop) => void Queue.work({ stopWhenEmpty: true, onStop }))
const firstArguments = (spy: ReturnType<typeof vi.fn>) => spy.mock.calls.map(([data]) => data)

/** Each turns euros into cents, so applying one twice shows. */
const toCents = (euros: number) => euros * 100
const inZod = z.object({ amount: z.number().transform(toCents) })
const inValibot = v.object({ amount: v.pipe(v.number(), v.transform(toCents)) })
const inAsyncZod = z.object({ amount: z.number().transform(async (euros) => toCents(euros)) })
const inAsyncValibot = v.objectAsync({
  amount: v.pipeAsync(
    v.number(),
    v.transformAsync(async (n) => toCents(n)),
  ),
})
const BAD = { amount: 'five' } as never
const REFUSAL = withCode(
  'E_JOB_INVALID',
  /The data of charge does not fit its schema\. data\.amount: .*number/,
)

describe.each<[string, any]>([
  ['zod', inZod],
  ['valibot', inValibot],
  ['async zod', inAsyncZod],
  ['async valibot', inAsyncValibot],
])('with %s', (_, schema) => {
  test('every function gets the output of one transform, also in a retry', async () => {
    captureLog()
    const spies = {
      handle: vi.fn(() => Promise.reject(new Error('declined'))),
      failed: vi.fn(),
      uniqueId: vi.fn(() => 'one'),
      retryUntil: vi.fn(() => undefined),
      middleware: vi.fn(() => []),
    }
    const Charge = defineJob({ name: 'charge', schema, tries: 2, ...spies })
    await boot(Charge)
    const { id } = await Charge.dispatch({ amount: 5 })
    await workOff()
    expect(await Queue.failed()).toMatchObject([{ name: 'charge', data: { amount: 5 } }])
    await Queue.retry(id)
    await workOff()
    expect(spies.handle).toHaveBeenCalledTimes(4)
    expect(spies.failed).toHaveBeenLastCalledWith({ amount: 500 }, new Error('declined'))
    for (const spy of Object.values(spies))
      expect(new Set(firstArguments(spy).map(({ amount }) => amount))).toEqual(new Set([500]))
  })

  test('dispatch refuses bad data, also under a fake', async () => {
    const Charge = defineJob({ name: 'charge', schema, handle() {} })
    await boot(Charge)
    await expect(Charge.dispatch(BAD)).rejects.toMatchObject(REFUSAL)
    expect(await Queue.size()).toBe(0)
    Queue.fake()
    await expect(Charge.dispatch(BAD)).rejects.toMatchObject(REFUSAL)
    Queue.assertNothingPushed()
  })

  test.each([[undefined], [[]]])('data from before a deploy fails with no retry', async (middleware) => {
    const log = captureLog()
    const Before = defineJob({ name: 'charge', tries: 5, handle: (data: unknown) => data })
    const spies = { handle: vi.fn(), failed: vi.fn() }
    await boot(Before)
    await Before.dispatch(BAD)
    Config.set('queue.jobs', [defineJob({ name: 'charge', schema, middleware, ...spies })])
    await workOff()
    expect(await Queue.failed()).toMatchObject([{ attempts: 1, data: BAD }])
    expect(log.mock.calls).toMatchObject([['error', 'The job charge has failed.', { error: REFUSAL }]])
    for (const spy of Object.values(spies)) expect(spy).not.toHaveBeenCalled()
  })
})

test.each<[string, (job: Job<unknown>) => Promise<unknown>]>([
  ['push', (job) => Queue.push(job)],
  ['bulk', (job) => Queue.bulk([job])],
  ['chain', (job) => Bus.chain([job])],
  ['batch', (job) => Bus.batch([job])],
  ['a callback', (job) => Bus.batch([], { onFinish: job })],
  ['dispatchSync', (job) => Bus.dispatchSync(job)],
])('%s takes the job, and checks its data each time', async (_, queue) => {
  const handle = vi.fn()
  const Charge = defineJob({ name: 'charge', schema: inZod, handle })
  await boot(Charge)
  const job = new Charge({ amount: 5 })
  await queue(job)
  Object.assign(job.data, BAD)
  await expect(queue(job)).rejects.toMatchObject(REFUSAL)
  await workOff()
  expect(firstArguments(handle)).toEqual([{ amount: 500 }])
})

test('a transform that changes its input changes neither what is stored nor the data of the caller', async () => {
  const nextDay = (date: Date) => (date.setUTCDate(date.getUTCDate() + 1), date)
  const handle = vi.fn()
  const Remind = defineJob({ name: 'remind', schema: z.date().transform(nextDay), handle })
  await boot(Remind)
  const date = new Date('2030-01-01')
  await Remind.dispatch(date)
  await Bus.chain([new Remind(date)])
  await workOff()
  expect([date, ...firstArguments(handle)].map((each) => each.getUTCDate())).toEqual([1, 2, 2])
})

test('a negative assertion fails while an async schema is checking a dispatch', async () => {
  const Charge = defineJob({ name: 'charge', schema: inAsyncValibot, handle() {} })
  Queue.fake()
  const dispatched = Charge.dispatch({ amount: 5 })
  try {
    expect(() => Queue.assertNothingPushed()).toThrow(/under way/)
  } finally {
    await dispatched
  }
  Queue.assertPushed(Charge, 1)
})

test('in a chain, an async schema is left to the worker, with a warning', async () => {
  const log = captureLog()
  const handle = vi.fn()
  const Charge = defineJob({ name: 'charge', schema: inAsyncValibot, handle })
  await boot(Charge)
  await Bus.chain([new Charge({ amount: 5 }), new Charge(BAD)])
  expect(log.mock.calls).toEqual([['warn', expect.stringContaining('only the worker')]])
  await workOff()
  expect(firstArguments(handle)).toEqual([{ amount: 500 }])
  expect(await Queue.failed()).toMatchObject([{ error: { message: REFUSAL.message } }])
})

test('an async schema with a uniqueId needs dispatch', async () => {
  const Charge = defineJob({ name: 'charge', schema: inAsyncZod, uniqueId: () => 'one', handle() {} })
  Queue.fake()
  await expect(Queue.push(new Charge({ amount: 5 }))).rejects.toThrow('Queue it with its dispatch()')
})

test('a schema that throws in the worker uses a try, as a lookup may succeed later', async () => {
  const lookUp = vi.fn(async () => true)
  const handle = vi.fn()
  const schema = v.pipeAsync(v.string(), v.checkAsync(lookUp))
  const Greet = defineJob({ name: 'greet', schema, tries: 2, handle })
  await boot(Greet)
  await Greet.dispatch('ada')
  lookUp.mockRejectedValueOnce(new Error('offline'))
  await workOff()
  expect(handle.mock.calls).toMatchObject([['ada', { attempt: 2 }]])
  expect(lookUp).toHaveBeenCalledTimes(3)
})

test('an error lists the first five issues', async () => {
  const Tag = defineJob({ name: 'tag', schema: z.array(z.string()), handle() {} })
  await expect(Tag.dispatch(Array(8).fill(1))).rejects.toThrow(/data\.0: .*data\.4: [^;]*; and 3 more$/)
})

test('the fakes tell defined jobs apart, show what was dispatched, and run it', async () => {
  const handle = vi.fn()
  const Charge = defineJob({
    name: 'charge',
    schema: inZod,
    queue: 'billing',
    delay: '1m',
    priority: 2,
    handle,
  })
  const Refund = defineJob({ name: 'refund', schema: inZod, handle })
  const log = captureLog()
  Queue.fake()
  void Charge.dispatch({ amount: 5 }, { tries: 3 })
  Queue.assertPushedOn('billing', Charge, ({ data }, { delay, priority, tries }) => {
    expect([data, delay, priority, tries]).toEqual([{ amount: 5 }, 60_000, 2, 3])
    return true
  })
  Queue.assertNotPushed(Refund)
  expect(() => Queue.assertPushed(Refund)).toThrow('refund')
  expect(Queue.pushed(Charge)[0]).toBeInstanceOf(Job)
  await Queue.runPushed()
  expect([firstArguments(handle), log.mock.calls]).toEqual([[{ amount: 500 }], []])
})

test('runJob runs it with its services and middleware', async () => {
  class Rates {
    vat = 19
  }
  const Charge = defineJob({
    name: 'charge',
    schema: inZod,
    inject: [Rates],
    middleware: [(_job, { attempt, release }, next) => (attempt === 1 ? release('1m') : next())],
    handle: ({ amount }, _context, { vat }) => amount + vat,
  })
  await boot(Charge)
  const job = new Charge({ amount: 1 })
  ;(await runJob(job)).assertReleased('1m')
  expect((await runJob(job, { attempt: 2 })).result).toBe(119)
  ;(await runJob(new Charge(BAD))).assertFailed(/does not fit/)
})

test('uniqueId skips a duplicate, and debounce keeps the last data', async () => {
  const handle = vi.fn()
  const common = { schema: z.string().toLowerCase(), uniqueId: (sku: string) => sku.slice(0, 3), handle }
  const Restock = defineJob({ name: 'restock', ...common })
  const Reindex = defineJob({ name: 'reindex', debounce: '20ms', ...common })
  await boot(Restock, Reindex)
  for (const Class of [Restock, Reindex]) for (const sku of ['tea-1', 'TEA-2']) await Class.dispatch(sku)
  await Queue.work()
  await expect.poll(() => Queue.size(), { timeout: 10_000 }).toBe(0)
  expect(firstArguments(handle)).toEqual(['tea-1', 'tea-2'])
})

test.each([
  [undefined, /Give it a name/],
  [{ handle() {} }, /Give it a name/],
  [{ name: 'a' }, /handle must be a function/],
  [{ name: 'a', handle() {}, uniqueId: 'one' }, /uniqueId must be a function/],
  [{ name: 'a', handle() {}, schema: { path: z.string() } }, /Standard Schema/],
])('the definition %# is refused', (definition: any, message) => {
  expect(() => defineJob(definition)).toThrow(message)
})

test('a wrong setting stops the start, and an unknown one gets a warning', async () => {
  const log = captureLog()
  const Slip = defineJob({ name: 'slip', attempts: 3, timeout: 'soon', handle() {} } as any)
  expect(log.mock.calls).toEqual([['warn', expect.stringContaining("Did you mean 'tries'?")]])
  await expect(boot(Slip)).rejects.toThrow(/slip.*has a wrong setting/)
})

for (const [name, isInstalled, startServer, connect] of [
  ['Redis', hasRedis, startRedis, bullmqConnection],
  ['Postgres', hasPostgres, startPostgres, postgresConnection],
] as const) {
  test.skipIf(!isInstalled)(
    `steps, a backoff and a result work on ${name}`,
    { timeout: 60_000 },
    async () => {
      const server = await startServer()
      onTestFinished(() => server.stop())
      const pay = vi.fn((cents: number) => `paid ${cents}`)
      const Charge = defineJob({
        name: 'charge',
        schema: inZod,
        tries: 2,
        backoff: { exponential: '10ms' },
        keepResult: '1m',
        async handle({ amount }, { step, attempt }) {
          const receipt = await step('pay', () => pay(amount))
          if (attempt === 1) throw new Error('offline')
          return receipt
        },
      })
      await using _ = await bootQueue({ connections: { main: connect({ url: server.url }) }, jobs: [Charge] })
      const { id } = await Charge.dispatch({ amount: 5 })
      await Queue.work()
      expect(await Queue.result(id, { timeout: '30s' })).toBe('paid 500')
      expect(pay).toHaveBeenCalledOnce()
    },
  )
}
