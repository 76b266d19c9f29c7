import type { FlowProducer, Queue, QueueOptions, Worker, WorkerOptions } from 'bullmq'

export type Bullmq = typeof import('bullmq')

/** An application may have a queue for each customer. */
const MAX_OPEN_QUEUES = 500

/** With these, making a queue sends nothing, so a failure cannot leave it unusable. */
const SEND_NOTHING = { skipWaitingForReady: true, skipVersionCheck: true, skipMetasUpdate: true }

/** A BullMQ worker, with the connection of its own on which it waits for jobs. */
export interface OpenWorker {
  readonly worker: Worker
  readonly ready: Promise<unknown>
  close(): void
}

/** BullMQ's objects on one connection to its database. When that connection ends, a new session is made. */
export abstract class Session {
  readonly bullmq: Bullmq
  protected readonly options: QueueOptions
  readonly #queues = new Map<string, Queue>()
  #flows: FlowProducer | undefined

  constructor(bullmq: Bullmq, options: QueueOptions) {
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

  /** Adds several jobs in one transaction. */
  get flows(): FlowProducer {
    return (this.#flows ??= new this.bullmq.FlowProducer({ ...this.options, ...SEND_NOTHING }).on(
      'error',
      () => {},
    ))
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
    const queue = new this.bullmq.Queue(name, { ...this.options, ...SEND_NOTHING }).on('error', () => {})
    this.#queues.set(name, queue)
    return queue
  }
}

/** Whether BullMQ refused to change a job, because it is gone, in another state, or locked by another worker. */
export function isStateError(error: unknown): boolean {
  const { code } = Object(error) as { code?: unknown }
  return typeof code === 'number' && code < 0
}
