import { Bus, Job, memoryConnection, Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { postgresOutbox } from '@facade/queue/outbox'
import { freePort, waitFor } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { bootQueue, captureLog, shop, withCode } from '../helpers.ts'
import { afterTicks } from './helpers.ts'

const noSql = () => Promise.reject(new Error('No statement was expected.'))
const inTransaction = <Result>(callback: () => Result) => Queue.inTransaction(noSql, callback)
const outOfStock = new Error('Out of stock')

describe.each(['sync', 'memory', 'Queue.fake()'])('on %s', (kind) => {
  async function boot() {
    const { jobs, ran, ...classes } = shop()
    await bootQueue({ jobs, connections: kind === 'memory' ? { main: memoryConnection() } : {} })
    if (kind === 'Queue.fake()') Queue.fake()
    async function runAll() {
      if (kind === 'Queue.fake()') await Queue.runPushed()
      if (kind === 'memory') await new Promise((onStop) => void Queue.work({ stopWhenEmpty: true, onStop }))
      return ran.map(([, data]) => data as number).sort((a, b) => a - b)
    }
    return { ...classes, runAll }
  }

  test('sends all kinds of jobs once the callback has resolved, with no SQL', async () => {
    const { Ship, runAll } = await boot()
    const batch = await inTransaction(async () => {
      await Ship.dispatch(1)
      await Queue.bulk([new Ship(2), new Ship(3)])
      await Bus.chain([new Ship(4), new Ship(5)])
      const held = await Bus.batch([new Ship(6)], { onFinish: new Ship(7) })
      expect(await runAll()).toEqual([])
      return held
    })
    expect(await runAll()).toEqual([1, 2, 3, 4, 5, 6, 7])
    expect(await batch.fresh()).toMatchObject({ succeeded: 1 })
  })

  test('drops the jobs of a callback that rejects, also of a nested one', async () => {
    const { Ship, runAll } = await boot()
    const fail = (id: number) => () => Ship.dispatch(id).then(() => Promise.reject(outOfStock))
    await expect(inTransaction(() => inTransaction(() => Ship.dispatch(0)).then(fail(1)))).rejects.toBe(
      outOfStock,
    )
    await inTransaction(async () => {
      await inTransaction(fail(2)).catch(() => {})
      await Queue.afterCommit(fail(3)).catch(() => {})
      await Queue.afterCommit(() => Ship.dispatch(4))
      expect(await runAll()).toEqual([])
    })
    expect(await runAll()).toEqual([4])
  })

  test('waits for an afterCommit around it', async () => {
    const { Ship, runAll } = await boot()
    await Queue.afterCommit(async () => {
      await inTransaction(() => Ship.dispatch(1))
      expect(await runAll()).toEqual([])
    })
    expect(await runAll()).toEqual([1])
  })

  test('a late dispatch is queued with a warning, unless the callback has rejected', async () => {
    const { Ship, runAll } = await boot()
    const log = captureLog()
    let late!: Promise<unknown>
    const dispatchLater = (id: number) =>
      void (late = new Promise(setImmediate).then(() => Ship.dispatch(id)))
    await inTransaction(() => dispatchLater(1))
    await late
    expect(JSON.stringify(log.mock.calls)).toContain('outside the transaction')
    await inTransaction(() => Promise.reject(dispatchLater(2))).catch(() => {})
    await expect(late).rejects.toMatchObject(withCode('E_TRANSACTION_CLOSED'))
    expect(await runAll()).toEqual([1])
  })

  test('a dispatch just as the callback ends is queued if that resolves, and never if it rejects', async () => {
    const { Ship, runAll } = await boot()
    captureLog()
    const allTicks = Array.from({ length: 12 }, (_, ticks) => ticks)
    for (const ticks of allTicks) {
      let late!: Promise<unknown>
      const dispatchLater = (id: number) => void (late = afterTicks(ticks, () => Ship.dispatch(id)))
      await inTransaction(() => dispatchLater(ticks))
      await late
      await Queue.afterCommit(async () => {
        const failed = inTransaction(() => Promise.reject(dispatchLater(-1))).catch(() => {})
        await late.catch((error) => expect(error).toMatchObject(withCode('E_TRANSACTION_CLOSED')))
        await failed
      })
    }
    expect(await runAll()).toEqual(allTicks)
  })
})

const unusedRedis = async () => ({ main: bullmqConnection({ url: `redis://127.0.0.1:${await freePort()}` }) })

test('a durable connection with no outbox says what to configure, also behind a partial fake', async () => {
  const { Ship, Charge, jobs } = shop()
  await bootQueue({ jobs, connections: await unusedRedis() })
  Queue.fake([Charge])
  await inTransaction(() => Charge.dispatch(1))
  Queue.assertPushed(Charge)
  for (const dispatch of [() => Ship.dispatch(1), () => Bus.chain([new Ship(1)])])
    await expect(inTransaction<unknown>(dispatch)).rejects.toMatchObject(
      withCode('E_CONFIG_INVALID', /'main'.*config\.queue\.outbox.*postgresOutbox/),
    )
})

test('a fake never opens the outbox, and the sync connection writes no row', async () => {
  const { Ship, jobs, ran } = shop()
  await bootQueue({ jobs, outbox: postgresOutbox({ url: undefined }) })
  await inTransaction(() => Ship.dispatch(1))
  expect(ran).toEqual([['Ship', 1]])
  Bus.fake()
  await inTransaction(() => Ship.dispatch(2))
  Bus.assertDispatched(Ship)
})

test.each([
  [postgresOutbox({}), /either a url or a pool/],
  [postgresOutbox({ url: 'postgres://127.0.0.1/shop', schema: 'a$1' }), /schema/],
  [postgresOutbox({ url: 'postgres://127.0.0.1/shop', pollInterval: 0 }), /pollInterval/],
  [memoryConnection(), /not an outbox/],
  ['postgres://user:secret@127.0.0.1/shop', /^(?!.*secret).*not an outbox/],
])('a bad outbox (%#) stops a dispatch and a worker', async (outbox, message) => {
  const { Ship, jobs } = shop()
  await bootQueue({ jobs, connections: { main: memoryConnection() }, outbox })
  await expect(inTransaction(() => Ship.dispatch(1))).rejects.toMatchObject(
    withCode('E_CONFIG_INVALID', message),
  )
  await expect(Queue.work()).rejects.toMatchObject(withCode('E_CONFIG_INVALID', message))
})

test('it refuses anything but two functions', async () => {
  await bootQueue()
  await expect(Queue.inTransaction({} as never, () => {})).rejects.toThrow('takes two functions')
  await expect(Queue.inTransaction(noSql, undefined as never)).rejects.toThrow('takes two functions')
})

test('a job cannot add to its batch inside it', async () => {
  class Import extends Job {
    async handle({ batch }) {
      const own = await batch()
      await inTransaction(() => own.add([new Import()]))
    }
  }
  await bootQueue({ jobs: [Import], connections: { main: memoryConnection() } })
  captureLog()
  await Bus.batch([new Import()])
  await Queue.work()
  const failure = await waitFor(async () => (await Queue.failed())[0])
  expect(JSON.stringify(failure)).toContain('Call add() after the transaction')
})
