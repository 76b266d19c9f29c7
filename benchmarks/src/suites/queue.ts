import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto'
import type { RunningJobContext } from '@facade/queue'
import { expectResult, LEVEL, withCallers, type Contender, type Work } from '../work.ts'

interface Data {
  orderId: number
  note: string
}

export interface Engine {
  push(data: Data): Promise<unknown>
  size(): Promise<number>
  /** Starts a worker with a concurrency of 64, and returns what stops it. */
  work(handle: (data: Data) => void): Promise<() => Promise<void>>
}

type Open = (url: string) => Promise<Engine>
type Kind = 'plain' | 'with a step' | 'encrypted'

const KEY = randomBytes(32)

export const dataFor = (orderId: number): Data => ({ orderId, note: 'Leave it with the neighbour' })

export async function facade(url: string, kind: Kind = 'plain'): Promise<Engine> {
  const { createApp } = await import('@facade/core')
  const { Job, Queue, QueueServiceProvider } = await import('@facade/queue')
  const connect = url.startsWith('postgres')
    ? (await import('@facade/queue/postgres')).postgresConnection
    : (await import('@facade/queue/bullmq')).bullmqConnection
  let handler: (data: Data) => void
  class ShipOrder extends Job<Data> {
    async handle(context: RunningJobContext) {
      if (kind !== 'with a step') return handler(this.data)
      handler({ ...this.data, orderId: await context.step('reserve', () => this.data.orderId) })
    }

    /** Otherwise the round would wait for this job until its time-out. */
    override failed(error: Error) {
      console.error(error)
      process.exit(1)
    }
  }
  const encryption = kind === 'encrypted' && { encryptionKeys: [KEY.toString('base64')] }
  const queue = { connections: { main: connect({ url }) }, jobs: [ShipOrder], ...encryption }
  await createApp({ providers: [QueueServiceProvider], config: { queue } })
  return {
    push: (data) => Queue.push(new ShipOrder(data)),
    size: () => Queue.size(),
    async work(handle) {
      handler = handle
      const worker = await Queue.work({ concurrency: 64 })
      return () => worker.stop()
    },
  }
}

/** BullMQ has no encryption, so this is the least that its user would write: AES-256-GCM with one key. */
function encrypt(data: Data): string {
  const iv = randomBytes(12)
  const cipher = createCipheriv('aes-256-gcm', KEY, iv)
  const parts = [iv, cipher.update(JSON.stringify(data)), cipher.final(), cipher.getAuthTag()]
  return Buffer.concat(parts).toString('base64')
}

function decrypt(text: string): Data {
  const bytes = Buffer.from(text, 'base64')
  const decipher = createDecipheriv('aes-256-gcm', KEY, bytes.subarray(0, 12)).setAuthTag(bytes.subarray(-16))
  return JSON.parse(
    Buffer.concat([decipher.update(bytes.subarray(12, -16)), decipher.final()]).toString(),
  ) as Data
}

const connectionTo = (url: string) => ({ host: '127.0.0.1', port: Number(new URL(url).port) })

async function bullmq(url: string, kind: Kind | 'with a UUID' = 'plain'): Promise<Engine> {
  const { Queue, Worker } = await import('bullmq')
  const connection = connectionTo(url)
  // Facade removes finished jobs too.
  const queue = new Queue('default', { connection, defaultJobOptions: { removeOnComplete: true } })
  return {
    push: (data) =>
      queue.add(
        'ShipOrder',
        kind === 'encrypted' ? encrypt(data) : data,
        kind === 'with a UUID' ? { jobId: crypto.randomUUID() } : undefined,
      ),
    size: () => queue.getJobCountByTypes('waiting', 'active'),
    async work(handle) {
      const worker = new Worker<Data | string>(
        'default',
        async (job) => {
          const data = typeof job.data === 'string' ? decrypt(job.data) : job.data
          // BullMQ's pattern for steps keeps a job's progress in its data.
          if (kind === 'with a step') await job.updateData({ ...data, reserved: data.orderId } as Data)
          handle(data)
        },
        { connection, concurrency: 64 },
      )
      return () => worker.close()
    },
  }
}

export function fill(engine: Engine, jobs: number): Promise<void> {
  return withCallers(64, jobs, (index) => engine.push(dataFor(index)))
}

/** Works until each of the jobs has run, and returns what stops the worker. */
export async function workOff(engine: Engine, jobs: number): Promise<() => Promise<void>> {
  let [handled, sum] = [0, 0]
  let finish!: () => void
  const finished = new Promise<void>((resolve) => (finish = resolve))
  const stop = await engine.work(({ orderId }) => {
    sum += orderId
    if (++handled === jobs) finish()
  })
  await finished
  expectResult(sum, (jobs * (jobs - 1)) / 2)
  return stop
}

export function pushing(open: Open): Contender {
  return async ({ redisUrl, postgresUrl }) => {
    const engine = await open(redisUrl || postgresUrl)
    let pushed = 0
    return {
      run: (operations) => fill(engine, operations),
      verify: async (operations) => expectResult(await engine.size(), (pushed += operations)),
    }
  }
}

export function working(open: Open): Contender {
  return async ({ redisUrl, postgresUrl }) => {
    const engine = await open(redisUrl || postgresUrl)
    let stop: () => Promise<void>
    return {
      prepare: (operations) => fill(engine, operations),
      run: async (operations) => (stop = await workOff(engine, operations)),
      verify: async () => expectResult(await stop().then(() => engine.size()), 0),
    }
  }
}

/** Times both ends of a job, after checking with one job whether Redis has its data in plain text. */
function pushingAndWorking(open: typeof facade, kind: Kind): Contender {
  return async ({ redisUrl }) => {
    const engine = await open(redisUrl, kind)
    let stop: () => Promise<void>
    const verify = async () => expectResult(await stop().then(() => engine.size()), 0)
    await fill(engine, 1)
    const queue = new (await import('bullmq')).Queue('default', { connection: connectionTo(redisUrl) })
    const [stored] = await queue.getWaiting()
    expectResult(JSON.stringify(stored!.data).includes(dataFor(0).note), kind !== 'encrypted')
    stop = await workOff(engine, 1)
    await verify()
    return {
      async run(operations) {
        await fill(engine, operations)
        stop = await workOff(engine, operations)
      },
      verify,
    }
  }
}

const work = (title: string, operations: number, contenders: Work['contenders']): Work => ({
  title,
  unit: 'per second',
  operations,
  contenders,
  targets: [{ against: ['BullMQ'], atLeast: LEVEL }],
})

const plainJobs = (contend: typeof pushing) => ({
  Facade: contend(facade),
  BullMQ: contend(bullmq),
  'BullMQ, UUIDs as job ids': contend((url) => bullmq(url, 'with a UUID')),
})

export const works: Work[] = [
  work('Queue push, 64 callers', 8000, plainJobs(pushing)),
  work('Queue work, concurrency 64', 8000, plainJobs(working)),
  work('Work a job with a step', 4000, {
    Facade: working((url) => facade(url, 'with a step')),
    BullMQ: working((url) => bullmq(url, 'with a step')),
    'Facade without it': working(facade),
  }),
  work('Push and work an encrypted job', 3000, {
    Facade: pushingAndWorking(facade, 'encrypted'),
    BullMQ: pushingAndWorking(bullmq, 'encrypted'),
    'Facade unencrypted': pushingAndWorking(facade, 'plain'),
  }),
]
