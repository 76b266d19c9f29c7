// Written against version 0.1.0, in forms that a wider signature can break. It is only type-checked.

import { Cache, type CacheLocks, type CacheRepository, type Ttl } from '@facade/cache'
import { Facade, ServiceProvider, token, type Application, type Duration } from '@facade/core'
import { Mail, Mailable, type MailFilter } from '@facade/mail'
import type { BaseNotification } from '@facade/notifications'
import { Bus, Job, Queue } from '@facade/queue'
import type {
  Batch,
  BatchRecord,
  JobClass,
  JobContext,
  PushOptions,
  PushResult,
  QueueBatches,
} from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { Storage, type Disk } from '@facade/storage'

class Ship extends Job<{ id: number }> {
  handle(_context: JobContext) {}
}

const batch: Batch = {
  id: '1',
  total: 1,
  pending: 1,
  succeeded: 0,
  failed: 0,
  skipped: 0,
  progress: 0,
  cancelled: false,
  finished: false,
  createdAt: new Date(),
  finishedAt: undefined,
  cancel: async () => {},
  fresh: async () => undefined,
}
const signal = new AbortController().signal
const context: JobContext = {
  id: '1',
  attempt: 1,
  signal,
  release() {},
  fail() {},
  batch: async () => undefined,
}
// @ts-expect-error -- The one form that no longer compiles: a job's batch has `add`. See docs/upgrading.md.
export const inBatch: JobContext = { ...context, batch: async () => batch }
new Ship({ id: 1 }).handle(context)
await runJob(new Ship({ id: 1 }), { batch })

export function runAny(job: Job<unknown>): unknown {
  return job.handle(context)
}

export abstract class LoggedJob<Data> extends Job<Data> {
  static override dispatch<J extends Job<unknown>>(
    this: JobClass<J>,
    ...[data, options]: undefined extends J['data']
      ? [data?: J['data'], options?: PushOptions]
      : [data: J['data'], options?: PushOptions]
  ): Promise<PushResult> {
    return Bus.dispatch(new this(data as never), options)
  }
}

declare const record: BatchRecord
export const batches: QueueBatches = {
  create: async () => ({ ...record }),
  find: async (id) => ({
    id,
    total: 0,
    succeeded: 0,
    failed: 0,
    skipped: 0,
    createdAt: 0,
    cancelledAt: 0,
    finishedAt: 0,
  }),
  cancel: async () => {},
  resultOf: async () => undefined,
  settle: async () => {},
}

Queue.assertPushed(Ship, (job): unknown => job.data.id)
Queue.assertNotPushed(Ship, (job) => job.data.id && 'yes')
export function assertShipped(test: (job: Ship) => unknown): void {
  Queue.assertPushed(Ship, test)
}

class Welcome extends Mailable {
  locale = 'de'
  envelope() {
    return { subject: 'Welcome' }
  }
  content() {
    return { text: 'Hello' }
  }
}
export const subjectOf = async (mail: Mailable) => [
  await mail.envelope(),
  await mail.content(),
  await mail.attachments?.(),
]
export const assertWelcomed = (filter: MailFilter<Welcome>) => Mail.assertSent(Welcome, filter)
export const mailOf = (notification: BaseNotification) => [
  notification.toMail?.({}),
  notification.toWebhook?.({}),
]

export const locks: CacheLocks = { acquire: () => true, release: () => true, extend: () => true }
export const store: Pick<CacheRepository, 'has' | 'put'> = {
  has: async (key: string) => key.length > 0,
  put: async (_key: string, _value: unknown, _ttl?: Ttl) => {},
}
Cache.shouldReceive('has').andReturnUsing((key) => key.startsWith('user:'))
Cache.shouldReceive('remember').andReturnUsing((_key: string, _ttl: Ttl | undefined, load) => load())

export const assertUploaded = (disk: Disk = Storage.disk()) => disk.assertExists('avatar.png')

export class Clock extends Facade(token<{ expects(what: string): number }>('clock')) {}
export const expected: number = Clock.expects('noon')
export const ttl: Duration = '10m'

class OwnProvider extends ServiceProvider {}
export const register = (app: Application, Providers: (typeof OwnProvider)[]) =>
  Providers.map((each) => app.register(each))
