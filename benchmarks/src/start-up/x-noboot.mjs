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

console.log('done')
