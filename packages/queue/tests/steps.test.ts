// Steps, results and encryption in tests, and where they are refused. The conformance suite has the rest.

import { Context } from '@facade/core'
import {
  Bus,
  Job,
  memoryConnection,
  Queue,
  QueueError,
  Schedule,
  type RunningJobContext,
} from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { waitFor } from 'test-servers'
import { describe, expect, test, vi } from 'vitest'
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'

const encryptionKeys = ['k'.repeat(32)]

function checkout() {
  const charge = vi.fn((): unknown => new Date(0))
  class Checkout extends Job<{ orderId: number }> {
    static keepResult = '1h'

    async handle({ step, attempt, release }: RunningJobContext) {
      const at = await step('charge', charge)
      return attempt === 1 ? release() : { at }
    }
  }
  return { Checkout, charge, job: new Checkout({ orderId: 7 }) }
}

/** A memory connection whose deliveries, and which itself, have these members instead. */
const memoryWith = (ofDelivery: object, ofConnection?: object) => (context) => {
  const connection = memoryConnection()(context)
  const consume = connection.consume.bind(connection)
  return Object.assign(connection, ofConnection, {
    consume: (options) =>
      consume({ ...options, handle: (delivery) => options.handle({ ...delivery, ...ofDelivery }) }),
  })
}

describe('runJob', () => {
  test('gives the steps for the next attempt, and the result', async () => {
    const { job, charge } = checkout()
    const { steps } = await runJob(job)
    expect(steps).toEqual({ charge: new Date(0) })
    expect((await runJob(job, { attempt: 2, steps })).result).toEqual({ at: new Date(0) })
    expect(charge).toHaveBeenCalledOnce()
  })

  test('refuses the steps and results that a worker would', async () => {
    const { Checkout, job, charge } = checkout()
    await bootQueue({ maxPayloadBytes: 100 })
    charge.mockReturnValueOnce(() => {})
    ;(await runJob(job)).assertFailed(/its result cannot be stored/)
    charge.mockReturnValueOnce('x'.repeat(100))
    ;(await runJob(job)).assertFailed(/with its steps, takes/)
    Checkout.prototype.handle = async () => ({ at: 'x'.repeat(100) })
    await expect(runJob(job)).rejects.toMatchObject(withCode('E_JOB_TOO_LARGE', /The result of Checkout/))
  })

  test('starts no step once the signal has aborted', async () => {
    const { job, charge } = checkout()
    await expect(runJob(job, { signal: AbortSignal.abort(new Error('stop')) })).rejects.toThrow('stop')
    expect(charge).not.toHaveBeenCalled()
  })

  test.each([[''], [7], ['name', Promise.resolve()]])(
    'step(%j) is refused',
    async (name, work = () => {}) => {
      class Wrong extends Job {
        handle({ step }) {
          return step(name, work)
        }
      }
      await expect(runJob(new Wrong())).rejects.toThrow(/takes a name and a function/)
    },
  )
})

describe('under a fake', () => {
  test.each([
    ['a whole fake', () => Queue.fake()],
    ['a partial fake', (Checkout) => Queue.fake([Checkout])],
  ])('%s keeps steps and results, and shows encrypted jobs', async (_, fake) => {
    const { Checkout, job, charge } = checkout()
    await bootQueue({ jobs: [Checkout], encryptionKeys })
    fake(Checkout)
    const { id } = await Context.run({ user: 1 }, () => Queue.push(job))
    Queue.assertPushed(Checkout, ({ data }, { context }) => data.orderId === 7 && context.user === 1)
    await Queue.runPushed()
    await expect(Queue.result(id, { timeout: '20ms' })).rejects.toMatchObject(
      withCode('E_RESULT_TIMEOUT', /runPushed/),
    )
    await Queue.runPushed()
    expect([await Queue.result(id), charge.mock.calls.length]).toEqual([{ at: new Date(0) }, 1])
  })

  test('a job that Bus.fake() has caught is not looked for on the real queue', async () => {
    const { Checkout, job } = checkout()
    await bootQueue({ jobs: [Checkout] })
    Bus.fake()
    const { id } = await Bus.dispatch(job)
    await expect(Queue.result(id, { timeout: '20ms' })).rejects.toMatchObject(withCode('E_RESULT_TIMEOUT'))
  })
})

