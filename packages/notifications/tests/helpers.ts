import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { createApp, type AppConfig } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { MailServiceProvider } from '@facade/mail'
import {
  BaseNotification,
  NotificationServiceProvider,
  type NotificationsConfig,
} from '@facade/notifications'
import { memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { waitFor } from 'test-servers'
import { onTestFinished, vi } from 'vitest'

/** As an ORM would give it: private state, getters on the prototype, and nothing that the codec could store. */
export class User {
  readonly #row: Record<string, any>
  readonly save = () => {}

  constructor(id: unknown, routes: Record<string, unknown> = {}) {
    this.#row = { id, routes }
  }

  get id() {
    return this.#row.id
  }

  get email() {
    return `user${this.#row.id}@example.com`
  }

  routeNotificationFor(channel: string) {
    return this.#row.routes[channel]
  }
}

export class InvoicePaid extends BaseNotification<any> {
  readonly channels: string[]

  constructor(...channels: string[]) {
    super()
    this.channels = channels
  }

  via() {
    return this.channels
  }

  override toMail(user: any) {
    return { subject: 'Paid', text: `Thank you, ${user.id}` }
  }

  override toWebhook(): object {
    return { text: 'Paid ✓' }
  }

  toInbox(user: any) {
    return { userId: user.id }
  }
}

export function boot(channels?: NotificationsConfig['channels'], config: AppConfig = {}) {
  instance(loggerKey, { log: vi.fn() })
  return createApp({
    providers: [MailServiceProvider, QueueServiceProvider, NotificationServiceProvider],
    config: {
      mail: { from: 'shop@example.com' },
      queue: { connections: { memory: memoryConnection() } },
      ...config,
      notifications: { channels, ...config.notifications },
    },
  })
}

/** A custom channel that hands each content to a spy. */
export function inbox(deliver = vi.fn()) {
  const delivered = () => deliver.mock.calls.map(([message]) => message)
  return { deliver, delivered, channel: () => ({ prepare: ({ content }: any) => content, deliver }) }
}

export async function startWebhook(
  reply: (response: ServerResponse, request: IncomingMessage) => unknown = (r) => r.end(),
) {
  const requests: { url?: string; method?: string; headers: any; body: string }[] = []
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      requests.push({ url: request.url, method: request.method, headers: request.headers, body })
      reply(response, request)
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const stop = () => server.close().closeAllConnections()
  onTestFinished(stop)
  const { port } = server.address() as AddressInfo
  return {
    requests,
    stop,
    host: `127.0.0.1:${port}`,
    url: `http://127.0.0.1:${port}/hooks/s3cr3t?key=k3yv4l`,
  }
}

/** Works until so many jobs have ended, and gives all attempts. */
export async function workUntilEnded(jobs: number) {
  const reports: any[] = []
  await using _ = await Queue.work({ onAttempt: (report) => reports.push(report) })
  await waitFor(() => reports.filter(({ status }) => status !== 'retrying').length >= jobs)
  return reports
}

export const failureOf = (call: Promise<unknown>) =>
  call.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  )
