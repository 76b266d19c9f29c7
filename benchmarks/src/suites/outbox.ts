import pg from 'pg'
import { median } from '../measure.ts'
import { expectResult, withCallers, type Contender, type Servers, type Work } from '../work.ts'
import { dataFor } from './queue.ts'

type Data = ReturnType<typeof dataFor>

const CALLERS = 16

interface Engine {
  /** Queues a job in the client's open transaction. */
  enqueue(client: pg.PoolClient, data: Data): Promise<unknown>
  /** How many jobs are stored. Only asked while no worker runs. */
  readonly countSql: string
  work(handle: (data: Data) => void): Promise<unknown>
}

type Open = (servers: Servers) => Promise<Engine>

function facadeOn(queueServer: 'Redis' | 'Postgres'): Open {
  return async ({ postgresUrl, redisUrl }) => {
    const { createApp } = await import('@facade/core')
    const { Job, Queue, QueueServiceProvider } = await import('@facade/queue')
    const { postgresOutbox } = await import('@facade/queue/outbox')
    const main =
      queueServer === 'Redis'
        ? (await import('@facade/queue/bullmq')).bullmqConnection({ url: redisUrl })
        : (await import('@facade/queue/postgres')).postgresConnection({ url: postgresUrl })
    let handler: (data: Data) => void
    class ShipOrder extends Job<Data> {
      handle() {
        handler(this.data)
      }
    }
    const queue = { connections: { main }, outbox: postgresOutbox({ url: postgresUrl }), jobs: [ShipOrder] }
    await createApp({ providers: [QueueServiceProvider], config: { queue } })
    return {
      enqueue: (client, data) =>
        Queue.inTransaction(
          (sql, values) => client.query(sql, values),
          () => ShipOrder.dispatch(data),
        ),
      countSql: 'SELECT count(*)::int FROM facade.queue_outbox',
      work(handle) {
        handler = handle
        return Queue.work({ concurrency: 64 })
      },
    }
  }
}

/** Its notifications are off by default. They are on where the time to a job's start counts. */
function pgBoss({ notify }: { notify: boolean }): Open {
  return async ({ postgresUrl }) => {
    const { PgBoss } = await import('pg-boss')
    const boss = await new PgBoss({ connectionString: postgresUrl, useListenNotify: notify }).start()
    await boss.createQueue('orders', { notify })
    const options = { batchSize: 64, burstWhenBatchFull: true, pollingIntervalSeconds: 0.5 }
    return {
      enqueue: (client, data) =>
        boss.send('orders', data, { db: { executeSql: (sql, values) => client.query(sql, values) } }),
      countSql: 'SELECT count(*)::int FROM pgboss.job',
      work: (handle) =>
        boss.work<Data>('orders', options, async (jobs) => jobs.forEach(({ data }) => handle(data))),
    }
  }
}

async function openShop(open: Open, servers: Servers) {
  const engine = await open(servers)
  const pool = new pg.Pool({ connectionString: servers.postgresUrl, max: CALLERS })
  await pool.query('CREATE TABLE orders (id bigserial PRIMARY KEY, note text)')

  /** Stores an order and its job, and gives the time at which it sent the COMMIT. */
  async function placeOrder(orderId: number): Promise<number> {
    const data = dataFor(orderId)
    const client = await pool.connect()
    await client.query('BEGIN')
    await client.query('INSERT INTO orders (note) VALUES ($1)', [data.note])
    await engine.enqueue(client, data)
    const committedAt = performance.now()
    await client.query('COMMIT')
    client.release()
    return committedAt
  }
  return { engine, pool, placeOrder }
}

function committing(open: Open): Contender {
  return async (servers) => {
    const { engine, pool, placeOrder } = await openShop(open, servers)
    let placed = 0
    return {
      run: (operations) => withCallers(CALLERS, operations, placeOrder),
      async verify(operations) {
        const { rows } = await pool.query<{ count: number }>(engine.countSql)
        expectResult(rows[0]!.count, (placed += operations))
      },
    }
  }
}

/** One order at a time, each after a pause in which the worker becomes idle. */
function starting(open: Open): Contender {
  return async (servers) => {
    const { engine, placeOrder } = await openShop(open, servers)
    let onStart: (start: { orderId: number; at: number }) => void
    await engine.work(({ orderId }) => onStart({ orderId, at: performance.now() }))
    let waits: number[] = []
    return {
      async run(operations) {
        waits = []
        for (let orderId = 0; orderId < operations; orderId++) {
          await new Promise((resolve) => setTimeout(resolve, 20))
          const started = new Promise<Parameters<typeof onStart>[0]>((resolve) => (onStart = resolve))
          const committedAt = await placeOrder(orderId)
          expectResult((await started).orderId, orderId)
          waits.push((await started).at - committedAt)
        }
      },
      measured: (operations) => median(waits) * operations,
    }
  }
}

export const works: Work[] = [
  {
    title: `Transactions with a job, ${CALLERS} callers`,
    unit: 'per second',
    operations: 1024,
    contenders: {
      Facade: committing(facadeOn('Postgres')),
      'pg-boss': committing(pgBoss({ notify: false })),
    },
    targets: [{ against: ['pg-boss'], atLeast: 1 }],
  },
  ...(['Redis', 'Postgres'] as const).map((queueServer): Work => ({
    title: `From commit to start, on ${queueServer}`,
    unit: 'ms',
    operations: 21,
    contenders: { Facade: starting(facadeOn(queueServer)), 'pg-boss': starting(pgBoss({ notify: true })) },
    targets: [{ underMs: 20 }],
  })),
]
