import type { Work } from '../work.ts'
import { facade, pushing, working, type Engine } from './queue.ts'

type Data = Parameters<Engine['push']>[0]

const CONCURRENCY = 64

async function bullmq(connection: string): Promise<Engine> {
  const { createPostgresBackend, Queue, Worker } = await import('bullmq')
  // Facade removes finished jobs too.
  const options = { connection: { connectionString: connection, migrate: true } }
  const defaultJobOptions = { removeOnComplete: true }
  const queue = new Queue('default', { ...options, defaultJobOptions }, createPostgresBackend)
  return {
    push: (data) => queue.add('ShipOrder', data),
    size: () => queue.getJobCountByTypes('waiting', 'active'),
    async work(handle) {
      const run = async ({ data }: { data: Data }) => handle(data)
      const worker = new Worker(
        'default',
        run,
        { connection, concurrency: CONCURRENCY },
        createPostgresBackend,
      )
      return () => worker.close()
    },
  }
}

/** It takes and completes its jobs in batches, and does not pause while those are full. */
async function pgBoss(url: string): Promise<Engine> {
  const { PgBoss } = await import('pg-boss')
  const boss = await new PgBoss(url).start()
  await boss.createQueue('orders')
  const unfinished = "SELECT count(*)::int AS count FROM pgboss.job WHERE state < 'completed'"
  return {
    push: (data) => boss.send('orders', data),
    size: async () => ((await boss.getDb().executeSql(unfinished)).rows[0] as { count: number }).count,
    async work(handle) {
      const options = { batchSize: CONCURRENCY, burstWhenBatchFull: true, pollingIntervalSeconds: 0.5 }
      await boss.work<Data>('orders', options, async (jobs) => jobs.forEach(({ data }) => handle(data)))
      return () => boss.offWork('orders', { wait: true })
    },
  }
}

/** With the batching that its docs advise for speed: a local queue, and completions that are stored together. */
async function graphileWorker(connectionString: string): Promise<Engine> {
  const { Logger, makeWorkerUtils, run } = await import('graphile-worker')
  const options = { connectionString, logger: new Logger(() => () => {}) }
  const utils = await makeWorkerUtils(options)
  const unfinished = 'SELECT count(*)::int AS count FROM graphile_worker.jobs'
  return {
    push: (data) => utils.addJob('ship', data),
    size: () =>
      utils.withPgClient(
        async (client) => (await client.query<{ count: number }>(unfinished)).rows[0]!.count,
      ),
    async work(handle) {
      const runner = await run({
        ...options,
        concurrency: CONCURRENCY,
        noHandleSignals: true,
        taskList: { ship: (data) => handle(data as Data) },
        preset: { worker: { localQueue: { size: 500 }, completeJobBatchDelay: 0 } },
      })
      return () => runner.stop()
    },
  }
}

const work = (title: string, contend: typeof pushing): Work => ({
  title,
  unit: 'per second',
  operations: 1024,
  contenders: {
    Facade: contend(facade),
    BullMQ: contend(bullmq),
    'pg-boss': contend(pgBoss),
    'graphile-worker': contend(graphileWorker),
  },
  targets: [{ against: ['BullMQ'], atLeast: 0.95 }],
})

export const works: Work[] = [
  work('Postgres queue push, 64 callers', pushing),
  work('Postgres queue work, concurrency 64', working),
]
