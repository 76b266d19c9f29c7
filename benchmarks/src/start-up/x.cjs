const { CacheServiceProvider } = require('@facade/cache')
const { redisStore } = require('@facade/cache/redis')
const { createApp } = require('@facade/core')
const { EventServiceProvider } = require('@facade/events')
const { LogServiceProvider } = require('@facade/log')
const { MailServiceProvider } = require('@facade/mail')
const { smtpTransport } = require('@facade/mail/smtp')
const { NotificationServiceProvider } = require('@facade/notifications')
const { QueueServiceProvider } = require('@facade/queue')
const { bullmqConnection } = require('@facade/queue/bullmq')
const { StorageServiceProvider } = require('@facade/storage')
const { s3Disk } = require('@facade/storage/s3')

createApp({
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
