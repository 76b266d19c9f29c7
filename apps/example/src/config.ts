import { join } from 'node:path'
import { memoryStore } from '@facade/cache'
import { postgresStore } from '@facade/cache/postgres'
import { redisStore } from '@facade/cache/redis'
import type { AppConfig, Duration } from '@facade/core'
import type { LogThreshold } from '@facade/log'
import { previewTransport } from '@facade/mail/preview'
import { smtpTransport } from '@facade/mail/smtp'
import { memoryConnection } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { postgresOutbox } from '@facade/queue/outbox'
import { postgresConnection } from '@facade/queue/postgres'
import { localDisk } from '@facade/storage'
import { s3Disk } from '@facade/storage/s3'
import { ShipOrder } from './orders/ship-order.ts'

declare module '@facade/core' {
  interface AppConfig {
    shop?: { database: string; inbox: string; owner: string; packingTime: Duration }
  }
}

/** With no variables, everything runs inside this process. Each one switches a service to a real server. */
export function configFrom(env: NodeJS.ProcessEnv): AppConfig {
  const {
    DATABASE_URL,
    REDIS_URL,
    SMTP_URL,
    S3_BUCKET,
    STORAGE_DIR = join(import.meta.dirname, '../storage'),
  } = env

  const { store, connection } = cacheAndQueueFrom(env)
  const inbox = join(STORAGE_DIR, 'mail')
  const smtp = SMTP_URL ? smtpTransport({ url: SMTP_URL }) : undefined
  const disk = (name: string) =>
    S3_BUCKET
      ? s3Disk({
          bucket: S3_BUCKET,
          prefix: name,
          region: env.AWS_REGION,
          endpoint: env.S3_ENDPOINT,
          forcePathStyle: env.S3_ENDPOINT !== undefined,
        })
      : localDisk({ root: join(STORAGE_DIR, name) })

  return {
    shop: {
      // A worker in another process needs a file. Without one, orders last as long as their jobs do.
      database: DATABASE_URL || (REDIS_URL ? join(STORAGE_DIR, 'shop.sqlite') : ':memory:'),
      inbox,
      owner: 'owner@kettle.example',
      packingTime: Number(env.PACKING_SECONDS ?? 3),
    },
    cache: { stores: { main: store } },
    queue: {
      connections: { main: connection },
      outbox: DATABASE_URL ? postgresOutbox({ url: DATABASE_URL }) : undefined,
      jobs: [ShipOrder],
    },
    mail: {
      from: { address: 'hello@kettle.example', name: 'Kettle & Co' },
      mailers: { main: previewTransport({ directory: inbox, deliverWith: smtp }) },
    },
    storage: { default: 'invoices', disks: { invoices: disk('invoices'), avatars: disk('avatars') } },
    http: {
      clients: {
        payments: {
          baseUrl: env.PAYMENTS_URL,
          headers: { authorization: env.PAYMENTS_KEY && `Bearer ${env.PAYMENTS_KEY}` },
          timeout: '10s',
          tries: 3,
        },
      },
    },
    log: { level: (env.LOG_LEVEL ?? 'info') as LogThreshold },
  }
}

function cacheAndQueueFrom({ REDIS_URL, DATABASE_URL }: NodeJS.ProcessEnv) {
  if (REDIS_URL)
    return { store: redisStore({ url: REDIS_URL }), connection: bullmqConnection({ url: REDIS_URL }) }
  if (!DATABASE_URL) return { store: memoryStore(), connection: memoryConnection() }
  return {
    store: postgresStore({ url: DATABASE_URL }),
    connection: postgresConnection({ url: DATABASE_URL }),
  }
}
