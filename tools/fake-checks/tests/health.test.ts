import { Cache, CacheServiceProvider } from '@facade/cache'
import { createApp } from '@facade/core'
import { Mail, MailServiceProvider } from '@facade/mail'
import { Notification, NotificationServiceProvider } from '@facade/notifications'
import { Queue, QueueServiceProvider } from '@facade/queue'
import { Storage, StorageServiceProvider } from '@facade/storage'
import { expect, test } from 'vitest'

const SERVICES = ['cache', 'mail', 'notifications', 'outbox', 'queue', 'storage']

test.for([
  { facade: Cache, faked: ['cache'] },
  { facade: Mail, faked: ['mail'] },
  { facade: Notification, faked: ['notifications'] },
  { facade: Queue, faked: ['outbox', 'queue'] },
  { facade: Storage, faked: ['storage'] },
])('a health check does not reach the faked $faked', async ({ facade, faked }) => {
  const pinged: string[] = []
  const driver = (name: string) => (): any => {
    const unused = () => {}
    return { ping: () => pinged.push(name), send: unused, prepare: unused, deliver: unused, insert: unused }
  }
  await using app = await createApp({
    providers: [
      CacheServiceProvider,
      MailServiceProvider,
      NotificationServiceProvider,
      QueueServiceProvider,
      StorageServiceProvider,
    ],
    config: {
      cache: { stores: { real: driver('cache') } },
      mail: { mailers: { real: driver('mail') } },
      notifications: { channels: { real: driver('notifications') } },
      queue: { connections: { real: driver('queue') }, outbox: driver('outbox') },
      storage: { disks: { real: driver('storage') } },
    },
  })

  facade.fake()
  const { ok, services } = await app.health()
  expect([ok, Object.keys(services).sort()]).toEqual([true, SERVICES])
  expect(pinged.splice(0).sort()).toEqual(SERVICES.filter((name) => !faked.includes(name)))

  facade.restore()
  await app.health()
  expect(pinged.sort()).toEqual(SERVICES)
})
