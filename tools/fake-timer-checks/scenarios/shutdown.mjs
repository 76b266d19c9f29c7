import assert from 'node:assert/strict'
import { createApp } from '@facade/core'
import { realTimers } from '@facade/core/support'
import { Log, LogServiceProvider, pinoChannel } from '@facade/log'
import { Mail, MailServiceProvider, RawMail } from '@facade/mail'
import { BaseNotification, Notification, NotificationServiceProvider } from '@facade/notifications'
import { eventually, forEver, MINUTE, silenceLog } from './helpers.mjs'

export function defineShutdownScenarios({ test, fake, advance }) {
  test('a health check that hangs times out on either clock', async () => {
    fake()
    const app = await createApp()
    app.addHealthCheck('stuck', forEver)
    const reports = [await app.health({ timeout: '10ms' }), app.health({ timeout: '1m' })]
    await advance(MINUTE)
    for (const report of reports) assert.equal((await report).services.stuck.error.code, 'E_HEALTH_TIMEOUT')
  })

  test('shutdown gives up on a mail that hangs', async () => {
    fake()
    silenceLog()
    const mail = {
      from: 'app@example.com',
      shutdownTimeout: '10ms',
      mailers: { stuck: () => ({ send: forEver }) },
    }
    const app = await createApp({ providers: [MailServiceProvider], config: { mail } })
    void Mail.send(new RawMail({ to: 'ada@example.com', subject: 'Hello', text: 'Hello' }))
    await app.shutdown()
  })

  test('shutdown ends as soon as a notification is sent', async () => {
    fake()
    let deliveries = 0
    const slow = () => ({ prepare: () => 1, deliver: () => realTimers.sleep(10).then(() => deliveries++) })
    const notifications = { channels: { slow } }
    const app = await createApp({ providers: [NotificationServiceProvider], config: { notifications } })
    class Paid extends BaseNotification {
      via = () => ['slow']
      toSlow = () => 1
    }
    const sending = Notification.send({ id: 1 }, new Paid())
    let isDown = false
    void app.shutdown().then(() => (isDown = true))
    await eventually(() => isDown)
    assert.equal(deliveries, 1)
    await sending
  })

  test("shutdown waits for pino's destination", async () => {
    fake()
    const destination = { writableLength: 0 }
    const logger = { [Symbol('pino.stream')]: destination, info: () => destination.writableLength++ }
    const log = { channels: { pino: pinoChannel(logger) } }
    const app = await createApp({ providers: [LogServiceProvider], config: { log } })
    Log.info('Hello')
    realTimers.setTimeout(() => destination.writableLength--, 10)
    await app.shutdown()
    assert.equal(destination.writableLength, 0)
  })
}
