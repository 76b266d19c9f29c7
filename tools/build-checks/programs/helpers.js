import { createApp } from '@facade/core'
import { EventServiceProvider } from '@facade/events'
import { Log, LogServiceProvider } from '@facade/log'
import { MailServiceProvider } from '@facade/mail'
import { NotificationServiceProvider } from '@facade/notifications'
import { QueueServiceProvider } from '@facade/queue'

/** An application with a faked log. Its queue is `sync`, which stores a job, makes it again and runs it at once. */
export async function boot(config = {}) {
  const app = await createApp({
    providers: [
      LogServiceProvider,
      QueueServiceProvider,
      EventServiceProvider,
      MailServiceProvider,
      NotificationServiceProvider,
    ],
    config: { mail: { from: 'shop@example.com' }, ...config },
  })
  Log.fake()
  return app
}

export const warnings = () => Log.logged('warn').map(({ message }) => message)
