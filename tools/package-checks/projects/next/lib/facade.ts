import { CacheServiceProvider } from '@facade/cache'
import { redisStore } from '@facade/cache/redis'
import { ensureApp } from '@facade/core'
import { EventServiceProvider } from '@facade/events'
import { MailServiceProvider } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { QueueServiceProvider } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { ShipOrder } from '@/lib/ship-order'
import { ShopServiceProvider } from '@/lib/shop'

const url = process.env.REDIS_URL

const options = {
  providers: [
    CacheServiceProvider,
    QueueServiceProvider,
    MailServiceProvider,
    EventServiceProvider,
    ShopServiceProvider,
  ],
  config: {
    cache: { stores: { redis: redisStore({ url }) } },
    queue: { connections: { redis: bullmqConnection({ url }) }, jobs: [ShipOrder] },
    mail: { from: 'shop@example.com', mailers: { smtp: smtpTransport({ url: process.env.SMTP_URL }) } },
  },
}

export default function startApp() {
  return ensureApp(options)
}
