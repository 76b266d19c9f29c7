import type { Duration } from '@facade/core'
import { invalidArgument, show, type TraceHeaders } from '@facade/core/support'
import type { JobMessage } from '../contract.ts'
import type { Job } from '../jobs/job.ts'
import { encodeJob } from '../jobs/message.ts'
import type { Membership } from '../jobs/payload.ts'
import { destinationFor } from '../outbox/transaction.ts'
import { holdJobs } from './after-commit.ts'
import type { QueueBackend } from './backend.ts'
import { totalSizeCheck } from './limits.ts'
import { publishPush, type Destination, type Stamps } from './published.ts'

export interface GroupOptions {
  /** The connection of all the jobs and callbacks. Without it, their classes must agree on one. */
  connection?: string | undefined
  /** The queue of all the jobs and callbacks. Without it, each goes to its own. */
  queue?: string | undefined
  /** The priority of all the jobs and callbacks. Without it, each has its own. */
  priority?: number | undefined
  /** Delays the first step of a chain, or every job of a batch. */
  delay?: Duration | Date | undefined
}

/**
 * The jobs of one chain or batch. They must share a connection, since two cannot hand over from job to job atomically.
 */
export class Group {
  readonly #backend: QueueBackend
  readonly #forEveryJob: Omit<GroupOptions, 'delay'>
  readonly #checkTotalSize = totalSizeCheck()
  readonly #messages: JobMessage[] = []
  readonly #connections = new Set<string | undefined>()

  constructor(backend: QueueBackend, { connection, queue, priority }: GroupOptions) {
    this.#backend = backend
    this.#forEveryJob = { connection, queue, priority }
  }

  add(job: Job<unknown>, membership: Membership, delay?: Duration | Date): JobMessage {
    const options = { ...this.#forEveryJob, delay }
    const { connection, message } = encodeJob(this.#backend, job, options, membership)
    this.#checkTotalSize(message.payload)
    this.#connections.add(connection)
    this.#messages.push(message)
    return message
  }

  /** Hands the jobs to their connection. Gives `undefined` if `Queue.afterCommit` holds them until later. */
  submit<Result>(
    operation: 'chain' | 'batch',
    jobs: readonly JobMessage[],
    store: (connection: Destination, stamps: Stamps) => Promise<Result>,
  ): Promise<Result> | undefined {
    const connection = this.#connection()
    const messages = this.#messages
    const send = (heldTrace?: TraceHeaders) => {
      const target = destinationFor(this.#backend.route(connection, messages))
      return publishPush({ operation, target, messages: jobs, heldTrace }, (stamps) => store(target, stamps))
    }
    const isHeld = holdJobs(() => ({ connection: this.#backend.resolveName(connection), messages, send }))
    return isHeld ? undefined : send()
  }

  #connection(): string | undefined {
    const names = [...new Set([...this.#connections].map((name) => this.#backend.resolveName(name)))]
    if (names.length > 1) {
      throw invalidArgument(
        `A chain or a batch lives on one connection, and these jobs ask for ${show(names)}. Pass { connection }.`,
      )
    }
    const [connection = this.#forEveryJob.connection] = this.#connections
    return connection
  }
}
