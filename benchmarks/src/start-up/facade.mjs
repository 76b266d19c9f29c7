import { CacheServiceProvider } from '@facade/cache'
import { redisStore } from '@facade/cache/redis'
import { createApp } from '@facade/core'
import { EventServiceProvider } from '@facade/events'
import { LogServiceProvider } from '@facade/log'
import { MailServiceProvider } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { NotificationServiceProvider } from '@facade/notifications'
import { QueueServiceProvider } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { StorageServiceProvider } from '@facade/storage'
import { s3Disk } from '@facade/storage/s3'

await createApp({
  providers: [
    LogServiceProvider,
    CacheServiceProvider,
    QueueServiceProvider,
    MailServiceProvider,
    StorageServiceProvider,
    EventServiceProvider,
    NotificationServiceProvider,
  ],
  config: {
    cache: { stores: { redis: redisStore({ url: 'redis://127.0.0.1:1' }) } },
    queue: { connections: { redis: bullmqConnection({ url: 'redis://127.0.0.1:1' }) } },
    mail: { from: 'shop@example.com', mailers: { smtp: smtpTransport({ url: 'smtp://127.0.0.1:1' }) } },
    storage: { disks: { s3: s3Disk({ bucket: 'files', region: 'local', endpoint: 'http://127.0.0.1:1' }) } },
  },
})
console.log('done')
