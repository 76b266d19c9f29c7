import assert from 'node:assert/strict'
import { createApp } from '@facade/core'
import { Event, EventServiceProvider } from '@facade/events'

class OrderPaid {
  readonly orderId = 7
}

async function main() {
  const app = await createApp({ providers: [EventServiceProvider] })
  const heard: number[] = []
  Event.listen(OrderPaid, ({ orderId }) => heard.push(orderId))
  await Event.dispatch(new OrderPaid())
  assert.deepEqual(heard, [7])
  await app.shutdown()
  console.log('done')
}
void main()
