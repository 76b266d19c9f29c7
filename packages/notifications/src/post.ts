import { ApplicationError, type Application } from '@facade/core'
import { pushTask, report, show, withTimeout, type Task, type TaskContext } from '@facade/core/support'
import type { Channels } from './channels.ts'
import type { NotificationChannel } from './contract.ts'
import type { Courier, Parcel } from './courier.ts'
import { NotificationError } from './errors.ts'
import type { NotificationQueueOptions } from './notification.ts'
import { mergeOptions } from './options.ts'

const VERSION = 1
const RETRIES = { tries: 5, backoff: ['10s', '1m', '5m', '30m'] } as const
/** A little over the default time-out of a webhook, in milliseconds. */
const SHUTDOWN_GRACE = 15_000

/** The data of a queued notification's job. */
interface StoredNotification {
  readonly v: number
  readonly id: string
  readonly channel: string
  readonly message: unknown
}

/** The real courier: the channels of the config, and the queue. */
export class Post implements Courier {
  readonly task: Task<StoredNotification> = {
    name: 'facade:notification',
    handle: (stored, context) => this.#handleJob(stored, context),
  }
  readonly #app: Application
  readonly #channels: Channels
  readonly #calls = new Set<Promise<unknown>>()
  readonly #deliveries = new Set<AbortController>()
  #gaveUp: Error | undefined

  constructor(app: Application, channels: Channels) {
    this.#app = app
    this.#channels = channels
  }

  channel(name: string): NotificationChannel {
    return this.#channels.get(name)
  }

  async deliver({ channel, message }: Parcel): Promise<void> {
    if (this.#gaveUp) throw this.#gaveUp
    const delivery = new AbortController()
    this.#deliveries.add(delivery)
    try {
      await channel!.deliver(message, { id: crypto.randomUUID(), attempt: 1, signal: delivery.signal })
    } finally {
      this.#deliveries.delete(delivery)
    }
  }

  async queue({ name, channel, message }: Parcel, given: NotificationQueueOptions): Promise<void> {
    const options = mergeOptions(this.#app.config.get('notifications.queue'), given)
    if (channel!.queue) await channel!.queue(message, options)
    else {
      const stored = { v: VERSION, id: crypto.randomUUID(), channel: name, message }
      await pushTask(this.task, stored, { ...RETRIES, ...options })
    }
  }

  follow(work: Promise<unknown>): void {
    this.#calls.add(work)
    void work.finally(() => this.#calls.delete(work))
  }

  /** Waits for the calls under way, and then aborts what is left of them, so that the process can exit. */
  async drain(): Promise<void> {
    if (this.#calls.size === 0 || this.#gaveUp) return
    const tooSlow = () =>
      new ApplicationError(
        'E_APPLICATION_CLOSED',
        `The application shut down after waiting ${SHUTDOWN_GRACE} ms for it.`,
      )
    await withTimeout(this.#idle(), SHUTDOWN_GRACE, tooSlow).catch((error: Error) => {
      this.#gaveUp = error
      for (const delivery of this.#deliveries) delivery.abort(error)
      report('A notification was still being sent at shutdown.', error)
    })
  }

  async #idle(): Promise<void> {
    while (this.#calls.size > 0) {
      await Promise.all(this.#calls)
      // Lets a caller that sends one after another start its next.
      await new Promise((resolve) => process.nextTick(resolve))
    }
  }

  async #handleJob(stored: StoredNotification, { attempt, signal, fail }: TaskContext): Promise<void> {
    try {
      const { id, channel, message } = readable(stored)
      await this.channel(channel).deliver(message, { id, attempt, signal })
    } catch (error) {
      if ((Object(error) as { retryable?: unknown }).retryable !== false) throw error
      fail(error as Error)
    }
  }
}

function readable(stored: StoredNotification): StoredNotification {
  const { v, id, channel } = Object(stored) as Partial<StoredNotification>
  if (v === VERSION && typeof id === 'string' && typeof channel === 'string') return stored
  throw new NotificationError(
    'E_NOTIFICATION_UNREADABLE',
    `This job is not a notification in version ${VERSION} of the stored format (its version is ${show(v)}). ` +
      'If a later release queued it, update this worker and retry the job.',
  )
}
