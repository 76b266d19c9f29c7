import type {
  BackendFactory,
  FlowProducer,
  Job,
  Queue,
  QueueOptions,
  RedisQueueBackend,
  Worker,
  WorkerOptions,
} from 'bullmq'
import type { JobMessage } from '../../contract.ts'
import { addJobs, addOnce } from './adding.ts'

export type Bullmq = typeof import('bullmq')

/** What removing a job needs to know of it. */
export type StoredJob = Pick<Job<unknown>, 'id' | 'data' | 'parent' | 'repeatJobKey' | 'finishedOn'>

/** Which jobs a removal may take: those that wait, or those that have failed or completed. Never one that is running. */
export type Removable = 'unfinished' | 'finished'

/** Bounds the open `Queue` objects, since a multi-tenant application may have a queue for each customer. */
const MAX_OPEN_QUEUES = 500

/** In characters. BullMQ copies a job's texts into its last 10,000 events, which stay when the job is removed. */
const MAX_TEXT_LENGTH = 4000

/** With these options, making a `Queue` sends no command, so an outage cannot leave the object unusable. */
const SEND_NOTHING = { skipWaitingForReady: true, skipVersionCheck: true, skipMetasUpdate: true }

/** A BullMQ worker, with the connection of its own on which it waits for jobs. */
export interface OpenWorker {
  readonly worker: Worker
  readonly ready: Promise<unknown>
  /** Ends the wait for a job that is under way, and keeps the connection. Without it, the worker is closed. */
  readonly endWait?: () => void
  close(): void
}

/** BullMQ's objects on one connection to its database. When that connection ends, a new session is made. */
export abstract class Session {
  readonly bullmq: Bullmq
  protected readonly options: QueueOptions
  /** Makes BullMQ use another database. Typed as for Redis, since the driver uses only what all backends have. */
  protected readonly createBackend: BackendFactory<RedisQueueBackend>
  readonly #queues = new Map<string, Queue>()
  #flows: FlowProducer | undefined

  constructor(bullmq: Bullmq, options: QueueOptions, createBackend?: unknown) {
    this.createBackend = createBackend as BackendFactory<RedisQueueBackend>
    this.bullmq = bullmq
    this.options = options
  }

  abstract get isOpen(): boolean

  /** `onEnd` is called if the worker's own connection or the session's ends. */
  abstract openWorker(
    queue: string,
    options: Omit<WorkerOptions, 'connection'>,
    onEnd: () => void,
  ): OpenWorker

  /** Our error for one that a worker of this session met. */
  abstract explain(error: unknown): Error

  /** A message's data and deduplication id, in a form that the database can keep. */
  storedFormOf({ payload, uniqueKey }: JobMessage): { data: unknown; uniqueKey: string | undefined } {
    return { data: JSON.parse(payload), uniqueKey }
  }

  /** A text from a job, such as its error's message, in a form that the database can keep. */
  storableText(text: string): string {
    const excess = text.length - MAX_TEXT_LENGTH
    if (excess <= 0) return text
    // The middle goes, because a stack starts with the message and ends with the frames.
    const half = MAX_TEXT_LENGTH / 2
    return `${text.slice(0, half)} [… ${excess} characters cut …] ${text.slice(-half)}`.toWellFormed()
  }

  /** Adds the jobs of one call of the application's. */
  push(messages: readonly JobMessage[]): Promise<string[]> {
    return addJobs(this, messages)
  }

  /** Adds the callback of a chain or a batch, once within `keepFor` milliseconds. */
  pushCallback(message: JobMessage, keepFor: number): Promise<void> {
    return addOnce(this, message, keepFor)
  }

  /** The jobs with these ids that exist. */
  async findJobs(queue: string, ids: readonly string[]): Promise<StoredJob[]> {
    const jobs = await Promise.all(ids.map((id) => this.queue(queue).getJob(id)))
    return jobs.filter((job) => job !== undefined)
  }

  /** Removes the jobs that are in such a state at that moment, and gives their ids. */
  abstract removeJobs(queue: string, ids: readonly string[], state: Removable): Promise<string[]>

  /**
   * Replaces a job's payload if `token` still locks it, in one atomic step, and says whether it did. With BullMQ's
   * `updateData`, a worker that paused after checking its lock would write over the steps of the next.
   */
  abstract replacePayload(queue: string, id: string, token: string, payload: string): Promise<boolean>

  /** Adds several jobs in one transaction. */
  get flows(): FlowProducer {
    return (this.#flows ??= new this.bullmq.FlowProducer(
      { ...this.options, ...SEND_NOTHING },
      this.createBackend,
    ).on('error', () => {}))
  }

  queue(name: string): Queue {
    return this.#queues.get(name) ?? this.#openQueue(name)
  }

  #openQueue(name: string): Queue {
    if (this.#queues.size >= MAX_OPEN_QUEUES) {
      const [oldest, queue] = this.#queues.entries().next().value!
      this.#queues.delete(oldest)
      // This only takes its listeners off the connection. A call that is using it still finishes.
      queue.close().catch(() => {})
    }
    const queue = new this.bullmq.Queue(name, { ...this.options, ...SEND_NOTHING }, this.createBackend).on(
      'error',
      () => {},
    )
    this.#queues.set(name, queue)
    return queue
  }
}

/** Whether BullMQ refused to change a job, because it is gone, in another state, or locked by another worker. */
export function isStateError(error: unknown): boolean {
  const { code } = Object(error) as { code?: unknown }
  return typeof code === 'number' && code < 0
}

/** The id may come from a URL, and `getJob` would take some ids for the queue's own keys. */
export async function findJob(queue: Queue, id: string): Promise<Job | undefined> {
  return id.includes(':') || Object.hasOwn(queue.keys, id) ? undefined : queue.getJob(id)
}

/** A job's payload, parsed. Postgres keeps it as text. */
export function payloadOf({ data }: StoredJob): unknown {
  if (typeof data !== 'string') return data
  try {
    return JSON.parse(data)
  } catch {
    // Another program's job.
    return data
  }
}
