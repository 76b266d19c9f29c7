import { appendFileSync } from 'node:fs'
import { createApp } from '@facade/core'
import { Job, QueueServiceProvider, type JobContext } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { postgresOutbox } from '@facade/queue/outbox'

export class ShipOrder extends Job<{ order: string; journal: string }> {
  handle({ id }: JobContext): void {
    appendFileSync(this.data.journal, `end ${this.data.order} ${id}\n`)
  }
}

export function createOutboxApp(postgresUrl: string, redisUrl: string) {
  const main = bullmqConnection({ url: redisUrl, stallTimeout: '2s', maxStalls: 100 })
  const outbox = postgresOutbox({ url: postgresUrl, stallTimeout: '3s' })
  return createApp({
    providers: [QueueServiceProvider],
    config: { queue: { connections: { main }, outbox, jobs: [ShipOrder] } },
  })
}