describe('settings', () => {
  test.each([[['hunter2']], [[encryptionKeys[0], 7]], ['hunter2'.repeat(5)]])(
    'encryptionKeys of %j stop the boot, and are not shown',
    async (keys: any) => {
      const error = await bootQueue({ encryptionKeys: keys }).catch((thrown) => thrown)
      expect(error.cause).toMatchObject(withCode('E_CONFIG_INVALID', /encryptionKeys.* must be a/))
      expect(error.message).not.toContain('hunter2')
    },
  )

  test('a key that is not set is left out, with a warning if none remains', async () => {
    const { Ship, jobs, names } = shop()
    const log = captureLog()
    const app = await bootQueue({ jobs, encryptionKeys: [...encryptionKeys, undefined, ''] })
    await Ship.dispatch(1)
    expect([names(), log.mock.calls]).toEqual([['Ship'], []])
    app.config.set('queue.encryptionKeys', [undefined])
    await Ship.dispatch(1)
    expect(log.mock.calls[0][1]).toMatch(/jobs are not encrypted/)
  })

  test('encryption makes no job too large', async () => {
    const { Ship, jobs, names } = shop()
    await bootQueue({ jobs, encryptionKeys, maxPayloadBytes: 100 })
    await Ship.dispatch('x'.repeat(80))
    expect(names()).toEqual(['Ship'])
  })

  test.each([0, -1, 'soon', true, '200y'])('a keepResult of %j is refused', async (keepResult: any) => {
    const { Ship, jobs, names } = shop()
    await bootQueue({ jobs })
    await expect(Ship.dispatch(1, { keepResult })).rejects.toMatchObject({
      code: expect.stringMatching(/INVALID/),
    })
    expect(names()).toEqual([])
    await expect(bootQueue({ jobs: [Object.assign(Ship, { keepResult })] })).rejects.toThrow(/wrong setting/)
  })
})

test('a job that afterCommit could not queue is reported with its data decrypted', async () => {
  const { Charge, jobs } = shop()
  await bootQueue({ jobs, encryptionKeys })
  await expect(Queue.afterCommit(() => Charge.dispatch({ declined: true }))).rejects.toMatchObject({
    unsent: [{ data: { declined: true } }],
  })
})

test('a driver without steps or results says so, before any work is done', async () => {
  const { Checkout, job, charge } = checkout()
  const released = memoryWith({ replacePayload: undefined, saveResult: undefined }, { findResult: undefined })
  captureLog()
  await bootQueue({ jobs: [Checkout], connections: { released } })
  const { id } = await Queue.push(job, { tries: 3 })
  Checkout.keepResult = undefined
  await Queue.push(job, { tries: 3 })
  await Queue.work()
  await waitFor(async () => (await Queue.size()) === 0)
  expect(await Queue.failed()).toMatchObject([
    { attempts: 1, error: { message: expect.stringContaining('does not support step()') } },
    { attempts: 1, error: { message: expect.stringContaining('does not support keepResult') } },
  ])
  await expect(Queue.result(id)).rejects.toMatchObject(withCode('E_QUEUE_UNSUPPORTED', /Queue.result\(\)/))
  expect(charge).not.toHaveBeenCalled()
})

test('a job whose result the server refuses is kept as failed, and does not run again', async () => {
  const { Ship, jobs, names } = shop()
  const refusing = memoryWith({ saveResult: () => Promise.reject(new Error('permission denied')) })
  captureLog()
  await bootQueue({ jobs, connections: { refusing } })
  const { id } = await Ship.dispatch(1, { keepResult: '1h', tries: 3 })
  await Queue.work()
  await expect(Queue.result(id)).rejects.toMatchObject(withCode('E_JOB_FAILED', /permission denied/))
  expect(names()).toEqual(['Ship'])
})

test('a job whose result cannot be stored during an outage, as its worker stops, is left for another delivery', async () => {
  const { Ship, jobs } = shop()
  const saveResult = vi.fn(() => Promise.reject(new QueueError('E_QUEUE_UNAVAILABLE', 'down')))
  captureLog()
  await bootQueue({ jobs, connections: { down: memoryWith({ saveResult }) } })
  await Ship.dispatch(1, { keepResult: '1h' })
  const statuses = []
  const worker = await Queue.work({ onAttempt: ({ status }) => statuses.push(status) })
  await waitFor(() => saveResult.mock.calls.length > 0)
  await worker.stop()
  expect(statuses).toEqual(['abandoned'])
})

test('a scheduled job is encrypted under the id of its tick', async () => {
  const { Ship, jobs, names } = shop()
  await bootQueue({ jobs, encryptionKeys })
  Schedule.job(new Ship(1), { every: '1m' })
  await Schedule.runDue()
  expect(names()).toEqual(['Ship'])
})
