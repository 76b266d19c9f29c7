// Ordinary days in the life of a Redis: a planned failover, and a backlog that fills it.

import { setTimeout as sleep } from 'node:timers/promises'
import { createApp } from '@facade/core'
import { Bus, Job, Queue, QueueServiceProvider } from '@facade/queue'
import { bullmqConnection, type BullmqConnectionOptions } from '@facade/queue/bullmq'
import { Redis } from 'ioredis'
import { hasRedis, startRedis, startSentinel, waitFor, type RedisServer } from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'
import { note, size } from './size.ts'

const PATIENCE = { timeout: 120_000, interval: 50 }

/** An application whose one job notes its number, in `ran`, at each run. */
async function start(options: BullmqConnectionOptions) {
  const ran: number[] = []
  class Numbered extends Job<{ number: number; ballast?: string }> {
    handle() {
      ran.push(this.data.number)
    }
  }
  const queue = { connections: { redis: bullmqConnection(options) }, jobs: [Numbered] }
  const app = await createApp({ providers: [QueueServiceProvider], config: { queue } })
  return { app, Numbered, ran }
}

const drained = (queue?: string) => waitFor(async () => (await Queue.size(queue)) === 0, PATIENCE)
const isReplica = async (server: RedisServer) =>
  (await server.command('info', 'replication')).includes('master_link_status:up')

test.skipIf(!hasRedis)(
  'a planned Sentinel failover loses no push from after Sentinel has announced it',
  async () => {
    const args = ['--repl-diskless-sync-delay', '0']
    await using primary = await startRedis({ args })
    await using replica = await startRedis({
      args: [...args, '--replicaof', primary.host, String(primary.port)],
    })
    await waitFor(() => isReplica(replica), PATIENCE)
    await using sentinel = await startSentinel('main', primary)
    const address = { host: sentinel.host, port: sentinel.port }
    const [operator, observer] = [new Redis(address), new Redis(address)]
    onTestFinished(() => [operator, observer].forEach((client) => client.disconnect()))
    let announcedAt = Infinity
    await observer.on('message', () => (announcedAt = performance.now())).subscribe('+switch-master')

    const client = new Redis({ name: 'main', sentinels: [address], lazyConnect: true })
    const { app, Numbered, ran } = await start({ client })
    await Queue.work()
    // The pushes wait in a queue with no worker, since one on the old primary would hide their loss by running them.
    const sentAt = new Map<number, number>()
    let [refused, isPushing] = [0, true]
    const pushing = (async () => {
      for (let number = 0; isPushing; number++) {
        const now = performance.now()
        await Numbered.dispatch({ number }, { queue: 'held' }).then(
          () => sentAt.set(number, now),
          (error: unknown) => (refused++, expect(error).toMatchObject({ code: 'E_QUEUE_UNAVAILABLE' })),
        )
        await sleep(10)
      }
    })()

    await waitFor(() => sentAt.size >= 20, PATIENCE)
    // Sentinel refuses until it has heard from the replica.
    await waitFor(() => operator.call('sentinel', 'failover', 'main').catch(() => false), PATIENCE)
    const settled = () => [...sentAt.values()].filter((at) => at > announcedAt).length >= 100
    await waitFor(
      size<() => unknown>(settled, () => isReplica(primary)),
      PATIENCE,
    )
    isPushing = false
    await pushing

    await Numbered.dispatch({ number: -1 })
    await waitFor(() => ran.includes(-1), PATIENCE)
    // This leaves only what the new primary has, without the wait until Sentinel turns the old one into a replica.
    await primary.kill()
    await waitFor(() => Queue.work({ queues: ['held'], concurrency: 20 }).catch(() => false), PATIENCE)
    await drained('held')
    await app.shutdown()

    const lostAt = [...sentAt].filter(([number]) => !ran.includes(number)).map(([, at]) => at)
    const lostFor = lostAt.length === 0 ? 0 : Math.round(lostAt.at(-1)! - lostAt[0]!)
    note('A planned failover', { accepted: sentAt.size, refused, lost: lostAt.length, lostFor })
    // The queue hears of the switch on a connection of its own, and so perhaps a few pushes later than the observer.
    expect(lostAt.filter((at) => at > announcedAt).length).toBeLessThan(10)
    expect(new Set(ran).size).toBe(ran.length)
  },
)

test.skipIf(!hasRedis)('a noeviction Redis that is full is unhealthy, and workers drain it', async () => {
  await using server = await startRedis({ args: ['--maxmemory', size('8mb', '64mb')] })
  const { app, Numbered, ran } = await start({ url: server.url })
  const accepted: number[] = []
  let last = 0
  /** Pushes a job, a chain of three, or a batch of two with a callback. */
  async function push(turn: number): Promise<void> {
    const jobs = Array.from({ length: turn % 3 ? 3 : 1 }, () => ({
      number: ++last,
      ballast: 'x'.repeat(10_000),
    }))
    const [first, ...rest] = jobs.map((data) => new Numbered(data))
    if (turn % 3 === 0) await Queue.push(first!)
    else if (turn % 3 === 1) await Bus.chain([first!, ...rest])
    else await Bus.batch(rest, { onFinish: first! })
    accepted.push(...jobs.map(({ number }) => number))
  }
  const fill = async () => {
    for (let turn = 0; ; turn++) await push(turn)
  }

  await expect(fill()).rejects.toMatchObject({
    code: 'E_QUEUE_FAILED',
    message: expect.stringContaining('OOM'),
  })
  expect((await app.health()).ok).toBe(false)
  await Queue.work({ concurrency: 8 })
  await waitFor(() => ran.length >= accepted.length, PATIENCE)
  await drained()

  note('A full Redis', { accepted: accepted.length, ran: ran.length })
  expect(ran.toSorted((a, b) => a - b)).toEqual(accepted)
  expect([(await app.health()).ok, await Queue.failed()]).toEqual([true, []])
  await app.shutdown()
})
