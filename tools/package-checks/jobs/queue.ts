import assert from 'node:assert/strict'
import { createApp } from '@facade/core'
import { Job, memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'

let deliver: (at: Date) => void
const delivered = new Promise<Date>((resolve) => (deliver = resolve))

class ShipOrder extends Job<{ at: Date }> {
  static jobName = 'ship-order'
  handle() {
    deliver(this.data.at)
  }
}

async function main() {
  const connections = { memory: memoryConnection(), redis: bullmqConnection({ url: 'redis://127.0.0.1:1' }) }
  const app = await createApp({
    providers: [QueueServiceProvider],
    config: { queue: { default: 'memory', connections, jobs: [ShipOrder] } },
  })
  await Queue.work()
  await ShipOrder.dispatch({ at: new Date(0) })
  assert.deepEqual(await delivered, new Date(0))
  await assert.rejects(Queue.connection('redis').size(), {
    code: 'E_PEER_MISSING',
    message: /npm install bullmq/,
  })
  await app.shutdown()
  console.log('done')
}
void main()
