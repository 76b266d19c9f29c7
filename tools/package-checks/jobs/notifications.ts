import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { createApp } from '@facade/core'
import { BaseNotification, Notification, NotificationServiceProvider } from '@facade/notifications'

class InvoicePaid extends BaseNotification {
  via() {
    return ['webhook']
  }
  toWebhook() {
    return { text: 'Paid' }
  }
}

async function main() {
  const bodies: string[] = []
  const server = createServer(
    (request, response) => void text(request).then((body) => (bodies.push(body), response.end())),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const app = await createApp({ providers: [NotificationServiceProvider] })
  await Notification.route('webhook', `http://127.0.0.1:${(server.address() as AddressInfo).port}`).notify(
    new InvoicePaid(),
  )
  assert.deepEqual(bodies, ['{"text":"Paid"}'])
  await app.shutdown()
  server.close()
  console.log('done')
}
void main()
